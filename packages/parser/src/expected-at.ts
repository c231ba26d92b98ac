import type { LexError, LexerInput, Token, TokenList } from '@portlex/lexer';
import { LexedToken, type Lexicon, type LexPoint, WholeText } from '@portlex/lexer/internal';
import { Reader } from '@portlex/reader-core';
import { grammarOf, type ParseOptions, type Parser } from './combinators/parser.js';
import { runRepair } from './repair/repairer.js';
import type { Cutoff } from './repair/tape.js';
import type { Thread, Word } from './repair/vocabulary.js';
import type { Workbench } from './repair/workbench.js';
import { whereaboutsOf } from './runtime/next-parts.js';
import type { Enclosing } from './runtime/program.js';
import type { Checkpoint, Frame } from './runtime/state.js';
import { FIRST_KIND, INVALID } from './runtime/token-classes.js';

export interface ExpectedToken {
  readonly kind: string;
  /** Set if the token has a fixed spelling. */
  readonly text: string | undefined;
  /** The named nodes that the token would be in, the innermost first. */
  readonly inside: readonly string[];
}

export interface Expected {
  /** Where the word under the cursor begins. With no word there, it is the cursor's offset. */
  readonly start: number;
  readonly tokens: readonly ExpectedToken[];
}

const ENDS_AS_WORD = /[\p{L}\p{N}\p{M}_$]$/u;
/** Stands on a blank line, so that the lexer measures its indentation. It is never parsed. */
const PLACEHOLDER = 'x';

/**
 * Every token that may stand at an offset. Mistakes before it are repaired first, and the text
 * after it does not count. A token that can be in different nodes is listed once for each.
 */
export function expectedAt(
  parser: Parser<unknown>,
  input: LexerInput | TokenList,
  offset: number,
  options?: ParseOptions,
): Expected {
  const { language, root } = grammarOf('expectedAt', parser);
  const { lexicon } = language;
  const given = new WholeText(lexicon, input, options);
  const { end } = given.place.block;
  if (!(Number.isInteger(offset) && offset >= given.start.offset && offset <= end)) {
    throw new RangeError(`${offset} is not an offset in a text of length ${end}`);
  }
  const start = startOfWord(given, offset, lexicon);
  if (start === undefined) return { start: offset, tokens: [] };
  const lineSoFar = given.slice(start - given.place.block.columnAt(start), start);
  const measuresLine = lexicon.layout !== undefined && lineSoFar.trim() === '';
  const cutoff: Cutoff = (tape, position) =>
    tape.endAt(position) > start ||
    (tape.startAt(position) === start &&
      !(
        measuresLine &&
        (tape.ruleAt(position).kind === lexicon.layout?.dedent ||
          tape.classAt(position) === INVALID)
      ));
  const { bench, state } = runRepair({
    program: language.programFor(root, 'nodes'),
    maxDepth: language.depthLimit(options),
    text: measuresLine ? withPlaceholder(given, start, lexicon) : given,
    makesValue: false,
    cutoff,
  });
  return { start, tokens: tokensAfter(state, start, bench) };
}

function withPlaceholder(text: WholeText, end: number, lexicon: Lexicon): WholeText {
  const { offset, context: resume } = text.start;
  const origin = { offset, line: 0, byteOffset: 0 };
  const reader = Reader.from(text.slice(offset, end) + PLACEHOLDER, { origin });
  return new WholeText(lexicon, reader, { resume });
}

/** Undefined inside a comment, where no token can stand. */
function startOfWord(text: WholeText, offset: number, lexicon: Lexicon): number | undefined {
  const take = text.everyToken(text.start.offset, text.place.block.end);
  let token = take();
  let unterminated: Token | undefined;
  for (; token && token.start < offset; token = take()) {
    if (token.kind === 'error' && isOpenAt(token, offset, text)) unterminated ??= token;
    if (token.end >= offset) break;
  }
  if (unterminated) return unterminated.start;
  if (!token || token.start >= offset || token.text.trim() === '') return offset;
  if (!token.skipped) {
    return offset < token.end || ENDS_AS_WORD.test(token.text) ? token.start : offset;
  }
  // A comment goes on at its end if one more letter would be part of it.
  const goesOn = offset < token.end || lexicon.gives(LexedToken.ruleOf(token), `${token.text}x`);
  return goesOn ? undefined : offset;
}

/** Whether the error is a string or the like that was begun on the cursor's line, and is not closed on it. */
function isOpenAt(error: Token, offset: number, { place: { block } }: WholeText): boolean {
  if (error.line !== block.lineAt(offset) && error.end < offset) return false;
  const { reason, incomplete } = error.value as LexError;
  return error.end > error.start && (incomplete || reason.startsWith('unterminated'));
}

/** Whether the lexer's modes and guards let it give the word here. */
function lexesHere({ rule, text }: Word, { context }: LexPoint, lexicon: Lexicon): boolean {
  return text === '' || lexicon.allows(rule, context);
}

function tokensAfter(state: Checkpoint, offset: number, bench: Workbench): ExpectedToken[] {
  const { vocabulary, code } = bench;
  const found = new Map<string, ExpectedToken>();
  const { point } = bench.landmarkAfter(bench.tape, state.position);
  for (let tokenClass = FIRST_KIND; tokenClass < code.classes.count; tokenClass++) {
    const words = vocabulary
      .wordsOf(tokenClass)
      .filter((word) => lexesHere(word, point, code.lexicon));
    const spelt = words.filter(({ exampleOf }) => exampleOf === undefined);
    const examples = words.filter(({ exampleOf }) => exampleOf !== undefined).slice(0, 1);
    for (const word of [...spelt, ...examples]) {
      const { kind } = word.rule;
      const isOpenKind = vocabulary
        .wordsOf(code.classes.kinds.get(kind)?.plain as number)
        .some(({ exampleOf }) => exampleOf !== undefined);
      for (const { last, lastFrames } of threadsTaking(word, state, offset, bench)) {
        const { instruction, frames } = whereaboutsOf(last, lastFrames);
        const text = word.exampleOf === undefined && word.text !== '' ? word.text : undefined;
        // Where any name will do, a keyword of other places is just one of those.
        if (text !== undefined && isOpenKind && !instruction.isSpelt && !word.rule.isLiteral)
          continue;
        const token = { kind, text, inside: namesAround(instruction.inside, frames) };
        found.set(JSON.stringify(token), token);
      }
    }
  }
  return [...found.values()];
}

/** The ways in which the parse can take the word. A filter that refuses one example may like another text. */
function threadsTaking(
  word: Word,
  state: Checkpoint,
  offset: number,
  bench: Workbench,
): readonly Thread[] {
  const { position } = state;
  const attempt = (): readonly Thread[] => {
    bench.tape.cut(position);
    bench.append(word, offset);
    bench.tape.append(INVALID, 0, offset, offset, undefined);
    return bench.run(state, 0, position + 1).history.threads;
  };
  const threads = attempt();
  if (threads.length > 0 || word.exampleOf === undefined) return threads;
  bench.trustsFiltersFrom = position;
  const unfiltered = attempt();
  bench.trustsFiltersFrom = Number.POSITIVE_INFINITY;
  return unfiltered;
}

function namesAround(innermost: Enclosing | undefined, frames: Frame): string[] {
  const names: string[] = [];
  let inside = innermost;
  for (
    let frame: Frame | undefined = frames;
    frame;
    inside = frame.call.inside, frame = frame.below
  ) {
    for (; inside; inside = inside.outer) names.push(inside.name);
  }
  return names;
}

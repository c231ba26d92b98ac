/** What a parser can tell a REPL of an entry, which may be unfinished and may have mistakes. */
import { WholeText } from '@portlex/lexer/internal';
import { appended, listOf, repeated } from '../combinators/forms.js';
import type { Language } from '../combinators/language.js';
import { grammarOf, isParser, type Parser, parser } from '../combinators/parser.js';
import { membersOf } from '../compiler/class-sets.js';
import type { ParserProgram } from '../compiler/compile.js';
import type { Node } from '../compiler/nodes.js';
import { type Expected, expectedAt } from '../expected-at.js';
import { type Repaired, runRepair } from '../repair/repairer.js';
import type { Cutoff } from '../repair/tape.js';
import { vocabularyOf } from '../repair/vocabulary.js';
import type { Workbench } from '../repair/workbench.js';
import { sumOverRests } from '../runtime/next-parts.js';
import type { Rest } from '../runtime/program.js';
import type { Checkpoint, Frame } from '../runtime/state.js';
import { INVALID } from '../runtime/token-classes.js';
import { type BlockWords, blockWordsOf, endingsOf } from './block-words.js';
import { type Differences, differencesOf, touches } from './differences.js';
import { endsTooMuch } from './ended-blocks.js';

/** Any number of matches. A parser that can match nothing is taken to be such a list already. */
function entriesOf(one: Parser<unknown>): Parser<unknown> {
  const { language, root } = grammarOf('a REPL', one);
  const { analysis } = language.programFor(root, 'stream');
  if (analysis.openingOf(root).canBeEmpty) return one;
  const description = 'an entry';
  return parser(language, { node: listOf(repeated(appended(root), description)), description });
}

export class EntryGrammar {
  /** The texts of which one must end an entry. Undefined if another token can, such as a name. */
  readonly endings: readonly string[] | undefined;
  private readonly language: Language;
  private readonly program: ParserProgram;
  private readonly words: BlockWords;
  /** How many closers a frame and those below it wait for. */
  private readonly depths = new WeakMap<Frame, number>();

  /** Undefined for any other function, and for a faulty grammar, which each entry will report. */
  static of(parse: unknown): EntryGrammar | undefined {
    try {
      return isParser(parse) ? new EntryGrammar(entriesOf(parse as Parser<unknown>)) : undefined;
    } catch {
      return undefined;
    }
  }

  private constructor(private readonly entries: Parser<unknown>) {
    const { language, root } = grammarOf('a REPL', entries);
    this.language = language;
    this.program = language.programFor(root, 'none');
    this.words = blockWordsOf(this.program, root);
    this.endings = endingsOf(this.program, root);
  }

  expectedAt(text: string, offset: number, mode: string): Expected {
    return expectedAt(this.entries, text, offset, { mode });
  }

  /** Whether a line that starts with this token stands under the opener of its block. */
  leavesBlock(text: string): boolean {
    const { words, program } = this;
    return membersOf(words.closers | words.dividers).some((each) =>
      vocabularyOf(program)
        .wordsOf(each)
        .some((word) => word.text === (word.rule.spellingOf?.(text) ?? text)),
    );
  }

  /** An offset on the line that opened the innermost block which is open at the end of `text`. */
  openerAround(text: string, mode: string): number | undefined {
    const { bench, state: last } = this.repairSoFar(text, mode);
    const depth = this.depthOf(last, bench);
    if (depth === 0) return undefined;
    const { tape } = bench;
    const { block } = bench.text.place;
    let state: Checkpoint | undefined = bench.waypoints[0].state;
    let [opener, line] = [0, -1];
    for (let at = 0; state && at < last.position; at++) {
      const start = tape.startAt(at);
      if (block.lineAt(start) === line) continue;
      line = block.lineAt(start);
      state = bench.advance(state, at);
      if (state && this.depthOf(state, bench) < depth) opener = start;
    }
    return opener;
  }

  /** Whether a faulty text of whole lines would still be unfinished with its mistakes mended. */
  isUnfinished(text: string, mode: string): boolean {
    const changes = differencesOf(this.repair(text, mode).bench);
    // With indentation, the lexer knows of any block but one that the last line opens.
    const hasLayout = this.program.lexicon.layout !== undefined;
    if (this.suppliesEnd(changes) || endsTooMuch(changes, text, this.words, hasLayout)) return true;
    // `functoin f()` can be made whole by one edit, but a misspelt keyword is likelier.
    const { bench, state } = this.repairSoFar(text, mode);
    return bench.debtOf(state) > 0 && differencesOf(bench).respelt.length > 0;
  }

  private suppliesEnd({ last, invented, dropped, given }: Differences): boolean {
    if (!last || !invented.includes(last)) return false;
    const replaced = dropped.find((piece) => piece === given.at(-1) && touches(piece, last));
    if (!replaced) return true;
    // Bad text may stand for any one token, and any token for a name or a number.
    const [word] = vocabularyOf(this.program).wordsOf(last.tokenClass);
    const isAlone = !invented.some((piece) => piece !== last && touches(piece, replaced));
    return !isAlone || (replaced.tokenClass !== INVALID && word?.exampleOf === undefined);
  }

  private repair(text: string, mode: string, cutoff?: Cutoff): Repaired {
    const { language, program } = this;
    return runRepair({
      program,
      maxDepth: language.depthLimit(undefined),
      text: new WholeText(language.lexicon, text, { mode }),
      makesValue: false,
      ...(cutoff && { cutoff }),
    });
  }

  /** As if more were to come, so that nothing is supplied at the end. */
  private repairSoFar(text: string, mode: string): Repaired {
    return this.repair(text, mode, (tape, position) => tape.startAt(position) >= text.length);
  }

  /** The fewest closers that must still come. */
  private depthOf(state: Checkpoint, bench: Workbench): number {
    const depths = bench
      .threadsOf(state)
      .map(({ last, lastFrames }) =>
        sumOverRests(last, lastFrames, this.depths, (rest) => this.closersIn(rest)),
      );
    return Math.min(...depths);
  }

  private closersIn(rest: Rest | undefined): number {
    const { closers, fixed } = this.words;
    let count = 0;
    for (let part = rest; part; part = part.next) {
      const { first, isOptional } = this.program.analysis.openingOf(part.part as Node);
      count += Number(!isOptional && (first & closers) !== 0n && (first & ~fixed) === 0n);
    }
    return count;
  }
}

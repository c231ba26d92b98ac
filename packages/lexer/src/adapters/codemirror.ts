/**
 * Highlighting for CodeMirror 6. It imports nothing from CodeMirror: the types here fit its own.
 */

import { type Category, categoryOf } from '@portlex/diagnostics';
import { either, type Lexer, type LexOptions, quote, type Token } from '../internal.js';
import { type Checkpoint, FIRST_CHECKPOINT, LineLexer } from './line-lexer.js';

/** Names of tags in `@lezer/highlight`. */
const TAGS: Readonly<Record<Category, string>> = {
  keyword: 'keyword',
  string: 'string',
  number: 'number',
  comment: 'comment',
  operator: 'operator',
  punctuation: 'punctuation',
  name: 'variableName',
  constant: 'atom',
  error: 'invalid',
};

export interface StreamParserOptions<Kind extends string = string>
  extends Pick<LexOptions, 'mode' | 'engine'> {
  /** The language's name. */
  readonly name?: string;
  /**
   * Highlight tags by kind, such as `'typeName'` or `'string.special'`, or null for none.
   * Other kinds get a tag that is guessed from their name.
   */
  readonly tags?: { readonly [K in Kind]?: string | null };
  /** Passed on to CodeMirror: comment tokens, brackets to close and so on. */
  readonly languageData?: Readonly<Record<string, unknown>>;
}

/** What is used of CodeMirror's `StringStream`. */
interface LineStream {
  readonly string: string;
  pos: number;
}

/** For `StreamLanguage.define`. Its state is opaque. */
export interface LexerStreamParser {
  readonly name: string | undefined;
  readonly languageData: Readonly<Record<string, unknown>> | undefined;
  startState(): unknown;
  copyState(state: unknown): unknown;
  token(stream: LineStream, state: unknown): string | null;
  blankLine(state: unknown): void;
}

interface ParserState {
  checkpoint: Checkpoint;
  nextSpan: number;
}

/** Makes a CodeMirror `StreamParser` from a lexer. Bad text gets the tag `invalid`. */
export function streamParser<T extends Token, Skipped extends Token, State>(
  lexer: Lexer<T, Skipped, State>,
  options: StreamParserOptions<NoInfer<T['kind'] | Skipped['kind'] | 'error'>> = {},
): LexerStreamParser {
  const lines = new LineLexer(lexer, options);
  // A wrong mode or engine is refused here, rather than in the middle of an editor's update.
  lines.lexLine(FIRST_CHECKPOINT, '');
  const tags = tagsByKind([...lexer.kinds, 'error'], options.tags ?? {});
  const enter = (state: ParserState, line: string): void => {
    state.checkpoint = lines.lexLine(state.checkpoint, line);
    state.nextSpan = 0;
  };
  return {
    name: options.name,
    languageData: options.languageData,
    startState: (): ParserState => ({ checkpoint: FIRST_CHECKPOINT, nextSpan: 0 }),
    copyState: (state: ParserState): ParserState => ({ ...state }),
    blankLine: (state: ParserState): void => enter(state, ''),
    token(stream: LineStream, state: ParserState): string | null {
      // All of a line is lexed at once, because CodeMirror does not ask for the rest of a long one.
      if (stream.pos === 0) enter(state, stream.string);
      const { kind, end } = state.checkpoint.spans[state.nextSpan++];
      stream.pos = Math.min(end, stream.string.length);
      return tags.get(kind) ?? null;
    },
  };
}

function tagsByKind(
  kinds: readonly string[],
  chosen: Readonly<Record<string, string | null | undefined>>,
): Map<string, string | null> {
  const tags = new Map<string, string | null>();
  for (const kind of kinds) {
    const category = categoryOf(kind);
    tags.set(kind, category ? TAGS[category] : null);
  }
  for (const [kind, tag] of Object.entries(chosen)) {
    if (!tags.has(kind)) {
      const known = either(kinds.map((each) => quote(each)));
      throw new RangeError(`the lexer has no kind ${quote(kind)} to give a tag. Use ${known}.`);
    }
    if (tag !== undefined) tags.set(kind, tag);
  }
  return tags;
}

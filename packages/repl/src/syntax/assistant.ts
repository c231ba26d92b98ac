/** Answers the editor's questions about one entry, from the lexer, the brackets and the parser. */
import type { Token } from '@portlex/lexer';
import type { Arrival, Completion, Language, LineHead, Verdict } from '../editor/state.js';
import { indentationAt, lineEnd, lineStart } from '../editor/text.js';
import type { CommonReplOptions } from '../options.js';
import { labelOf, type PromptState } from '../prompt.js';
import { withoutCommands } from './commands.js';
import { Completer } from './completer.js';
import { colonOpensBlock, Entry, type EntryStart, type InputStatus } from './entry.js';
import { ALWAYS_PARSED_UNITS, type Grammar, unlessThrown } from './grammar.js';
import { Mender } from './mender.js';
import { hasBlocks } from './nesting.js';
import { type LineState, LONGEST_COLORED_LINE, Outline, type Span } from './outline.js';

const ENDS: Verdict = { ends: true };
const GOES_ON: Verdict = { ends: false };
/** Blank lines, and then an indented one. */
const MORE_OF_BLOCK = /\s{0,1000}\n[ \t]+\S/y;

const goesOn = (outcome: InputStatus<unknown> | undefined): Verdict =>
  outcome?.status === 'invalid' ? { ends: false, problem: outcome.error.message } : GOES_ON;

export class Assistant implements Language {
  readonly blockIndent: number;
  readonly #outline: Outline;
  readonly #prompts = new Map<string, string>();
  /** The text that was last asked about, and the same without its commands. */
  #text = '';
  #code = '';
  /** A long paste that `parse` found unfinished is tried again only when it is half as long again. */
  #nextParseAt = 0;
  /** Whether a line was opened with no bracket or block open, so that only `parse` knows the end. */
  #isHeldByParse = false;

  constructor(
    private readonly options: CommonReplOptions<Token, unknown>,
    private readonly entry: EntryStart,
    private readonly promptFor: (state: PromptState) => string,
    private readonly grammar?: Grammar,
  ) {
    this.#outline = new Outline(options, entry);
    this.blockIndent = hasBlocks(options.lexer) ? 4 : 0;
  }

  /** A prompt function is called once for each state, so what it gives holds still during editing. */
  promptAt(text: string, offset: number): string {
    // Continuation prompts are padded to the width of the first.
    if (offset > 0 && this.#prompts.size === 0) this.promptAt(text, 0);
    const line = this.#lineAt(text, offset);
    const index = this.#outline.indexAt(offset);
    const { readState } = line;
    const label = line.open?.label ?? (this.#isInBlock(line) ? 'block' : labelOf(readState));
    const key = `${index}\n${readState}\n${label}`;
    const prompt =
      this.#prompts.get(key) ?? this.promptFor({ line: this.entry.line + index, readState, label });
    this.#prompts.set(key, prompt);
    return prompt;
  }

  spans(text: string, from: number, to: number): Span[] {
    this.#read(text);
    return this.#outline.spans(from, to);
  }

  verdict(text: string, end: number, arrival: Arrival): Verdict {
    const isMoreWaiting = arrival === 'followed';
    const next = this.#lineAt(text, end + 1);
    const isBlank = text.slice(lineStart(text, end), end).trim() === '';
    const givesUp = arrival === 'typed' && isBlank;
    if (next.isFaulty && givesUp) return ENDS;
    MORE_OF_BLOCK.lastIndex = end;
    if (next.open || (this.#isInBlock(next) && (!isBlank || MORE_OF_BLOCK.test(text)))) {
      return next.isFaulty && !isMoreWaiting ? goesOn(this.#classify(end)) : GOES_ON;
    }
    if (!this.options.parse) return ENDS;
    if (isMoreWaiting && end < this.#nextParseAt) return GOES_ON;
    const outcome = this.#classify(end);
    if (outcome?.status === 'complete') return ENDS;
    const mayGoOn =
      outcome?.status === 'incomplete' || isMoreWaiting || (!givesUp && this.#isUnfinished(end));
    if (!mayGoOn) return ENDS;
    this.#isHeldByParse = true;
    if (end > ALWAYS_PARSED_UNITS) this.#nextParseAt = end * 1.5;
    return goesOn(outcome);
  }

  indentation(text: string, start: number): string {
    const { open, isInToken, nesting, codeEnd } = this.#lineAt(text, start);
    if (isInToken || (open && open.readState !== '(')) return '';
    const step = ' '.repeat(this.blockIndent || 2);
    const opener = Math.max(
      open ? this.#outline.line(open.line).start : -1,
      this.#blockAround(start),
    );
    if (opener >= 0) return indentationAt(text, opener) + step;
    if (this.blockIndent === 0) return '';
    // A statement that ran over several lines is indented as its first line is.
    let index = this.#outline.indexAt(start) - 1;
    while (this.#outline.line(index).open) index--;
    const above = this.#outline.line(index).start;
    const opensBlock = codeEnd > above && (nesting.colon || this.#needsIndent(start));
    return indentationAt(text, above) + (opensBlock ? step : '');
  }

  headOf(text: string, start: number): LineHead | undefined {
    const from = start + indentationAt(text, start).length;
    const [span] = from < lineEnd(text, from) ? this.spans(text, from, from + 1) : [];
    if (span?.start !== from) return undefined;
    const leaves =
      span.category !== 'string' && this.grammar?.leavesBlock(text.slice(from, span.end));
    const opener = span.opener?.start ?? (leaves ? this.#blockAround(start) : -1);
    return { end: span.end, indentation: opener < 0 ? undefined : indentationAt(text, opener) };
  }

  complete(text: string, cursor: number): Completion | Promise<Completion> | undefined {
    if (cursor - lineStart(text, cursor) > LONGEST_COLORED_LINE) return undefined;
    const [last] = this.spans(text.slice(0, cursor), cursor - 1, cursor);
    const completer = new Completer(this.options, this.entry.mode, this.grammar);
    this.#read(text);
    return completer.complete(text, cursor, this.#code, last);
  }

  #read(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    this.#code = withoutCommands(text, this.entry, this.options);
    this.#outline.update(this.#code);
  }

  #lineAt(text: string, offset: number): LineState {
    this.#read(text);
    return this.#outline.line(this.#outline.indexAt(offset));
  }

  #isInBlock({ nesting: { block, colon } }: LineState): boolean {
    return block !== undefined || (colon !== undefined && colonOpensBlock(this.options));
  }

  /** An offset on the line that opened the grammar's innermost block, or -1. */
  #blockAround(start: number): number {
    if (this.blockIndent > 0) return -1;
    const before = this.#code.slice(0, start);
    return unlessThrown(() => this.grammar?.openerAround(before, this.entry.mode), -1) ?? -1;
  }

  #needsIndent(start: number): boolean {
    const ask = (): boolean | undefined =>
      this.grammar
        ?.expectedAt(this.#code.slice(0, start), start, this.entry.mode)
        .tokens.some(({ kind }) => kind === 'indent');
    return unlessThrown(ask, false) ?? false;
  }

  /** For a faulty entry. Only a typist can be asked where one ends if its parser cannot be repaired. */
  #isUnfinished(end: number): boolean {
    if (!this.grammar && this.#isHeldByParse && lineStart(this.#code, end) > 0) return true;
    const mender = new Mender(this.options, this.entry, this.grammar);
    return mender.isUnfinished(this.#code.slice(0, end + 1));
  }

  /** Undefined if the user's parser threw. */
  #classify(end: number): InputStatus<unknown> | undefined {
    const lines = this.#code.slice(0, end + 1);
    return unlessThrown(() => new Entry(this.options, this.entry).add(lines), undefined);
  }
}

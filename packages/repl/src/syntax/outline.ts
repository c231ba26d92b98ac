/**
 * What the lexer makes of an entry that is being edited. Lines pass through a recovering feeder one
 * at a time, and only as far as anyone asks. After an edit, lexing resumes at a checkpoint above it,
 * so a keystroke costs about a screen of lines however long the entry is.
 */
import { type Category, categoryOf } from '@portlex/diagnostics';
import type { Feeder, LexError, Snapshot, Token } from '@portlex/lexer';
import { commonPrefixLength } from '../editor/text.js';
import { type EntryStart, feed, type Syntax } from './entry.js';
import {
  afterStray,
  innermost,
  type Nesting,
  nest,
  type OpenInput,
  readStateOf,
} from './nesting.js';

export interface Span {
  readonly start: number;
  readonly end: number;
  readonly category: Category | undefined;
  /** For a closing bracket, its opener. */
  readonly opener?: { readonly start: number; readonly end: number } | undefined;
}

/** What the tokens so far amount to. */
interface Progress {
  /** Where the last of them ends. */
  settled: number;
  nesting: Nesting;
  /** Whether there is bad text or a closer that does not fit, or the lexer threw. */
  isFaulty: boolean;
  /** Where the last one ends that is neither skipped, a comment nor white space. */
  codeEnd: number;
}

/** The state at the start of a line. */
export interface LineState extends Readonly<Progress> {
  readonly start: number;
  /** What the line-start hook saw. */
  readonly readState: string;
  readonly open: OpenInput | undefined;
  /** Whether the line starts inside a token, where white space would be content. */
  readonly isInToken: boolean;
  readonly spanCount: number;
  /** The lexer's state at `settled`, and the line that `settled` is on. */
  readonly snapshot: Snapshot | undefined;
  readonly settledLine: number;
}

/** A resumed lexer cannot look behind its start, so short entries are always lexed from the top. */
const LINES_PER_CHECKPOINT = 64;
/** A longer line has no spans, since they would be made anew at each key. */
export const LONGEST_COLORED_LINE = 100_000;

const progressOf = ({ settled, nesting, isFaulty, codeEnd }: LineState): Progress => ({
  settled,
  nesting,
  isFaulty,
  codeEnd,
});

/** The number of leading items that pass `test`, which must hold for those alone. */
function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Outline {
  #text = '';
  readonly #lines: LineState[] = [];
  readonly #spans: Span[] = [];
  readonly #categories = new Map<string, Category | undefined>();
  /** Takes the last of `#lines`, with its terminator, and gives the state after it. */
  #feed: ((line: string) => LineState) | undefined;

  constructor(
    private readonly syntax: Syntax<Token, unknown>,
    private readonly entry: EntryStart,
  ) {
    const progress = { settled: 0, nesting: {}, isFaulty: false, codeEnd: 0, spanCount: 0 };
    const place = { start: 0, settledLine: 0, snapshot: undefined };
    this.#lines.push({ ...progress, ...place, readState: '\n', open: undefined, isInToken: false });
  }

  update(text: string): void {
    const lines = this.#lines;
    const same = text === this.#text ? text.length : commonPrefixLength(text, this.#text);
    this.#text = text;
    if (same >= lines[lines.length - 1].start) return;
    let last = countWhile(lines, ({ start }) => start <= same) - 1;
    last -= last % LINES_PER_CHECKPOINT;
    while (last > 0 && /\S/.test(text.slice(lines[last].settled, lines[last].start))) {
      last -= LINES_PER_CHECKPOINT;
    }
    lines.length = last + 1;
    this.#spans.length = lines[last].spanCount;
    this.#feed = undefined;
  }

  /** The zero-based line that holds `offset`. */
  indexAt(offset: number): number {
    const lines = this.#lines;
    for (;;) {
      const { start } = lines[lines.length - 1];
      const end = start > offset ? -1 : this.#text.indexOf('\n', start);
      if (end < 0 || end >= offset) return countWhile(lines, (line) => line.start <= offset) - 1;
      lines.push(this.#lineAfter(this.#text.slice(start, end + 1)));
    }
  }

  /** A line at or above one that `indexAt` has given. */
  line(index: number): LineState {
    return this.#lines[index];
  }

  /** The tokens that overlap `from` to `to`. One that is undecided is given as it looks so far. */
  spans(from: number, to: number): Span[] {
    this.indexAt(to);
    const last = this.#lines[this.#lines.length - 1];
    const first = countWhile(this.#spans, ({ end }) => end <= from);
    const stop = countWhile(this.#spans, ({ start }) => start < to);
    const undecided = last.settled < to ? this.#undecidedSpans(last) : [];
    const overlaps = ({ start, end }: Span): boolean => end > from && start < to;
    return this.#spans.slice(first, stop).concat(undecided.filter(overlaps));
  }

  #lineAfter(line: string): LineState {
    const before = this.#lines[this.#lines.length - 1];
    try {
      this.#feed ??= this.#resume(before);
      return this.#feed(line);
    } catch {
      // A limit, or a function of the user's. The entry meets it again when it runs, and reports it.
      this.#feed = undefined;
      this.#spans.length = before.spanCount;
      const start = before.start + line.length;
      const place = { start, settled: start, settledLine: this.#lines.length };
      const { nesting } = before;
      return { ...before, ...place, readState: readStateOf(nesting), isFaulty: true };
    }
  }

  #resume(from: LineState): (line: string) => LineState {
    const progress = progressOf(from);
    let [start, readState] = [from.start, ''];
    const feeder = this.#feeder(from, progress, this.#spans, (seen) => {
      readState = seen;
    });
    feeder.write(this.#text.slice(from.settled, start));
    return (line) => {
      const spanCount = this.#spans.length;
      feed(feeder, line, () => {
        if (line.length > LONGEST_COLORED_LINE) this.#spans.length = spanCount;
      });
      start += line.length;
      const lines = this.#lines;
      const { settled } = progress;
      return {
        ...progress,
        start,
        readState,
        open: innermost(feeder, progress.nesting),
        isInToken: feeder.open?.isToken === true,
        spanCount: this.#spans.length,
        snapshot: feeder.save(),
        settledLine:
          settled >= start ? lines.length : countWhile(lines, (each) => each.start <= settled) - 1,
      };
    };
  }

  /** Lexes, apart from the main feeder, what it has not decided and the line that it has not had. */
  #undecidedSpans(from: LineState): Span[] {
    const end = this.#text.indexOf('\n', from.start) + 1 || this.#text.length;
    if (end - from.start > LONGEST_COLORED_LINE) return [];
    const { settled } = from;
    const spans: Span[] = [];
    try {
      const feeder = this.#feeder(from, progressOf(from), spans);
      feeder.write(this.#text.slice(settled, end));
      const { open } = feeder;
      const certain = spans.length;
      const tokens = feeder.end().filter((token) => token.end > token.start);
      // A string that is still being typed is not a mistake.
      tokens.forEach(({ kind, start, value }, index) => {
        if (kind !== 'error' || !(value as LexError).incomplete) return;
        const category = open?.offset === start ? this.#categoryOf(open.kind) : undefined;
        spans[certain + index] = { ...spans[certain + index], category };
      });
    } catch {
      // As in `#lineAfter`. The rest of the line stays plain.
    }
    return spans;
  }

  /** A feeder that starts at `from.settled`, and records its tokens in `progress` and `spans`. */
  #feeder(
    from: LineState,
    progress: Progress,
    spans: Span[],
    onLine?: (readState: string) => void,
  ): Feeder {
    const { lexer, brackets = [] } = this.syntax;
    const origin = from.settled;
    let isFirstLine = true;
    const feeder: Feeder = lexer.feeder({
      ...(from.snapshot ? { resume: from.snapshot } : { mode: this.entry.mode }),
      recover: true,
      keepSkipped: true,
      onLineStart(reader, revisited) {
        if (revisited) return;
        if (isFirstLine) reader.line = from.settledLine;
        isFirstLine = false;
        onLine?.(reader.readState);
      },
      onToken: (token) => {
        const [start, end] = [origin + token.start, origin + token.end];
        const before = progress.nesting;
        const after = token.skipped ? before : nest(before, token, brackets, start);
        if (!after || token.kind === 'error') progress.isFaulty = true;
        const isCode = !token.skipped && this.#categoryOf(token.kind) !== 'comment';
        if (isCode && token.text.trim() !== '') progress.codeEnd = end;
        progress.settled = end;
        progress.nesting = after ?? afterStray(before, token);
        if (progress.nesting.bracket !== before.bracket) {
          feeder.reader.readState = readStateOf(progress.nesting);
        }
        if (start === end) return;
        const closed =
          after?.bracket === before.bracket?.outer && after ? before.bracket : undefined;
        const opener = closed && {
          start: closed.offset,
          end: closed.offset + closed.token.text.length,
        };
        spans.push({
          start,
          end,
          category: after ? this.#categoryOf(token.kind) : 'error',
          opener,
        });
      },
    });
    feeder.reader.readState = readStateOf(progress.nesting);
    return feeder;
  }

  #categoryOf(kind: string): Category | undefined {
    if (!this.#categories.has(kind)) this.#categories.set(kind, categoryOf(kind));
    return this.#categories.get(kind);
  }
}

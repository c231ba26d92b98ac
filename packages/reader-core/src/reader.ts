import { dispose } from './dispose.js';
import { checkCount, printable } from './errors.js';
import type { Mark, Origin, Source, TerminatorMode, TextOptions } from './options.js';
import { CR, EOF, isHighSurrogate, isLowSurrogate, joinSurrogates, LF } from './units.js';
import { Chunk } from './window/chunk.js';
import { LiveMark, MarkSet } from './window/mark-set.js';
import { type Ruler, Rulers } from './window/ruler.js';
import { TextBlock } from './window/text-block.js';
import { TextInput } from './window/text-input.js';
import { TextWindow } from './window/text-window.js';

/** Runs with the reader at the start of the line that is about to be read or peeked at. */
export type LineStartHook = (reader: Reader, revisited: boolean) => void;

export interface ReaderOptions extends TextOptions {
  /** The file that the input came from. */
  path?: string;
  /** Reads CR and CRLF as one LF. Default: false. */
  convertCR?: boolean;
  /** Holds whole lines. Default: true. When false, only marks guarantee a way back. */
  keepFullLines?: boolean;
  /** How many lines above the current one stay reachable. At least one always does. */
  history?: number;
  /** How much the source is asked for at a time. Default: 65,536. */
  bufferSize?: number;
  onLineStart?: LineStartHook;
  /** For input that starts partway through a file: positions count on from here. */
  origin?: Origin;
}

const NO_OPTIONS: ReaderOptions = {};

/**
 * The raw half of `Reader`: a position in the window, marks, the line-start hook and the blocks
 * that scanners read. Nothing here converts line ends.
 */
abstract class RawReader {
  /** The file that the input came from, if any. */
  readonly path: string | undefined;
  /** For the hook to read: `'\n'` outside a read, `' '` inside one, or the open delimiter. */
  readState = '\n';

  /** @internal */
  protected readonly window: TextWindow;
  // The position is `index` in `chunk`, whose text is repeated here to save the hot paths a load.
  /** @internal */
  protected chunk: Chunk;
  /** @internal */
  protected text = '';
  /** @internal */
  protected index = 0;
  /** @internal Units from `index` up to here can be taken with no hook, conversion or check. */
  protected fastEnd = 0;
  /** @internal The offset after a CR that was consumed as a whole terminator: an LF there is passed over. */
  protected droppedLF = -1;
  /** @internal */
  protected converting: boolean;
  /** @internal */
  protected hook: LineStartHook | undefined;

  /** The next line to announce to the hook, and the first that never was. */
  #nextLine = 0;
  #freshLine = 0;
  #closed = false;
  /** While this is set, the position is what it says, and `fastEnd` is 0. */
  #leader: (() => number) | undefined;

  protected constructor(input: string | Uint8Array | Source, options: ReaderOptions) {
    const text = typeof input === 'string' ? input : new TextInput(input, options);
    this.window = new TextWindow(text, options);
    this.chunk = this.window.last;
    this.path = options.path;
    this.converting = options.convertCR ?? false;
    this.hook = options.onLineStart;
    this.#nextLine = this.window.inputLine;
    this.place(this.window.inputStart);
  }

  get name(): string {
    return this.window.name;
  }

  /** UTF-16 units of decoded text before the position. */
  get offset(): number {
    if (this.#leader) this.#catchUp();
    return this.chunk.start + this.index;
  }

  /** Zero-based. Setting it renumbers every line by the same amount. */
  get line(): number {
    if (this.#leader) this.#catchUp();
    return this.chunk.firstLine + this.chunk.rowAt(this.index) + this.window.lineShift;
  }

  set line(line: number) {
    this.lineShift += checkCount('line', line, -Infinity) - this.line;
  }

  /** Advanced, for scanners: the sum of all changes made to `line`. */
  get lineShift(): number {
    return this.window.lineShift;
  }

  set lineShift(shift: number) {
    this.#catchUp();
    this.window.lineShift = checkCount('lineShift', shift, -Infinity);
  }

  /** Zero-based, in UTF-16 units. */
  get column(): number {
    return this.window.columnAt(this.offset);
  }

  /**
   * Advanced, for scanners: the first offset that `seek`, `blockAt` and `blockOver` can reach now.
   */
  get heldStart(): number {
    return this.window.start;
  }

  /** Advanced, for scanners: the end of the text fetched so far. */
  get heldEnd(): number {
    return this.window.last.end;
  }

  /** Called on the first read or peek of each line, before the source is asked for text. */
  get onLineStart(): LineStartHook | undefined {
    return this.hook;
  }

  set onLineStart(hook: LineStartHook | undefined) {
    if (!this.hook) this.#nextLine = Math.max(this.#nextLine, this.#firstLineFrom(this.offset));
    this.hook = hook;
    this.fastEnd = 0;
  }

  mark(): Mark {
    this.checkOpen();
    this.window.marks ??= new MarkSet(this.window.input !== undefined);
    return new LiveMark(this.window.marks, this.offset, this.lineShift, this.droppedLF);
  }

  /** Restores the offset, line and column of a live mark, which stays live. */
  reset(mark: Mark): void {
    this.checkOpen();
    if (!(mark instanceof LiveMark && mark.marks && mark.marks === this.window.marks)) {
      throw new Error(
        `${printable(this.name)}: the mark was released, or belongs to another reader`,
      );
    }
    this.seek(mark.offset);
    this.window.lineShift = mark.lineShift;
    this.#returnTo(mark);
  }

  /** Moves to any offset from `heldStart` to `heldEnd`. Never asks the source. */
  seek(offset: number): void {
    const index = offset - this.chunk.start;
    if (index >= this.index && index < this.fastEnd && (index | 0) === index)
      this.index = index | 0;
    else this.#seekChecked(offset);
  }

  /**
   * Advanced, for scanners: the raw text around a held `offset`, without moving. At `heldEnd` the
   * source is asked once: null is the end of input, and an empty block means that no text came yet.
   * With a hook this counts as a peek at `offset`, and the block stops at the end of that line.
   */
  blockAt(offset: number): TextBlock | null {
    this.#checkHeld(offset);
    if (this.hook) this.enterLineAt(offset);
    if (offset === this.heldEnd && !this.window.fetch(this.offset)) return null;
    const chunk = this.window.chunkAt(offset);
    if (offset === chunk.end) return new TextBlock(chunk, this.lineShift, offset, offset);
    return this.hook ? this.#lineBlock(chunk, offset) : this.#wholeBlock(chunk);
  }

  /**
   * Advanced, for scanners: one block that covers at least a held range. It never asks the source
   * or calls the hook.
   */
  blockOver(start: number, end: number): TextBlock {
    this.#checkHeld(start);
    this.#checkHeld(end);
    if (end < start) throw new RangeError(`the range ${start} to ${end} runs backwards`);
    const chunk = this.window.chunkAt(start);
    if (end <= chunk.end) return this.#wholeBlock(chunk);
    const joined = new Chunk(this.window.slice(start, end), chunk.contextAt(start - chunk.start));
    return this.#wholeBlock(joined);
  }

  /** Closes the source. Closing twice is fine; reading or moving afterwards throws. */
  close(): void {
    if (this.#closed) return;
    this.#catchUp();
    this.#closed = true;
    this.fastEnd = 0;
    this.window.input?.source.close?.();
  }

  [dispose](): void {
    this.close();
  }

  /**
   * @internal Saves a scanner a `seek` after every token. The next use of the position, and any
   * change that a scanner must know of, first calls `leader`, once, for the offset that it has
   * reached. False where a seek does more than move, so that the scanner must still make it.
   */
  follow(leader: () => number): boolean {
    this.#catchUp();
    if (this.hook || this.#closed) return false;
    this.#leader = leader;
    this.fastEnd = 0;
    return true;
  }

  /** @internal */
  protected checkOpen(): void {
    if (this.#closed) throw new Error(`${printable(this.name)}: the reader is closed`);
  }

  /** @internal Sets the position to a held offset, with no checks and no effect on the hook. */
  protected place(offset: number): void {
    const chunk = this.window.chunkAt(offset);
    this.chunk = chunk;
    this.text = chunk.text;
    this.index = (offset - chunk.start) | 0;
    const passesOver = offset === this.droppedLF || offset < this.window.textStart;
    const isPlain = !(this.hook || this.converting || passesOver || this.#closed);
    this.fastEnd = isPlain ? chunk.text.length : 0;
  }

  /** @internal Moves to an earlier held offset. Lines that start there or later will be announced again. */
  protected moveBack(offset: number): void {
    if (this.#nextLine > 0) this.#nextLine = Math.min(this.#nextLine, this.#firstLineFrom(offset));
    this.droppedLF = -1;
    this.place(offset);
  }

  /** @internal Announces every line not yet entered, up to the one at `offset`. */
  protected enterLineAt(offset: number): void {
    this.#enterLinesBefore(this.window.lineAt(offset) + 1);
  }

  #catchUp(): void {
    const leader = this.#leader;
    this.#leader = undefined;
    if (leader) this.place(leader());
  }

  #enterLinesBefore(end: number): void {
    while (this.hook && this.#nextLine < end) {
      const line = this.#nextLine++;
      const revisited = line < this.#freshLine;
      if (!revisited) this.#freshLine = line + 1;
      if (line === this.window.lineAt(this.offset))
        this.hook(this as RawReader as Reader, revisited);
      else this.#announceAhead(this.hook, line, revisited);
    }
    this.checkOpen();
  }

  /** For a line reached by looking ahead: the hook still finds the reader at that line's start. */
  #announceAhead(hook: LineStartHook, line: number, revisited: boolean): void {
    const mark = this.mark() as LiveMark;
    try {
      this.place(this.window.lineStart(line));
      hook(this as RawReader as Reader, revisited);
    } finally {
      this.#returnTo(mark);
      mark.release();
    }
  }

  #returnTo(mark: LiveMark): void {
    this.droppedLF = mark.droppedLF;
    this.place(mark.offset);
  }

  #seekChecked(offset: number): void {
    this.#checkHeld(offset);
    if (offset < this.offset) {
      this.moveBack(offset);
      return;
    }
    if (this.hook) {
      // Of the lines jumped into, only those never announced are announced now.
      const end = this.#firstLineFrom(offset);
      this.#nextLine = Math.max(this.#nextLine, Math.min(this.#freshLine, end));
      this.#enterLinesBefore(end);
    }
    this.place(offset);
  }

  /** The first line that starts at or after `offset`. */
  #firstLineFrom(offset: number): number {
    return this.window.lineAt(offset) + (this.window.columnAt(offset) > 0 ? 1 : 0);
  }

  #checkHeld(offset: number): void {
    this.checkOpen();
    if (offset >= this.heldStart && offset <= this.heldEnd && Number.isInteger(offset)) return;
    throw new RangeError(
      `${printable(this.name)}: offset ${offset} is outside the held text, ${this.heldStart} to ${this.heldEnd}`,
    );
  }

  #wholeBlock(chunk: Chunk): TextBlock {
    const shift = this.lineShift;
    if (chunk.block === undefined || chunk.blockShift !== shift) {
      chunk.block = new TextBlock(chunk, shift, chunk.start, chunk.end);
      chunk.blockShift = shift;
    }
    return chunk.block as TextBlock;
  }

  #lineBlock(chunk: Chunk, offset: number): TextBlock {
    const index = offset - chunk.start;
    if (chunk.splitsCRLF(index)) return new TextBlock(chunk, this.lineShift, offset, offset + 1);
    const row = chunk.rowAt(index);
    const start = Math.min(offset, Math.max(chunk.rowStart(row), chunk.start));
    const end = chunk.rowEnd(row) < chunk.text.length ? chunk.rowStart(row + 1) : chunk.end;
    return new TextBlock(chunk, this.lineShift, start, end);
  }
}

/**
 * A buffered, line-counting reader that can look ahead and step back.
 *
 * Counts are in UTF-16 units, except that with `convertCR` a CRLF counts as one. The end of input
 * is not final: the next call asks the source again. If the source throws, the call can be retried.
 */
export class Reader extends RawReader {
  #rulers: Rulers | undefined;

  static from(input: string | Uint8Array | Source, options: ReaderOptions = NO_OPTIONS): Reader {
    return new Reader(input, options);
  }

  /** A reader that is always at the end. */
  static empty(): Reader {
    return Reader.from('');
  }

  /** Whether CR and CRLF read as one LF. */
  get convertCR(): boolean {
    return this.converting;
  }

  set convertCR(convert: boolean) {
    this.converting = convert;
    this.place(this.offset);
  }

  /** Whether whole lines are held. When false, only marks guarantee a way back. */
  get keepFullLines(): boolean {
    return this.window.keepFullLines;
  }

  set keepFullLines(keep: boolean) {
    this.window.keepFullLines = keep;
  }

  /** How much the source is asked for at a time. */
  get bufferSize(): number {
    return this.window.bufferSize;
  }

  set bufferSize(size: number) {
    this.window.bufferSize = checkCount('bufferSize', size, 1);
  }

  /** Consumes one UTF-16 unit, or gives `EOF`. */
  read(): number {
    const index = this.index;
    if (index < this.fastEnd) {
      this.index = index + 1;
      return this.text.charCodeAt(index);
    }
    return this.#readChecked();
  }

  /** The unit that `read` would give after `ahead` others, or `EOF`. */
  peek(ahead = 0): number {
    const index = this.index + ahead;
    if (index < this.fastEnd && ahead >>> 0 === ahead) return this.text.charCodeAt(index);
    const at = this.#locateAhead(ahead, false);
    return at === EOF ? EOF : this.#convert(this.window.unitAt(at));
  }

  /** Consumes one code point, or gives `EOF`. A lone surrogate is given as it is. */
  readCodePoint(): number {
    const point = this.peekCodePoint();
    if (point !== EOF) this.read();
    if (point > 0xffff) this.read();
    return point;
  }

  /** The code point that `readCodePoint` would give after `ahead` others, or `EOF`. */
  peekCodePoint(ahead = 0): number {
    if (ahead === 0 && this.index < this.fastEnd) {
      const unit = this.text.charCodeAt(this.index);
      if (!isHighSurrogate(unit)) return unit;
    }
    const at = this.#locateAhead(ahead, true);
    if (at === EOF) return EOF;
    const unit = this.#convert(this.window.unitAt(at));
    if (!isHighSurrogate(unit) || !this.#hold(at + 1)) return unit;
    const low = this.window.unitAt(at + 1);
    return isLowSurrogate(low) ? joinSurrogates(unit, low) : unit;
  }

  /**
   * Consumes `count` units. Gives fewer only at the end of input, or before an error of the
   * source, which the next call throws. Without a count it consumes all the rest, or throws and
   * consumes nothing. Gives '' at the end.
   */
  readText(count = Infinity): string {
    checkCount('the count to read', count, 0);
    if (count > 0 && this.index + count < this.fastEnd) return this.#readRun(count);
    const mark = this.mark();
    let text = '';
    try {
      while (text.length < count) {
        const run = this.#readRun(count - text.length);
        if (run === '') break;
        text += run;
      }
      return text;
    } catch (error) {
      const { input } = this.window;
      if (input && text !== '' && count < Infinity && !this.#holdsNext()) {
        input.postpone(error);
        return text;
      }
      this.reset(mark);
      throw error;
    } finally {
      mark.release();
    }
  }

  /** Steps back one unit. Throws where `skip(-1)` would give 0. */
  unread(): void {
    if (this.skip(-1) === 0) this.#refuseBack('unread');
  }

  /**
   * Moves `count` units forward, or back when negative. Returns the signed distance moved: less
   * than asked at the end of input or of the held text.
   */
  skip(count: number): number {
    checkCount('the distance to skip', count, -Infinity);
    this.checkOpen();
    const index = this.index + count;
    if (count > 0 && index <= this.fastEnd) {
      this.index = index;
      return count;
    }
    if (count < 0) return 0 - this.#skipBack(-count);
    let moved = 0;
    while (moved < count) {
      const length = this.hook
        ? this.#readRun(count - moved).length
        : this.#skipHeld(count - moved);
      if (length === 0) break;
      moved += length;
    }
    return moved;
  }

  /**
   * Consumes the rest of the line, or gives null at the end. The terminator is dropped, left
   * unread, or appended as it was written. Only `'append'` waits to see what follows a CR.
   */
  readLine(terminator: TerminatorMode = 'drop'): string | null {
    const { chunk, index, fastEnd } = this;
    if (index < fastEnd && terminator === 'drop') {
      let end = chunk.quickLineEnd(index);
      if (end >= 0 && end < fastEnd) {
        this.index = end + 1;
        return this.text.slice(index, end);
      }
      end = chunk.lineEnd(index);
      if (end + 1 < fastEnd && !chunk.splitsCRLF(index)) {
        this.index = chunk.splitsCRLF(end + 1) ? end + 2 : end + 1;
        return this.text.slice(index, end);
      }
    }
    return this.#readLineChecked(terminator);
  }

  /** Moves past the next terminator, or to the end, without holding the line for its own sake. */
  skipRestOfLine(): void {
    for (let at = this.#locateNext(true); at !== EOF; at = this.#locate(this.offset, false)) {
      const chunk = this.window.chunkAt(at);
      const end = chunk.start + chunk.lineEnd(at - chunk.start);
      if (end < chunk.end) {
        this.#passTerminator(end);
        return;
      }
      this.place(end);
    }
  }

  /**
   * Goes to the start of the line `count` above, or of the first line if there are fewer.
   * Returns how many lines up that is. Throws if that line is no longer held.
   */
  backLines(count: number): number {
    checkCount('the number of lines', count, 0);
    this.checkOpen();
    const line = this.window.lineAt(this.offset);
    const moved = Math.min(count, line - this.window.inputLine);
    const start = this.window.lineStart(line - moved);
    if (start < this.heldStart) this.#refuseBack(`go back ${moved} lines`);
    if (start < this.offset) this.moveBack(start);
    return moved;
  }

  /** The remaining lines, each read when it is asked for. Stopping early leaves the reader open. */
  *lines(terminator: 'drop' | 'append' = 'drop'): Generator<string, void, undefined> {
    if ((terminator as TerminatorMode) === 'leave') {
      throw new RangeError("lines() would never get past a terminator with 'leave'");
    }
    for (let line = this.readLine(terminator); line !== null; line = this.readLine(terminator)) {
      yield line;
    }
  }

  /** Writes all the rest to `sink` as it arrives. Returns the number of units written. */
  transferTo(sink: { write(text: string): unknown }): number {
    let total = 0;
    for (let run = this.#readRun(Infinity); run !== ''; run = this.#readRun(Infinity)) {
      total += run.length;
      // A sink that encodes each write by itself must get both halves of a pair together.
      if (isHighSurrogate(run.charCodeAt(run.length - 1)) && isLowSurrogate(this.peek())) {
        run += this.#readRun(1);
        total++;
      }
      sink.write(run);
    }
    return total;
  }

  /** Whether `read` is sure to return without waiting. */
  ready(): boolean {
    this.checkOpen();
    const { input } = this.window;
    return !input || this.#holdsNext() || (input.source.ready?.() ?? false);
  }

  #holdsNext(): boolean {
    return this.offset + (this.#passesOver(this.offset, false) ? 1 : 0) < this.heldEnd;
  }

  #convert(unit: number): number {
    return unit === CR && this.converting ? LF : unit;
  }

  /** Fetches until `offset` is held. False at the end of input. */
  #hold(offset: number): boolean {
    while (offset >= this.heldEnd) if (!this.window.fetch(this.offset)) return false;
    return true;
  }

  /** Whether the unit at `offset` is a leading U+FEFF, or the LF of a CRLF already counted. */
  #passesOver(offset: number, startsLine: boolean): boolean {
    if (offset < this.window.textStart) return true;
    const dropsLF = startsLine || this.converting || offset === this.droppedLF;
    return dropsLF && this.window.splitsCRLF(offset);
  }

  /** The offset, now held, of the unit that a read at `offset` gives, or `EOF`. */
  #locate(offset: number, startsLine: boolean): number {
    if (this.hook) this.enterLineAt(offset);
    if (!this.#hold(offset)) return EOF;
    if (!this.#passesOver(offset, startsLine)) return offset;
    return this.#hold(offset + 1) ? offset + 1 : EOF;
  }

  /** `#locate` for the position, which the hook may move by reading. */
  #locateNext(startsLine = false): number {
    this.checkOpen();
    for (let entered = -1; this.hook && entered !== this.offset; ) {
      entered = this.offset;
      this.enterLineAt(entered);
    }
    return this.#locate(this.offset, startsLine);
  }

  /** Counts characters as reads do now. */
  #ruler(byCodePoint: boolean): Ruler {
    this.#rulers ??= new Rulers(this.window);
    return this.#rulers.get(this.converting, byCodePoint);
  }

  /** `#locateNext` for the character that comes after `ahead` others. */
  #locateAhead(ahead: number, byCodePoint: boolean): number {
    checkCount('the distance to peek', ahead, 0);
    const first = this.#locateNext();
    if (first === EOF || ahead === 0) return first;
    const ruler = this.#ruler(byCodePoint);
    for (;;) {
      const { heldEnd } = this;
      ruler.cover(first, Math.min(first + 2 * ahead + 1, heldEnd));
      // The position may lie inside a surrogate pair, whose second half then counts by itself.
      const at = ruler.offsetOf(ruler.numberAt(first + 1) + ahead - 1);
      if (this.hook) this.enterLineAt(Math.min(at, heldEnd));
      if (at < heldEnd) return at;
      if (!this.#hold(heldEnd)) return EOF;
    }
  }

  #readChecked(): number {
    const run = this.#readRun(1);
    if (run === '') return EOF;
    // Once inside a line, neither the hook nor conversion matters until its terminator.
    if (this.fastEnd === 0 && this.column > 0) this.fastEnd = this.chunk.lineEnd(this.index);
    return run.charCodeAt(0);
  }

  /** Consumes 1 to `most` units that need no hook call between them. Gives '' at the end. */
  #readRun(most: number): string {
    const at = this.#locateNext();
    if (at === EOF) return '';
    const chunk = this.window.chunkAt(at);
    const index = at - chunk.start;
    let end = chunk.text.length;
    if (this.hook || this.converting) {
      end = chunk.splitsCRLF(index) ? index + 1 : Math.max(chunk.lineEnd(index), index + 1);
    }
    const run = chunk.text.slice(index, Math.min(end, index + most));
    const converts = this.converting && run === '\r';
    if (converts) this.droppedLF = at + 1;
    this.place(at + run.length);
    return converts ? '\n' : run;
  }

  /** Moves over 1 to `most` units, with no hook, and returns how many. Gives 0 at the end. */
  #skipHeld(most: number): number {
    const at = this.#locateNext();
    if (at === EOF) return 0;
    const ruler = this.#ruler(false);
    const end = Math.min(at + 2 * most, this.heldEnd);
    ruler.cover(at, end);
    const first = ruler.numberAt(at);
    const moved = Math.min(most, ruler.numberAt(end) - first);
    const last = ruler.offsetOf(first + moved - 1);
    if (this.converting && this.window.unitAt(last) === CR) this.droppedLF = last + 1;
    this.place(last + 1);
    return moved;
  }

  #skipBack(count: number): number {
    const { offset, window } = this;
    let start = Math.max(this.heldStart, window.textStart, offset - 2 * count);
    if (this.converting && window.splitsCRLF(start)) start++;
    if (start >= offset) return 0;
    const ruler = this.#ruler(false);
    ruler.cover(start, offset);
    const next = ruler.numberAt(offset);
    const moved = Math.min(count, next - ruler.numberAt(start));
    this.moveBack(ruler.offsetOf(next - moved));
    return moved;
  }

  #refuseBack(action: string): never {
    const option = this.keepFullLines ? 'raise the history' : 'turn on the keepFullLines';
    const cause =
      this.heldStart === this.window.inputStart
        ? 'this is the start of the input'
        : `that text is no longer held; ${option} option, or set a mark`;
    const place = `${printable(this.name)}:${this.line + 1}:${this.column + 1}`;
    throw new RangeError(`${place}: cannot ${action}: ${cause}`);
  }

  /** Stays put until the whole line is held, so that nothing is lost if the source throws. */
  #readLineChecked(terminator: TerminatorMode): string | null {
    if (terminator !== 'drop' && terminator !== 'leave' && terminator !== 'append') {
      throw new RangeError(`readLine takes 'drop', 'leave' or 'append', not ${terminator}`);
    }
    const window = this.window;
    const first = this.#locateNext(true);
    // Appended lines rejoin to the exact input, so they include a leading U+FEFF.
    const keepsMark = terminator === 'append' && this.offset < window.textStart;
    if (first === EOF && !keepsMark) return null;
    const start = keepsMark ? 0 : first;
    let end = start;
    let isTerminated = false;
    while (!isTerminated && this.#hold(end)) {
      const chunk = window.chunkAt(end);
      end = chunk.start + chunk.lineEnd(end - chunk.start);
      isTerminated = end < chunk.end;
    }
    if (isTerminated && terminator === 'append') {
      end++;
      if (end === this.heldEnd && window.unitAt(end - 1) === CR) this.#locate(end, false);
      if (window.splitsCRLF(end)) end++;
    }
    const line = window.slice(start, end);
    if (isTerminated && terminator === 'drop') this.#passTerminator(end);
    else this.place(end);
    return line;
  }

  /** Consumes the terminator at `offset`. An LF that has not come yet is dropped when it does. */
  #passTerminator(offset: number): void {
    const window = this.window;
    const next = offset + 1;
    if (window.unitAt(offset) === CR) this.droppedLF = next;
    this.place(next);
    if (next === this.droppedLF && next === this.heldEnd && !this.hook) window.fetchIfReady(next);
    if (window.splitsCRLF(next)) this.place(next + 1);
  }
}

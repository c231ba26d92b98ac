import { dispose } from './dispose.js';
import { checkCount, printable } from './errors.js';
import type { LineStartHook, Mark, ReaderOptions, Source } from './options.js';
import type { Reader } from './reader.js';
import { Chunk } from './window/chunk.js';
import { MarkSet } from './window/mark-set.js';
import { TextBlock } from './window/text-block.js';
import { TextInput } from './window/text-input.js';
import { TextWindow } from './window/text-window.js';

class LiveMark implements Mark {
  constructor(
    private readonly marks: MarkSet,
    readonly offset: number,
    readonly lineShift: number,
    readonly droppedLF: number,
  ) {
    marks.add(this);
  }

  release(): void {
    this.marks.delete(this);
  }

  [dispose](): void {
    this.release();
  }
}

/**
 * The raw half of `Reader`: a position in the window, marks, the line-start hook and the blocks
 * that scanners read. Nothing here converts line ends.
 */
export abstract class Cursor {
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

  /** The sum of all changes made to `line`. */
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

  /** The first offset that `seek`, `blockAt` and `blockOver` can reach now. */
  get heldStart(): number {
    return this.window.start;
  }

  /** The end of the text fetched so far. */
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
    this.window.marks ??= new MarkSet();
    return new LiveMark(this.window.marks, this.offset, this.lineShift, this.droppedLF);
  }

  /** Restores the offset, line and column of a live mark, which stays live. */
  reset(mark: Mark): void {
    this.checkOpen();
    if (!(mark instanceof LiveMark && this.window.marks?.has(mark))) {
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
   * The raw text around a held `offset`, without moving. At `heldEnd` the source is asked once:
   * null is the end of input, and an empty block means that no text came yet.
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

  /** One block that covers at least a held range. Never asks the source or calls the hook. */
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
      if (line === this.window.lineAt(this.offset)) this.hook(this as Cursor as Reader, revisited);
      else this.#announceAhead(this.hook, line, revisited);
    }
    this.checkOpen();
  }

  /** For a line reached by looking ahead: the hook still finds the reader at that line's start. */
  #announceAhead(hook: LineStartHook, line: number, revisited: boolean): void {
    const mark = this.mark() as LiveMark;
    try {
      this.place(this.window.lineStart(line));
      hook(this as Cursor as Reader, revisited);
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
    return chunk.block;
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

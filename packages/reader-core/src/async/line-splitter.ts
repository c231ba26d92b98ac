import { checkCount, type LimitError, windowLimit } from '../errors.js';
import type { TextOptions } from '../options.js';
import { Reader } from '../reader.js';
import { DEFAULT_MAX_WINDOW } from '../window/text-window.js';

/** An error stands for a line that is too long. */
export type Line = string | LimitError;

const TERMINATOR = /(?:\r\n?|[\n\u2028\u2029])$/;

/** Splits pushed chunks into lines, by letting a `Reader` read only lines that it already holds. */
export class LineSplitter {
  readonly #reader: Reader;
  readonly #terminator: 'drop' | 'append';
  readonly #longestLine: number;
  /** Whether any line so far was too long. */
  hasRefused = false;
  /** Set while the rest of such a line is being passed over. */
  #isSkipping = false;
  #next: string | Uint8Array | null = '';

  constructor(options: TextOptions, terminator: 'drop' | 'append') {
    const read = (): string | Uint8Array | null => {
      const chunk = this.#next;
      if (chunk !== null) this.#next = '';
      return chunk;
    };
    this.#reader = Reader.from({ read }, { ...options, keepFullLines: false, maxWindow: Infinity });
    this.#longestLine = checkCount('maxWindow', options.maxWindow ?? DEFAULT_MAX_WINDOW, 1);
    this.#terminator = terminator;
  }

  /** UTF-16 units consumed as lines so far. */
  get offset(): number {
    return this.#reader.offset;
  }

  /** Adds to `lines` those that `chunk` completes; null is the end. They are there if it throws. */
  split(chunk: string | Uint8Array | null, lines: Line[]): void {
    const reader = this.#reader;
    const terminator = this.#terminator;
    this.#next = chunk;
    for (let end = reader.heldEnd; ; end = reader.heldEnd) {
      const block = reader.blockAt(end);
      if (block === null || block.end === end) break;
      const awaitsLF = terminator === 'append' && block.text.endsWith('\r');
      const count = block.lineAt(block.end) - reader.line - (awaitsLF ? 1 : 0);
      for (let done = 0; done < count; done++)
        this.#add(reader.readLine(terminator) as string, lines);
      const heldEnd = block.end - (awaitsLF ? 1 : 0);
      if (this.#isSkipping || block.columnAt(heldEnd) > this.#longestLine) {
        if (!this.#isSkipping)
          lines.push(this.#refusal(reader.line, heldEnd - block.columnAt(heldEnd)));
        this.#isSkipping = true;
        reader.seek(heldEnd);
      }
    }
    if (chunk === null) for (const line of reader.lines(terminator)) this.#add(line, lines);
  }

  /** `line` has just been read. */
  #add(line: string, lines: Line[]): void {
    if (this.#isSkipping) this.#isSkipping = false;
    else if (line.length <= this.#longestLine || this.#fitsWithoutTerminator(line))
      lines.push(line);
    else lines.push(this.#refusalOfLastLine());
  }

  #refusalOfLastLine(): LimitError {
    const reader = this.#reader;
    const block = reader.blockOver(Math.max(reader.heldStart, reader.offset - 2), reader.offset);
    const last =
      reader.offset - (block.text.startsWith('\r\n', reader.offset - 2 - block.start) ? 2 : 1);
    return this.#refusal(block.lineAt(last), last - block.columnAt(last));
  }

  #fitsWithoutTerminator(line: string): boolean {
    const [terminator] = (this.#terminator === 'append' && TERMINATOR.exec(line.slice(-2))) || [''];
    return line.length - terminator.length <= this.#longestLine;
  }

  #refusal(line: number, offset: number): LimitError {
    this.hasRefused = true;
    return windowLimit(this.#longestLine, { name: this.#reader.name, offset, line, column: 0 });
  }
}

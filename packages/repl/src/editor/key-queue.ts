/** Keys that wait for the editor. The timing of reads tells an unmarked paste from typing. */
import { type Key, KeyDecoder } from './keys.js';

/** A paste is taken to be over once nothing has come for this long. */
const PASTE_GAP_MS = 25;
/** A burst this soon after another may be the next line of a slow paste. */
const SLOW_PASTE_GAP_MS = 200;
/** How long an escape waits for the rest of its sequence. */
const ESCAPE_MS = 500;
/** A burst this long may have been cut short by the size of a read. */
const LONG_BURST_UNITS = 256;
/** Keys that were typed before editing began arrive within this time. */
const TYPED_AHEAD_MS = 100;

export const ENTER: Key = { type: 'press', name: 'enter' };

const isNamed = (key: Key, name: string): boolean => key.type === 'press' && key.name === name;

export class KeyQueue {
  readonly #decoder = new KeyDecoder();
  /** The keys from `#head` on are waiting. */
  #keys: Key[] = [];
  #head = 0;
  #lastRead = -Infinity;
  #isAtLineStart = true;
  /** When the last read of a burst that may go on came. */
  #lastPaste = -Infinity;
  #editingSince = -Infinity;
  /** Whether the keys come from a program that ends its lines with LF, as `expect` may. */
  #endsLinesWithLF = false;

  /** In its normal mode a terminal turns Enter into LF, so what waited there has no Ctrl-J. */
  startEditing(now: number): void {
    this.#editingSince = now;
  }

  receive(read: string, now: number): void {
    const isPasting = now - this.#lastPaste < PASTE_GAP_MS;
    const continues = now - this.#lastPaste < SLOW_PASTE_GAP_MS;
    const isBlankLine = continues && this.#isAtLineStart && /^[\r\n]+$/.test(read);
    const isInBurst = isBlankLine || (isPasting && this.#last?.type === 'burst');
    const keys = this.#decoder.write(read, isInBurst);
    const wasTypedAhead = now - this.#editingSince < TYPED_AHEAD_MS;
    if (read.includes('\r')) this.#endsLinesWithLF = false;
    else if (!wasTypedAhead && keys.at(-1)?.type === 'burst' && /[^\n]\n$/.test(read.slice(-2)))
      this.#endsLinesWithLF = true;
    for (const key of keys) {
      const last = this.#last;
      if (isNamed(key, 'ctrl-j') && (wasTypedAhead || this.#endsLinesWithLF))
        this.#keys.push(ENTER);
      else if (key.type !== 'burst') this.#keys.push(key);
      else if (last?.type !== 'burst') this.#keys.push({ ...key, continues });
      else this.#keys[this.#keys.length - 1] = { ...last, text: last.text + key.text };
    }
    this.#lastRead = now;
    this.#isAtLineStart = /[\r\n]/.test(read.slice(-1));
    const newest = keys.at(-1);
    if (newest?.type === 'press') this.#lastPaste = -Infinity;
    if (newest?.type !== 'burst') return;
    const mayGoOn =
      isPasting || newest.text.length >= LONG_BURST_UNITS || /[\t\n]/.test(newest.text);
    if (mayGoOn) this.#lastPaste = now;
  }

  /** The next key. A burst that may still be arriving is held back, so that it is taken in one piece. */
  take(now: number): Key | undefined {
    if (this.#decoder.isWaiting && now - this.#lastRead >= ESCAPE_MS) this.flush();
    const isLast = this.#head === this.#keys.length - 1;
    if (!this.#last || (isLast && this.#burstDelay(now) > 0)) return undefined;
    const key = this.#keys[this.#head++];
    if (isLast) this.clear();
    return key;
  }

  /** After `take` gave nothing: how soon it may give a key without another read. */
  delay(now: number): number | undefined {
    if (this.#last) return this.#burstDelay(now);
    return this.#decoder.isWaiting ? this.#lastRead + ESCAPE_MS - now : undefined;
  }

  /** Puts the unused part of a key back at the front. */
  putBack(key: Key): void {
    if (this.#head > 0) this.#keys[--this.#head] = key;
    else this.#keys.unshift(key);
  }

  /** The text of the waiting keys, up to and with the first line end. Keys that edit are dropped. */
  takeLine(): string {
    let line = '';
    while (this.#head < this.#keys.length && !line.endsWith('\n')) {
      const key = this.#keys[this.#head++];
      if (isNamed(key, 'enter')) line += '\n';
      if (!('text' in key)) continue;
      const end = key.text.indexOf('\n') + 1 || key.text.length;
      line += key.text.slice(0, end);
      if (end < key.text.length) this.putBack({ ...key, text: key.text.slice(end) });
    }
    if (this.#head === this.#keys.length) this.clear();
    return line;
  }

  /** Stops waiting for the rest of anything. */
  flush(): void {
    this.#keys.push(...this.#decoder.flush());
    this.#lastPaste = -Infinity;
  }

  clear(): void {
    this.#keys = [];
    this.#head = 0;
  }

  get #last(): Key | undefined {
    return this.#keys.at(-1);
  }

  #burstDelay(now: number): number {
    return this.#last?.type === 'burst' ? this.#lastPaste + PASTE_GAP_MS - now : 0;
  }
}

import type { Mark } from '@portlex/reader-core';
import { dispose } from '@portlex/reader-core/internal';
import type { Context } from '../scanning/context.js';
import type { Token } from '../scanning/token.js';
import { BaseTokenStream } from '../tokens/token-stream.js';
import type { BuiltRun } from './built-run.js';

/** A token that was peeked at, with the offset and the context from just before it. */
interface Peeked {
  token: Token | undefined;
  readonly offset: number;
  readonly context: Context;
}

/** The token stream of a built lexer. All of its text is held, so a mark need hold none. */
export class BuiltStream extends BaseTokenStream {
  readonly #run: BuiltRun;
  /** The entries from `#head` on are live. The last may stand for the end, or for an error. */
  #peeked: Peeked[] = [];
  #head = 0;
  #marks: WeakMap<Mark, Context> | undefined;

  constructor(run: BuiltRun) {
    super(run);
    this.#run = run;
  }

  next(): Token | undefined {
    const peeked = this.#peeked;
    if (peeked.length === 0) return this.#run.take();
    const { token } = peeked[this.#head++];
    if (2 * this.#head >= peeked.length) {
      this.#peeked = peeked.slice(this.#head);
      this.#head = 0;
    }
    return token ?? this.#run.take();
  }

  peek(ahead = 0): Token | undefined {
    if (ahead >>> 0 !== ahead) throw new RangeError(`cannot peek ${ahead} tokens ahead`);
    const run = this.#run;
    const peeked = this.#peeked;
    while (!peeked[this.#head + ahead]?.token) {
      let last = peeked.at(-1);
      if (!last || last.token) {
        last = { token: undefined, offset: run.offset, context: run.context.copy() };
        peeked.push(last);
      }
      last.token = run.take();
      if (!last.token) return undefined;
    }
    return peeked[this.#head + ahead].token;
  }

  mark(): Mark {
    this.#marks ??= new WeakMap();
    const marks = this.#marks;
    const release = (): void => void marks.delete(mark);
    const mark = { offset: this.consumedOffset(), release, [dispose]: release } as Mark;
    marks.set(mark, this.consumedContext().copy());
    return mark;
  }

  reset(mark: Mark): void {
    const context = this.#marks?.get(mark);
    if (!context)
      throw new TypeError('this token stream did not make that mark, or it was released');
    this.restart(mark.offset, context);
  }

  protected consumedContext(): Context {
    return this.#peeked[this.#head]?.context ?? this.#run.context;
  }

  protected consumedOffset(): number {
    return this.#peeked[this.#head]?.offset ?? this.#run.offset;
  }

  protected restart(offset: number, context: Context): void {
    this.#run.restart(offset, context);
    this.#peeked = [];
    this.#head = 0;
  }
}

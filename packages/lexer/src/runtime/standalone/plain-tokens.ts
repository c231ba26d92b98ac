import type { Problem } from '../errors/lex-error.js';
import type { TokenData } from '../scanning/token.js';
import { type BareError, bareError } from './bare-error.js';
import { StringRun } from './string-run.js';

/** The tokens of a standalone lexer, which are plain objects. */
export class PlainTokens extends StringRun implements IterableIterator<TokenData> {
  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<TokenData> {
    const rule = this.advance();
    let token: TokenData | undefined;
    if (rule) {
      const { start, offset: end, lines } = this;
      const text = rule.fixedText ?? lines.text.slice(start, end);
      const line = lines.lineAt(start);
      token = { kind: rule.kind, text, start, end, line, column: lines.columnAt(start) };
      if (rule === this.program.error) addError(token, this.payload as Problem);
    }
    return { value: token, done: !token } as IteratorResult<TokenData>;
  }
}

/** An `Error` is slow to make, so that waits until it is read. */
function addError(token: TokenData, problem: Problem): void {
  let error: BareError | undefined;
  Object.defineProperty(token, 'value', { get: () => (error ??= bareError(problem)) });
}

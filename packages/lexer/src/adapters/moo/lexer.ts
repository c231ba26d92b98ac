import { quote } from '../../internal.js';
import { formatError } from './format-error.js';
import type { MooRule } from './rules.js';
import type { SharedStates } from './shared-states.js';
import type { State } from './state.js';
import { TokensAhead } from './tokens-ahead.js';
import type { Lexer, LexerState, Token } from './types.js';

/** Empty tokens are moo's way to change state without reading, but they can also go on forever. */
const MOST_EMPTY_TOKENS = 10_000;

function tokenToString(this: Token): string {
  return this.value;
}

/**
 * The first six fields are the ones that programs read on a moo lexer. None is a `#` field,
 * because programs also wrap one with `Object.create` or a proxy.
 */
export class MooLexer implements Lexer {
  buffer = '';
  index = 0;
  line = 1;
  col = 1;
  state = '';
  stack: string[] = [];

  private current!: State;
  private onDfa: TokensAhead | undefined = undefined;
  /** `onDfa`, if the present buffer is to be lexed with it. */
  private ahead: TokensAhead | undefined = undefined;
  /** The match that ended a fallback token. */
  private queued: { rule: MooRule; text: string } | undefined = undefined;
  /** The first line feed at or after `searchedFrom`, or the end of the buffer. */
  private nextBreak = -1;
  private searchedFrom = 0;
  /** The offset of the last empty token, and how many more may come there. */
  private emptyAt = -1;
  private emptiesLeft = 0;

  constructor(
    private readonly shared: SharedStates,
    private readonly startState: string,
  ) {
    this.reset();
  }

  reset(chunk?: string, saved?: LexerState): this {
    const buffer = chunk || '';
    if (typeof buffer !== 'string') {
      throw new TypeError(`reset needs a string, but got ${typeof buffer}. Decode bytes first.`);
    }
    this.setState(saved ? saved.state : this.startState);
    this.buffer = buffer;
    this.index = 0;
    this.line = saved ? saved.line : 1;
    this.col = saved ? saved.col : 1;
    this.stack = saved?.stack ? [...saved.stack] : [];
    this.queued = undefined;
    this.nextBreak = -1;
    this.emptyAt = -1;
    const automaton = this.shared.automatonFor(buffer.length);
    if (automaton) this.onDfa ??= new TokensAhead(automaton);
    this.ahead = automaton && this.onDfa;
    this.ahead?.clear();
    return this;
  }

  save(): LexerState {
    return { line: this.line, col: this.col, state: this.state, stack: [...this.stack] };
  }

  setState(name: string | undefined): void {
    if (!name) return;
    const state = this.shared.states.get(name);
    if (!state) throw new RangeError(`the lexer has no state ${quote(String(name))}`);
    this.state = name;
    this.current = state;
  }

  pushState(name: string): void {
    const left = this.state;
    this.setState(name);
    this.stack.push(left);
  }

  popState(): void {
    this.setState(this.stack.pop());
  }

  next(): Token | undefined {
    const { ahead, buffer, index, current } = this;
    if (index >= buffer.length && !this.queued) return undefined;
    if (ahead === undefined) return this.nextByRegExp();
    const { batch } = ahead;
    if (batch.index < batch.count || (!this.queued && ahead.refill(buffer, index, current))) {
      const at = batch.index++;
      const { state, rule, fixedText } = ahead.meaningsById[batch.idAt(at)];
      // A token depends only on its offset and its state, whoever has changed those meanwhile.
      if (state === current && batch.startAt(at) === index) {
        return this.emit(rule, fixedText ?? buffer.slice(index, batch.endAt(at)));
      }
      ahead.miss(index);
    }
    return this.nextByRegExp();
  }

  has(): boolean {
    return true;
  }

  clone(): Lexer {
    return new MooLexer(this.shared, this.state);
  }

  formatError(token?: Token, message?: string): string {
    const { line, col, offset = this.index } = token ?? { line: this.line, col: this.col };
    return formatError(this.buffer, { offset, line, col }, message);
  }

  [Symbol.iterator](): IterableIterator<Token> {
    const iterator: IterableIterator<Token> = {
      next: () => {
        const value = this.next();
        return { value, done: !value } as IteratorResult<Token>;
      },
      [Symbol.iterator]: () => iterator,
    };
    return iterator;
  }

  private nextByRegExp(): Token {
    const { buffer, index, queued } = this;
    if (queued) {
      this.queued = undefined;
      return this.emit(queued.rule, queued.text);
    }
    const { singles, regExp, alternatives, unmatched } = this.current;
    const single = singles.get(buffer.charCodeAt(index));
    if (single) return this.emit(single, buffer[index]);
    regExp.lastIndex = index;
    const match = regExp.exec(buffer);
    if (!match) return this.emit(unmatched, buffer.slice(index));
    let winner = 0;
    while (match[winner + 1] === undefined) winner++;
    const { rule } = alternatives[winner];
    if (match[0] === '') this.countEmpty(rule);
    if (!unmatched.fallback || match.index === index) return this.emit(rule, match[0]);
    this.queued = { rule, text: match[0] };
    return this.emit(unmatched, buffer.slice(index, match.index));
  }

  private countEmpty({ name }: MooRule): void {
    if (this.emptyAt !== this.index) {
      this.emptyAt = this.index;
      // Each open state may need one to pop it.
      this.emptiesLeft = MOST_EMPTY_TOKENS + this.stack.length;
    }
    if (this.emptiesLeft-- > 0) return;
    throw new Error(this.formatError(undefined, `rule ${quote(name)} keeps matching no text`));
  }

  private emit(rule: MooRule, text: string): Token {
    const offset = this.index;
    const token: Token = {
      type: rule.type?.(text) || rule.name,
      value: rule.value ? (rule.value(text) as string) : text,
      text,
      toString: tokenToString,
      offset,
      lineBreaks: 0,
      line: this.line,
      col: this.col,
    };
    this.index += text.length;
    this.col += text.length;
    if (rule.lineBreaks) this.countLines(token, offset, offset + text.length);
    if (rule.throws) throw new Error(this.formatError(token, 'invalid syntax'));
    if (rule.changesState) {
      if (rule.pop) this.popState();
      else if (rule.push) this.pushState(rule.push);
      else this.setState(rule.next);
    }
    return token;
  }

  private countLines(token: Token, start: number, end: number): void {
    if (this.nextBreak < start || start < this.searchedFrom) this.findBreak(start);
    while (this.nextBreak < end) {
      token.lineBreaks++;
      this.line++;
      this.col = end - this.nextBreak;
      this.findBreak(this.nextBreak + 1);
    }
  }

  private findBreak(from: number): void {
    const found = this.buffer.indexOf('\n', from);
    this.searchedFrom = from;
    this.nextBreak = found < 0 ? this.buffer.length : found;
  }
}

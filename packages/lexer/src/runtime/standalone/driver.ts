/**
 * The entry of the code that `portlex build` writes out: the stepper over a string, with a short
 * cut.
 */

import type { TextBlock } from '@portlex/reader-core';
import { BYTE_ORDER_MARK } from '@portlex/reader-core/internal';
import { type LexError, lexError, type Place, type Problem } from '../errors/lex-error.js';
import { HAS_FALLBACK, HAS_INDENTATION, HAS_MACHINE, HAS_MODES } from '../features.js';
import { Input } from '../input/input.js';
import type { Program } from '../program/program.js';
import type { TokenRule } from '../program/token-rule.js';
import { Context } from '../scanning/context.js';
import { IndentingStepper } from '../scanning/indenting-stepper.js';
import { MachineMatcher } from '../scanning/machine-matcher.js';
import { Stepper } from '../scanning/stepper.js';
import { TextSkipper } from '../scanning/text-skipper.js';
import type { TokenData } from '../scanning/token.js';
import { decode } from './decode.js';
import { LineTable } from './line-table.js';
import type { ProgramData } from './program-data.js';
import { QuickMatch } from './quick-match.js';

interface Options {
  readonly recover?: boolean;
  readonly keepSkipped?: boolean;
  readonly name?: string;
}

export function standaloneLexer(data: ProgramData): {
  tokens(text: string, options?: Options): IterableIterator<TokenData>;
} {
  let program: Program | undefined;
  return {
    tokens(text, options = {}) {
      if (typeof text !== 'string') throw new TypeError('expected a string');
      program ??= decode(data);
      return new StringRun(program, text, options);
    },
  };
}

class StringRun implements IterableIterator<TokenData> {
  private readonly lines: LineTable;
  private readonly place: Place;
  private readonly context: Context;
  private readonly quick: QuickMatch;
  private readonly stepper: Stepper;
  private readonly givesSkipped: boolean;
  private offset = 0;
  /** The line of the last token, its column 0, and where the next line begins. */
  private line = -1;
  private lineStart = 0;
  private lineEnd = 0;

  constructor(
    private readonly program: Program,
    private readonly text: string,
    { recover, keepSkipped, name = '<input>' }: Options,
  ) {
    this.lines = new LineTable(text);
    this.place = { name, block: this.lines as unknown as TextBlock };
    const input = Input.over(text, 0);
    this.context = new Context(program);
    const findPlace = (): Place => this.place;
    this.quick = new QuickMatch(
      program,
      input,
      findPlace,
      HAS_MACHINE ? new MachineMatcher(program, input, findPlace) : undefined,
    );
    this.stepper = new (HAS_INDENTATION ? IndentingStepper : Stepper)(
      program,
      input,
      this.quick,
      this.context,
      recover === true,
      HAS_FALLBACK ? new TextSkipper(input) : undefined,
    );
    this.givesSkipped = keepSkipped === true;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<TokenData> {
    const { context, stepper, text } = this;
    let token: TokenData | undefined;
    while (!token) {
      const start = this.offset;
      let rule = this.plainMatch(start);
      let cause = rule;
      let { end } = this.quick;
      if (!rule) {
        if (stepper.step(start) !== 'token') break;
        ({ rule, cause, end } = stepper);
      }
      this.offset = end;
      if (HAS_MACHINE && end > start) context.emptyTokens = undefined;
      if (HAS_MODES && cause?.changesMode) context.apply(cause, this.place, start, end);
      if (!rule.skipped) context.previous = rule;
      else if (!this.givesSkipped) continue;
      while (start >= this.lineEnd) {
        this.lineStart = this.lines.startOf(++this.line);
        this.lineEnd = this.lines.breaks[this.line + 1];
      }
      const { line, lineStart } = this;
      const column = start > lineStart ? start - lineStart : 0;
      token = { kind: rule.kind, text: text.slice(start, end), start, end, line, column };
      if (rule === this.program.error) addError(token, stepper.payload as Problem);
    }
    return { value: token, done: !token } as IteratorResult<TokenData>;
  }

  /** Undefined for any token that takes more than a match: see `Stepper#step`. */
  private plainMatch(start: number): TokenRule | undefined {
    const { context } = this;
    if (start === 0 && this.text.charCodeAt(0) === BYTE_ORDER_MARK) return undefined;
    if (HAS_INDENTATION && context.lineState.phase !== 'body' && context.frame.depth === 0) {
      return undefined;
    }
    const rule = this.quick.matchQuickly(start, context);
    const isSpecial =
      (HAS_INDENTATION && (rule?.skippedTwin || rule?.mayCloseLine)) ||
      (HAS_MODES && rule?.pop && context.frame.depth === 0);
    return isSpecial ? undefined : rule;
  }
}

/** An `Error` is slow to make, so that waits until it is read. */
function addError(token: TokenData, problem: Problem): void {
  let error: LexError | undefined;
  Object.defineProperty(token, 'value', { get: () => (error ??= lexError(problem)) });
}

import { lexError, type Place } from '../errors/lex-error.js';
import { Input } from '../input/input.js';
import { CallingMachine } from '../machine/calling-machine.js';
import type { DeferredValue } from '../machine/deferred-value.js';
import type { Program } from '../program/program.js';
import type { Context } from './context.js';
import { ErrorReporter } from './error-reporter.js';
import { LongestMatch } from './longest-match.js';
import { MachineMatcher } from './machine-matcher.js';

/** Words the errors that an engine found in one block, by trying the rules again when asked. */
export class DeferredErrors {
  private tools: { matcher: LongestMatch; reporter: ErrorReporter } | undefined = undefined;
  private context: Context | undefined = undefined;
  private deferredError: DeferredValue | undefined = undefined;

  constructor(
    private readonly program: Program,
    readonly place: Place,
  ) {}

  errorIn(live: Context): DeferredValue {
    const { context: last, deferredError } = this;
    const isAsBefore =
      last?.mode === live.mode &&
      last.state === live.state &&
      (this.program.hasCallbacks
        ? last.previous === live.previous
        : last.guardClass === live.guardClass);
    if (deferredError && isAsBefore) return deferredError;
    const context = live.copy();
    this.context = context;
    this.deferredError = {
      valueAt: (_, start) => {
        const { matcher, reporter } = this.tools ?? this.setUp();
        matcher.match(start, context);
        const { rule, end } = matcher;
        return lexError(
          rule ? reporter.named(rule, start, end, matcher) : reporter.unmatched(matcher),
        );
      },
    };
    return this.deferredError;
  }

  private setUp(): NonNullable<DeferredErrors['tools']> {
    const { program, place } = this;
    const input = Input.over(place.block.text, place.block.start);
    const machine = new CallingMachine(input, program.builder.code, program.maxDepth);
    const matcher = new LongestMatch(
      program,
      input,
      () => place,
      new MachineMatcher(program, input, () => place, machine),
    );
    this.tools = { matcher, reporter: new ErrorReporter(input, () => place) };
    return this.tools;
  }
}

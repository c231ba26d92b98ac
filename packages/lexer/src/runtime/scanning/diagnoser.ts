import { lexError, type Place } from '../errors/lex-error.js';
import { Input } from '../input/input.js';
import type { DeferredValue } from '../machine/token-value.js';
import type { Program } from '../program/program.js';
import { Complaints } from './complaints.js';
import type { Context } from './context.js';
import { LongestMatch } from './longest-match.js';
import { MachineMatcher } from './machine-matcher.js';

/** Words the errors that an engine found in one block, by trying the rules again when asked. */
export class Diagnoser {
  private tools: { matcher: LongestMatch; complaints: Complaints } | undefined = undefined;
  private context: Context | undefined = undefined;
  private diagnosis: DeferredValue | undefined = undefined;

  constructor(
    private readonly program: Program,
    readonly place: Place,
  ) {}

  diagnosisIn(live: Context): DeferredValue {
    const { context: last, diagnosis } = this;
    const isAsBefore =
      last?.mode === live.mode &&
      last.state === live.state &&
      (this.program.hasCallbacks
        ? last.previous === live.previous
        : last.signature === live.signature);
    if (diagnosis && isAsBefore) return diagnosis;
    const context = live.copy();
    this.context = context;
    this.diagnosis = {
      valueAt: (_, start) => {
        const { matcher, complaints } = this.tools ?? this.setUp();
        matcher.match(start, context);
        const { rule, end } = matcher;
        return lexError(
          rule ? complaints.named(rule, start, end, matcher) : complaints.unmatched(matcher),
        );
      },
    };
    return this.diagnosis;
  }

  private setUp(): NonNullable<Diagnoser['tools']> {
    const { program, place } = this;
    const input = Input.over(place.block.text, place.block.start);
    const matcher = new LongestMatch(
      program,
      input,
      () => place,
      new MachineMatcher(program, input, () => place),
    );
    this.tools = { matcher, complaints: new Complaints(input, () => place) };
    return this.tools;
  }
}

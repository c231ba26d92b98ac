import { lexError, type Place } from '../errors/lex-error.js';
import type { Grammar } from '../grammar/grammar.js';
import { Input } from '../input/input.js';
import type { DeferredValue } from './batch.js';
import type { Context } from './context.js';
import { Matcher } from './matcher.js';
import { Problems } from './problems.js';

/** Words the errors that an engine found in one block, by trying the rules again when asked. */
export class Diagnoser {
  private tools: { matcher: Matcher; problems: Problems } | undefined = undefined;
  private context: Context | undefined = undefined;
  private diagnosis: DeferredValue | undefined = undefined;

  constructor(
    private readonly grammar: Grammar,
    readonly place: Place,
  ) {}

  diagnosisIn(live: Context): DeferredValue {
    const { context: last, diagnosis } = this;
    const isAsBefore =
      last?.mode === live.mode &&
      last.state === live.state &&
      (this.grammar.hasCallbacks
        ? last.previous === live.previous
        : last.signature === live.signature);
    if (diagnosis && isAsBefore) return diagnosis;
    const context = live.copy();
    this.context = context;
    this.diagnosis = {
      valueAt: (_, start) => {
        const { matcher, problems } = this.tools ?? this.setUp();
        matcher.match(start, context);
        const { rule, end } = matcher;
        return lexError(
          rule ? problems.named(rule, start, end, matcher) : problems.unmatched(matcher),
        );
      },
    };
    return this.diagnosis;
  }

  private setUp(): NonNullable<Diagnoser['tools']> {
    const { grammar, place } = this;
    const input = Input.over(place.block.text, place.block.start);
    const matcher = new Matcher(grammar, input, () => place);
    this.tools = { matcher, problems: new Problems(input, () => place) };
    return this.tools;
  }
}

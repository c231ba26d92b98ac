import { NO_MODE, type TokenRule } from './token-rule.js';

/** What tokens do, by id. These are typed arrays, for the loops that look at every token. */
export class Effects {
  readonly skipped: Uint8Array;
  readonly changesContext: Uint8Array;
  /** 1 for a push, -1 for a pop. */
  readonly depthChange: Int8Array;
  /**
   * Going backward, a token matters to the mode stack if fewer pops than this are then waiting for
   * their push: a push that no pop was waiting for, or a switch that none undoes.
   */
  readonly mattersBelow: Int8Array;
  /** Whether the review must look at it. Bad text counts. */
  readonly reviewed: Uint8Array;
  readonly hasUpdates: boolean;
  readonly hasSwitches: boolean;
  /** Whether any token is reviewed, apart from bad text. */
  readonly needReview: boolean;

  constructor(verdicts: readonly Verdict[], error: number) {
    const rules = verdicts.map(({ assumed }) => assumed);
    this.skipped = Uint8Array.from(rules, ({ skipped }) => Number(skipped));
    this.changesContext = Uint8Array.from(rules, ({ changesContext }) => Number(changesContext));
    this.depthChange = Int8Array.from(
      rules,
      ({ push, pop }) => Number(push !== NO_MODE) - Number(pop),
    );
    this.mattersBelow = Int8Array.from(rules, (rule) => Number(rule.switch !== NO_MODE));
    this.reviewed = Uint8Array.from(verdicts, ({ needsReview }, id) =>
      Number(needsReview || id === error),
    );
    this.hasUpdates = rules.some(({ update }) => update);
    this.hasSwitches = this.mattersBelow.includes(1);
    this.needReview = verdicts.some(({ needsReview }) => needsReview);
  }
}

/** What the id in an engine's token stands for: a rule, or a match that user code has yet to approve. */
export interface Verdict {
  /** The rule as which the engine took it, in going on to the next token. */
  readonly assumed: TokenRule;
  /** The first of these that is approved wins. Undefined for a rule's own id. */
  readonly candidates: readonly TokenRule[] | undefined;
  /** Whether the token must be reviewed before it is given out, or dropped. */
  readonly needsReview: boolean;
  /** Whether an engine leaves such tokens to the stepper. */
  readonly needsStepper: boolean;
}

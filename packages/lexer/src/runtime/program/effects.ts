import { NO_MODE, needsStepper, type TokenRule } from './token-rule.js';

/** What tokens do, by id. These are typed arrays, for the loops that look at every token. */
export class Effects {
  /** The first ids are those of the rules. The rest are added as the scan table needs them. */
  readonly verdicts: Verdict[] = [];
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

  /** `hasOffers`: an engine can find matches that user code must approve. */
  constructor(
    rules: readonly TokenRule[],
    error: TokenRule,
    hasOffers: boolean,
    readonly capacity: number,
  ) {
    this.skipped = new Uint8Array(capacity);
    this.changesContext = new Uint8Array(capacity);
    this.depthChange = new Int8Array(capacity);
    this.mattersBelow = new Int8Array(capacity);
    this.reviewed = new Uint8Array(capacity);
    for (const rule of rules) {
      const needsReview = (rule.skipped && rule.changesContext) || (rule.isFallback && hasOffers);
      const verdict = { assumed: rule, candidates: undefined, needsReview };
      this.add({ ...verdict, needsStepper: needsStepper(rule) });
    }
    this.hasUpdates = rules.some(({ update }) => update);
    this.hasSwitches = this.mattersBelow.includes(1);
    this.needReview = hasOffers || this.reviewed.includes(1);
    this.reviewed[error.id] = 1;
  }

  /** Gives its id. There must be fewer than `capacity` so far. */
  add(verdict: Verdict): number {
    const id = this.verdicts.push(verdict) - 1;
    const rule = verdict.assumed;
    this.skipped[id] = Number(rule.skipped);
    this.changesContext[id] = Number(rule.changesContext);
    this.depthChange[id] = Number(rule.push !== NO_MODE) - Number(rule.pop);
    this.mattersBelow[id] = Number(rule.switch !== NO_MODE);
    this.reviewed[id] = Number(verdict.needsReview);
    return id;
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

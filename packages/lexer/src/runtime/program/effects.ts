import { NO_MODE, needsStepper, type TokenRule } from './token-rule.js';

/** What tokens do, by id. These are typed arrays, for the loops that look at every token. */
export class Effects {
  /** The first ids are those of the rules. The rest are added as the scan table needs them. */
  readonly acceptSets: AcceptSet[] = [];
  readonly skipped: Uint8Array;
  readonly changesContext: Uint8Array;
  /** 1 for a push, -1 for a pop. */
  readonly depthChange: Int8Array;
  /**
   * For `Replay`, which goes backward and counts the pops that still lack their push. A token
   * changes the final mode stack if that count falls below this number: it is then a push that is
   * never popped, or a switch in a mode that is never left.
   */
  readonly mattersBelow: Int8Array;
  /** Whether the review must look at it. Bad text counts. */
  readonly reviewed: Uint8Array;
  readonly hasUpdates: boolean;
  readonly hasSwitches: boolean;
  /** Whether any token is reviewed, apart from bad text. */
  readonly needReview: boolean;

  /** `hasPredicates` says that an engine can find matches which a predicate has yet to accept. */
  constructor(
    rules: readonly TokenRule[],
    error: TokenRule,
    hasPredicates: boolean,
    readonly capacity: number,
  ) {
    this.skipped = new Uint8Array(capacity);
    this.changesContext = new Uint8Array(capacity);
    this.depthChange = new Int8Array(capacity);
    this.mattersBelow = new Int8Array(capacity);
    this.reviewed = new Uint8Array(capacity);
    for (const rule of rules) {
      const needsReview =
        (rule.skipped && rule.changesContext) || (rule.isFallback && hasPredicates);
      const acceptSet = { assumed: rule, candidates: undefined, needsReview };
      this.add({ ...acceptSet, needsStepper: needsStepper(rule) });
    }
    this.hasUpdates = rules.some(({ update }) => update);
    this.hasSwitches = this.mattersBelow.includes(1);
    this.needReview = hasPredicates || this.reviewed.includes(1);
    this.reviewed[error.id] = 1;
  }

  /** Gives its id. There must be fewer than `capacity` so far. */
  add(acceptSet: AcceptSet): number {
    const id = this.acceptSets.push(acceptSet) - 1;
    const rule = acceptSet.assumed;
    this.skipped[id] = Number(rule.skipped);
    this.changesContext[id] = Number(rule.changesContext);
    this.depthChange[id] = Number(rule.push !== NO_MODE) - Number(rule.pop);
    this.mattersBelow[id] = Number(rule.switch !== NO_MODE);
    this.reviewed[id] = Number(acceptSet.needsReview);
    return id;
  }
}

/**
 * What the id in an engine's token stands for: one rule, or several between which predicates must
 * choose.
 */
export interface AcceptSet {
  /** The rule that the engine assumed when it went on to the next token. */
  readonly assumed: TokenRule;
  /** The first of these whose predicate accepts is the winner. Undefined for a rule's own id. */
  readonly candidates: readonly TokenRule[] | undefined;
  /** Whether the token must be reviewed before it is given out, or dropped. */
  readonly needsReview: boolean;
  /** Whether an engine leaves such tokens to the stepper. */
  readonly needsStepper: boolean;
}

/**
 * A lexer's DFA, which has two kinds of start state.
 *
 * The stepper's are *careful*. A rule that needs the machine or a `when` is there only as a prefix,
 * so the lexer reads no further than it must and can say where each rule failed. The engines' are
 * *eager*, and have such rules whole. For most rules the two are the same, and so are the states.
 */

import { END_CLASS } from '../../runtime/program/alphabet.js';
import {
  type Automaton,
  carefulStart,
  eagerStart,
  soloStart,
} from '../../runtime/program/automaton.js';
import type { WholeDfa } from '../../runtime/program/dfa.js';
import type { FirstMask } from '../../runtime/program/first-mask.js';
import type { Mode } from '../../runtime/program/program.js';
import { runsAlone, type TokenRule } from '../../runtime/program/token-rule.js';
import { Determinizer, SPARE_STATES } from '../automaton/determinize.js';
import { Nfa, type NfaNode } from '../automaton/nfa.js';
import { prefixOf } from '../automaton/prefix.js';
import type { Standings } from '../automaton/referee.js';
import { type Regular, TRIGGER } from '../automaton/regular.js';
import { openingOf } from '../expressions/analysis.js';
import { mayFollow, type RuleSet } from './draft-rule.js';

export interface Plan {
  readonly ruleSet: RuleSet;
  /** One previous token for each signature. */
  readonly previousBySignature: readonly (TokenRule | undefined)[];
  /** The rules that need no machine. */
  readonly regulars: ReadonlyMap<TokenRule, Regular>;
  /** The eager forms of rules that run alone. One that has none keeps its prefix. */
  readonly eagerForms: ReadonlyMap<TokenRule, Regular>;
  /** The earliest rule that matches wins, however short. */
  readonly firstMatch: boolean;
  /** For `loops`, see `prefixOf`. With `none`, a rule that runs alone is tried at every token. */
  readonly prefixes: 'loops' | 'no loops' | 'none';
}

export type StartKind = 'careful' | 'eager';

/** States are built when they are asked for. Any method may throw `Outgrown`. */
export class LexerAutomaton implements Automaton {
  readonly dfa: Determinizer;
  readonly groupOfClass: readonly number[];
  readonly groupCount: number;
  readonly contestCount: number;
  readonly starts: (number | undefined)[];
  /** The rules that have a solo start. */
  readonly solos: readonly TokenRule[];
  readonly nodeCount: number;
  private readonly carefulNodeCount: number;
  /** Each rule's entry in the NFA. */
  private readonly wholes = new Map<TokenRule, NfaNode>();
  private readonly careful: Map<TokenRule, NfaNode>;
  private readonly eager: Map<TokenRule, NfaNode>;
  /** A class of each group. */
  private readonly groups: readonly number[];
  private firsts: readonly FirstMask[] | undefined = undefined;

  /** For `exact`, see `Alphabet`. */
  constructor(
    readonly plan: Plan,
    exact = false,
  ) {
    const { ruleSet, previousBySignature, regulars, eagerForms, prefixes, firstMatch } = plan;
    const { modes, drafts, rules } = ruleSet;
    const nfa = new Nfa();
    for (const [rule, regular] of regulars) this.wholes.set(rule, nfa.add(rule.id, regular));
    this.careful = new Map(this.wholes);
    for (const rule of new Set(modes.flatMap((mode) => mode.rules))) {
      if (!runsAlone(rule)) continue;
      // A `when` must be asked before its rule can make the lexer wait for input.
      const loops = prefixes === 'loops' && !rule.when;
      const prefix = prefixes === 'none' ? TRIGGER : prefixOf(drafts[rule.id].expression, loops);
      this.careful.set(rule, nfa.add(rule.id, prefix));
    }
    this.carefulNodeCount = nfa.size;
    this.eager = new Map(this.careful);
    for (const [rule, regular] of eagerForms) {
      this.eager.set(rule, nfa.add(rule.id, regular, rule.needsApproval ? 'offer' : 'accept'));
    }
    this.nodeCount = nfa.size;
    this.contestCount = modes.length * previousBySignature.length;
    // A `when` is asked before its rule runs, and a committed rule is rerun to see where it failed.
    this.solos = [...regulars.keys()].filter(
      (rule) => rule.when || rules[rule.id + 1].owner === rule,
    );

    const mostStates = 2 * SPARE_STATES + this.carefulNodeCount + this.nodeCount;
    this.dfa = new Determinizer(nfa, { mostStates, firstMatch, exact });
    const opening = nfa.lookbehinds.length > 0 ? [...nfa.openingOf([...this.eager.values()])] : [];
    const alike = this.dfa.representatives(opening.filter(({ kind }) => kind === 'behind'));
    const groups = [...new Set([END_CLASS, ...alike])];
    this.groups = groups;
    this.groupCount = groups.length;
    this.groupOfClass = alike.map((id) => groups.indexOf(id));
    this.starts = new Array(this.firstSolo + rules.length).fill(undefined);
  }

  /** The index in `starts` of the first solo start. */
  private get firstSolo(): number {
    return this.contestCount * (1 + this.groupCount);
  }

  buildStart(index: number): number {
    const { contestCount, groupCount, firstSolo } = this;
    let state: number;
    if (index < contestCount) {
      state = this.startIn(index, this.careful, END_CLASS);
    } else if (index < firstSolo) {
      const contest = Math.floor((index - contestCount) / groupCount);
      state = this.startIn(contest, this.eager, this.groups[(index - contestCount) % groupCount]);
    } else {
      const rule = this.plan.ruleSet.rules[index - firstSolo];
      state = this.dfa.startFor([this.wholes.get(rule) as NfaNode]);
    }
    this.starts[index] = state;
    return state;
  }

  /** Builds all of the stepper's states in a new automaton, and says who wins in its contests. */
  buildCareful(): Standings {
    const { dfa } = this;
    dfa.mostStates = SPARE_STATES + this.carefulNodeCount;
    for (let contest = 0; contest < this.contestCount; contest++) carefulStart(this, contest);
    dfa.buildAll();
    const { losses, winners } = dfa.referee;
    const copies = [...losses].map(([rule, ties]) => [rule, [...ties]] as const);
    const standings = { losses: new Map(copies), winners: new Map(winners) };
    for (const rule of this.solos) soloStart(this, rule);
    dfa.buildAll();
    return standings;
  }

  /** The same for the engines' states. The standings take in any states that were there before. */
  buildEager(): Standings {
    const { dfa, groupCount } = this;
    dfa.mostStates = dfa.facts.length + SPARE_STATES + this.nodeCount;
    for (let contest = 0; contest < this.contestCount; contest++) {
      for (let group = 0; group < groupCount; group++) eagerStart(this, contest, group);
    }
    dfa.buildAll();
    return dfa.referee;
  }

  /** Once both are built. Its starts are the careful ones, the eager ones, then those of `solos`. */
  whole(): WholeDfa {
    const solos = this.solos.map((rule) => soloStart(this, rule));
    return this.dfa.withStarts([...(this.starts.slice(0, this.firstSolo) as number[]), ...solos]);
  }

  /**
   * A start with only the rules that can begin as `rule` does. After that rule's first
   * character, it leads to the states that the whole contest does, and is much quicker to build.
   */
  startAmongRivals(kind: StartKind, contest: number, rule: TokenRule): number {
    const { drafts } = this.plan.ruleSet;
    this.firsts ??= drafts.map(({ expression }) => openingOf(expression).first);
    const { firsts } = this;
    const isRival = ({ id }: TokenRule): boolean => (firsts[id] & firsts[rule.id]) !== 0n;
    return this.startIn(contest, this[kind], END_CLASS, isRival);
  }

  partiesTo(contest: number): { mode: Mode; previous: TokenRule | undefined } {
    const { ruleSet, previousBySignature } = this.plan;
    const mode = ruleSet.modes[Math.floor(contest / previousBySignature.length)];
    return { mode, previous: previousBySignature[contest % previousBySignature.length] };
  }

  private startIn(
    contest: number,
    entries: Map<TokenRule, NfaNode>,
    before: number,
    takesPart = (_rule: TokenRule): boolean => true,
  ): number {
    const { mode, previous } = this.partiesTo(contest);
    const { drafts } = this.plan.ruleSet;
    const rules = mode.rules.filter(
      (rule) => takesPart(rule) && mayFollow(drafts[rule.id], previous),
    );
    return this.dfa.startFor(
      rules.map((rule) => entries.get(rule) as NfaNode),
      before,
    );
  }
}

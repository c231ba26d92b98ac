/**
 * A lexer's DFA, which has one set of start states for the stepper and one for the engines.
 *
 * From the stepper's, a rule that needs the machine or has a `when` is present only as a prefix. So
 * the lexer reads no further than it must, and can say where each rule failed. From the engines',
 * such a rule is present in its engine form. Most rules are the same in both, and so share their
 * states.
 */

import { END_CLASS } from '../../runtime/program/alphabet.js';
import { engineStart, soloStart, stepperStart } from '../../runtime/program/automaton.js';
import type { WholeDfa } from '../../runtime/program/dfa.js';
import type { FirstMask } from '../../runtime/program/first-mask.js';
import type { Mode } from '../../runtime/program/program.js';
import { isMatchedSeparately, type TokenRule } from '../../runtime/program/token-rule.js';
import { Determinizer } from '../automaton/determinize.js';
import { type Arrival, ExcludingDeterminizer } from '../automaton/exclusions.js';
import type { WinRecord } from '../automaton/match-resolver.js';
import { Nfa, type NfaNode } from '../automaton/nfa.js';
import { prefixOf } from '../automaton/prefix.js';
import { type Regular, TRIGGER } from '../automaton/regular.js';
import { openingOf } from '../expressions/analysis.js';
import type { TableSource } from '../table/table-source.js';
import { MOST_PLAIN_START_THREADS, SPARE_STATES } from '../tuning.js';
import { mayFollow, type RuleSet } from './draft-rule.js';

export interface Plan {
  readonly ruleSet: RuleSet;
  /** An example of the previous token for each guard class. */
  readonly previousByGuardClass: readonly (TokenRule | undefined)[];
  /** The rules that need no machine. */
  readonly regulars: ReadonlyMap<TokenRule, Regular>;
  /**
   * The engine forms of the rules that are matched separately. A rule that has none keeps its
   * prefix.
   */
  readonly engineForms: ReadonlyMap<TokenRule, Regular>;
  /** The earliest rule that matches wins, however short. */
  readonly firstMatch: boolean;
  /**
   * For `loops`, see `prefixOf`. With `none`, a rule that is matched separately is tried at every
   * token.
   */
  readonly prefixes: 'loops' | 'no loops' | 'none';
}

export type StartKind = 'stepper' | 'engine';

/** States are built when they are asked for. Any method may throw `Outgrown`. */
export class LexerAutomaton implements TableSource {
  readonly dfa: Determinizer;
  readonly behindClasses: readonly number[];
  readonly behindClassCount: number;
  readonly guardClassCount: number;
  readonly startConditionCount: number;
  readonly firstSolo: number;
  readonly starts: (number | undefined)[];
  /** The rules that have a solo start. */
  readonly solos: readonly TokenRule[];
  readonly nodeCount: number;
  private readonly stepperNodeCount: number;
  /** Each rule's entry in the NFA. */
  private readonly wholes = new Map<TokenRule, NfaNode>();
  private readonly stepperEntries: Map<TokenRule, NfaNode>;
  private readonly engineEntries: Map<TokenRule, NfaNode>;
  /** One character class for each lookbehind class. */
  private readonly examples: readonly number[];
  private readonly startsAmongRivals = new Map<string, number>();
  private readonly unguardedStarts = new Map<string, Arrival>();
  private firsts: readonly FirstMask[] | undefined = undefined;

  /** For `exact`, see `classesOf`. */
  constructor(
    readonly plan: Plan,
    exact = false,
  ) {
    const { ruleSet, previousByGuardClass, regulars, engineForms, prefixes, firstMatch } = plan;
    const { modes, drafts, rules } = ruleSet;
    const nfa = new Nfa();
    for (const [rule, regular] of regulars) this.wholes.set(rule, nfa.add(rule.id, regular));
    this.stepperEntries = new Map(this.wholes);
    for (const rule of new Set(modes.flatMap((mode) => mode.rules))) {
      if (!isMatchedSeparately(rule)) continue;
      // A `when` must be asked before its rule can make the lexer wait for input.
      const loops = prefixes === 'loops' && !rule.when;
      const prefix = prefixes === 'none' ? TRIGGER : prefixOf(drafts[rule.id].expression, loops);
      this.stepperEntries.set(rule, nfa.add(rule.id, prefix));
    }
    this.stepperNodeCount = nfa.size;
    this.engineEntries = new Map(this.stepperEntries);
    for (const [rule, regular] of engineForms) {
      this.engineEntries.set(
        rule,
        nfa.add(rule.id, regular, rule.hasPredicate ? 'predicate' : 'accept'),
      );
    }
    this.nodeCount = nfa.size;
    this.guardClassCount = previousByGuardClass.length;
    this.startConditionCount = modes.length * this.guardClassCount;
    // A `when` is asked before its rule runs, and a committed rule is rerun to see where it failed.
    this.solos = [...regulars.keys()].filter(
      (rule) => rule.when || rules[rule.id + 1].owner === rule,
    );

    const mostStates = 2 * SPARE_STATES + this.stepperNodeCount + this.nodeCount;
    const mostRules = modes.reduce((most, mode) => Math.max(most, mode.rules.length), 0);
    const usesViews = previousByGuardClass.length * mostRules > MOST_PLAIN_START_THREADS;
    this.dfa = new (usesViews ? ExcludingDeterminizer : Determinizer)(nfa, {
      mostStates,
      firstMatch,
      exact,
    });
    const opening =
      nfa.lookbehinds.length > 0 ? [...nfa.openingOf([...this.engineEntries.values()])] : [];
    const alike = this.dfa.representatives(opening.filter(({ kind }) => kind === 'behind'));
    const examples = [...new Set([END_CLASS, ...alike])];
    this.examples = examples;
    this.behindClassCount = examples.length;
    this.behindClasses = alike.map((id) => examples.indexOf(id));
    this.firstSolo = this.startConditionCount * (1 + this.behindClassCount);
    this.starts = new Array(this.firstSolo + rules.length).fill(undefined);
  }

  buildStart(index: number): number {
    const { startConditionCount, behindClassCount, firstSolo } = this;
    let state: number;
    if (index < startConditionCount) {
      state = this.startIn(index, 'stepper', END_CLASS);
    } else if (index < firstSolo) {
      const startCondition = Math.floor((index - startConditionCount) / behindClassCount);
      state = this.startIn(
        startCondition,
        'engine',
        this.examples[(index - startConditionCount) % behindClassCount],
      );
    } else {
      const rule = this.plan.ruleSet.rules[index - firstSolo];
      state = this.dfa.startFor([this.wholes.get(rule) as NfaNode]);
    }
    this.starts[index] = state;
    return state;
  }

  maySkip(state: number): boolean {
    return this.dfa.hasRule(state, (id) => this.plan.ruleSet.rules[id].skipped);
  }

  /** Builds all of the stepper's states in a new automaton, and says which rules win in them. */
  buildStepperStates(): WinRecord {
    const { dfa } = this;
    dfa.mostStates = SPARE_STATES + this.stepperNodeCount;
    for (let startCondition = 0; startCondition < this.startConditionCount; startCondition++)
      stepperStart(this, startCondition);
    dfa.buildAll();
    const { losses, winners, alwaysTied } = dfa.resolver;
    const copies = [...losses].map(([rule, ties]) => [rule, [...ties]] as const);
    const winRecord = {
      losses: new Map(copies),
      winners: new Map(winners),
      alwaysTied: new Map(alwaysTied),
    };
    for (const rule of this.solos) soloStart(this, rule);
    dfa.buildAll();
    return winRecord;
  }

  /**
   * Builds all of the engines' states. The record also covers the states that were there before.
   */
  buildEngineStates(): WinRecord {
    const { dfa, behindClassCount } = this;
    dfa.mostStates = dfa.info.length + SPARE_STATES + this.nodeCount;
    for (let startCondition = 0; startCondition < this.startConditionCount; startCondition++) {
      for (let behindClass = 0; behindClass < behindClassCount; behindClass++)
        engineStart(this, startCondition, behindClass);
    }
    dfa.buildAll();
    return dfa.resolver;
  }

  /**
   * The tables, once both sets of states are built. Its starts are the stepper's, the engines', and
   * then those of `solos`.
   */
  whole(): WholeDfa {
    const solos = this.solos.map((rule) => soloStart(this, rule));
    return this.dfa.withStarts([...(this.starts.slice(0, this.firstSolo) as number[]), ...solos]);
  }

  /**
   * A start state with only the rules that can begin as `rule` does. After that rule's first
   * character it leads to the same states as the full start state, and is much quicker to build.
   */
  startAmongRivals(kind: StartKind, startCondition: number, rule: TokenRule): number {
    const { drafts } = this.plan.ruleSet;
    this.firsts ??= drafts.map(({ expression }) => openingOf(expression).first);
    const { firsts } = this;
    const isRival = ({ id }: TokenRule): boolean => (firsts[id] & firsts[rule.id]) !== 0n;
    const key = `${kind} ${startCondition} ${firsts[rule.id]}`;
    let state = this.startsAmongRivals.get(key);
    if (state === undefined) {
      const { mode, previous } = this.meaningOf(startCondition);
      const rules = mode.rules.filter(
        (each) => mayFollow(drafts[each.id], previous) && isRival(each),
      );
      state = this.dfa.startFor(this.entriesOf(kind, rules));
      this.startsAmongRivals.set(key, state);
    }
    return state;
  }

  meaningOf(startCondition: number): { mode: Mode; previous: TokenRule | undefined } {
    const { ruleSet, previousByGuardClass } = this.plan;
    const mode = ruleSet.modes[Math.floor(startCondition / previousByGuardClass.length)];
    return { mode, previous: previousByGuardClass[startCondition % previousByGuardClass.length] };
  }

  private startIn(startCondition: number, kind: StartKind, before: number): number {
    const { dfa } = this;
    const { mode, previous } = this.meaningOf(startCondition);
    const { drafts } = this.plan.ruleSet;
    const allowed: TokenRule[] = [];
    const excluded: number[] = [];
    for (const rule of mode.rules) {
      if (mayFollow(drafts[rule.id], previous)) allowed.push(rule);
      else excluded.push(rule.id);
    }
    if (!(dfa instanceof ExcludingDeterminizer) || excluded.length > allowed.length) {
      return dfa.startFor(this.entriesOf(kind, allowed), before);
    }
    const key = `${kind} ${before} ${mode.name}`;
    const arrival =
      this.unguardedStarts.get(key) ?? dfa.arrivalAtStart(this.entriesOf(kind, mode.rules), before);
    this.unguardedStarts.set(key, arrival);
    return dfa.stateWithout(arrival, excluded);
  }

  private entriesOf(kind: StartKind, rules: readonly TokenRule[]): NfaNode[] {
    const entries = kind === 'stepper' ? this.stepperEntries : this.engineEntries;
    return rules.map((rule) => entries.get(rule) as NfaNode);
  }
}

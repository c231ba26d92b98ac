/**
 * What a thread still needs of the text ahead, for the lookaheads that it has passed.
 *
 * A condition is a Boolean formula whose variables are NFA nodes, each meaning "the text from here
 * on matches from this node". After the `a` of `/a(?!bc)/` it is "not bc". Reading `b` turns that
 * into "not c", and reading anything else into `TRUE`. Formulas are kept as binary decision
 * diagrams, so equal ones have one number and the automaton has finitely many states.
 */

import { Outgrown } from '../../runtime/program/dfa.js';
import { MOST_CONDITION_DEPTH, MOST_CONDITION_STEPS } from '../tuning.js';
import type { Nfa, NfaNode } from './nfa.js';

export type Condition = number;

export const FALSE: Condition = 0;
export const TRUE: Condition = 1;

interface Decision {
  /** A node's id. Those tested first are the greatest. */
  readonly variable: number;
  readonly yes: Condition;
  readonly no: Condition;
  readonly needsMachine: boolean;
}

/** Whether class `id` is in the NFA's set number `set`. */
export type Membership = (set: number, id: number) => boolean;

export class Conditions {
  private readonly decisions: Decision[] = [FALSE, TRUE].map((constant) => ({
    variable: -1,
    yes: constant,
    no: constant,
    needsMachine: false,
  }));
  private readonly known = new Map<string, Condition>();
  private readonly setsByNode = new Map<NfaNode, readonly number[]>();
  private readonly setsByCondition = new Map<Condition, readonly number[]>();
  private depth = 0;
  private steps = 0;

  constructor(
    private readonly nfa: Nfa,
    private readonly has: Membership,
  ) {}

  and(a: Condition, b: Condition): Condition {
    return this.choose(a, b, FALSE);
  }

  or(a: Condition, b: Condition): Condition {
    return this.choose(a, TRUE, b);
  }

  /** `a` and not `b`. */
  unless(a: Condition, b: Condition): Condition {
    return this.choose(b, FALSE, a);
  }

  /** Whether it has run into a trigger, so that no more text will settle it. */
  needsMachine(condition: Condition): boolean {
    return this.decisions[condition].needsMachine;
  }

  /** What is left of `condition` once a character of class `after` is read. */
  advance(condition: Condition, before: number, after: number): Condition {
    if (condition <= TRUE) return condition;
    return this.remember(`c${condition} ${before} ${after}`, () => {
      const { variable, yes, no } = this.decisions[condition];
      return this.choose(
        this.advanceNode(this.nfa.nodes[variable], before, after),
        this.advance(yes, before, after),
        this.advance(no, before, after),
      );
    });
  }

  /** As `advance`, for the lookahead of a `look` node. */
  advanceLook({ body, negate }: NfaNode, before: number, after: number): Condition {
    const matches = this.advanceNode(body as NfaNode, before, after);
    return negate ? this.unless(TRUE, matches) : matches;
  }

  /** Adds the sets in which `advance` may look the next character up. */
  addSetsRead(condition: Condition, sets = new Set<number>()): Set<number> {
    let own = this.setsByCondition.get(condition);
    if (!own) {
      const found = new Set<number>();
      const parts = new Set([condition]);
      for (const part of parts) {
        if (part <= TRUE) continue;
        const { variable, yes, no } = this.decisions[part];
        this.addSetsReadFrom(this.nfa.nodes[variable], found);
        parts.add(yes).add(no);
      }
      own = [...found];
      this.setsByCondition.set(condition, own);
    }
    for (let i = 0; i < own.length; i++) sets.add(own[i]);
    return sets;
  }

  /** As `addSetsRead`, for the pattern that starts at `node`. */
  addSetsReadFrom(node: NfaNode, sets = new Set<number>()): Set<number> {
    let own = this.setsByNode.get(node);
    if (!own) {
      const opening = [...this.nfa.openingOf([node])];
      own = opening.filter(({ kind }) => kind === 'char' || kind === 'ahead').map(({ set }) => set);
      this.setsByNode.set(node, own);
    }
    for (let i = 0; i < own.length; i++) sets.add(own[i]);
    return sets;
  }

  private advanceNode(node: NfaNode, before: number, after: number): Condition {
    const { kind, next, set, negate } = node;
    if (kind === 'accept') return TRUE;
    if (kind === 'trigger') return this.variable(node);
    if (kind === 'char') return this.has(set, after) ? this.variable(next[0]) : FALSE;
    return this.remember(`n${node.id} ${before} ${after}`, () => {
      let holds = TRUE;
      if (kind === 'look') holds = this.advanceLook(node, before, after);
      else if (kind !== 'split' && this.has(set, kind === 'ahead' ? after : before) === negate) {
        holds = FALSE;
      }
      if (holds === FALSE) return FALSE;
      let rest = FALSE;
      for (const each of next) rest = this.or(rest, this.advanceNode(each, before, after));
      return this.and(holds, rest);
    });
  }

  private variable({ id, kind }: NfaNode): Condition {
    return kind === 'accept' ? TRUE : this.decide(id, TRUE, FALSE);
  }

  /** `test ? yes : no`. */
  private choose(test: Condition, yes: Condition, no: Condition): Condition {
    if (test === TRUE || yes === no) return yes;
    if (test === FALSE) return no;
    if (yes === TRUE && no === FALSE) return test;
    return this.remember(`?${test} ${yes} ${no}`, () => {
      const parts = [test, yes, no];
      const variable = Math.max(...parts.map((part) => this.decisions[part].variable));
      const given = (branch: 'yes' | 'no'): Condition => {
        const [a, b, c] = parts.map((part) =>
          this.decisions[part].variable === variable ? this.decisions[part][branch] : part,
        );
        return this.choose(a, b, c);
      };
      return this.decide(variable, given('yes'), given('no'));
    });
  }

  private decide(variable: number, yes: Condition, no: Condition): Condition {
    if (yes === no) return yes;
    return this.remember(`d${variable} ${yes} ${no}`, () => {
      const needsMachine =
        this.nfa.nodes[variable].kind === 'trigger' ||
        this.needsMachine(yes) ||
        this.needsMachine(no);
      return this.decisions.push({ variable, yes, no, needsMachine }) - 1;
    });
  }

  private remember(key: string, work: () => Condition): Condition {
    if (++this.steps > MOST_CONDITION_STEPS || this.depth > MOST_CONDITION_DEPTH)
      throw new Outgrown();
    let result = this.known.get(key);
    if (result !== undefined) return result;
    this.depth++;
    result = work();
    this.depth--;
    this.known.set(key, result);
    return result;
  }
}

/**
 * Builds a lexer's DFA, which has two kinds of start state.
 *
 * The stepper's are *careful*. A rule that needs the machine or a `when` is there only as a prefix,
 * so the lexer reads no further than it must and can say where each rule failed. The engines' are
 * *eager*, and have such rules whole. For most rules the two are the same, and so are the states.
 */

import { END_CLASS } from '../../runtime/program/alphabet.js';
import type { Dfa } from '../../runtime/program/dfa.js';
import { runsAlone, type TokenRule } from '../../runtime/program/token-rule.js';
import { Determinizer, SPARE_STATES } from '../automaton/determinize.js';
import { Nfa, type NfaNode } from '../automaton/nfa.js';
import { prefixOf } from '../automaton/prefix.js';
import type { Standings } from '../automaton/referee.js';
import type { Regular } from '../automaton/regular.js';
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
  /** See `prefixOf`. */
  readonly prefixLoops: boolean;
}

export interface Automaton {
  /** Its starts are the careful ones, then those of `solos`, then the eager ones. */
  readonly dfa: Dfa;
  readonly solos: readonly TokenRule[];
  readonly groupOfClass: readonly number[];
  readonly groupCount: number;
  /** Who wins from the kind of start that was built first. */
  readonly standings: Standings;
}

/** Undefined if it would be too large. With `eagerOnly` it serves only for its standings. */
export function buildAutomaton(
  { ruleSet, previousBySignature, regulars, eagerForms, prefixLoops, firstMatch }: Plan,
  { exact = false, eagerOnly = false } = {},
): Automaton | undefined {
  const { modes, drafts, rules: all } = ruleSet;
  const nfa = new Nfa();
  const wholes = new Map<TokenRule, NfaNode>();
  for (const [rule, regular] of regulars) wholes.set(rule, nfa.add(rule.id, regular));
  const careful = new Map(wholes);
  for (const rule of new Set(modes.flatMap(({ rules }) => rules))) {
    if (!runsAlone(rule)) continue;
    // A `when` must be asked before its rule can make the lexer wait for input.
    const loops = prefixLoops && !rule.when;
    careful.set(rule, nfa.add(rule.id, prefixOf(drafts[rule.id].expression, loops)));
  }
  const carefulNodes = nfa.nodes.length;
  const eager = new Map(careful);
  for (const [rule, regular] of eagerForms) {
    eager.set(rule, nfa.add(rule.id, regular, rule.needsApproval ? 'offer' : 'accept'));
  }
  const contests = modes.flatMap(({ rules }) =>
    previousBySignature.map((previous) =>
      rules.filter((rule) => mayFollow(drafts[rule.id], previous)),
    ),
  );
  const entriesIn = (entries: ReadonlyMap<TokenRule, NfaNode>): NfaNode[][] =>
    contests.map((rules) => rules.map((rule) => entries.get(rule) as NfaNode));

  const builder = new Determinizer(nfa, { firstMatch, exact });
  const { losses, winners } = builder.referee;
  let standings: Standings = builder.referee;
  const starts: number[] = [];
  // A `when` is asked before its rule runs, and a committed rule is rerun to see where it failed.
  const solos = [...wholes.keys()].filter((rule) => rule.when || all[rule.id + 1].owner === rule);
  if (!eagerOnly) {
    for (const entries of entriesIn(careful)) starts.push(builder.startFor(entries));
    if (!builder.explore(SPARE_STATES + carefulNodes)) return undefined;
    standings = copyOf(losses, winners);
    for (const rule of solos) starts.push(builder.startFor([wholes.get(rule) as NfaNode]));
    if (!builder.explore(SPARE_STATES + carefulNodes)) return undefined;
  }

  const lookbehinds = [...nfa.openingOf([...eager.values()])].filter((n) => n.kind === 'behind');
  const alike = builder.representatives(lookbehinds);
  const groups = [...new Set([END_CLASS, ...alike])];
  const mostStates = builder.stateCount + SPARE_STATES + nfa.nodes.length;
  for (const entries of entriesIn(eager)) {
    for (const before of groups) starts.push(builder.startFor(entries, before));
  }
  if (!builder.explore(mostStates)) return undefined;
  const groupOfClass = alike.map((id) => groups.indexOf(id));
  return { dfa: builder.toDfa(starts), solos, groupOfClass, groupCount: groups.length, standings };
}

function copyOf(losses: Standings['losses'], winners: Standings['winners']): Standings {
  const copies = [...losses].map(([rule, ties]) => [rule, [...ties]] as const);
  return { losses: new Map(copies), winners: new Map(winners) };
}

import { quote, visible } from '../../runtime/errors/quoting.js';
import { FIRST_REAL_CLASS } from '../../runtime/program/alphabet.js';
import type { WholeDfa } from '../../runtime/program/dfa.js';
import { ANY_FIRST } from '../../runtime/program/first-mask.js';
import { needsStepper } from '../../runtime/program/token-rule.js';
import { type Handover, NESTED_LEVELS } from '../automaton/eager.js';
import { openingOf } from '../expressions/analysis.js';
import type { DraftRule, RuleSet } from './draft-rule.js';

/** Each says why, and then what to write instead. The first that applies is shown. */
const HANDOVERS: Readonly<Record<Handover, string>> = {
  size: 'machine: it would make the DFA too large. Shorten its counted repeats, or check the length with filter',
  custom: 'machine: it uses custom. If such tokens are frequent, write it as a pattern',
  filter:
    'machine: it filters a part of itself. If such tokens are frequent, filter the whole rule instead',
  chain:
    'machine: it uses chain. If such tokens are frequent, give the usual form a plain rule, and keep this one from matching that form',
  lazy: 'DFA, until it recurses. If that is frequent, push a mode for each level',
  nested: `DFA, up to ${NESTED_LEVELS} levels; a deeper token is searched`,
};

/** A report for people: where each rule runs, and what would speed up one that is slow. */
export function explain({ modes, drafts }: RuleSet, dfa: WholeDfa): string {
  const lines: string[] = [];
  for (const { name, rules: contenders, fallback } of modes) {
    const rules = contenders.filter((rule) => !rule.owner).concat(fallback ?? []);
    rules.sort((a, b) => a.id - b.id);
    const width = rules.reduce((most, rule) => Math.max(most, visible(rule.name).length), 0);
    lines.push(`mode ${quote(name)}`);
    for (const rule of rules)
      lines.push(`  ${visible(rule.name).padEnd(width)}  ${placeOf(drafts[rule.id])}`);
  }
  const classes = dfa.alphabet.size - FIRST_REAL_CLASS;
  lines.push(`${dfa.facts.length - 1} DFA states over ${classes} character classes`);
  return lines.join('\n');
}

function placeOf({ rule, handovers, expression }: DraftRule): string {
  const handover = Object.keys(HANDOVERS).find((key) => handovers.includes(key as Handover));
  if (handover === 'custom' && openingOf(expression).first === ANY_FIRST) {
    return 'machine: it starts with custom, so it is tried at every token. Put a literal or followedBy first';
  }
  if (handover) return HANDOVERS[handover as Handover];
  if (needsStepper(rule) && !rule.isError) {
    return rule.isFallback
      ? 'DFA, outside the batch: it is a fallback with a guard or a change of mode. Move those to the other rules'
      : 'DFA, outside the batch: it ends lines, and also changes the mode or asks user code. Leave that to another rule';
  }
  if (!rule.needsApproval) return 'DFA';
  if (rule.filters.some(({ value }) => !value.fromText)) {
    return 'DFA, then the machine builds the value for its filter. Filter its text() instead';
  }
  const asked = rule.when ? '"when"' : 'filter';
  const remedy = rule.when ? 'use "after" or a mode' : 'narrow the pattern';
  return `DFA, then its ${asked}. If that often refuses text which no other rule matches whole, ${remedy}`;
}

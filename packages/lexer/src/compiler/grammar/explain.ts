import { quote, visible } from '../../runtime/errors/quoting.js';
import { FIRST_REAL_CLASS } from '../../runtime/program/alphabet.js';
import type { WholeDfa } from '../../runtime/program/dfa.js';
import { ANY_FIRST, type FirstMask } from '../../runtime/program/first-mask.js';
import type { Mode } from '../../runtime/program/program.js';
import { needsStepper } from '../../runtime/program/token-rule.js';
import type { MachineReason } from '../automaton/engine-form.js';
import { flatten } from '../automaton/regular.js';
import { openingOf } from '../expressions/analysis.js';
import type { Expression } from '../expressions/expression.js';
import { viableOn } from '../machine-code/shortcuts.js';
import { NESTED_LEVELS } from '../tuning.js';
import type { DraftRule, RuleSet } from './draft-rule.js';

/** Each says why, and then what to write instead. The first that applies is shown. */
const MACHINE_REASONS: Readonly<Record<MachineReason, string>> = {
  size: 'machine: it would make the DFA too large. Shorten its counted repeats, or check the length with filter',
  custom: 'machine: it uses custom. If such tokens are frequent, write it as a pattern',
  filter:
    'machine: it filters a part of itself. If such tokens are frequent, filter the whole rule instead',
  chain:
    'machine: it uses chain. If such tokens are frequent, write a RegExp with a backreference, or give the usual form a plain rule and keep this one from matching it',
  behind:
    'machine: it looks behind by several characters, and not from its start. If such tokens are frequent, put the lookbehind first in the rule, or use "after"',
  withBackreferences:
    'machine: it has a backreference, and may backtrack up to a limit. Capture the opener first, and then repeat up to the closer',
  closer:
    'DFA, then the machine: it has a backreference to its opener. If such tokens are frequent, give the usual openers plain rules, and keep this one from matching them',
  count: 'DFA, for the first turns of its counted repeat; a longer token needs the machine',
  lazy: 'DFA, until it recurses. If that is frequent, push a mode for each level',
  nested: `DFA, up to ${NESTED_LEVELS} levels; a deeper token is searched`,
};

/** A report for people: where each rule runs, and what would speed up one that is slow. */
export function explain({ modes, drafts }: RuleSet, dfa: WholeDfa): string {
  const lines: string[] = [];
  for (const mode of modes) {
    const { name, rules: candidates, fallback } = mode;
    const rules = candidates.filter((rule) => !rule.owner).concat(fallback ?? []);
    rules.sort((a, b) => a.id - b.id);
    const width = rules.reduce((most, rule) => Math.max(most, visible(rule.name).length), 0);
    lines.push(`mode ${quote(name)}`);
    for (const rule of rules)
      lines.push(`  ${visible(rule.name).padEnd(width)}  ${placeOf(drafts[rule.id], mode)}`);
  }
  const classes = dfa.alphabet.size - FIRST_REAL_CLASS;
  lines.push(`${dfa.info.length - 1} DFA states over ${classes} character classes`);
  return lines.join('\n');
}

/** A rule that can start with this many characters is tried on a good part of most texts. */
const COMMON_START = 10;
const COSTLY: readonly MachineReason[] = [
  'custom',
  'filter',
  'chain',
  'behind',
  'withBackreferences',
  'closer',
];

/**
 * Why a rule slows ordinary text down, and what to write instead. One behind a rare opener does
 * not.
 */
export function slownessOf(draft: DraftRule, mode: Mode): string | undefined {
  const { rule, machineReasons, expression } = draft;
  const starts = firstOf(expression).toString(2).replaceAll('0', '').length;
  const isCostly = machineReasons.some((each) => COSTLY.includes(each));
  const isSlow =
    machineReasons.includes('size') ||
    (isCostly && starts >= COMMON_START) ||
    (rule.isFallback && (needsStepper(rule) || mode.emptyBefore !== 0n));
  return isSlow ? placeOf(draft, mode).replace(/^[^:]*: /, '') : undefined;
}

/** The characters at which a rule is tried. A lookahead that comes first narrows them. */
function firstOf(expression: Expression): FirstMask {
  const [head = expression] = flatten([expression]);
  return openingOf(expression).first & viableOn(head, ANY_FIRST);
}

function placeOf({ rule, machineReasons, expression }: DraftRule, { emptyBefore }: Mode): string {
  const reason = Object.keys(MACHINE_REASONS).find((key) =>
    machineReasons.includes(key as MachineReason),
  );
  if (reason === 'custom' && firstOf(expression) === ANY_FIRST) {
    return 'machine: it starts with custom, so it is tried at every token. Put a literal or followedBy first';
  }
  if (reason) return MACHINE_REASONS[reason as MachineReason];
  if (rule.isFallback && emptyBefore) {
    return 'DFA, outside the batch: it is a fallback beside a rule that can match the empty string before some text. Let that rule take a character, or write this one as a pattern';
  }
  if (needsStepper(rule) && !rule.isError) {
    return rule.isFallback
      ? 'DFA, outside the batch: it is a fallback with a guard or a change of mode. Move those to the other rules'
      : 'DFA, outside the batch: it ends lines, and also changes the mode or asks user code. Leave that to another rule';
  }
  if (!rule.hasPredicate) return 'DFA';
  if (rule.filters.some(({ value }) => !value.fromText)) {
    return 'DFA, then the machine builds the value for its filter. Filter its text() instead';
  }
  const asked = rule.when ? '"when"' : rule.precededBy ? 'lookbehind' : 'filter';
  const remedy = asked === 'filter' ? 'narrow the pattern' : 'use "after" or a mode';
  return `DFA, then its ${asked}. If that often refuses text which no other rule matches whole, ${remedy}`;
}

import type { Program } from '../../runtime/program/program.js';
import { partsIn } from '../expressions/expression.js';
import { type DraftRule, subjectOf } from '../grammar/draft-rule.js';
import type { ProgramBuilder } from '../grammar/program-builder.js';

const REMEDIES = {
  when: 'has a "when" function. Use "after", "notAfter" or a mode',
  update:
    'has an "update" function. Use a mode, or keep that state in the code that reads the tokens',
  error: 'words its error with a function. Give a string, in one rule for each message',
  filter: 'uses filter. Narrow its pattern, or check its text in the code that reads the tokens',
  chain: 'uses chain. Write a rule for each form that it can take, or use nested or a mode',
  custom: 'uses custom. Write it as a pattern',
};

/**
 * A complaint for each rule that calls a function while scanning. A `map` runs later, and is
 * dropped.
 */
export function refusalsOf(program: Program): string[] {
  const { modes, drafts } = (program.builder as ProgramBuilder).ruleSet;
  const complaints = new Map<number, string>();
  for (const { name: mode, rules, fallback } of modes) {
    for (const { id, name, owner } of fallback ? [...rules, fallback] : rules) {
      const written = owner?.id ?? id;
      const use = complaints.has(written) ? undefined : functionIn(drafts[id]);
      if (use) complaints.set(written, `${subjectOf(name, mode)} ${REMEDIES[use]}.`);
    }
  }
  return [...complaints.values()];
}

function functionIn({ rule, expression, withEmpty }: DraftRule): keyof typeof REMEDIES | undefined {
  if (rule.when) return 'when';
  if (rule.update) return 'update';
  if (typeof rule.error === 'function') return 'error';
  for (const { type } of partsIn(withEmpty ?? expression, true)) {
    if (type === 'filter' || type === 'chain' || type === 'custom') return type;
  }
  return undefined;
}

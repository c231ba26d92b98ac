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
  chain:
    'uses chain. Write it as a RegExp with a backreference, such as /r(#*)"[^]*?"\\1/, or use nested or a mode',
  custom: 'uses custom. Write it as a pattern',
};

type Use = keyof typeof REMEDIES;

/** These need the compiler, or a reader, while the lexer runs. */
const NEVER_KEPT: readonly string[] = ['chain', 'custom'];

/**
 * A complaint for each rule that cannot be built. Without `keepsFunctions`, that is any rule that
 * calls a function while scanning. A `map` runs later, and is dropped.
 */
export function refusalsOf(program: Program, keepsFunctions = false): string[] {
  const { modes, drafts } = (program.builder as ProgramBuilder).ruleSet;
  const complaints = new Map<number, string>();
  for (const { name: mode, rules, fallback } of modes) {
    for (const { id, name, owner } of fallback ? [...rules, fallback] : rules) {
      const written = owner?.id ?? id;
      if (complaints.has(written)) continue;
      const uses = functionsIn(drafts[id]);
      const neverKept = uses.find((each) => NEVER_KEPT.includes(each));
      const use = neverKept ?? (keepsFunctions ? undefined : uses[0]);
      const orBundle = neverKept ? '' : ', or build with --bundle';
      if (use) complaints.set(written, `${subjectOf(name, mode)} ${REMEDIES[use]}${orBundle}.`);
    }
  }
  return [...complaints.values()];
}

function functionsIn({ rule, expression, withEmpty }: DraftRule): Use[] {
  const options = (['when', 'update', 'error'] as const).filter(
    (option) => typeof rule[option] === 'function',
  );
  const parts = partsIn(withEmpty ?? expression, true).flatMap(({ type }) =>
    type === 'filter' || type === 'chain' || type === 'custom' ? type : [],
  );
  return [...options, ...parts];
}

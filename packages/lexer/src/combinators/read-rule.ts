import { fixedTextOf, isLiteral, openingOf } from '../compiler/expressions/analysis.js';
import { check, consumingMatches } from '../compiler/expressions/check.js';
import {
  type Expression,
  isWordList,
  isWrapper,
  withoutWrappers,
} from '../compiler/expressions/expression.js';
import { lower } from '../compiler/expressions/lower.js';
import { allowEmpty, type DraftRule, draftRule } from '../compiler/grammar/draft-rule.js';
import { GrammarError } from '../compiler/grammar-error.js';
import type { CodeTable } from '../compiler/machine-code/code-table.js';
import { either, quote } from '../runtime/errors/quoting.js';
import { spellersIn, spellingBy } from '../runtime/program/spelling.js';
import type { Syntax } from '../runtime/program/syntax.js';
import { NO_MODE } from '../runtime/program/token-rule.js';
import { isPattern, misfit, syntaxOf } from './combinator.js';
import { whyEmpty } from './empty-match.js';
import type { RuleData, RuleOptions } from './rule.js';

/** What `typeof` may say of each option. */
const OPTION_TYPES: Record<keyof RuleOptions, string> = {
  kind: 'string',
  push: 'string',
  pop: 'boolean',
  switch: 'string',
  mustClose: 'boolean',
  after: 'array',
  notAfter: 'array',
  when: 'function',
  update: 'function',
  readState: 'string',
  commit: 'pattern or boolean',
  empty: 'boolean',
  error: 'string or function',
};

export interface Surroundings {
  readonly modeNames: readonly string[];
  readonly reservedKinds: readonly string[];
  readonly codes: CodeTable;
}

/** The rule, then the hidden rule behind its `commit` if it has one. Complaints lack a subject. */
export function readRule(
  id: number,
  name: string,
  definition: unknown,
  { modeNames, reservedKinds, codes }: Surroundings,
): DraftRule[] {
  const { pattern, options, skipped } = asRuleData(definition);
  checkOptions(options);
  const { kind = name, commit, after, notAfter, when, readState } = options;
  if (name === '' || kind === '') throw new GrammarError('needs a name that is not empty.');
  for (const reserved of reservedKinds) {
    if (name !== reserved && kind !== reserved) continue;
    throw new GrammarError(`uses the reserved kind "${reserved}". Give it another name.`);
  }
  const push = findMode('pushes', options.push, modeNames);
  const modes = { push, switch: findMode('switches to', options.switch, modeNames) };
  const written = syntaxOf(pattern);
  const syntax = withoutFallback(written) ?? written;
  const whole = lower(syntax);
  const expression = options.empty
    ? consumingPart(whole)
    : consuming(whole, 'can match the empty string', syntax);
  const draft = draftRule(codes, id, name, skipped, { ...options, ...modes }, expression);
  draft.syntax = syntax;
  const { rule } = draft;
  rule.isFallback = syntax !== written;
  rule.isLiteral = isLiteral(syntax);
  rule.label = labelOf(whole) ?? kind;
  rule.fixedText = fixedTextOf(whole);
  rule.spellingOf = spellingBy(spellersIn(syntax));
  if (options.empty && rule.isFallback) {
    throw new GrammarError('is a fallback, which takes at least one character. Remove empty.');
  }
  if (options.empty && openingOf(whole).mayBeEmpty) allowEmpty(draft, whole, codes);
  if (!commit) return [draft];
  if (rule.isFallback) throw new GrammarError('is a fallback, which cannot fail. Remove commit.');
  const opener = commit === true ? openerOf(whole) : lower(syntaxOf(commit));
  const guards = { kind, after, notAfter, when, readState };
  const committed = draftRule(
    codes,
    id + 1,
    name,
    false,
    guards,
    consuming(opener, 'commits to something that can match the empty string'),
  );
  Object.assign(committed.rule, {
    owner: rule,
    isError: true,
    label: rule.label,
    isLiteral: rule.isLiteral,
  });
  return [draft, committed];
}

function asRuleData(definition: unknown): RuleData {
  if (isPattern(definition)) return { pattern: definition, options: {}, skipped: false };
  const isRule = typeof definition === 'object' && definition !== null && 'skipped' in definition;
  const pattern = isRule ? (definition as RuleData).pattern : definition;
  if (isRule && isPattern(pattern)) return definition as RuleData;
  throw new GrammarError(`needs a string, a RegExp or a combinator, but got ${misfit(pattern)}`);
}

function checkOptions(options: RuleOptions): void {
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTION_TYPES, key)) {
      const known = either(Object.keys(OPTION_TYPES));
      throw new GrammarError(`has the unknown option ${quote(key)}. Use ${known}.`);
    }
    const allowed = OPTION_TYPES[key as keyof RuleOptions];
    const type = Array.isArray(value) ? 'array' : typeof value;
    const fits = allowed.includes(type) || (allowed.includes('pattern') && isPattern(value));
    if (value !== undefined && !fits) {
      throw new GrammarError(`has a ${key} option of type ${type}, where it needs ${allowed}.`);
    }
  }
  if (options.pop && (options.push ?? options.switch) !== undefined) {
    throw new GrammarError('has pop together with push or switch. Keep one.');
  }
  if (options.mustClose && options.push === undefined) {
    throw new GrammarError('has mustClose but pushes no mode. For a single token, use commit.');
  }
}

function findMode(verb: string, name: string | undefined, modeNames: readonly string[]): number {
  if (name === undefined) return NO_MODE;
  if (modeNames.includes(name)) return modeNames.indexOf(name);
  throw new GrammarError(
    `${verb} the mode ${quote(name)}, which does not exist. Add it to "modes", or use ${either(modeNames.map(quote))}.`,
  );
}

function consuming(expression: Expression, complaint: string, written?: Syntax): Expression {
  check(expression);
  if (!openingOf(expression).nullable) return expression;
  const cause = written
    ? `: ${whyEmpty(written)}`
    : '. Give commit a pattern that needs a character';
  throw new GrammarError(`${complaint}${cause}.`);
}

function consumingPart(expression: Expression): Expression {
  check(expression);
  const part = consumingMatches(expression);
  check(part);
  return part;
}

function openerOf(expression: Expression): Expression {
  const inner = withoutWrappers(expression);
  if (inner.type === 'seq' && inner.items.length > 1) return inner.items[0];
  if (inner.type === 'call') return openerOf(inner.target());
  if (inner.type === 'atomic' || inner.type === 'filter') return openerOf(inner.item);
  if (inner.type === 'chain') return inner.item;
  throw new GrammarError(
    'has no plain opener to commit to. Give commit a pattern instead of true.',
  );
}

function labelOf(expression: Expression): string | undefined {
  if (expression.type === 'label') return expression.label;
  return isWrapper(expression) && !isWordList(expression) ? labelOf(expression.item) : undefined;
}

const OUTER_TYPES = ['map', 'text', 'label', 'spanned'] as const;
type Outer = Syntax & { type: (typeof OUTER_TYPES)[number] };
const isOuter = (syntax: Syntax): syntax is Outer => OUTER_TYPES.some((t) => t === syntax.type);

/**
 * The syntax with its `fallback` replaced, if it is one. It may have been given a value or label.
 */
function withoutFallback(syntax: Syntax): Syntax | undefined {
  const wrappers: Outer[] = [];
  let inner = syntax;
  for (; isOuter(inner); inner = inner.item) wrappers.push(inner);
  if (inner.type !== 'fallback') return undefined;
  return wrappers.reduceRight((item, wrapper): Syntax => ({ ...wrapper, item }), inner.item);
}

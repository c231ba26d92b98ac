import { isPattern, misfit, syntaxOf } from '../combinators/combinator.js';
import type { Syntax } from '../combinators/syntax.js';
import { GrammarError } from '../errors/grammar-error.js';
import { either, quote } from '../errors/quoting.js';
import { fixedTextOf, isLiteral, openingOf } from '../expressions/analysis.js';
import { check } from '../expressions/check.js';
import {
  type Dialect,
  type Expression,
  isWrapper,
  withoutWrappers,
} from '../expressions/expression.js';
import { lower } from '../expressions/lower.js';
import { ValueSource } from '../machine/token-value.js';
import { CompiledRule, type Filter, NO_MODE } from './compiled-rule.js';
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
  error: 'string or function',
};

export interface Surroundings {
  readonly modeNames: readonly string[];
  readonly dialect: Dialect;
  readonly reservedKinds: readonly string[];
}

/** The rule, then the hidden rule behind its `commit` if it has one. Complaints lack a subject. */
export function readRule(
  id: number,
  name: string,
  definition: unknown,
  { modeNames, dialect, reservedKinds }: Surroundings,
): CompiledRule[] {
  const { pattern, options, skipped } = asRuleData(definition);
  checkOptions(options);
  const rule = new CompiledRule(id, name, skipped, { ...options });
  if (name === '' || rule.kind === '') throw new GrammarError('needs a name that is not empty.');
  for (const reserved of reservedKinds) {
    if (name !== reserved && rule.kind !== reserved) continue;
    throw new GrammarError(`uses the reserved kind "${reserved}". Give it another name.`);
  }
  rule.push = findMode('pushes', options.push, modeNames);
  rule.switch = findMode('switches to', options.switch, modeNames);
  const written = syntaxOf(pattern);
  const syntax = withoutFallback(written) ?? written;
  rule.isFallback = syntax !== written;
  rule.expression = consuming(lower(syntax, dialect), 'can match nothing');
  rule.isLiteral = isLiteral(syntax);
  rule.label = labelOf(rule.expression) ?? rule.kind;
  rule.fixedText = fixedTextOf(rule.expression);
  const filters: Filter[] = [];
  rule.value = new ValueSource(withoutFilters(rule.expression, filters));
  rule.filters = filters;
  const { commit, after, notAfter, when, readState } = options;
  if (!commit) return [rule];
  if (rule.isFallback) throw new GrammarError('is a fallback, which cannot fail. Remove commit.');
  const guards = { kind: rule.kind, after, notAfter, when, readState };
  const committed = new CompiledRule(id + 1, name, false, guards);
  const opener = commit === true ? openerOf(rule.expression) : lower(syntaxOf(commit), dialect);
  committed.expression = consuming(opener, 'commits to something that can match nothing');
  committed.value = new ValueSource(committed.expression);
  committed.owner = rule;
  committed.label = rule.label;
  committed.isLiteral = rule.isLiteral;
  return [rule, committed];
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
  const changes = [options.push !== undefined, options.pop, options.switch !== undefined];
  if (changes.filter(Boolean).length > 1) {
    throw new GrammarError('has more than one of push, pop and switch. Keep one.');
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

function consuming(expression: Expression, complaint: string): Expression {
  check(expression);
  if (!openingOf(expression).nullable) return expression;
  throw new GrammarError(`${complaint}. Make it need at least one character, as with + or many1.`);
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
  return isWrapper(expression) ? labelOf(expression.item) : undefined;
}

/** The syntax with its `fallback` replaced, if it is one. It may have been given a value or label. */
function withoutFallback(syntax: Syntax): Syntax | undefined {
  const wrappers: (Syntax & { type: 'map' | 'text' | 'label' })[] = [];
  let inner = syntax;
  for (
    ;
    inner.type === 'map' || inner.type === 'text' || inner.type === 'label';
    inner = inner.item
  )
    wrappers.push(inner as (typeof wrappers)[number]);
  if (inner.type !== 'fallback') return undefined;
  return wrappers.reduceRight((item, wrapper): Syntax => ({ ...wrapper, item }), inner.item);
}

/** Takes off the filters that judge the whole match, and adds them to `filters`. */
function withoutFilters(expression: Expression, filters: Filter[]): Expression {
  if (expression.type === 'filter') {
    const item = withoutFilters(expression.item, filters);
    filters.push({ value: new ValueSource(item), accept: expression.run });
    return item;
  }
  if (!isWrapper(expression) && expression.type !== 'atomic') return expression;
  const item = withoutFilters(expression.item, filters);
  return item === expression.item ? expression : { ...expression, item };
}

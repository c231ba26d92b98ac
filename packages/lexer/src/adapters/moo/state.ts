/** Puts one state's rules in moo's matching order, and makes moo's checks in moo's words. */

import { GrammarError } from '../../internal.js';
import { behindClassOf, type Entry, isRegExp, type MooRule } from './rules.js';

/** What is left of a rule once its single characters have gone to the table. */
export interface Alternative {
  readonly rule: MooRule;
  readonly source: string;
}

export interface State {
  /** By code unit. These beat every other rule, and of two that claim a unit the later wins. */
  readonly singles: ReadonlyMap<number, MooRule>;
  /** The earliest that matches wins. */
  readonly alternatives: readonly Alternative[];
  readonly unicode: boolean;
  /** Captures each alternative. It is sticky, unless a fallback rule makes it search. */
  readonly regExp: RegExp;
  /** Takes the text that nothing matches. */
  readonly unmatched: MooRule;
}

const SYNTAX_ERROR = /* @__PURE__ */ behindClassOf('error', {
  lineBreaks: true,
  shouldThrow: true,
});

const FLAG_COMPLAINTS = { i: 'not allowed', g: 'is implied', y: 'is implied', m: 'is implied' };

const forToken = (message: string, { name }: MooRule): GrammarError =>
  new GrammarError(`${message} (for token '${name}')`);

const isSingle = (pattern: unknown): pattern is string =>
  typeof pattern === 'string' && pattern.length === 1;

export function compileState(entries: readonly Entry[], hasStates: boolean): State {
  const searches = entries.some((entry) => 'fallback' in entry && entry.fallback);
  const singles = new Map<number, MooRule>();
  const alternatives: Alternative[] = [];
  let unmatched: MooRule | undefined;
  let unicode: boolean | undefined;
  for (const rule of entries) {
    if ('include' in rule) throw new GrammarError('Inheritance is not allowed in stateless lexers');
    if (rule.error || rule.fallback) {
      if (unmatched) throw secondCatchAll(rule, unmatched);
      unmatched = rule;
    }
    if (rule.changesState && (!hasStates || rule.fallback)) {
      const where = hasStates ? 'on fallback tokens' : 'in stateless lexers';
      throw forToken(`State-switching options are not allowed ${where}`, rule);
    }
    const patterns = [...rule.patterns];
    while (!searches && alternatives.length === 0 && isSingle(patterns[0])) {
      singles.set((patterns.shift() as string).charCodeAt(0), rule);
    }
    if (patterns.length === 0) continue;
    for (const regExp of patterns.filter(isRegExp)) {
      unicode ??= regExp.unicode;
      if (unicode !== regExp.unicode && !rule.fallback) {
        throw new GrammarError('If one rule is /u then all must be');
      }
    }
    alternatives.push({ rule, source: checkedSource(patterns, rule) });
  }
  const union = alternatives.map(({ source }) => `(${source})`).join('|') || '(?!)';
  const regExp = new RegExp(union, `${searches ? 'g' : 'y'}m${unicode ? 'u' : ''}`);
  return {
    singles,
    alternatives,
    unicode: !!unicode,
    regExp,
    unmatched: unmatched ?? SYNTAX_ERROR,
  };
}

function secondCatchAll(rule: MooRule, first: MooRule): GrammarError {
  const message =
    rule.fallback === first.fallback
      ? `Multiple ${rule.fallback ? 'fallback' : 'error'} rules not allowed`
      : 'fallback and error are mutually exclusive';
  return forToken(message, rule);
}

function checkedSource(patterns: readonly unknown[], rule: MooRule): string {
  const source = `(?:${patterns.map((pattern) => `(?:${sourceOf(pattern)})`).join('|')})`;
  // Without flags, as moo tests it: with them, some rules that it accepts would be refused.
  const regExp = new RegExp(source);
  if (regExp.test('')) throw new GrammarError(`RegExp matches empty string: ${regExp}`);
  if (new RegExp(`${source}|`).exec('')?.length !== 1) {
    throw new GrammarError(`RegExp has capture groups: ${regExp}\nUse (?: … ) instead`);
  }
  if (!rule.lineBreaks && regExp.test('\n')) {
    throw new GrammarError(`Rule should declare lineBreaks: ${regExp}`);
  }
  return source;
}

function sourceOf(pattern: unknown): string {
  if (typeof pattern === 'string') {
    return `(?:${pattern.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&').replaceAll('-', '\\x2d')})`;
  }
  if (!isRegExp(pattern)) throw new GrammarError(`Not a pattern: ${pattern}`);
  for (const [flag, complaint] of Object.entries(FLAG_COMPLAINTS)) {
    if (pattern.flags.includes(flag)) throw new GrammarError(`RegExp /${flag} flag ${complaint}`);
  }
  return pattern.source;
}

export function checkTransitions(states: ReadonlyMap<string, State>): void {
  for (const [name, { alternatives, singles }] of states) {
    const byUnit = [...singles].sort(([a], [b]) => a - b).map(([, rule]) => rule);
    for (const rule of [...alternatives.map((each) => each.rule), ...byUnit]) {
      const target = rule.push ?? rule.next;
      const where = `(in token '${rule.name}' of state '${name}')`;
      if (target && !states.has(target)) {
        throw new GrammarError(`Missing state '${target}' ${where}`);
      }
      if (rule.pop && Number(rule.pop) !== 1) throw new GrammarError(`pop must be 1 ${where}`);
    }
  }
}

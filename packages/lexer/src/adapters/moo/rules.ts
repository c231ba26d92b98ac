/** Reads moo's two notations for rules, and resolves `include` and `$all`. Messages are moo's. */

import { GrammarError } from '../../internal.js';
import type { Rule, RuleList, Rules, TypeMapper } from './types.js';

/** A rule with its defaults filled in. All have one shape, which keeps `next` monomorphic. */
export interface MooRule {
  readonly name: string;
  /** Literals, longest first, and then RegExps. */
  readonly patterns: readonly unknown[];
  readonly lineBreaks: boolean;
  readonly type: TypeMapper | undefined;
  readonly value: ((text: string) => unknown) | undefined;
  readonly pop: Rule['pop'];
  readonly push: string | undefined;
  readonly next: string | undefined;
  readonly changesState: boolean;
  readonly error: boolean;
  readonly fallback: boolean;
  readonly throws: boolean;
}

export type Entry = MooRule | { readonly include: string };

interface Written extends Omit<Rule, 'type'> {
  type?: TypeMapper | string | undefined;
  include?: string | readonly string[];
  shouldThrow?: boolean;
}

/** Not `instanceof`, which fails for a RegExp from another realm. */
export const isRegExp = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === '[object RegExp]';

const isOptions = (value: unknown): value is Written =>
  typeof value === 'object' && value !== null && !isRegExp(value) && !Array.isArray(value);

export const listOf = <T>(value: T | readonly T[]): readonly T[] =>
  Array.isArray(value) ? value : [value as T];

const lengthOf = (pattern: unknown): number => (typeof pattern === 'string' ? pattern.length : -1);

const inclusions = (states: unknown): Entry[] =>
  listOf(states as string).map((include) => ({ include }));

export function behindClassOf(name: string, written: Written): MooRule {
  if (written.include) throw new GrammarError('Matching rules cannot also include states');
  const { match, type, value, pop, push, next, error, fallback } = written;
  if (typeof type === 'string' && type !== name) {
    throw new GrammarError(
      `Type transform cannot be a string (type '${type}' for token '${name}')`,
    );
  }
  return {
    name,
    patterns: match ? [...listOf(match)].sort((a, b) => lengthOf(b) - lengthOf(a)) : [],
    lineBreaks: Boolean('lineBreaks' in written ? written.lineBreaks : error || fallback),
    type: typeof type === 'function' ? type : undefined,
    value: typeof value === 'function' ? value : undefined,
    pop,
    push: push || undefined,
    next: next || undefined,
    changesState: Boolean(pop || push || next),
    error: Boolean(error),
    fallback: Boolean(fallback),
    throws: Boolean(written.shouldThrow),
  };
}

export function readRules(rules: Rules | RuleList): Entry[] {
  if (Array.isArray(rules)) return rules.flatMap(readListed);
  return Object.getOwnPropertyNames(rules).flatMap((name) => {
    const definition = (rules as Rules)[name];
    return name === 'include' ? inclusions(definition) : readNamed(name, listOf(definition));
  });
}

function readListed(written: Written): Entry[] {
  if (written.include) return inclusions(written.include);
  if (!written.type) throw new GrammarError(`Rule has no type: ${JSON.stringify(written)}`);
  return [behindClassOf(written.type as string, written)];
}

/** Bare patterns that stand side by side form one rule. */
function readNamed(name: string, items: readonly unknown[]): MooRule[] {
  const parts: (Written | unknown[])[] = [];
  for (const item of items) {
    const last = parts.at(-1);
    if (isOptions(item)) parts.push(item);
    else if (Array.isArray(last)) last.push(item);
    else parts.push([item]);
  }
  return parts.map((part) =>
    behindClassOf(name, Array.isArray(part) ? { match: part as [] } : part),
  );
}

/** Each state's rules. States are resolved in order, and later ones include the results. */
export function readStates(states: Record<string, Rules | RuleList>): Map<string, Entry[]> {
  const shared = states.$all ? readRules(states.$all) : [];
  const names = Object.getOwnPropertyNames(states).filter((name) => name !== '$all');
  const table = new Map(names.map((name) => [name, [...readRules(states[name]), ...shared]]));
  for (const [name, entries] of table) {
    const visited = new Set([name]);
    for (let i = 0; i < entries.length; ) {
      const entry = entries[i];
      if (!('include' in entry)) {
        i++;
        continue;
      }
      const included = visited.has(entry.include) ? [] : table.get(entry.include);
      if (!included) {
        throw new GrammarError(
          `Cannot include nonexistent state '${entry.include}' (in state '${name}')`,
        );
      }
      visited.add(entry.include);
      const present = new Set(entries);
      entries.splice(i, 1, ...included.filter((each) => !present.has(each)));
    }
  }
  return table;
}

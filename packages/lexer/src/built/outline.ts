/**
 * Reads a lexer's definition without compiling it. It runs when the lexer is built and again in the
 * built code, so that the stored tables can name each function by its place in a list. The prints
 * cover all that the tables depend on, and which function stands where. If they are all equal, then
 * no function is bound to the wrong rule.
 */
import type { Definition } from '../combinators/read-definition.js';
import type { Callback, Syntax } from '../runtime/program/syntax.js';

export interface Outline {
  /** Each once, in the order in which they are met. */
  readonly functions: Callback<unknown>[];
  /** A 32-bit hash of each rule, of each mode's list of rules, and of the options. */
  readonly prints: number[];
  /** For each print, its rule's name, and its mode's. The options have neither. */
  readonly subjects: (readonly [mode?: string, rule?: string])[];
}

const FNV_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
/** A minifier may write a character beyond ASCII as an escape, or the other way round. */
const WIDE_ESCAPE = /\\(?:x|u00)([89a-f][\da-f])|\\u((?!00)[\da-f]{4})|\\./gi;

const mix = (hash: number, part: number): number => {
  const mixed = Math.imul(hash ^ part, FNV_PRIME);
  return mixed ^ (mixed >>> 15);
};

const unescaped = (written: string, byte?: string, unit?: string): string =>
  (byte ?? unit) ? String.fromCharCode(Number.parseInt(byte ?? unit ?? '', 16)) : written;

export function outlineOf(main: object, { modes, indentation, maxDepth }: Definition): Outline {
  const outline: Outline = { functions: [], prints: [], subjects: [] };
  const hashes = new Map<unknown, number>();
  /** The `lazy`s that have been met. Each target is read after its rule, which keeps the stack short. */
  const references: (Syntax & { type: 'lazy' })[] = [];
  let followed = 0;

  const hashOf = (value: unknown): number => {
    let hash = hashes.get(value);
    if (hash === undefined) {
      hash = freshHashOf(value);
      hashes.set(value, hash);
    }
    return hash;
  };

  const freshHashOf = (value: unknown): number => {
    let hash = FNV_BASIS;
    if (typeof value === 'string') {
      for (let i = 0; i < value.length; i++)
        hash = Math.imul(hash ^ value.charCodeAt(i), FNV_PRIME);
      return hash;
    }
    if (typeof value === 'function')
      return mix(1, outline.functions.push(value as Callback<unknown>));
    if (typeof value !== 'object' || value === null) return mix(2, hashOf(`${value}`));
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) hash = mix(hash, hashOf(value[i]));
      return hash;
    }
    const part = value as Syntax;
    if (part.type === 'lazy') return mix(3, references.push(part));
    if ('exec' in value) return mix(4, hashOf(`${value}`.replace(WIDE_ESCAPE, unescaped)));
    for (const key in value) hash = mix(mix(hash, hashOf(key)), hashOf(value[key as keyof object]));
    return hash;
  };

  const add = (hash: number, mode?: string, rule?: string): void => {
    let print = hash;
    while (followed < references.length) print = mix(print, hashOf(references[followed++].get()));
    outline.prints.push(print);
    outline.subjects.push([mode, rule]);
  };

  const seen = new Set<number>();
  for (const [mode, table] of [['main', main] as const, ...Object.entries(modes ?? {})]) {
    let list = hashOf(mode);
    for (const name of Object.keys(table)) {
      const hash = mix(hashOf(name), hashOf(table[name as keyof object]));
      if (!seen.has(hash)) add(hash, mode, name);
      seen.add(hash);
      list = mix(list, hash);
    }
    add(list, mode);
  }
  add(hashOf([indentation, maxDepth]));
  return outline;
}

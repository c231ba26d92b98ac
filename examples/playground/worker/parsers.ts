/** Finds the parsers of a grammar that has run, and which of them is most likely its whole. */
import {
  grammarOf,
  isParser,
  Language,
  type Node,
  parser,
  partsOf,
} from '@portlex/parser/internal';
import type { Lexer } from 'portlex';
import { expectedAt, type Parser, parsersFor } from 'portlex/parser';
import { lineInStack } from './source/failures.js';

type AnyParser = Parser<unknown>;
export type NamedParsers = ReadonlyMap<string, AnyParser>;

/** A `lazy` can make new parsers without end. */
const MOST_NODES = 20_000;

export const rootOf = (given: AnyParser): Node => grammarOf('the playground', given).root;
export const languageOf = (given: AnyParser): Language =>
  grammarOf('the playground', given).language;
export const lexerOf = (given: AnyParser): Lexer => languageOf(given).lexicon.lexer;

/** Also those in an object, as in `export default { lexer, program }`. */
export function parsersAmong(values: Iterable<[string, unknown]>): NamedParsers {
  const found = new Map<string, AnyParser>();
  for (const [name, value] of values) {
    if (isParser(value)) found.set(name, value as AnyParser);
    if (!value || Object.getPrototypeOf(value) !== Object.prototype) continue;
    for (const [key, inner] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
      // What `parsersFor` returns has `eof`.
      if (key !== 'eof' && isParser(inner.value)) found.set(`${name}.${key}`, inner.value);
    }
  }
  return found;
}

/** Those that can be reached from `root`, going on only from the ones that pass `enters`. */
export function nodesFrom(root: Node, enters: (node: Node) => boolean = () => true): Set<Node> {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (nodes.size > MOST_NODES) break;
    try {
      if (enters(node)) for (const part of partsOf(node)) nodes.add(part);
    } catch {
      // A `lazy` that throws is reported when its parser runs.
    }
  }
  return nodes;
}

export interface Call {
  readonly parser: AnyParser;
  readonly line: number;
}

/**
 * Runs `action`, and gives the last parser that it called. Every way to call one asks its language
 * for a program, so that is where they are watched: a parser itself is frozen.
 */
export async function lastCallIn(action: () => Promise<void>): Promise<Call | undefined> {
  const { programFor } = Language.prototype;
  let last: { language: Language; root: Node; line: number } | undefined;
  Language.prototype.programFor = function (root, use) {
    if (root !== last?.root) last = { language: this, root, line: lineInStack(new Error()) };
    return programFor.call(this, root, use);
  };
  try {
    await action();
  } finally {
    Language.prototype.programFor = programFor;
  }
  return (
    last && {
      parser: parser(last.language, { node: last.root, description: 'the parser' }),
      line: last.line,
    }
  );
}

function waysToBegin(given: AnyParser): number {
  try {
    return expectedAt(given, '', 0).tokens.length;
  } catch {
    return 0;
  }
}

function allWithMost(
  parsers: readonly AnyParser[],
  measure: (each: AnyParser) => number,
): AnyParser[] {
  const measures = parsers.length > 1 ? parsers.map(measure) : [0];
  const most = Math.max(...measures);
  return parsers.filter((_, index) => measures[index] === most);
}

/**
 * The one with the most parts. Parsers that reach each other, as a value and a list of values do,
 * have the same parts, and of those the more general can begin in more ways.
 */
function outermost(parsers: NamedParsers): AnyParser | undefined {
  const largest = allWithMost([...parsers.values()], (each) => nodesFrom(rootOf(each)).size);
  return allWithMost(largest, waysToBegin).at(-1);
}

/** A REPL calls its parser while tokens remain. Undefined for one that can match nothing. */
function repeated(entry: AnyParser): AnyParser | undefined {
  try {
    const entries = parsersFor(lexerOf(entry)).many(entry);
    languageOf(entries).programFor(rootOf(entries), 'none');
    return entries;
  } catch {
    return undefined;
  }
}

export interface Sightings {
  readonly variables: NamedParsers;
  readonly exported: NamedParsers;
  readonly called: Call | undefined;
  /** The `parse` that was given to `runRepl`. */
  readonly entry: unknown;
}

/** Each under one name, and the likeliest first. */
export function listParsers({ variables, exported, called, entry }: Sightings): NamedParsers {
  const names = new Map<Node, string>();
  const byName = new Map<string, AnyParser>();
  const add = (name: string, each: AnyParser): string => {
    const known = names.get(rootOf(each));
    if (known) return known;
    const unique = byName.has(name) ? `${name} (exported)` : name;
    names.set(rootOf(each), unique);
    byName.set(unique, each);
    return unique;
  };
  for (const [name, each] of [...variables, ...exported]) {
    add(name === 'default' ? 'the default export' : name, each);
  }
  if (called) add(`the one called on line ${called.line}`, called.parser);
  const ofRepl = isParser(entry) ? (entry as AnyParser) : undefined;
  const entryName = ofRepl && add('entry', ofRepl);
  const entries = ofRepl && repeated(ofRepl);
  if (entries) add(`many(${entryName})`, entries);
  const likeliest =
    exported.get('default') ??
    outermost(exported) ??
    entries ??
    ofRepl ??
    called?.parser ??
    outermost(variables);
  return new Map(likeliest && [[add('', likeliest), likeliest], ...byName]);
}

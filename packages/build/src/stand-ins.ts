/**
 * The modules that a grammar gets in place of Portlex's own. They export the same names, but their
 * `defineLexer` finds stored tables, and their combinators have no compiler behind them.
 *
 *     the grammar --> stand-in for "portlex" --> its lexers --> each lexer, which calls `store`
 *
 * They exist only in the bundler. An id says all that is needed to write the module, because a
 * bundler in watch mode remembers ids from one build to the next.
 */
import { createHash } from 'node:crypto';
import { join, sep } from 'node:path';
import type { RecordedLexer } from '@portlex/lexer/internal';

export const PORTLEX = /^portlex(?:\/|$)/;

/** The shipped languages are grammars too, so `dist/built` has a copy that imports "portlex". */
export const hasStandIn = (specifier: string): boolean =>
  /^portlex(?:$|\/languages(?:\/|$))/.test(specifier);

export const isShippedGrammar = (dist: string, file: string): boolean =>
  join(file).startsWith(join(dist, 'built') + sep);

/** The file that a specifier of Portlex names, in a build. */
export function fileOf(dist: string, specifier: string): string {
  const name = specifier.replace(PORTLEX, '');
  return name && hasStandIn(specifier)
    ? join(dist, 'built', `${name}.js`)
    : join(dist, `${name || 'index'}.js`);
}

/** The combinators. Any that is missing here is the ordinary one, which is right but larger. */
export const COMBINATORS = (
  'alt any anyOf atomic between captures custom eof fallback followedBy ignoreCase keywords lazy ' +
  'lineStart many many1 manyTill nested newline noneOf notFollowedBy oneOf opt pattern range ' +
  'repeat rule sepBy sepBy1 seq skip until'
).split(' ');

const from = (...path: string[]): string => `from ${JSON.stringify(join(...path))};`;

export const importOf = (id: string): string => `import ${JSON.stringify(id)};`;

/** The local name of a `defineLexer` that the build watches. */
export const WATCHED_NAME = '__portlexDefineLexer';

export interface StandInOptions {
  /** Whether the combinators need their `parse`. */
  readonly parsesPatterns: boolean;
  /** The function of `watcher.ts` that wraps `defineLexer`, when the build runs the grammar. */
  readonly watch?: 'recording' | 'trying' | undefined;
}

export function standInFor(specifier: string, dist: string, options: StandInOptions): string {
  const { parsesPatterns, watch } = options;
  const lines = [`export * ${from(fileOf(dist, specifier))}`];
  if (specifier !== 'portlex') return lines[0];
  if (!parsesPatterns)
    lines.push(`export { ${COMBINATORS} } ${from(dist, 'built', 'patterns.js')}`);
  const home = watch === 'recording' ? from(dist, 'index.js') : from(dist, 'built', 'runtime.js');
  if (!watch) return [...lines, `export { defineLexer } ${home}`].join('\n');
  return [
    ...lines,
    `import { defineLexer } ${home}`,
    `import { ${watch} } ${from(dist, 'built', 'watcher.js')}`,
    `const ${WATCHED_NAME} = ${watch}(defineLexer);`,
    `export { ${WATCHED_NAME} as defineLexer };`,
  ].join('\n');
}

/** Two grammars that share a lexer share its module. */
export const keyOf = ({ prints, json }: RecordedLexer): string =>
  createHash('sha256').update(`${prints} ${json}`).digest('hex').slice(0, 16);

export function lexerModule({ prints, json, parts }: RecordedLexer, dist: string): string {
  return [
    `import { ${['store', ...parts]} } ${from(dist, 'built', 'runtime.js')}`,
    `store(${[JSON.stringify(prints), JSON.stringify(json), ...parts]});`,
  ].join('\n');
}

export const framesModule = (dist: string): string =>
  `import { allowFrames } ${from(dist, 'built', 'extras.js')}\nallowFrames();`;

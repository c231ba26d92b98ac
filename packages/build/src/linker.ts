/** Links grammars with their stand-ins, for any bundler. */
import type { Recording } from './recording.js';
import {
  fileOf,
  framesModule,
  hasStandIn,
  importOf,
  isShippedGrammar,
  keyOf,
  lexerModule,
  PORTLEX,
  type StandInOptions,
  standInFor,
} from './stand-ins.js';

/** The id of a module that exists only in the bundler. Rollup leaves ids with this NUL alone. */
export const VIRTUAL = '\0portlex:';

type Virtual =
  | readonly ['stand-in', specifier: string, grammar?: string]
  | readonly ['lexers', grammar: string]
  | readonly ['lexer', key: string]
  | readonly ['frames'];

const idOf = (...virtual: Virtual): string => VIRTUAL + virtual.join('|');

/** Makes a module import the lexers of a grammar. */
export const importOfLexers = (grammar: string): string => importOf(idOf('lexers', grammar));

export interface LinkOptions extends Pick<StandInOptions, 'watch'> {
  readonly frames: boolean;
}

export class Linker {
  /** By the grammar's file. */
  readonly recordings = new Map<string, Recording>();

  constructor(
    readonly dist: string,
    private readonly options: LinkOptions,
  ) {}

  /** A file or a virtual id. Undefined leaves the import to the bundler. */
  resolve(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith(VIRTUAL)) return specifier;
    if (!PORTLEX.test(specifier)) return undefined;
    if (isShippedGrammar(this.dist, importer)) return idOf('stand-in', specifier);
    const grammar = this.grammarOf(importer);
    if (grammar === undefined) return undefined;
    return hasStandIn(specifier)
      ? idOf('stand-in', specifier, grammar)
      : fileOf(this.dist, specifier);
  }

  /** The grammar that is this file, or else one that imports it. */
  grammarOf(file: string): string | undefined {
    if (this.recordings.has(file)) return file;
    return [...this.recordings].find(([, { files }]) => files.includes(file))?.[0];
  }

  /** The text of a virtual module. */
  load(id: string): string {
    const { dist, recordings, options } = this;
    const [kind, ...rest] = id.slice(VIRTUAL.length).split('|') as [Virtual[0], ...string[]];
    const all = [...recordings.values()];
    if (kind === 'frames') return framesModule(dist);
    if (kind === 'lexer') {
      const lexer = all.flatMap(({ lexers }) => lexers).find((each) => keyOf(each) === rest[0]);
      return lexer ? lexerModule(lexer, dist) : '';
    }
    if (kind === 'lexers') {
      const ids = (recordings.get(rest.join('|'))?.lexers ?? []).map((each) =>
        idOf('lexer', keyOf(each)),
      );
      return [...ids, ...(options.frames ? [idOf('frames')] : [])].map(importOf).join('\n');
    }
    const [specifier, ...grammar] = rest;
    const parsesPatterns = all.some(({ patternParse }) => patternParse !== undefined);
    const standIn = standInFor(specifier, dist, { parsesPatterns, watch: options.watch });
    return grammar.length > 0 ? `${importOfLexers(grammar.join('|'))}\n${standIn}` : standIn;
  }
}

/** The modules that a grammar can import by name. */
import * as portlex from 'portlex';
import * as incremental from 'portlex/incremental';
import * as javaIo from 'portlex/java-io';
import * as languages from 'portlex/languages';
import * as parser from 'portlex/parser';
import * as repl from 'portlex/repl/browser';

export type Exports = Record<string, unknown>;
export type ReplOptions = Omit<repl.ShellOptions, 'terminal'>;

export const isLexer = (value: unknown): value is portlex.Lexer =>
  typeof (value as Partial<portlex.Lexer> | undefined)?.tokenize === 'function';

const MAKES_LEXER = /^(?:defineLexer$|create)/;

/** Notes what a grammar does with the library, since it may export nothing. */
export class Library {
  lastDefined: portlex.Lexer | undefined;
  lastShipped: portlex.Lexer | undefined;
  /** What the grammar passed to `runRepl`, which here returns at once. The REPL tab uses it. */
  replOptions: ReplOptions | undefined;

  /** Undefined if there is no such module. */
  require(specifier: string): Exports | undefined {
    const module = this.#moduleNamed(specifier);
    return (
      module &&
      new Proxy({ ...module, __esModule: true } as Exports, {
        get: (exports, name: string) => {
          // `await import()` looks for `then`.
          if (name in exports || name === 'then' || typeof name === 'symbol') {
            return this.#watched(name, exports[name]);
          }
          throw new Error(`${JSON.stringify(specifier)} exports no ${JSON.stringify(name)}.`);
        },
      })
    );
  }

  #moduleNamed(specifier: string): object | undefined {
    const runRepl = async (options: ReplOptions): Promise<number> => {
      this.replOptions = options;
      return 0;
    };
    const [, language] = /^portlex\/languages\/(\w+)$/.exec(specifier) ?? [];
    if (isLexer((languages as Exports)[language])) return languages;
    return new Map<string, object>([
      ['portlex', portlex],
      ['portlex/incremental', incremental],
      ['portlex/java-io', javaIo],
      ['portlex/languages', languages],
      ['portlex/parser', parser],
      ['portlex/repl', { ...repl, runRepl }],
      ['portlex/repl/browser', { ...repl, runRepl }],
    ]).get(specifier);
  }

  #watched(name: string, value: unknown): unknown {
    if (isLexer(value)) this.lastShipped = value;
    if (typeof value !== 'function' || !MAKES_LEXER.test(name)) return value;
    return (...args: unknown[]) => {
      const made = value(...args);
      if (isLexer(made)) this.lastDefined = made;
      return made;
    };
  }
}

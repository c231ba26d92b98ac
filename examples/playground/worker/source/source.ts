import { transform } from 'sucrase';
import { firstFault, redeclaredImport } from './blame.js';
import { GRAMMAR_SCRIPT, SyntaxFailure } from './failures.js';
import { Places } from './places.js';
import { faultsOf, readSyntax, type Syntax } from './syntax.js';

/** Runs a module, and gives a function to read each of its top-level variables. */
type Module = (
  exports: object,
  require: (specifier: string) => object,
  process: object,
) => Promise<Record<string, () => unknown> | undefined>;

/** Lines keep their numbers. */
export const toCommonJs = (text: string): string =>
  transform(text, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;

/** A grammar's text: a TypeScript module, which may use `await`. */
export class Source {
  readonly places: Places;
  readonly #syntax: Syntax;

  constructor(private readonly text: string) {
    this.#syntax = readSyntax(text);
    this.places = new Places(this.#syntax.program);
  }

  compile(): Module {
    const { text } = this;
    const redeclared = redeclaredImport(this.#syntax.program);
    if (redeclared) throw new SyntaxFailure(redeclared, text);
    const readers = Array.from(this.places.variables.keys(), (name) => `${name}: () => ${name}`);
    try {
      // The readers are compiled too, since an exported variable becomes a property.
      const code = toCommonJs(`${text}\n;return { ${readers} };`);
      const body = `return (async () => {${code}\n})();\n//# sourceURL=${GRAMMAR_SCRIPT}`;
      return new Function('exports', 'require', 'process', body) as Module;
    } catch (error) {
      const [fault] = faultsOf(error).filter(({ offset }) => offset <= text.length);
      const cause = firstFault(this.#syntax, text) ?? fault;
      throw cause ? new SyntaxFailure(cause, text) : error;
    }
  }
}

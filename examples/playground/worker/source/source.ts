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

/** Sucrase loses `b` in `export const a = 1, b = 2`, so each gets a statement. Lines keep their numbers. */
function withSingleExports(text: string, { program }: Syntax): string {
  let result = '';
  let copied = 0;
  for (const statement of program?.body ?? []) {
    const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    if (inner?.type !== 'VariableDeclaration') continue;
    inner.declarations.slice(1).forEach(({ start }, index) => {
      const comma = inner.declarations[index].end as number;
      const lineEnds = text.slice(comma, start as number).replace(/[^\n]/g, '');
      result += `${text.slice(copied, comma)};${lineEnds}export ${inner.kind} `;
      copied = start as number;
    });
  }
  return result + text.slice(copied);
}

/** A grammar's text: a TypeScript module, which may use `await`. */
export class Source {
  readonly places: Places;
  readonly #syntax: Syntax;

  constructor(private readonly text: string) {
    this.#syntax = readSyntax(text);
    this.places = new Places(this.#syntax.program, text);
  }

  compile(): Module {
    const { text } = this;
    const redeclared = redeclaredImport(this.#syntax.program);
    if (redeclared) throw new SyntaxFailure(redeclared, text);
    const readers = Array.from(this.places.variables.keys(), (name) => `${name}: () => ${name}`);
    try {
      // The readers are compiled too, since an exported variable becomes a property.
      const code = toCommonJs(`${withSingleExports(text, this.#syntax)}\n;return { ${readers} };`);
      const body = `return (async () => {${code}\n})();\n//# sourceURL=${GRAMMAR_SCRIPT}`;
      return new Function('exports', 'require', 'process', body) as Module;
    } catch (error) {
      const [fault] = faultsOf(error).filter(({ offset }) => offset <= text.length);
      const cause = firstFault(this.#syntax, text) ?? fault;
      throw cause ? new SyntaxFailure(cause, text) : error;
    }
  }
}

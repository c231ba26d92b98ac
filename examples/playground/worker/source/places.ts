/** Where a grammar writes its rules and variables. Lines count from 1, and 0 is unknown. */
import type { Node, ObjectExpression, Program } from '@babel/types';
import { quote } from '@portlex/lexer/internal';
import type { Remark } from '../../messages.js';
import { lineOf, nodesIn } from './syntax.js';

/** An object literal, which may be a table of rules. */
interface Table {
  /** The last of each key, since that is the one that counts. */
  readonly properties: ReadonlyMap<string, Node>;
  /** The key or the variable that it is given to, or `main` for the rules of `defineLexer`. */
  readonly name: string | undefined;
}

function keyOf(node: Node): string | undefined {
  const isPlain =
    node.type === 'ObjectProperty' || (node.type === 'ObjectMethod' && node.kind === 'method');
  if (!isPlain) return undefined;
  const { key, computed } = node;
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  return 'value' in key ? String(key.value) : undefined;
}

function nameGivenBy(parent: Node | undefined): string | undefined {
  if (parent?.type === 'CallExpression') {
    const { callee } = parent;
    const name = callee.type === 'MemberExpression' ? callee.property : callee;
    return name.type === 'Identifier' && name.name === 'defineLexer' ? 'main' : undefined;
  }
  if (parent?.type !== 'VariableDeclarator') return parent && keyOf(parent);
  return parent.id.type === 'Identifier' ? parent.id.name : undefined;
}

export class Places {
  /** The lines of the top-level variables, in their order. */
  readonly variables = new Map<string, number>();
  /** A warning at each key that repeats an earlier one of its object. */
  readonly repeatedKeys: Remark[] = [];
  readonly #tables: Table[] = [];
  readonly #statements: readonly Node[];

  constructor(
    program: Program | undefined,
    private readonly text: string,
  ) {
    this.#statements = program?.body ?? [];
    for (const statement of program?.body ?? []) {
      const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (inner?.type !== 'VariableDeclaration' || inner.declare) continue;
      for (const { id } of inner.declarations) {
        if (id.type === 'Identifier') this.variables.set(id.name, lineOf(id));
      }
    }
    for (const [node, parent] of nodesIn(program)) {
      if (node.type === 'ObjectExpression') this.#addTable(node, nameGivenBy(parent));
    }
  }

  /**
   * It is in the table that is named for its mode, or else in the only one that could be part of
   * that mode. `rulesOfMode` is not known for a lexer that was refused.
   */
  lineOfRule(rule: string, mode: string, rulesOfMode?: ReadonlySet<string>): number {
    const tables = this.#tables.filter(
      ({ properties }) =>
        properties.has(rule) &&
        [...properties.keys()].every((key) => rulesOfMode?.has(key) ?? true),
    );
    const named = tables.filter(({ name }) => name === mode);
    const [table, rival] = named.length > 0 ? named : tables;
    const property = rival ? undefined : table?.properties.get(rule);
    if (!property) return 0;
    const isShorthand = property.type === 'ObjectProperty' && property.shorthand;
    return (isShorthand && this.variables.get(rule)) || lineOf(property);
  }

  /**
   * The line of a string, a key or a function that a message quotes. It is the first from `line` to
   * the end of that statement or, if `line` is unknown, the only one of all.
   */
  lineOfQuote(quoted: string, line: number): number {
    const isQuoted = (node: Node): boolean => {
      const isFunction = node.type === 'ArrowFunctionExpression';
      const written = isFunction ? this.text.slice(node.start ?? 0, node.end ?? 0) : keyOf(node);
      const text = node.type === 'StringLiteral' ? node.value : written;
      return text !== undefined && quote(text) === `"${quoted}"`;
    };
    const around = this.#statements.filter(({ loc }) => (loc?.end.line ?? 0) >= line);
    const lines = (line > 0 ? around.slice(0, 1) : around)
      .flatMap((statement) => [...nodesIn(statement).keys()].filter(isQuoted).map(lineOf))
      .filter((each) => each >= line);
    return lines.length === 1 || (line > 0 && lines.length > 0) ? Math.min(...lines) : 0;
  }

  #addTable(object: ObjectExpression, name: string | undefined): void {
    const properties = new Map<string, Node>();
    for (const property of object.properties) {
      const key = keyOf(property);
      if (key === undefined) continue;
      const earlier = properties.get(key);
      if (earlier) {
        const message = `${JSON.stringify(key)} is written twice, so the one on line ${lineOf(earlier)} is dropped. Rename one of them, or join them.`;
        this.repeatedKeys.push({ message, line: lineOf(property) });
      }
      properties.set(key, property);
    }
    this.#tables.push({ properties, name });
  }
}

import type { Recording } from '../recording.js';

const PRELUDE = `// Only the lexers are typed. With the package typescript installed, a build types every export.
interface Token<Kind> {
  readonly kind: Kind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  readonly value: any;
  readonly [member: string]: any;
}
interface TokenStream<Kind> extends Iterable<Token<Kind>> {
  next(): Token<Kind> | undefined;
  peek(ahead?: number): Token<Kind> | undefined;
  readonly [member: string]: any;
}
interface Lexer<Kind> {
  readonly kinds: readonly Kind[];
  tokens(text: string, options?: object): TokenStream<Kind | "error" | "byteOrderMark">;
}`;

/** Declarations from what running the grammar showed. They lack its exported types. */
export function looseDeclarations({ exports }: Recording): string {
  const entries = Object.entries(exports);
  const typeOf = (kinds: readonly string[] | null): string =>
    kinds ? `Lexer<${kinds.map((kind) => JSON.stringify(kind)).join(' | ') || 'never'}>` : 'any';
  const names = entries.map(
    ([name], i) => `_${i} as ${/^[\w$]+$/.test(name) ? name : JSON.stringify(name)}`,
  );
  return `${[
    PRELUDE,
    ...entries.map(([, kinds], i) => `declare const _${i}: ${typeOf(kinds)};`),
    `export { ${names.join(', ')} };`,
  ].join('\n')}\n`;
}

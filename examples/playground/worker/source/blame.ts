/** Finds the cause of a syntax error. A compiler reports only where it gave up, or no place at all. */
import type { Program } from '@babel/types';
import type { Token } from 'portlex';
import { typescript } from 'portlex/languages/typescript';
import { nodesIn, type Syntax, type SyntaxFault } from './syntax.js';

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
const BRACKETS = new Set([...CLOSERS].flat());

function invalidRegExps(program: Program | undefined): SyntaxFault[] {
  return [...nodesIn(program).keys()].flatMap((node) => {
    try {
      if (node.type === 'RegExpLiteral') RegExp(node.pattern, node.flags);
      return [];
    } catch (error) {
      return { message: (error as Error).message, offset: node.start ?? 0 };
    }
  });
}

/** Compiled as it is here, such a module would run, with the import in the variable's place. */
export function redeclaredImport(program: Program | undefined): SyntaxFault | undefined {
  const imported = new Set<string>();
  const declared = [];
  for (const statement of program?.body ?? []) {
    const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (inner?.type === 'ImportDeclaration' && inner.importKind !== 'type') {
      for (const each of inner.specifiers) {
        if (!('importKind' in each && each.importKind === 'type')) imported.add(each.local.name);
      }
    } else if (inner?.type === 'VariableDeclaration') {
      for (const { id } of inner.declarations) {
        const parts = id.type === 'ObjectPattern' ? id.properties : [id];
        declared.push(...parts.map((part) => (part.type === 'ObjectProperty' ? part.value : part)));
      }
    }
  }
  const again = declared
    .filter((node) => node.type === 'Identifier')
    .find(({ name }) => imported.has(name));
  const remedy = 'Rename one of them';
  return (
    again && { message: `"${again.name}" is already imported. ${remedy}`, offset: again.start ?? 0 }
  );
}

/**
 * An opener that has too few closers: the first whose next line is not indented under it, or else
 * the one at which the brackets stop pairing up.
 */
function unclosedOpener(tokens: readonly Token[]): Token | undefined {
  const isBracket = ({ kind, text }: Token): boolean =>
    BRACKETS.has(text) && !kind.startsWith('template');
  const counts = new Map<string | undefined, number>();
  for (const { text } of tokens.filter(isBracket)) counts.set(text, (counts.get(text) ?? 0) + 1);
  const lacksCloser = ({ text }: Token): boolean =>
    (counts.get(text) ?? 0) > (counts.get(CLOSERS.get(text)) ?? 0);
  const indentations = new Map<number, number>();
  const open: Token[] = [];
  for (const token of tokens) {
    const opener = open.at(-1);
    const isCloser = isBracket(token) && !CLOSERS.has(token.text);
    if (!indentations.has(token.line)) {
      indentations.set(token.line, token.column);
      const isOutside = opener && token.column <= (indentations.get(opener.line) ?? 0);
      if (isOutside && !isCloser && lacksCloser(opener)) return opener;
    }
    if (!isBracket(token)) continue;
    if (!isCloser) open.push(token);
    else if (CLOSERS.get(opener?.text ?? '') === token.text) open.pop();
    else break;
  }
  return open.slice(-1).find(lacksCloser);
}

function causeOf(fault: SyntaxFault, source: string): SyntaxFault {
  const { message, offset } = fault;
  if (message.startsWith('Unterminated regular expression')) {
    const [line] = source.slice(offset).split('\n', 1);
    const open = line
      .replace(/\\.|\[(?:\\.|[^\\\]])*\]/g, (whole) => ' '.repeat(whole.length))
      .indexOf('[');
    if (open < 0) return { message: `${message}: it needs a "/" on this line`, offset };
    return { message: `${message}: this "[" is never closed`, offset: offset + open };
  }
  if (!message.startsWith('Unexpected token')) return fault;
  const tokens = [...typescript.tokenize(source, { recover: true })];
  const opener = unclosedOpener(tokens);
  if (opener && opener.start < offset) {
    return { message: `this "${opener.text}" is never closed`, offset: opener.start };
  }
  const { end = offset } = tokens.findLast((token) => token.end <= offset) ?? {};
  const lacksComma =
    message.endsWith('expected ","') && /\n.*[^,)\]}]$/s.test(source.slice(end, offset + 1));
  return lacksComma ? { message: 'expected "," after this', offset: end } : fault;
}

/** For a source that does not compile. */
export function firstFault({ program, faults }: Syntax, source: string): SyntaxFault | undefined {
  const [first] = [...invalidRegExps(program), ...faults].sort((a, b) => a.offset - b.offset);
  return first && causeOf(first, source);
}

// The functions and top-level variables of a file, nested as they are in it.
import type { TreeNode } from 'portlex/parser';
import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import type { LuaFile } from './lua-file.js';

const DECLARATIONS = /^(FunctionDeclaration|LocalStatement|AssignmentStatement|TableKeyString)$/;
/** JSON cannot be nested without end, so deeper symbols are listed side by side. */
const DEEPEST = 50;

function symbolOf(file: LuaFile, node: TreeNode, isTopLevel: boolean): DocumentSymbol | undefined {
  const { children } = node;
  const sign = children.findIndex((part) => 'kind' in part && /^[=(]$/.test(part.text));
  const head = sign < 0 ? children : children.slice(0, sign);
  // A name that only a fix supplies is an empty node.
  const names = head.filter((part) => 'name' in part && part.end > part.start);
  const value = children.slice(head.length).find((part) => 'name' in part);
  const isFunction = [node.name, value?.name].includes('FunctionDeclaration');
  if (names.length === 0 || !(isFunction || isTopLevel)) return undefined;

  const span = { start: names[0].start, end: names[names.length - 1].end };
  const name = file.document.slice(span.start, span.end).replace(/\s+/g, ' ');
  const functionKind = name.includes(':') ? SymbolKind.Method : SymbolKind.Function;
  return {
    name,
    kind: isFunction ? functionKind : SymbolKind.Variable,
    range: file.positions.rangeOf(node),
    selectionRange: file.positions.rangeOf(span),
  };
}

export function outline(file: LuaFile): DocumentSymbol[] {
  const open = [{ end: Infinity, children: [] as DocumentSymbol[] }];
  for (const [part, around] of file.parts()) {
    if ('kind' in part || !DECLARATIONS.test(part.name)) continue;
    const symbol = symbolOf(file, part, around.length === 1);
    if (!symbol) continue;
    while (open[open.length - 1].end <= part.start) open.pop();
    symbol.children = [];
    open[open.length - 1].children.push(symbol);
    if (open.length < DEEPEST) open.push({ end: part.end, children: symbol.children });
  }
  return open[0].children;
}

// The keywords that the grammar allows at the cursor and, where it allows a name, those in the file.
import { expectedAt } from 'portlex/parser';
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionParams,
} from 'vscode-languageserver';
import { chunk } from '../lua/grammar.js';
import { type LuaFile, PARSE_OPTIONS } from './lua-file.js';
import { namesIn, type Role } from './names.js';

const KINDS: Record<Role, CompletionItemKind> = {
  variable: CompletionItemKind.Variable,
  parameter: CompletionItemKind.Variable,
  property: CompletionItemKind.Property,
  function: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  label: CompletionItemKind.Reference,
};
const WORD = /^[A-Za-z_]\w*$/;

function followsMemberSign({ document }: LuaFile, offset: number): boolean {
  let index = document.indexAt(offset) - 1;
  while (index >= 0 && document.at(index)?.skipped) index--;
  return index >= 0 && /^[.:]$/.test(document.at(index)?.text ?? '');
}

export function completions(
  file: LuaFile,
  { position, context }: CompletionParams,
): CompletionItem[] {
  const offset = file.positions.offsetAt(position);
  const { start, tokens } = expectedAt(chunk, file.document, offset, PARSE_OPTIONS);
  const wantsMember = followsMemberSign(file, start);
  // There is nothing to offer in a string or a number, or for the dots of `1.` and `..`.
  if (start < offset && !WORD.test(file.document.slice(start, offset))) return [];
  if (context?.triggerCharacter && !wantsMember) return [];

  const kinds = new Map<string, CompletionItemKind>();
  for (const { text } of tokens) {
    if (text && WORD.test(text)) kinds.set(text, CompletionItemKind.Keyword);
  }
  const name = tokens.find(({ kind, text }) => kind === 'name' && !text);
  const wantsLabel = name?.inside.at(1) === 'GotoStatement';
  for (const [token, { role, isMember }] of name ? namesIn(file) : []) {
    const fits = isMember === wantsMember && (role === 'label') === wantsLabel;
    if (fits && token.start !== start) kinds.set(token.text, KINDS[role]);
  }
  const range = file.positions.rangeOf({ start, end: offset });
  return [...kinds].map(([label, kind]) => ({ label, kind, textEdit: { range, newText: label } }));
}

// Colours: for a name from its role, and for any other token from its kind.
import { categoryOf } from 'portlex';
import { type SemanticTokens, SemanticTokensBuilder } from 'vscode-languageserver';
import type { LuaFile } from './lua-file.js';
import { namesIn } from './names.js';

const ROLES = ['variable', 'parameter', 'property', 'function', 'method', 'label'];
const CATEGORIES = ['keyword', 'string', 'number', 'comment', 'operator'];
export const LEGEND = { tokenTypes: [...ROLES, ...CATEGORIES], tokenModifiers: [] };

export function semanticTokens(file: LuaFile): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const names = namesIn(file);
  for (const [part] of file.parts()) {
    if (!('kind' in part)) continue;
    const type = LEGEND.tokenTypes.indexOf(names.get(part)?.role ?? categoryOf(part.kind) ?? '');
    if (type < 0) continue;
    // Few editors take a token of several lines.
    for (const { 0: text, index } of part.text.matchAll(/[^\r\n]+/g)) {
      const { line, character } = file.positions.positionAt(part.start + index);
      builder.push(line, character, text.length, type, 0);
    }
  }
  return builder.build();
}

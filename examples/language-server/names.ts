// What each name in a file is used as.
import type { Token } from 'portlex';
import type { LuaFile } from './lua-file.js';

export type Role = 'variable' | 'parameter' | 'property' | 'function' | 'method' | 'label';

export interface Name {
  readonly role: Role;
  /** Whether it belongs to a table, as `b` does in `a.b`, `a:b()` and `{ b = 1 }`. */
  readonly isMember: boolean;
}

/** `parent` names the node around the name's own `Identifier`. */
function nameBetween(before: Token | undefined, after: Token | undefined, parent?: string): Name {
  const isMember =
    before?.text === '.' ||
    before?.text === ':' ||
    (parent === 'TableKeyString' && after?.text === '=');
  const as = (role: Role): Name => ({ role, isMember });
  if (parent === 'GotoStatement' || parent === 'LabelStatement') return as('label');
  if (before?.text === ':') return as('method');
  if (after?.text === '(' || after?.text === '{' || after?.kind === 'string') return as('function');
  if (isMember) return as('property');
  const isListed = after?.text === ',' || after?.text === ')';
  return as(isListed && parent === 'FunctionDeclaration' ? 'parameter' : 'variable');
}

export function namesIn(file: LuaFile): Map<Token, Name> {
  const tokens: Token[] = [];
  const parents: (string | undefined)[] = [];
  for (const [part, around] of file.parts()) {
    if (!('kind' in part) || part.skipped) continue;
    tokens.push(part);
    parents.push(around.at(-2)?.name);
  }
  const names = new Map<Token, Name>();
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'name') continue;
    names.set(token, nameBetween(tokens[index - 1], tokens[index + 1], parents[index]));
  }
  return names;
}

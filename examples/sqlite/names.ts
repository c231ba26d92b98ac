// The tables and columns that may stand at the cursor. The REPL adds the keywords itself.
import type { CompletionContext } from 'portlex/repl';
import type { Database } from './database.js';
import { lexer } from './lexer.js';

const unquoted = (name: string): string =>
  (/^["`[]/.test(name) ? name.slice(1, -1) : name).toLowerCase();

function quoted(name: string): string {
  const isPlain =
    /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && lexer.tokens(name).next()?.kind !== 'keyword';
  return isPlain ? name : `"${name.replaceAll('"', '""')}"`;
}

/** The tables that the statement around the cursor names, also after it, by their names and aliases. */
function tablesIn(text: string, offset: number, database: Database): Map<string, string> {
  const all = [...lexer.tokens(text, { recover: true })];
  const from = all.findLastIndex((token) => token.text === ';' && token.end <= offset) + 1;
  const to = all.findIndex((token) => token.text === ';' && token.end > offset);
  const tokens = all
    .slice(from, to < 0 ? undefined : to)
    .filter((token) => !/^as$/i.test(token.text));
  const known = new Set(database.tables().map((table) => table.toLowerCase()));
  const found = new Map<string, string>();
  tokens.forEach((token, index) => {
    const table = unquoted(token.text);
    if (!known.has(table)) return;
    found.set(table, table);
    if (tokens[index + 1]?.kind === 'name') found.set(unquoted(tokens[index + 1].text), table);
  });
  return found;
}

export function namesAt(
  { text, offset, expected }: CompletionContext,
  database: Database,
): string[] {
  const wants = (node: string): boolean =>
    expected.tokens.some(({ kind, inside }) => kind === 'name' && inside[0] === node);
  if (wants('Table') || /^\s*\.schema\s/.test(text)) return database.tables().map(quoted);
  if (!wants('Column')) return [];
  const inUse = tablesIn(text, offset, database);
  const [owner, dot] = [...lexer.tokens(text.slice(0, expected.start), { recover: true })].slice(
    -2,
  );
  let tables = inUse.size > 0 ? [...inUse.values()] : database.tables();
  if (dot?.text === '.') tables = [inUse.get(unquoted(owner.text)) ?? unquoted(owner.text)];
  return tables.flatMap((table) => database.columnsOf(table)).map(quoted);
}

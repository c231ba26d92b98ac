// Whole, unaltered files of real programs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function filesIn(folder: string, ending: string, encoding: BufferEncoding): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending) && !path.includes('node_modules'))
    .sort()
    .map((path) => readFileSync(join(folder, path), encoding));
}

/** Read as Latin-1, under which luaparse gives strings the same values. */
export function luaFiles(): string[] {
  const folders = ['pl', 'luarocks'].map((name) => join('/usr/share/lua/5.1', name));
  if (!folders.every(existsSync)) {
    throw new Error("the Lua files are Debian's: apt-get install lua-penlight luarocks");
  }
  return folders.flatMap((folder) => filesIn(folder, '.lua', 'latin1'));
}

export const pythonFiles = (): string[] =>
  filesIn(join('bench', 'node_modules', 'node-gyp'), '.py', 'utf8');

/** The schema of GitHub's API. */
export const graphqlSchema = (): string =>
  readFileSync(
    join('bench', 'node_modules', '@octokit', 'graphql-schema', 'schema.graphql'),
    'utf8',
  );

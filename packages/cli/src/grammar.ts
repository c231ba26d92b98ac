import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Lexer } from '@portlex/lexer';
import { messageOf } from './failure.js';

const isLexer = (value: unknown): value is Lexer =>
  typeof (value as Partial<Lexer> | undefined)?.cursor === 'function';

function hintFor(error: { code?: string } | undefined): string {
  if (error?.code === 'ERR_UNKNOWN_FILE_EXTENSION') return '; this Node needs it as JavaScript';
  const isModuleSyntax = /outside a module|token 'export'/.test(messageOf(error));
  return isModuleSyntax ? '; name it .mjs, or set "type": "module" in package.json' : '';
}

/** Runs a user's module and takes its default export, its `lexer` export, or its only lexer. */
export async function loadGrammar(path: string): Promise<Lexer> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`${path}: no such grammar file`);
  }
  const exports = await import(pathToFileURL(path).href).catch((error) => {
    throw new Error(`${path}: cannot load the grammar: ${messageOf(error)}${hintFor(error)}`);
  });
  // CommonJS exports arrive as properties of the default export.
  const named: Record<string, unknown> = { ...exports, ...exports.default };
  const preferred = [exports.default, named.default, named.lexer].find(isLexer);
  if (preferred) return preferred;
  const names = Object.keys(named).filter((name) => isLexer(named[name]));
  if (names.length === 1) return named[names[0]] as Lexer;
  const found = names.length === 0 ? 'no lexer' : `several lexers (${names.join(', ')})`;
  throw new Error(`${path}: exports ${found}; use "export default defineLexer(...)"`);
}

import luaparse from 'luaparse';
import { python } from 'portlex/languages/python';
import { luaFiles, pythonFiles } from '../parsers/files.js';
import * as lua from '../parsers/lua.js';
import type { Language } from './mistakes.js';
import { file } from './python.js';

function luaparseAccepts(text: string): boolean {
  try {
    luaparse.parse(text, { luaVersion: '5.3' });
    return true;
  } catch {
    return false;
  }
}

export const LANGUAGES: Record<string, () => Language> = {
  Lua: () => ({ lexer: lua.lexer, parser: lua.chunk, files: luaFiles(), isValid: luaparseAccepts }),
  Python: () => ({ lexer: python, parser: file, files: pythonFiles() }),
};

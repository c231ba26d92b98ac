// A long Lua file, and the kinds of mistake that it has while it is edited.
import type { Edit, Token } from 'portlex';
import { LUAPARSE_OPTIONS } from '../../examples/lua/luaparse.js';
import { luaFiles } from '../parsers/files.js';
import { edited, type Random, seeded, slipAt } from '../repair/mistakes.js';

/** Real files, one after another. A `return` may only end a block, so each file's last is changed. */
export function luaText(units: number): string {
  let text = '';
  for (const file of luaFiles()) {
    const part = file.replace(/^return\b/m, '_ =');
    if (text.length + part.length <= units) text += part;
  }
  return text;
}

type Maker = (text: string, tokens: readonly Token[], random: Random) => Edit;

function pick(tokens: readonly Token[], random: Random, spelling: string): Token {
  const matching = tokens.filter(({ text }) => text === spelling);
  return matching[random(matching.length)];
}

const TYPED_LINE = 'if count > 1 and name ~= "none" then';

const MAKERS = {
  'a wrong token': (text, tokens, random) => slipAt(text, tokens, random(tokens.length), random),
  'half an if line': (_, tokens, random) => {
    const { start, column } = pick(tokens, random, 'local');
    const typed = TYPED_LINE.slice(0, 1 + random(TYPED_LINE.length));
    return { start, end: start, text: `${typed}\n${' '.repeat(column)}` };
  },
  'a missing end': (_, tokens, random) => {
    const { start, end } = pick(tokens, random, 'end');
    return { start, end, text: '' };
  },
  'an open quote': (_, tokens, random) => {
    const { start } = tokens[random(tokens.length)];
    return { start, end: start, text: '"' };
  },
} satisfies Record<string, Maker>;

export type Kind = keyof typeof MAKERS;
export const KINDS = Object.keys(MAKERS) as Kind[];

/** Edits of the valid text, at seeded places, after each of which luaparse refuses it. */
export async function mistakesIn(text: string, kind: Kind, count: number): Promise<Edit[]> {
  const { parse } = (await import('luaparse')).default;
  const { lexer } = await import('../../examples/lua/lexer.js');
  const tokens = [...lexer.tokens(text)];
  const random = seeded(1);
  const edits: Edit[] = [];
  while (edits.length < count) {
    const edit = MAKERS[kind](text, tokens, random);
    try {
      parse(edited(text, [edit]), LUAPARSE_OPTIONS);
    } catch {
      edits.push(edit);
    }
  }
  return edits;
}

// Checks Lua files, and shows each mistake with its fix.
//   npm run example -- lua FILE...
//   npm run example -- lua --fix FILE     prints the text with the fixes made
//   npm run example -- lua --tree FILE    prints its lossless tree
//   npm run example -- lua --json FILE    prints its value, in luaparse's form
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { LexError, Token } from 'portlex';
import { repair, type TreeNode, treeOf } from 'portlex/parser';
import { chunk } from './lua/grammar.js';

function withFixes(text: string, errors: readonly LexError[]): string {
  const edits = errors.flatMap(({ fix }) => fix ?? []).sort((a, b) => a.start - b.start);
  const kept = edits.map(
    (edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text,
  );
  return kept.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

function printTree(root: TreeNode): void {
  const pending: [TreeNode | Token, string][] = [[root, '']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, indent] = next;
    if ('kind' in part) {
      if (part.kind !== 'space') console.log(`${indent}${part.kind} ${JSON.stringify(part.text)}`);
      continue;
    }
    console.log(`${indent}${part.name} ${part.start}-${part.end}`);
    for (const child of part.children.toReversed()) pending.push([child, `${indent}  `]);
  }
}

/** Lua's strings may hold any bytes, so a file that is not UTF-8 is read as Latin-1. */
function read(path: string): { text: string; encoding: BufferEncoding } {
  const bytes = readFileSync(path);
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  return { text: bytes.toString(encoding), encoding };
}

try {
  const flag = { type: 'boolean' } as const;
  const options = { fix: flag, tree: flag, json: flag };
  const { values: flags, positionals: paths } = parseArgs({ options, allowPositionals: true });
  if (paths.length === 0)
    throw new Error('name a file: npm run example -- lua [--fix | --tree | --json] FILE');
  for (const name of paths) {
    const { text, encoding } = read(name);
    const { value, errors } = repair(chunk, text, { name });
    for (const error of errors) console.error(`${error.frame()}\n`);
    if (errors.length > 0) process.exitCode = 1;
    if (flags.fix) process.stdout.write(withFixes(text, errors), encoding);
    else if (flags.tree) printTree(treeOf(chunk, text).root);
    else if (flags.json) console.log(JSON.stringify(value));
    else console.log(`${name}: statements: ${value.body.length}, mistakes: ${errors.length}`);
  }
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 2;
}

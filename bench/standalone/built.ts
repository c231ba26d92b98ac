// Runs `portlex build` for a race, and loads what it wrote.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchPath } from '../harness/index.js';

/** `bundled` is built with `--bundle`, and `standalone` without. */
export type Form = 'standalone' | 'bundled';

const pathOf = (name: string, form: Form): string => scratchPath(`${name}.${form}.mjs`);

export const loadBuilt = (name: string, form: Form) =>
  import(`${pathToFileURL(pathOf(name, form))}`);

/** `grammar` is a file or a shipped language. Gives the way to remove the modules. */
export function build(name: string, grammar: string, forms: readonly Form[]): () => void {
  for (const form of forms) {
    const flags = ['--out', pathOf(name, form), ...(form === 'bundled' ? ['--bundle'] : [])];
    execFileSync(process.execPath, [join('dist', 'bin.js'), 'build', grammar, ...flags]);
  }
  return () => {
    for (const form of forms) rmSync(pathOf(name, form));
  };
}

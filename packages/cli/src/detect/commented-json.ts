/** Finds the `.json` files that may have comments, where their names do not say so. */
import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { configsFrom } from '../tsconfig.js';
import { afterComments } from './head.js';

/** The schemas of TypeScript, VS Code and the tools of Rush Stack. */
const SCHEMA =
  /"\$schema"\s*:\s*"(?:vscode:|[^"]*(?:schemastore\.org\/[jt]sconfig|microsoft\.com\/json-schemas\/(?:api-extractor|heft|rig-package|rush|tsdoc)\/))/;

function startsAsTsconfig(head: string): boolean {
  const value = afterComments(head);
  return value.startsWith('{') && afterComments(value.slice(1)).startsWith('"compilerOptions"');
}

/** Gives a test of a file and the start of its text. It knows what the tsconfigs among `files` extend. */
export async function commentedAmong(
  files: readonly string[],
): Promise<(file: string, head: string) => boolean> {
  const roots = files.filter((file) => /[jt]sconfig.*\.json$/i.test(basename(file)));
  const configs = await configsFrom(roots);
  return (file, head) =>
    SCHEMA.test(head) ||
    startsAsTsconfig(head) ||
    (configs.size > 0 && configs.has(realpathSync(file)));
}

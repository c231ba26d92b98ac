import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildIfStale } from '../../../scripts/bundle.mjs';
import { root } from '../../../scripts/workspace.mjs';
import { scratchFolder, writeFiles } from '../../../test/project.js';

await buildIfStale();

const scratch = scratchFolder();
let count = 0;

/** A project of ES modules with these files, in which this checkout is installed. */
export function projectOf(files) {
  const folder = join(scratch, `project ${count++}`);
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(root, join(folder, 'node_modules', 'portlex'));
  return writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files });
}

/** Loads a module with Node itself, and not through vitest, which would take `portlex` for the sources. */
export const load = (folder, name) => createRequire(join(folder, 'a.js'))(name);

/** Texts that occur only in the code of one part of Portlex. */
export const MARKS = {
  compiler: 'Split it into smaller lexers',
  patternCompiler: 'levels deep. Flatten it',
  engines: 'WebAssembly',
  reader: 'maxWindow',
  frames: 'is a different character',
  repair: 'this needs all of the text',
};

export const partsIn = (code) => Object.keys(MARKS).filter((name) => code.includes(MARKS[name]));

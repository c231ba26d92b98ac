// Follows the tutorial in an empty folder: it writes each file, and runs each command.
import { mkdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { fromRoot } from '../scripts/workspace.mjs';
import { run, writeFiles } from './project.js';

const PINNED = { tsx: '4.23.16', esbuild: '0.28.2', typescript: '7.1.2' };

export function followTutorial(folder, tarball) {
  const page = readFileSync(fromRoot('docs', 'tutorial.md'), 'utf8').replaceAll('\r\n', '\n');
  const pinned = (line) =>
    line.replace(/\w+/g, (name) => (PINNED[name] ? `${name}@${PINNED[name]}` : name));
  let printed = '';
  let outputs = 0;
  mkdirSync(folder);
  for (const [, language, text] of page.matchAll(/^```(\w*)\n(.*?)^```/gms)) {
    if (language === 'ts' || language === 'js') {
      writeFiles(folder, { [/^\/\/ (\S+)\n/.exec(text)[1]]: text });
    } else if (language === 'sh') {
      const script = text
        .replace(/^npm install --save-dev .*/gm, pinned)
        .replace(/path\/to\/\S+/, '"$1"');
      printed = run(folder, [
        'sh',
        '-ec',
        `export NO_COLOR=1; unset FORCE_COLOR\n${script}`,
        'sh',
        tarball,
      ]);
    } else if (language === 'text') {
      expect(printed).toBe(text);
      outputs++;
    }
  }
  expect(outputs).toBeGreaterThan(4);
}

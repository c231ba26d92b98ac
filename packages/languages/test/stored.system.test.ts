// On Node, the large languages of the built package start from stored programs.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as sources from '@portlex/languages';
import { startFromStored } from '@portlex/lexer/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pythonFiles } from '../../../bench/parsers/files.js';
import { buildIfStale } from '../../../scripts/bundle.mjs';
import { STORED_LANGUAGES } from '../../../scripts/entries.mjs';
import { fromRoot } from '../../../scripts/workspace.mjs';
import { run } from '../../../test/project.js';
import { defineScript } from '../src/javascript/script.js';
import { resultsOf, textsIn } from './random-texts.js';

await buildIfStale();
const compiled = { ...sources };
const require = createRequire(fromRoot('package.json'));

const real = (path) => [readFileSync(fromRoot('packages/languages/node_modules', path), 'utf8')];
const FILES = {
  javascript: () => real('lodash/lodash.js'),
  typescript: () => real('rxjs/src/internal/ajax/ajax.ts'),
  tsx: () => real('@kobalte/core/src/combobox/combobox-base.tsx'),
  python: () => pythonFiles().slice(0, 20),
};

test.each(STORED_LANGUAGES)(
  '%s lexes as when it is compiled, on each engine and in pieces',
  (name) => {
    const stored = require(`portlex/languages/${name}`)[name];
    expect(require('portlex/languages')[name]).toBe(stored);
    const texts = [
      ...fc.sample(textsIn(name), { seed: 2, numRuns: 600 }),
      ...(FILES[name]?.() ?? []),
    ];
    for (const text of texts) {
      const expected = JSON.stringify(resultsOf(compiled[name], text), withBigInts);
      for (const engine of ['table', 'wasm']) {
        expect(JSON.stringify(resultsOf(stored, text, { engine }), withBigInts)).toBe(expected);
      }
      const feeder = stored.feeder({ recover: true, keepSkipped: true });
      const fed = [
        ...(text.match(/[^]{1,7}/g) ?? []).flatMap((piece) => feeder.write(piece)),
        ...feeder.end(),
      ];
      expect(JSON.stringify(fed)).toBe(
        JSON.stringify(JSON.parse(expected).map(([token]) => token)),
      );
    }
    expect(stored.kinds).toEqual(compiled[name].kinds);
  },
);

const withBigInts = (_, value) => (typeof value === 'bigint' ? `${value}n` : value);

test('warnings and explain are those of the source', () => {
  const { javascript } = require('portlex/languages/javascript');
  expect(javascript.explain()).toBe(compiled.javascript.explain());
  expect(javascript.warnings).toEqual(compiled.javascript.warnings);
});

test.each(STORED_LANGUAGES)('%s starts without parsing a RegExp', (name) => {
  // The compiler reads `multiline` of each RegExp that it parses.
  const program = `let parsed = 0;
    const { get } = Object.getOwnPropertyDescriptor(RegExp.prototype, 'multiline');
    const { ${name}: lexer } = await import('portlex/languages/${name}');
    const { defineLexer } = await import('portlex');
    Object.defineProperty(RegExp.prototype, 'multiline', {
      get() { if (/fromRegExp/.test(new Error().stack)) parsed++; return get.call(this); },
    });
    [...lexer.tokens('a 1')];
    const before = parsed;
    defineLexer({ word: /a+/ });
    console.log(before, parsed > 0);`;
  expect(run(fromRoot(), [process.execPath, '--input-type=module', '--eval', program])).toBe(
    '0 true\n',
  );
});

test('a program that is missing, or is of other rules, is not used', () => {
  for (const text of [undefined, readFileSync(fromRoot('dist/stored/python.jsonl'), 'utf8')]) {
    const lexer = defineScript();
    startFromStored(lexer, () => text);
    expect(resultsOf(lexer, 'a = /b/ // c')).toEqual(
      resultsOf(compiled.javascript, 'a = /b/ // c'),
    );
  }
});

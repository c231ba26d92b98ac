import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createJson, css, csv, json } from '@portlex/languages';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KEYWORDS } from '../../../bench/natural/grammars/sql-keywords.js';
import { fromRoot } from '../../../scripts/workspace.mjs';
import { scratchFolder, writeFiles } from '../../../test/project.js';
import { typeErrors } from '../../../test/type-check.js';
import { OPTIONS, outcomeOf } from '../../lexer/test/standalone-support.js';
import { portlex } from './portlex.js';

const cwd = scratchFolder();
const build = (args) => portlex(['build', ...args.split(' ')], { cwd });
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const load = (name) => createRequire(import.meta.url)(join(cwd, name)).default;
const OK = { status: 0, stdout: '', stderr: '' };

function grammar(name, rules) {
  const library = JSON.stringify(pathToFileURL(fromRoot('dist', 'index.js')));
  writeFiles(cwd, {
    [name]: `import * as P from ${library}; export default P.defineLexer(${rules});`,
  });
  return name;
}

const fromPackage = (path) =>
  readFileSync(fromRoot('packages/languages/node_modules', path), 'utf8');

describe('build', () => {
  test.each([
    ['json', json, () => fromPackage('typescript/lib/ja/diagnosticMessages.generated.json')],
    [
      'jsonc',
      createJson({ comments: true }),
      () => '{ /* a */ "b": -1.5e3, // c\r\n"\\u00e9": [null] }',
    ],
    ['css', css, () => fromPackage('bootstrap/dist/css/bootstrap-reboot.css')],
    ['csv', csv, () => 'a,"b ""c""\r\nd",,5" nail\r\n1,"2" ,3\n'],
  ])('%s lexes as the language does, also where the text is damaged', (name, lexer, source) => {
    expect(build(`${name} --out ${name}.mjs`)).toEqual(OK);
    const built = load(`${name}.mjs`);
    const text = source();
    expect(outcomeOf(built, text)).toEqual(outcomeOf(lexer, text));
    const edits = fc.tuple(
      fc.nat(text.length),
      fc.nat(60),
      fc.constantFrom(...'"\'\\/*\n\r(-.e\0😀'),
    );
    for (const [at, length, stray] of fc.sample(edits, { seed: 1, numRuns: 300 })) {
      const damaged = text.slice(Math.max(0, at - 40), at) + stray + text.slice(at, at + length);
      for (const options of OPTIONS) {
        expect(outcomeOf(built, damaged, options)).toEqual(outcomeOf(lexer, damaged, options));
      }
    }
  });

  test('the module is small, imports nothing and makes no code', () => {
    const words = `{ space: P.skip(/\\s+/), name: /[\\p{L}_][\\p{L}\\d_]*/u, number: /\\d+/,
      keyword: P.ignoreCase(P.oneOf(...${JSON.stringify(KEYWORDS)})) }`;
    expect(KEYWORDS.length).toBeGreaterThanOrEqual(450);
    expect(build(`${grammar('words.mjs', words)} --out keywords.mjs`)).toEqual(OK);
    expect(build('json --out small.mjs')).toEqual(OK);
    expect(gzipSync(read('small.mjs')).length).toBeLessThanOrEqual(8000);
    expect(gzipSync(read('keywords.mjs')).length).toBeLessThanOrEqual(15_000);
    expect(read('small.mjs')).not.toMatch(/\b(import|require|eval|Function|WebAssembly)\b|dedent/);
    const kinds = Array.from(load('keywords.mjs').tokens('Select selects'), ({ kind }) => kind);
    expect(kinds).toEqual(['keyword', 'name']);
  });

  test('--check passes on the same bytes, and otherwise names the file and writes nothing', () => {
    expect(build('csv --out deep/er/a.js --check')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.js is missing.*\n.*a\.d\.ts is missing/),
    });
    expect(existsSync(join(cwd, 'deep'))).toBe(false);
    expect(build('csv --out deep/er/a.js')).toEqual(OK);
    expect(build('--lang csv --out deep/er/a.js --check')).toEqual(OK);
    const written = read('deep/er/a.js');
    expect(build('tsv --out deep/er/a.js --check')).toMatchObject({
      status: 1,
      stderr: 'portlex: deep/er/a.js is out of date; run this without --check\n',
    });
    expect(read('deep/er/a.js')).toBe(written);
  });

  test('line ends that git has changed leave it up to date, and working', () => {
    build('json --out crlf.mjs');
    writeFileSync(join(cwd, 'crlf.mjs'), read('crlf.mjs').replaceAll('\n', '\r\n'));
    expect(build('json --out crlf.mjs --check')).toEqual(OK);
    expect(outcomeOf(load('crlf.mjs'), '1\n2\r\n"\n')).toEqual(outcomeOf(json, '1\n2\r\n"\n'));
  });

  test('kinds, literals and messages stay data, and the declarations type the kinds', () => {
    const odd = ['</script><!--', '");throw 1;("', `*/\u2028\`\${x}\`\\`, 'constructor', '\ud800'];
    const rules = `{ ...Object.fromEntries(${JSON.stringify(odd)}.map((text) => [text, text])),
      ['__proto__']: 'p', space: P.skip(' '), bad: P.rule('!', { error: '</script>' }) }`;
    expect(build(`${grammar('odd.mjs', rules)} --out odd-lexer.mjs`)).toEqual(OK);
    expect(read('odd-lexer.mjs')).not.toMatch(/<\/script|<!--|[^\t\n -~]/);
    const tokens = [...load('odd-lexer.mjs').tokens(`${odd.join(' ')} p!`, { recover: true })];
    expect(tokens.map(({ kind }) => kind)).toEqual([...odd, '__proto__', 'error']);
    expect(tokens.at(-1).value.reason).toBe('</script>');
    expect('value' in tokens[0]).toBe(false);
    const use = `import lexer, { type Kind, type Token } from './odd-lexer.mjs';
      const kinds: Kind[] = ${JSON.stringify(odd)};
      // @ts-expect-error
      const skipped: Kind = 'space';
      // @ts-expect-error
      for (const { kind } of lexer.tokens('')) kind === 'error';
      for (const token of lexer.tokens('', { recover: true, keepSkipped: true })) {
        if (token.kind === 'error') token.value.reason.length;
        if (token.kind === 'space') token satisfies Token<'space'>;
      }`;
    expect(typeErrors({ 'use.ts': use }, cwd)).toEqual([]);
  });

  test('each rule that calls a function is refused by name, with a remedy', () => {
    const rules = `{ a: P.rule('a', { when: () => true, commit: 'a' }), b: P.rule('b', { update: (s) => s }),
      c: P.seq('c', P.lazy(() => P.any.filter(Boolean))), d: P.pattern('d').chain(() => 'd'),
      e: P.seq('e', P.custom(() => 1)), f: P.rule('f', { error: String }), g: P.pattern('g').map(Number) }`;
    const { status, stderr } = build(`${grammar('calls.mjs', rules)} --out calls-lexer.js`);
    expect(status).toBe(2);
    expect(
      Array.from(stderr.matchAll(/rule "(.)" in mode "main" .*\. \w+/g), (m) => m[1]).sort(),
    ).toEqual([...'abcdef']);
    expect(existsSync(join(cwd, 'calls-lexer.js'))).toBe(false);
  });

  test('a count too large to write out is refused, within a small heap', () => {
    const args = ['build', grammar('count.mjs', '{ many: /a{1,400000}/ }'), '--out', 'count.js'];
    expect(portlex(args, { cwd, env: { NODE_OPTIONS: '--max-old-space-size=256' } })).toMatchObject(
      {
        status: 2,
        stderr: expect.stringContaining('rule "many" is too large to build'),
      },
    );
  });

  test('it ends even if the grammar leaves a timer running', () => {
    const rules = "(setInterval(() => {}, 1000), { a: 'a' })";
    expect(build(`${grammar('timer.mjs', rules)} --out timed.js`)).toEqual(OK);
    expect(build('timer.mjs --out other.js --check').status).toBe(1);
  });

  test('it replaces no file that it did not write', () => {
    const mine = read(grammar('mine.mjs', "{ a: 'a' }"));
    expect(build('mine.mjs --out mine.mjs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('mine.mjs was not written by portlex build'),
    });
    expect(read('mine.mjs')).toBe(mine);
  });

  test.each([
    ['--out a.js', 'name one grammar'],
    ['json css --out a.js', 'name one grammar'],
    ['json', 'give --out'],
    ['json --out a.cjs', 'ends in .js or .mjs'],
    ['python --out a.js', 'so it needs --bundle; json, jsonc'],
    ['json --frames --out a.js', '--frames needs --bundle'],
    ['jsn --out a.js', 'unknown language "jsn"'],
    ['missing.js --out a.js', 'missing.js: no such grammar file'],
  ])('"%s" is refused', (args, message) => {
    expect(build(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

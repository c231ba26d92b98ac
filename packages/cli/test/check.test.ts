import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { toolScript } from '../../../scripts/workspace.mjs';
import { run, scratchFolder, writeFiles } from '../../../test/project.js';
import { BIN, portlex } from './portlex.js';

const cwd = writeFiles(scratchFolder(), {
  'good.json': '[1]',
  'bad.json': '[§,\n\t"語", "open\n]',
  'minified.json': `[${'1234567,§,'.repeat(7000)}0]`,
  'e\x1b[2J.json': '\x1b[2J \u202e',
});
const check = (args, options = {}) => portlex(['check', ...args.split(' ')], { cwd, ...options });

describe('check', () => {
  test('is silent about a clean file', () => {
    expect(check('good.json')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('draws a frame for every error, then counts them', () => {
    expect(check('good.json bad.json')).toEqual({
      status: 1,
      stdout: `\
error: unexpected character "§"
 --> bad.json:1:2
  |
1 | [§,
  |  ^

error: unterminated string
 --> bad.json:2:7
  |
2 |     "語", "open
  |           ^    - the line ends here
  |           |
  |           starts here

`,
      stderr: '2 errors, 2 files checked\n',
    });
  });

  test('short counts from one and json from zero', () => {
    expect(check('bad.json --format short')).toEqual({
      status: 1,
      stdout: 'bad.json:1:2: unexpected character "§"\nbad.json:2:7: unterminated string\n',
      stderr: '',
    });
    const [, second] = check('bad.json --format json').stdout.split('\n');
    expect(JSON.parse(second)).toMatchObject({ name: 'bad.json', start: 10, line: 1, column: 6 });
  });

  test('a minified file gives short lines, with the caret on each error', () => {
    const frames = check('minified.json --max-errors 0').stdout.trimEnd().split('\n\n');
    expect(frames).toHaveLength(7000);
    const wrong = frames.filter((frame, index) => {
      const [, location, , source, carets] = frame.split('\n');
      const isPlaced = location.endsWith(`:1:${10 * index + 10}`);
      return !isPlaced || source.length > 100 || source[carets.indexOf('^')] !== '§';
    });
    expect(wrong).toEqual([]);
  });

  test.each(['frame', 'short', 'json'])('%s sends no control raw', (format) => {
    const { stdout } = check(`e\x1b[2J.json --format ${format}`);
    expect(stdout).toContain('e\\u001b[2J.json');
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  });

  test('FORCE_COLOR colours a pipe and changes nothing else', () => {
    const { stdout } = check('bad.json', { env: { FORCE_COLOR: '1' } });
    expect(stdout).toContain('\x1b[1;31m^\x1b[0m');
    expect(stripVTControlCharacters(stdout)).toBe(check('bad.json').stdout);
  });

  test('goes on after a file that it cannot read', () => {
    const { status, stdout, stderr } = check('gone.json bad.json');
    expect([status, stdout.match(/-->/g)?.length]).toEqual([2, 2]);
    expect(stderr).toMatch(/gone\.json: no such file.*\n2 errors, 1 file checked/);
  });

  test('reports while standard input is still open', async () => {
    const child = spawn(process.execPath, [BIN, 'check', '--lang', 'json']);
    child.stdin.write('1 § 2\n');
    expect(String(await once(child.stdout, 'data'))).toContain('<stdin>:1:3');
    child.stdin.end();
    expect((await once(child, 'close'))[0]).toBe(1);
  });
});

describe('files that people have', () => {
  const errorsIn = (lang, input) =>
    check(`--lang ${lang} --format json`, { input })
      .stdout.split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));

  test('the tsconfig.json that tsc writes is clean', () => {
    run(cwd, [process.execPath, toolScript('typescript', 'tsc'), '--init']);
    expect(check('tsconfig.json')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(check('tsconfig.json --lang json').status).toBe(1);
  });

  test('a comment in other JSON is one error, which names jsonc in every format', () => {
    expect(check('--lang json --format short', { input: '// note\n1' }).stdout).toBe(
      '<stdin>:1:1: JSON has no comments; --lang jsonc reads them\n',
    );
    const { stderr } = portlex(['tokens', '--lang', 'json'], { input: '/* note */' });
    expect(stderr).toContain('--lang jsonc');
  });

  test.each(['json', 'jsonc'])(
    'each value from elsewhere is one error with help, in %s',
    (lang) => {
      const values = [
        '“hi”',
        'NaN',
        "'a'",
        'None',
        'key',
        '.5',
        '007',
        '"C:\\Users"',
        '"\t"',
        '"a”',
      ];
      const errors = errorsIn(lang, values.join('\n'));
      expect(errors.map(({ line }) => line)).toEqual([...values.keys()]);
      expect(errors.filter(({ help }) => !help)).toEqual([]);
      expect(errors[1]).toMatchObject({
        message: 'JSON has no NaN',
        help: 'write null, or the string "NaN"',
      });
    },
  );

  test('mistakes in CSS are errors, though `tokens` reads them as a browser does', () => {
    const input = 'a { color: "red;\n b: url(a b) }\n/* open';
    expect(errorsIn('css', input).map(({ line, column }) => `${line}:${column}`)).toEqual([
      '0:11',
      '1:4',
      '2:0',
    ]);
    expect(portlex(['tokens', '--lang', 'css'], { input })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('badString'),
    });
  });

  test('TypeScript, and JSX in any kind of file that may hold it, are clean', () => {
    const element = "<b title='/'>it's #1</b>";
    const files = {
      'a.js': `const a = ${element};`,
      'a.jsx': `const a = ${element};`,
      'a.ts': 'const a = <number>total! / 2;',
      'a.tsx': `const a = <T,>(b: T) => ${element};`,
    };
    writeFiles(join(cwd, 'app'), files);
    expect(check('app')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('4 files checked'),
    });
    expect(check('app/a.js --lang javascript').status).toBe(1);
    expect(errorsIn('js', 'const f = <T>(a: T) => a;')[0].help).toContain('--lang typescript');
  });

  test('the help says what it does not find', () => {
    expect(check('--help').stdout).toContain('lexical errors only');
  });
});

describe('files as other systems save them', () => {
  const CLEAN = '{\n  "café": [1,\n\t"€"],\n\n  "b": § null\n}\n';
  const places = (input, ...flags) => {
    const args = ['tokens', '--lang', 'json', '--format', 'jsonl', '--recover', ...flags];
    const { status, stdout, stderr } = portlex(args, { input });
    const tokens = stdout.trimEnd().split('\n');
    const found = tokens.map((line) => ({ ...JSON.parse(line), start: 0, end: 0 }));
    return { status, found, stderr };
  };
  const clean = places(CLEAN);
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16LE', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
  ])('%s gives the same kinds, lines, columns and frames', (_, input) => {
    expect(clean.found[11]).toMatchObject({ kind: 'error', line: 4, column: 7 });
    expect(places(input)).toEqual(clean);
  });

  test('Windows-1252 names the cause, the place and the option, which then reads it', () => {
    const input = Buffer.from(CLEAN.replace('€', '\x80'), 'latin1');
    const { status, stderr } = places(input);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^<stdin>:2:7: invalid UTF-8 .*windows-1252.*--encoding/);
    expect(places(input, '--encoding', 'windows-1252')).toEqual(clean);
  });
});

import { PassThrough, Writable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { json } from '@portlex/languages/json';
import { python } from '@portlex/languages/python';
import { scheme } from '@portlex/languages/scheme';
import { defineLexer, eof, rule, skip } from '@portlex/lexer';
import { classifyInput } from '@portlex/repl';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cutAt } from '../../lexer/test/support.js';
import { echo, piped, sink } from './pipe.js';

const LISP = { lexer: scheme, brackets: [['(', ')']] };
const JSON_SYNTAX = {
  lexer: json,
  brackets: [
    ['[', ']'],
    ['{', '}', 'object'],
  ],
};

function parseSum(tokens) {
  let sum = tokens.expect('number').value;
  while (tokens.accept('name', '+')) sum += tokens.expect('number').value;
  return sum;
}

/** The states that prompts were made from, on streams that claim to be a terminal. */
async function prompted(keys, options = {}) {
  const input = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
  input.end(keys);
  const states = [];
  const prompt = ({ line, readState, label }) => `${states.push([line, readState, label])}`;
  const output = sink({ isTTY: true, columns: 80, rows: 24 });
  const { errors } = await piped([], { input, output, prompt, continuation: prompt, ...options });
  return { states, errors };
}

describe('classifyInput', () => {
  test.each([
    ['(9', 'list', '(', 0, 0],
    ['(a\n (b (c)', 'list', '(', 1, 1],
    ['(a ")', 'string', '"', 0, 3],
    ['a #| #| |#', 'comment', '|', 0, 2],
    ['(a #;', 'datum comment', '|', 0, 3],
  ])('%j is incomplete', (text, label, readState, line, column) => {
    const open = { label, readState, line, column };
    expect(classifyInput(text, LISP)).toMatchObject({ status: 'incomplete', open });
  });

  test.each([
    ['9e', LISP, '1:1: invalid number'],
    ['(a 9e', LISP, '1:4: invalid number'],
    ['a)', LISP, '1:2: unmatched ")"'],
    ['[{]', JSON_SYNTAX, '1:3: expected "}" to close "{" at 1:2, but found "]"'],
    ['["a', JSON_SYNTAX, '1:2: unterminated string'],
    ['1 + a', { ...LISP, parse: parseSum }, '1:5: expected number'],
    ['1', { ...LISP, parse: () => 'consumes nothing' }, '1:1: unexpected "1"'],
  ])('%j is invalid', (text, syntax, message) => {
    const { status, error } = classifyInput(text, syntax);
    expect([status, error.message]).toEqual(['invalid', expect.stringContaining(message)]);
  });

  test('brackets in strings, characters and comments do not count', () => {
    expect(classifyInput('"(" #\\( |(| ; (', LISP).status).toBe('complete');
  });

  test('a parser splits a line, and asks for more', () => {
    const syntax = { ...LISP, parse: parseSum };
    expect(classifyInput('1 + 2 3', syntax).expressions).toEqual([3n, 3n]);
    expect(classifyInput('1 2 +', syntax).open).toMatchObject({ readState: ' ', column: 2 });
  });

  test('a colon opens a block, unless a blank line follows or there is a parser', () => {
    expect(classifyInput('def f(x): # c', { lexer: python }).open.label).toBe('block');
    expect(classifyInput('if a:\n\n', { lexer: python }).status).toBe('complete');
    expect(classifyInput('a:', { lexer: python, parse: (all) => [...all] }).status).toBe(
      'complete',
    );
    expect(classifyInput('"a":', JSON_SYNTAX).status).toBe('complete');
  });

  test('an empty token at the end starts no expression, and each dedent can be one', () => {
    const lexer = defineLexer({ space: skip(/\s+/), name: /\w+/, end: rule(eof, { empty: true }) });
    expect(
      classifyInput('a b', { lexer, parse: (all) => all.expect('name').text }).expressions,
    ).toEqual(['a', 'b']);
    expect(classifyInput('', { lexer }).expressions).toEqual([]);
    const { expressions } = classifyInput('a\n b\n  c\n\n', {
      lexer: python,
      parse: (all) => all.next().kind,
    });
    expect(expressions.slice(-2)).toEqual(['dedent', 'dedent']);
  });

  test('an indented block ends at a blank line', () => {
    expect(classifyInput('if a:\n  b\n', { lexer: python }).open.label).toBe('block');
    expect(classifyInput('if a:\n  b\n\n', { lexer: python }).status).toBe('complete');
  });
});

test.each([[['(', ')']], [[['(']]], [{ '(': ')' }]])(
  'brackets: %j is refused',
  async (brackets) => {
    expect(() => classifyInput('a', { ...LISP, brackets })).toThrow('must be a list of pairs');
    await expect(piped(['a\n'], { brackets })).rejects.toThrow('must be a list of pairs');
  },
);

describe('on a pipe', () => {
  test('any chunking gives the same results, with no prompts', async () => {
    const text = '(a\r\n"é\u2028")\n\n; none\rb c';
    const check = async (cuts) => {
      const chunks = cutAt(Buffer.from(text), cuts);
      expect(await piped(chunks)).toEqual({ status: 0, out: '( a "é\u2028" )\nb c\n', errors: '' });
    };
    await fc.assert(fc.asyncProperty(fc.array(fc.nat()), check), { seed: 5, numRuns: 30 });
  });

  test('an error gets a frame with its own line number, and the REPL goes on', async () => {
    const { status, out, errors } = await piped(['a\n(b\nc #x d)\ne\n']);
    expect([status, out]).toEqual([1, 'a\ne\n']);
    expect(errors).toMatch(/invalid number\n.*<stdin>:3:3[\s\S]*3 . c #x d\)\n.*\^\^/);
  });

  test('the end of input says what was left open', async () => {
    const { status, errors } = await piped(['a\n (b\n c\n']);
    expect([status, errors]).toEqual([1, expect.stringMatching(/unclosed list.*\n.*:2:2/)]);
  });

  test('async results keep their order, and one failure does not stop the line', async () => {
    const evaluate = async (sum) => {
      await tick();
      if (sum === 0n) throw new Error('zero \x1b[2J');
      return `${sum}`;
    };
    const { status, out, errors } = await piped(['1 0 2 +\n3\n4'], { parse: parseSum, evaluate });
    expect([status, out]).toEqual([1, '1\n5\n4\n']);
    expect(errors).toMatch(/^error: zero .+\[2J\n$/);
    expect(errors).not.toContain('\x1b');
  });

  test('a switched mode lasts beyond its entry', async () => {
    const { out } = await piped(['#!fold-case\nAB\n'], { evaluate: ([name]) => name.value });
    expect(out).toBe('ab\n');
  });

  test('exit ends the REPL though the input is open', async () => {
    const input = new PassThrough();
    input.write('a\nb\n');
    const evaluate = (tokens, { exit }) => exit(7) ?? echo(tokens);
    expect(await piped([], { input, evaluate })).toEqual({ status: 7, out: 'a\n', errors: '' });
  });

  test('invalid bytes are reported after the lines before them', async () => {
    const { status, out, errors } = await piped([Buffer.from('abc\n\xff\n', 'latin1')]);
    expect([status, out, errors]).toEqual([1, 'abc\n', expect.stringContaining('invalid UTF-8')]);
  });

  test('a closed output ends it quietly, and any other failure is thrown', async () => {
    const failing = (code) =>
      new Writable({
        write: (_chunk, _encoding, done) => done(Object.assign(new Error(code), { code })),
      });
    expect(await piped(['a\n9e\n'], { output: failing('EPIPE') })).toMatchObject({
      status: 0,
      errors: '',
    });
    await expect(piped(['a\n'], { output: failing('ENOSPC') })).rejects.toThrow('ENOSPC');
  });
});

describe('at a prompt', () => {
  test('`9e` is an error at once', async () => {
    const { states, errors } = await prompted('9e\r');
    expect(states).toEqual([
      [0, '\n', ''],
      [1, '\n', ''],
    ]);
    expect(errors).toContain('invalid number');
  });

  test('`(9` continues, with one prompt a line, and a CRLF is one line end', async () => {
    expect((await prompted('(9\r\n"\r\n" #|\n|#)\r\r')).states).toEqual([
      [0, '\n', ''],
      [1, '(', 'list'],
      [2, '"', 'string'],
      [3, '|', 'comment'],
      [4, '\n', ''],
      [5, '\n', ''],
    ]);
  });

  test('a parser that wants more gets the read state of an unfinished read', async () => {
    const { states } = await prompted('7\r1 +\r2\r', { parse: parseSum });
    expect(states.slice(2)).toEqual([
      [2, ' ', ''],
      [3, '\n', ''],
    ]);
  });

  test('a history file that cannot be written is one warning', async () => {
    const { errors } = await prompted('a\rb\r', { historyFile: import.meta.dirname });
    expect(errors).toMatch(/^error: the history will not be saved: .*\n$/);
  });
});

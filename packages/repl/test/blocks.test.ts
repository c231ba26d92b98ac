import { python } from '@portlex/languages/python';
import { classifyInput } from '@portlex/repl';
import { describe, expect, test, vi } from 'vitest';
import { statement } from '../../../examples/sqlite/grammar.js';
import { lexer as sqlLexer } from '../../../examples/sqlite/lexer.js';
import * as tiny from '../../../examples/tiny/grammar.js';
import {
  BY_HAND,
  INDENTED,
  INDENTED_WITHOUT_COLON,
  LINE_BASED,
  LUA,
  lexer,
  PAIRED,
  UNPAIRED,
} from './grammars.js';
import { piped } from './pipe.js';
import { BACKSPACE, END, LISP, marked, Session, TAB, UP } from './session.js';

const SQL = { lexer: sqlLexer, brackets: [], parse: statement };
const TINY = { lexer: tiny.lexer, brackets: [], parse: tiny.statement };
const open = (syntax = PAIRED) => new Session({ ...syntax, columns: 70, rows: 30 });
const frames = ({ rows }) => rows.filter((row) => row.startsWith('error: '));
const pipe = (text, syntax) => piped([text], { ...syntax, evaluate: (_, { text }) => text.trim() });

// No line is indented, so that only the parser can tell where each block ends.
const WITH_END = [
  'while x y do\ndanger;\nend\n',
  'while + do\ndanger;\nend\n',
  'while do\ndanger;\nend\n',
  'whle x do\ndanger;\nend\n',
  'while x\ndanger;\ndanger;\nend\n',
  'while x do\na §;\ndanger;\nend\n',
  'while x do\na +;\ndanger;\nend\n',
  'while x do\na);\ndanger;\nend\n',
  'while x do\na + end;\ndanger;\nend\n',
  'while x do\na; +\ndanger;\nend\n',
  'while x do\nwhile + do\na;\nend\ndanger;\nend\n',
  'while x do\na\ndanger;\nb\nend\n',
  'while x do a §;\ndanger;\nend\n',
  'a; while x y do\ndanger;\nend\n',
  '{ a +;\ndanger;\n}\n',
  '{ { a b }\ndanger;\n}\n',
];
const IN_LUA = [
  'while x y do\ndanger()\nend\n',
  'if x = 1 then\ndanger()\nelse\ndanger()\nend\n',
  'iff x then\ndanger()\nend\n',
  'if x do\ndanger()\nend\n',
  'if x then then\ndanger()\nend\n',
  'for i = 1 do\ndanger()\nend\n',
  'for i in 1 2 3 do\ndanger()\nend\n',
  'for (i = 0; i < 3; i++) do\ndanger()\nend\n',
  'each x do\ndanger()\nend\n',
  'function f(a b)\ndanger()\nend\n',
  'function (a)\ndanger()\nend\n',
  'functoin f()\ndanger()\nend\n',
  'function f()\nreturn 1\na()\ndanger()\nend\n',
  'function f()\nif a then\nreturn 1\nb()\nend\ndanger()\nend\n',
  'do\nif a then x = end\ndanger()\nend\n',
  'do\nt.end = 1\ndanger()\nend\n',
  'do\nlocal end = 1\ndanger()\nend\n',
  'do\nx = end;\ndanger()\nend\n',
  'do\nf(end)\ndanger()\nend\n',
  'repeat\nx = = 1\ndanger()\nuntil x\n',
  'f(\na()\nb()\ndanger()\n)\n',
  'function f(a, )\ndanger()\nend\n',
  'local function f(a b)\ndanger()\nend\n',
  'function f()\nx = g(1))\ndanger()\nend\n',
  'function f()\nx = g(1\ndanger()\nend\n',
  'if a then\nx = "open\ndanger()\nend\n',
  'if a != b then\ndanger()\nelse if c then\ndanger()\nend end\n',
];
const FAULTY = [
  ...WITH_END.flatMap((text) => [
    ['between', text, PAIRED, 'ok;'],
    ['seq', text, UNPAIRED, 'ok;'],
  ]),
  ...IN_LUA.map((text) => ['Lua', text, LUA, 'ok()']),
  ['indented', 'if x y:\n  danger\nelse:\n  danger\n\n', INDENTED, 'ok'],
  ['indented', 'if x\n  danger\n\n', INDENTED, 'ok'],
  ['indented', 'if x:\n  a §\n  danger\n\n', INDENTED, 'ok'],
  ['Tiny', 'fn f(a)\nlet b = 1;\ndanger();\n}\n', TINY, 'ok();'],
  ['Tiny', 'fn f(a) {\nif a\ng();\n}\ndanger();\n}\n', TINY, 'ok();'],
  ['Tiny', 'if a b\ndanger();\n}\n', TINY, 'ok();'],
  ['SQL', 'explian\ndelete from t;\n', SQL, 'select 1;'],
  ['SQL', 'with a b as (select 1)\ndelete from t;\n', SQL, 'select 1;'],
  [
    'SQL',
    'create trigger x after on t begin\ndelete from a;\ndelete from b;\nend;\n',
    SQL,
    'select 1;',
  ],
  [
    'brackets',
    '(a\n]\n(danger)\n)\n',
    { ...LISP, brackets: ['()', '[]'].map((each) => [...each]) },
    'ok',
  ],
];

describe.each(FAULTY)(
  'nothing of a faulty block runs, and the next entry does: %s %j',
  (_, text, syntax, next) => {
    test.each([
      ['typed', (session) => session.type(text)],
      ['pasted', (session) => session.paste(text)],
      [
        'pasted slowly',
        async (session) => {
          for (const line of text.split(/(?<=\n)/)) await session.paste(line);
        },
      ],
    ])('%s', async (_, send) => {
      const session = open(syntax);
      await send(session);
      await session.type(`${next}\n`);
      expect([session.ran, frames(session).length]).toEqual([[`${next}\n`], 1]);
    });

    test('piped, with blank lines in it', async () => {
      const spaced =
        syntax === INDENTED
          ? text.replaceAll('\n ', '\n\n ').replace('\n\n', '\n')
          : text.replaceAll('\n', '\n\n');
      for (const each of [text, spaced]) {
        const { status, out, errors } = await pipe(`${each}${next}\n`, syntax);
        expect([status, out, errors.match(/^error: /gm).length]).toEqual([1, `${next}\n`, 1]);
      }
    });
  },
);

test.each(WITH_END)('a parser written by hand runs nothing of %j either', async (text) => {
  const session = await open(BY_HAND).type(text, ' \nok;\n');
  expect([session.ran, frames(session).length]).toEqual([['ok;\n'], 1]);
  expect((await pipe(`${text}ok;\n`, BY_HAND)).out).toBe('ok;\n');
});

test.each([
  ...['a +;', '{ a +; }', 'a §;', 'a);', 'end', 'a b c;', 'while x y do a; end'].flatMap((text) => [
    [text, PAIRED, 'ok;'],
    [text, UNPAIRED, 'ok;'],
    [text, BY_HAND, 'ok;'],
  ]),
  ['a §', PAIRED, 'ok;'],
  ...[
    'print x',
    'print 1',
    'x = )',
    'x == 1',
    '1 + 2',
    'f(1 +)',
    'x = 9e',
    'local if = 1',
    'x = t.function',
    'f(a))',
    'x += 1',
    'if a b then c() end',
    'x = "open',
  ].map((text) => [text, LUA, 'ok()']),
  ...['select 1 +;', 'select (1;', 'select from;', 'no such thing;', 'select * form t;'].map(
    (text) => [text, SQL, 'select 1;'],
  ),
  ['a b', INDENTED, 'ok'],
])('%j has nothing open, so it is rejected at once: %#', async (text, syntax, next) => {
  const session = await open(syntax).type(`${text}\n${next}\n`);
  expect([session.ran, frames(session).length]).toEqual([[`${next}\n`], 1]);
  expect((await pipe(`${text}\n${next}\n`, syntax)).out).toBe(`${next}\n`);
});

test.each([
  'while x y do\ndanger\nend\n',
  'while x\ndanger\nend\n',
  'while\ndanger\nend\n',
  'while x do\na b\ndanger\nend\n',
  'while x do\nthrow\ndanger\nend\n',
])('where statements end with their lines, nothing of %j runs', async (text) => {
  for (const syntax of LINE_BASED) {
    const { ran } = await open(syntax).type(text, '\nok\n');
    expect(ran.join('').trim()).toBe('ok');
    expect((await pipe(`${text}ok\n`, syntax)).out).toBe('ok\n');
  }
});

test('a marked paste of a faulty block is rejected at the first Enter', async () => {
  const session = await open().type(marked('while x do\na +;\nend'), '\nok;\n');
  expect([session.ran, frames(session).length]).toEqual([['ok;\n'], 1]);
});

test('nothing in a paste runs after a faulty first line', async () => {
  const session = await open().paste('a;\nwhile x y do\n\ndanger;\nend\nb;\n');
  expect((await session.type(' \n')).ran).toEqual(['a;\n']);
  expect(frames(session)).toEqual(['error: expected "DO", but found "y"']);
});

test('a faulty block says why, and can be mended or given up', async () => {
  const session = await open().type('{ a +\n');
  expect(session.rows).toEqual(['> { a +', '.', '<stdin>:1:5: expected ";", but found "+"']);
  await session.type('}', UP, END, BACKSPACE, ';\nwhile x y do\n\nok;\n');
  expect(session.ran).toEqual(['{ a ;\n}\n', 'ok;\n']);
});

test('a pipe says which lines it passed over, and an indented body goes with any header', async () => {
  const { out, errors } = await pipe('a;\n+ + +\n  danger;\n\n  danger;\n\nok;\n', BY_HAND);
  expect(out).toBe('a;\nok;\n');
  expect(errors).toMatch(/\nnote: that entry has lines 2 to 5, and none of them was run\n$/);
});

test.each([
  ['if $:\n  danger\n\n  danger\nelse:\n  danger\n\nok\n', { lexer: python, brackets: [] }],
  ['{ ( }\nok\n', { lexer, brackets: ['()', '{}'].map((each) => [...each]) }],
])('on a pipe with no parser, %j runs only its last line', async (text, syntax) => {
  expect((await pipe(text, syntax)).out).toBe('ok\n');
});

test.each(['', ' x y'])(
  'a long statement on a pipe is not parsed at each line: %j',
  async (slip) => {
    const count = vi.fn((value) => value);
    const tokens = vi.spyOn(Object.getPrototypeOf(sqlLexer), 'tokens');
    const text = `insert into t${slip} values\n${'(1000000, 2000000),\n'.repeat(2000)}(1, 2);\nselect 1;\n`;
    const { out } = await pipe(text, { ...SQL, parse: statement.map(count) });
    const parses = tokens.mock.calls.filter(([input]) => typeof input !== 'string').length;
    tokens.mockRestore();
    expect([out.endsWith('select 1;\n'), count.mock.calls.length]).toEqual([true, slip ? 1 : 2]);
    expect(parses).toBeLessThan(200);
  },
);

describe('indentation', () => {
  test.each([
    [
      PAIRED,
      'while x do\n  if y then\n    a;\n  ELSE\n    endless;\n  end\n  {\n    b;\n  }\nend\n',
    ],
    [UNPAIRED, 'while x\ndo\n  if y\n  then\n    a;\n  else\n    done;\n  end\nend\n'],
    [{ lexer, brackets: [['IF', 'END']] }, 'if a\n  if b\n    endless\n  end;\nend\n'],
    [
      LUA,
      'function f()\n  if a then\n    g(function()\n      return {\n        1,\n      }\n    end)\n  elseif b then\n    repeat\n      break\n    until c\n  else\n    ending()\n  end\n  return 1\nend\n',
    ],
    [
      { ...LUA, brackets: [['(', ')']] },
      'do\n  f(\n    function()\n      a()\n    end\n  )\nend\n',
    ],
    [SQL, 'select a\nfrom (\n  select case\n    when 1 then 2\n  end\n  from t\n)\nwhere b;\n'],
    [{ lexer: python, brackets: [] }, 'if ok:\n    # one\n    # two:\n    go\n\n'],
    [INDENTED, 'if ok: # why\n    # one\n    # two\n    go\n\n'],
    [INDENTED_WITHOUT_COLON, 'if ok\n    # one\n    if so\n        go\n\n'],
  ])('typed without any, an entry gets it: %#', async (syntax, text) => {
    expect((await open(syntax).type(text.replace(/^ +/gm, ''))).ran.slice(0, 1)).toEqual([text]);
  });

  test('a closer moves when it is completed or typed quickly, too', async () => {
    const session = await open().type('while x do\nwhile y do\ne', TAB, '\n');
    expect((await session.paste('end\n')).ran).toEqual(['while x do\n  while y do\n  end\nend\n']);
  });

  test.each([
    [undefined, ['> while x do', '.   if y then', '.     a;']],
    ['tiny> ', ['tiny> while x do', '.....   if y then', 'if...     a;']],
  ])('the default prompts keep the lines aligned after %j', async (prompt, rows) => {
    const brackets = [
      ['WHILE', 'END', 'while'],
      ['IF', 'END', 'if'],
    ];
    const session = new Session({ lexer, brackets, prompt, continuation: undefined });
    expect((await session.type('while x do\nif y then\na;')).rows).toEqual(rows);
  });
});

test.each([
  ['DO x', 'incomplete'],
  ['do x', 'incomplete'],
  ['DO x end', 'complete'],
  ['do x END', 'complete'],
  ['x End', 'invalid'],
])('brackets fit keywords that ignore case: %j', (text, status) => {
  expect(classifyInput(text, { lexer, brackets: [['DO', 'END']] }).status).toBe(status);
});

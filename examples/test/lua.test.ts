import luaparse from 'luaparse';
import { expectedAt, repair, treeOf } from 'portlex/parser';
import { expect, test } from 'vitest';
import { fixed } from '../../packages/parser/test/support.js';
import { chunk } from '../lua/grammar.js';
import { comparable, LUAPARSE_OPTIONS } from '../lua/luaparse.js';

const reference = (text) =>
  luaparse.parse(text, { ...LUAPARSE_OPTIONS, encodingMode: 'pseudo-latin1' });

test.each([
  'local a, b = -1 ^ 2 .. "x\\65\\z  y", not #t > 0x1p4 or c and d // 2',
  'function a.b:c(x, ...) return f{1, k = 2, [3] = 4;}, g"s", o:m(...) end',
  'for i = 1, 9, 2 do ::top:: goto top end for k, v in pairs(t) do break end',
  'if a then (f)() elseif b then x.y[z] = [==[\n]]]==] else repeat until c end --[[ c ]]',
])('the tree of luaparse: %s', (text) => {
  expect(comparable(chunk.parse(text).value)).toBe(comparable(reference(text)));
});

test.each([
  ['whille x do f() end', 'while x do f() end'],
  ['if x = 1 then end', 'if x == 1 then end'],
  ['f(a b)', 'f(a, b)'],
  ['print("abc)\nx = 1', 'print("abc")\nx = 1'],
  ['x = [==[ abc', 'x = [==[ abc]==]'],
  ['local x <cnst> = 1', 'local x <const> = 1'],
  [
    'do\n  if a then\n    b() -- c\n  d()\nend\nf()\n',
    'do\n  if a then\n    b() -- c\n  end\n  d()\nend\nf()\n',
  ],
  ['do\n  do\n    b()\n  end\n  end\n  d()\nend\n', 'do\n  do\n    b()\n  end\n  \n  d()\nend\n'],
  [
    'do\n  do\n    a()\nend\ndo\n  do\n    b()\nend\n',
    'do\n  do\n    a()\n  end\nend\ndo\n  do\n    b()\n  end\nend\n',
  ],
])('%j becomes %j', (text, mended) => {
  expect(fixed(text, repair(chunk, text))).toBe(mended);
});

test('odd indentation in earlier functions does not hide where an end is missing', () => {
  const odd = 'function f()\n  if a then\n  b()\n  c()\nend end\n'.repeat(40);
  const [before, after] = ['function g()\n  if a then\n    b()', '\n  c()\nend\nd()\n'];
  const text = odd + before + after;
  expect(fixed(text, repair(chunk, text))).toBe(`${odd + before}\n  end${after}`);
});

const LINES = [
  'if x > 1 then f(x) end',
  'for k, v in pairs(t) do t[k] = {v, "s"} end',
  'local g = function(a) return a end',
];

test.each(
  LINES.flatMap((line) =>
    ['', '  local y = 2\n', '  print(y)\n', '  return y\n'].map((next) => [line, next]),
  ),
)('while %j is typed above %j, the statements after the function stay', (line, next) => {
  const after = '\nlocal function g()\n  return 1\nend\nprint(g())\n';
  const expected = chunk
    .parse(after)
    .value.body.map(({ type, range }) => [type, after.slice(...range)]);
  for (let typed = 0; typed <= line.length; typed++) {
    const text = `local function f(x)\n  local a = 1\n  ${line.slice(0, typed)}\n${next}end\n${after}`;
    const values = repair(chunk, text).value.body.map(({ type, range }) => [
      type,
      text.slice(...range),
    ]);
    const nodes = treeOf(chunk, text).root.children.flatMap(({ name, start, end }) =>
      name ? [[name, text.slice(start, end)]] : [],
    );
    expect([values.slice(1), nodes.slice(1)], text).toEqual([expected, expected]);
  }
});

test('contextual keywords are expected, after an earlier mistake', () => {
  const text = 'x = = 1\nlocal y <c';
  const { start, tokens } = expectedAt(chunk, text, text.length);
  const inside = ['LocalStatement', 'Chunk'];
  expect([start, ...tokens]).toEqual([
    17,
    { kind: 'name', text: 'const', inside },
    { kind: 'name', text: 'close', inside },
  ]);
});

test('the grammar has no warnings', () => {
  expect(chunk.warnings).toEqual([]);
});

test('an "end" that comes too soon is not taken for a misspelt "and"', () => {
  const text = 'local function f(a, b)\n  return g(a, b\nend\nre';
  expect(expectedAt(chunk, text, text.length).tokens.map(({ text }) => text)).toContain('repeat');
});

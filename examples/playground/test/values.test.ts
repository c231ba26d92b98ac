import { expect, test } from 'vitest';
import { Outline } from '../worker/outline.js';
import { type Field, preview, VALUE_BRANCHES } from '../worker/values.js';

const outlineOf = (value: unknown) => new Outline<Field>({ key: 'value', value }, VALUE_BRANCHES);
const linesOf = (value: unknown) =>
  outlineOf(value)
    .page()
    .rows.map(({ label, detail }) => `${label} ${detail}`);

test.each([
  [
    new Map<unknown, unknown>([
      [1, 'a'],
      [{ b: 2 }, [3n]],
    ]),
    'Map(2) {1 => "a", {b: 2} => [3n]}',
  ],
  [new Set([Number.NaN, -0, undefined, null]), 'Set(4) {NaN, 0, undefined, null}'],
  [
    [-0, Symbol('s'), /a/u, new Date(0), new RangeError('no')],
    '[-0, Symbol(s), /a/u, 1970-01-01T00:00:00.000Z, RangeError: no]',
  ],
  [Uint8Array.of(1, 2), 'Uint8Array [1, 2]'],
  [
    new (class Point {
      x = 1;
    })(),
    'Point {x: 1}',
  ],
  [Object.assign(Object.create(null), { 'a b': Math.abs }), '{"a b": [Function abs]}'],
  [
    {
      get a() {
        throw new Error('no');
      },
    },
    '{a: throws Error: no}',
  ],
])('a value on one line: %#', (value, text) => {
  expect(preview(value)).toBe(text);
});

test('a cycle is named, and a part that is only shared is shown again', () => {
  const shared = [1];
  const value = { a: shared, b: shared, self: {} };
  value.self = value;
  expect(linesOf(value)).toEqual([
    'value {a: [1], b: [1], self: [Circular]}',
    ...['a [1]', '0 1', 'b [1]', '0 1', 'self [Circular]'],
  ]);
});

test('a value without end is read only as far as it is unfolded', () => {
  const endless = (): object => ({
    get left() {
      return endless();
    },
    get right() {
      return endless();
    },
  });
  const outline = outlineOf(endless());
  expect(outline.page().rowCount).toBeLessThan(50);
  expect(outline.obey({ verb: 'unfold' }).rowCount).toBeGreaterThan(5000);
});

test('the bottom of 100,000 levels can be reached', () => {
  let value: unknown = 'bottom';
  for (let level = 0; level < 100_000; level++) value = [value];
  const { rows, first, chosen } = new Outline<Field>(
    { key: 'value', value },
    VALUE_BRANCHES,
  ).reveal(() => true);
  expect(rows[chosen - first]).toMatchObject({ detail: '"bottom"', level: 100_001 });
});

test('a long string unfolds into all of its text', () => {
  const text = 'ab😀'.repeat(100);
  const [whole, ...pieces] = outlineOf(text).page().rows;
  expect(whole.detail).toMatch(/…$/);
  expect(pieces.map(({ detail }) => JSON.parse(detail)).join('')).toBe(text);
});

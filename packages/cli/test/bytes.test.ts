import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixed, putFixed, putLabelled } from '../src/formats/bytes.js';

function written(put) {
  const bytes = Buffer.alloc(400);
  return bytes.toString('utf8', 3, put(new DataView(bytes.buffer, bytes.byteOffset, 400), 3));
}

const expectNumber = (value) =>
  expect(written((view, at) => putLabelled(view, at, fixed(',"column":'), value))).toBe(
    `,"column":${value}`,
  );

test('a number is written as String writes it, on each side of every change in method', () => {
  const powers = Array.from({ length: 16 }, (_, exponent) => 10 ** exponent);
  for (const edge of [...powers, 2 ** 31, 2 ** 32, 2 ** 31 * 10_000, 2 ** 53 - 2]) {
    for (const step of [-1, 0, 1]) expectNumber(edge + step);
  }
  const anySize = fc.tuple(fc.maxSafeNat(), fc.constantFrom(...powers));
  fc.assert(
    fc.property(anySize, ([value, unit]) => void expectNumber(Math.floor(value / unit))),
    { seed: 1, numRuns: 500 },
  );
});

test('constant text of any characters is copied exactly', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 40, size: 'max' }), (text) => {
      expect(written((view, at) => putFixed(view, at, fixed(text)))).toBe(text);
    }),
    { seed: 1, numRuns: 500 },
  );
});

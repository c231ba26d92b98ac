import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeErrors } from './type-check.js';

test('kinds, values and state are inferred as public-types.ts says', () => {
  const source = readFileSync(new URL('public-types.ts', import.meta.url), 'utf8');
  expect(typeErrors({ 'public-types.ts': source })).toEqual([]);
});

const errorsOfRule = (rule) =>
  typeErrors({
    'state.ts': `import { defineLexer, rule } from 'portlex'; defineLexer({ x: ${rule} }, { state: 0 });`,
  });

test('a rule for another type of state gives one short error', () => {
  const [error, ...others] = errorsOfRule("rule('x', { update: (s: string) => s })");
  expect(others).toEqual([]);
  expect(error).not.toMatch(/overload/i);
  expect(error.trim().split('\n').length).toBeLessThanOrEqual(3);
});

test.each([
  [
    "rule('x', { update: (s: number) => String(s) })",
    /'string' is not assignable to type 'number'/,
  ],
  [
    "rule('x', { update: (s: number) => s, when: (s: string) => !s, error: 'no' })",
    /'string' is not assignable to type 'number'/,
  ],
  ["rule('x', { psh: 'main' })", /'psh' does not exist/],
])('%s is refused with its cause', (rule, cause) => {
  expect(errorsOfRule(rule).join()).toMatch(cause);
});

test('the types of the csv forms without a stream or trimming are exact', () => {
  const use = `import { createCsv, csv, type CsvOptions, csvRows } from 'portlex/languages/csv';
    declare const options: CsvOptions;
    export const plain: typeof csv = createCsv(options);
    export const mapped: Generator<string[], void>[] = [csv.tokens('')].map(csvRows);
    export const streamed: AsyncGenerator<string[], void> = csvRows(csv.stream(['']));
    const trimmed = createCsv({ trim: true }).tokens('', { keepSkipped: true, recover: true });
    export const hasSpace = [...trimmed].some(({ kind }) => kind === 'space') && csvRows(trimmed);`;
  expect(typeErrors({ 'use.ts': use })).toEqual([]);
});

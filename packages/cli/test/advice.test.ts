import { csv } from '@portlex/languages/csv';
import { expect, test } from 'vitest';
import { adviceFor, adviseOnCsv } from '../src/advice.js';

const errorsIn = (text) =>
  [...csv.tokens(text, { recover: true })].flatMap((t) => (t.kind === 'error' ? [t.value] : []));

test('the text that advisers read grows in step with a line of errors', () => {
  const unitsRead = (count) => {
    let units = 0;
    for (const error of errorsIn('"x" y,'.repeat(count))) {
      adviceFor(error, (_, text) => {
        units += text.length;
        return undefined;
      });
    }
    return units;
  };
  expect(unitsRead(2000) / unitsRead(500)).toBeLessThan(5);
});

test('an adviser sees all of a long field', () => {
  const [error] = errorsIn(`"${'a'.repeat(5000)}\\"b\\"",c`);
  expect(adviceFor(error, adviseOnCsv)?.help).toContain('--escape');
});

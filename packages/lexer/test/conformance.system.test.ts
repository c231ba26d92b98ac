import { readFileSync } from 'node:fs';
import { defineLexer, GrammarError, pattern } from '@portlex/lexer';
import { Reader } from '@portlex/reader-core';
import { expect, test } from 'vitest';
import { ENGINES } from './support.js';

const cases = readFileSync(new URL('../../../../shared/conformance/regex.jsonl', import.meta.url))
  .toString()
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** The first match, found by trying `matchEnd` on a reader at each offset in turn. */
function search({ text, anchored }, matchEnd) {
  for (let start = 0; start <= (anchored ? 0 : text.length); start++) {
    const reader = Reader.from(text);
    reader.seek(start);
    const end = matchEnd(reader);
    if (end !== undefined) return [start, end];
  }
  return null;
}

const EMPTY_RULE = /^rule .* can match the empty string/;

/** Counts the cases answered, and checks that each of the rest was refused for a fair reason. */
function answered(refusal, answer) {
  let count = 0;
  for (const each of cases) {
    try {
      expect(answer(each, new RegExp(each.pattern, each.flags)), each.name).toEqual(each.match);
      count++;
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      expect(error.message, each.name).toMatch(refusal);
    }
  }
  return count;
}

test('parse answers every case', () => {
  const count = answered(EMPTY_RULE, (each, regexp) => {
    const combinator = pattern(regexp);
    return search(each, (reader) => (combinator.parse(reader).ok ? reader.offset : undefined));
  });
  expect([count, cases.length]).toEqual([331, 331]);
});

test.each(ENGINES)('as a rule on the %s engine, it gives no wrong answer', (engine) => {
  const count = answered(EMPTY_RULE, (each, regexp) => {
    const lexer = defineLexer({ match: regexp }, { engine });
    return search(each, (reader) => {
      const token = lexer.tokens(reader, { recover: true }).next();
      return token?.kind === 'match' ? token.end : undefined;
    });
  });
  expect(count).toBe(254);
});

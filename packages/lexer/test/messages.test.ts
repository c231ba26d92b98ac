import * as P from '@portlex/lexer';
import { expect, test } from 'vitest';
import { thrownBy } from './support.js';

test.each([
  [
    P.until('{{').map(String),
    'its until may stop at once. For the text between other tokens, use fallback()',
  ],
  [P.seq(P.lineStart, P.many('a')), 'its many or repeat may take no turn. Use many1'],
  [P.alt('a', P.opt('b')), 'its opt may be left out'],
  [P.sepBy('a', ','), 'Use sepBy1'],
  [P.oneOf('a', ''), 'it has an empty literal'],
  [P.alt('a', /\b/), '/\\b/ only looks at text'],
  [P.eof, 'it only looks at text'],
])('a rule that can be empty is told which part lets it: %#', (empty, cause) => {
  const { message } = thrownBy(() => P.defineLexer({ empty }));
  expect(message).toMatch(/^rule "empty" in mode "main" can match the empty string: /);
  expect(message).toContain(cause);
});

test.each([
  [/\s/, 'white space'],
  [/\w/, 'a letter, a digit or "_"'],
  [/[0-9a-f]/i, 'a hexadecimal digit'],
  [/!\S/, 'any character but white space'],
  [/!./, 'any character but a line end'],
])('%s is called by its name', (regexp, name) => {
  expect(P.pattern(regexp).parse('!\n').error.expected).toEqual([name]);
});

test.each([
  ['\u201ca\u201d', `U+201C (left double quotation mark) looks like '"'`],
  ['a\u00a0a', 'U+00A0 (no-break space) looks like " "'],
  ['a\u037e', 'U+037E (Greek question mark) looks like ";"'],
  ['1\uff0e5x', 'U+FF0E (a fullwidth form) looks like "."'],
  ['"a\u201d', 'U+201D (right double quotation mark)'],
])('the frame for %j names the look-alike', (input, help) => {
  const lexer = P.defineLexer({ name: /[a-z]+/, number: /\d+/, string: /"[a-z]*"/, space: ' ' });
  expect(thrownBy(() => lexer.tokenize(input)).frame({ color: false })).toContain(
    `= help: ${help}`,
  );
  expect(thrownBy(() => lexer.tokenize('\u00a7')).frame({ color: false })).not.toContain('help');
});

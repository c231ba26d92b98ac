import { captures, defineLexer, fallback, many, pattern, rule, seq, skip } from '@portlex/lexer';
import { LimitError, Reader } from '@portlex/reader-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Backreferences } from '../src/runtime/machine/backreferences.js';
import { CloserSearch } from '../src/runtime/machine/closer-search.js';
import { TextIndex } from '../src/runtime/machine/text-index.js';
import { IS_QUICK, regexpsWithGroups, slowRuns, unlessRefused } from './arbitraries.js';
import { checkSession, sessions, textsOf } from './editing.js';
import { callsTo, expectLinear } from './steps.js';
import { chunksOf, cutAt, failure, fed, lex, readerOver, spell } from './support.js';

const inputs = (most) => textsOf([...'aaaabbbAB c😀'], most);
const REFUSED = /inside a lookbehind|more than 128|can never match/;

function execAt({ source, flags }, input, offset) {
  const sticky = Object.assign(new RegExp(source, `${flags}y`), { lastIndex: offset });
  const match = sticky.exec(input);
  return match ? { texts: [...match], groups: match.groups } : undefined;
}
const plain = (match) => match && { texts: [...match], groups: match.groups };

describe('random RegExps with groups', () => {
  test('match and capture as they do natively', () => {
    const property = fc.property(regexpsWithGroups, inputs(8), (regexp, input) => {
      const [whole, grouped] = [pattern(regexp), captures(regexp)];
      fc.pre(unlessRefused(REFUSED, () => whole.parse('')) !== undefined);
      let offset = 0;
      for (const character of [...input, '']) {
        const expected = execAt(regexp, input, offset);
        const parsed = (combinator) => {
          const reader = Reader.from(input);
          reader.seek(offset);
          return combinator.parse(reader).value;
        };
        expect(parsed(whole)).toBe(expected?.texts[0]);
        expect(plain(parsed(grouped))).toEqual(expected);
        offset += character.length;
      }
    });
    fc.assert(property, slowRuns(1000));
  });

  const lexerOf = (regexp) =>
    unlessRefused(REFUSED, () =>
      defineLexer({
        match: rule(captures(regexp), { empty: true, notAfter: [null] }),
        other: /-+|[^]/,
      }),
    );

  test('do so as rules, on every engine and in any chunks', () => {
    const cuts = fc.array(fc.nat(), { maxLength: 3 });
    const property = fc.property(regexpsWithGroups, inputs(10), cuts, (regexp, input, at) => {
      const lexer = lexerOf(regexp);
      fc.pre(lexer !== undefined);
      // The padding keeps chunks apart, and makes a stream drop its first ones.
      const text = `${'-'.repeat(600)}${input}`;
      const chunks = [...chunksOf(text.slice(0, 600), 300), ...cutAt(input, at)];
      for (const { kind, start, value } of lex(lexer, text, {}, [chunks]).slice(1)) {
        const expected = execAt(regexp, text, start);
        if (kind === 'match') expect(plain(value)).toEqual(expected);
        else expect(expected?.texts[0] ?? '').toBe('');
      }
    });
    fc.assert(property, slowRuns(100));
  });

  test('and in a document that is edited', () => {
    const edits = sessions(inputs(10), inputs(2));
    const property = fc.property(regexpsWithGroups, edits, (regexp, session) => {
      const lexer = lexerOf(regexp);
      fc.pre(lexer !== undefined);
      checkSession(lexer, session);
    });
    fc.assert(property, slowRuns(100));
  });
});

test.each([
  [/(x)?((\1|.){0,2})?/, 'ba'],
  [/(?:((?:a|bc)*)\1)*ab/, 'aabcbcab'],
  [/(a?)(?:\1|b)*c/, 'bbc'],
])('in %s, a turn that a backreference leaves empty is refused', (regexp, text) => {
  expect([...captures(regexp).parse(text).value]).toEqual([...regexp.exec(text)]);
});

describe('captures', () => {
  test('start afresh in each turn of a repeat, and run no map until they are read', () => {
    let calls = 0;
    const tag = captures(/<(?<name>\w+)(\/)?>/).map((m) => [calls++, m.groups.name, m[2]].slice(1));
    const [token] = defineLexer({ tags: seq(tag, many(tag)) }).tokens('<a/><b>');
    expect(calls).toBe(0);
    expect(token.value).toEqual([['a', '/'], [['b', undefined]]]);
  });

  test('reach outside the token, also after a stream has moved on', () => {
    const lexer = defineLexer({ x: captures(/(?<=(a{100}))x(?=(b+))/), run: /a+|b+/ });
    const text = `${'a'.repeat(900)}x${'b'.repeat(900)}`;
    const [, { value }] = lex(lexer, text, {}, [chunksOf(text, 1), chunksOf(text, 300)]);
    expect([...value]).toEqual(['x', 'a'.repeat(100), 'b'.repeat(900)]);
  });

  test('take linear time where RegExp does not', () => {
    expectLinear((size) => {
      const result = captures(/(?:(a+)+b|(a+))c/).parse(`${'a'.repeat(size)}c`);
      expect(result.value.map((text) => text?.length)).toEqual([size + 1, undefined, size]);
    }, 10_000);
  });
});

describe('a closer that repeats the opener', () => {
  const closers = [
    [/\[(=*)\[[^]*?\]\1\]/, (i) => `[${'='.repeat(i % 300)}[`, '[====[ ]] ]=====] ]====]'],
    [/<(\w+)>[^]*?<\/\1>/, (i) => `<t${i}></t${i}x>`, '<b> </a> </b>'],
    [/<(\w+)>.*?<\/\1>/i, (i) => `<t${i}>😀</T${i}x>`, '<b> </a> </B>'],
    [/<<(\w+)\n[^]*?^\1$/m, (i) => `<<E${i}\n`, '<<END\nENDS\nEND'],
    [/\$(\w*)\$[^]*?(?=\$\1\$)/, (i) => ` $t${i}$ `, '$f$ $$ '],
    [/<<(\w+)\n[^]*?^\t*\1$/m, (i) => `a <<E${i}_\n`, '<<END\n\tENDS\n\t\tEND'],
    [/<(\w+)[^>]*>(?:.|\n)*?<\/\s*\1\s*>/, (i) => `<${'bi'[i % 2]}r x>\n`, '<u> </a> </ u >'],
    [/<(\w+)>(?:[^\\]|\\.)*?<\/\1>/, (i) => `<${'bi'[i % 2]}r>\\.`, '<b>\\</b></b>'],
  ];

  // The lexer counts these steps itself, and throws past 100 for each character. Quadratic work would
  // pass that many times over.
  test.each(IS_QUICK ? closers.slice(0, 2) : closers)(
    '%s stays linear on openers that are never closed',
    (regexp, opener, whole) => {
      const lexer = defineLexer({ long: regexp, text: fallback() });
      const unclosed = Array.from({ length: 6000 }, (_, i) => opener(i + 5)).join('');
      const text = `${unclosed}\n${whole}\n$f$`;
      const expected = [
        ...text.slice(unclosed.length).matchAll(new RegExp(regexp, `${regexp.flags}g`)),
      ];
      const longs = (tokens) => [...tokens].filter(({ kind }) => kind === 'long');
      for (const tokens of [lexer.tokenize(text), fed(lexer, chunksOf(text, 1000))]) {
        const found = longs(tokens);
        if (regexp.source.includes('=*')) expect(found.at(-1).text.endsWith(']')).toBe(true);
        else expect(found.map((token) => token.text)).toEqual(expected.map(([match]) => match));
      }
    },
  );

  test('finds the right closer among many, once the text is indexed', () => {
    const tags = fc.constantFrom(
      ...['a', 'b', 'ab', 'A', 'é', 'É'].flatMap((t) => [`<${t}>`, `</${t}>`]),
    );
    const regexps = fc.constantFrom(
      /<([^/>]+)>[^]*?<\/\1>/g,
      /<([^/>]+)>.*?<\/\1>/gi,
      /<([^/>]+)>(?:.|\n)*?<\/+\1>/g,
      /<(.)(.?)>(?:<[^/]|[^<]|<\/)*?<\/\1\2>/g,
    );
    const property = fc.property(
      regexps,
      fc.array(tags, { maxLength: 60, size: 'max' }),
      (regexp, parts) => {
        const text = '<x><yy>'.repeat(200) + parts.join('<z>') + '<zz>'.repeat(20);
        const tokens = defineLexer({ long: regexp, text: skip(fallback()) }).tokens(
          readerOver(chunksOf(text, 333)),
        );
        expect([...tokens].map((token) => token.text)).toEqual(text.match(regexp) ?? []);
      },
    );
    const check = () => fc.assert(property, slowRuns(60));
    expect(callsTo(TextIndex, 'firstPlaceOf', check)).toBeGreaterThan(0);
  });

  test('is found by a search, and not a character at a time', () => {
    const lexer = defineLexer({ element: closers[1][0] });
    const text = `<tag>${'x'.repeat(5000)}</tag>`;
    const lexWhole = () => expect(lexer.tokenize(text).endAt(0)).toBe(text.length);
    expect(callsTo(CloserSearch, 'skip', lexWhole)).toBeGreaterThan(0);
    expect(callsTo(Backreferences, 'step', lexWhole)).toBeLessThan(50);
  });

  test('is unterminated if it never comes', () => {
    const lexer = defineLexer({ string: closers[0][0] });
    for (const text of ['[=[ ]]', '[=====[ ]]']) {
      expect(failure(lexer, text)).toMatchObject({
        reason: 'unterminated string',
        incomplete: true,
      });
    }
  });

  test('needs no machine if it has few forms', () => {
    expect(defineLexer({ string: /(["'])(?:\\.|(?!\1).)*\1/ }).explain()).toContain(
      'string  DFA\n',
    );
  });
});

test.skipIf(IS_QUICK)('any other backreference has a limit on its work', () => {
  const lexer = defineLexer({ slow: /(a+)+\1b/ });
  expect(spell(lex(lexer, 'aaaab'))).toEqual(['slow aaaab']);
  expect(() => lexer.tokenize('a'.repeat(60))).toThrow(LimitError);
  expect(() => lexer.tokenize('a'.repeat(60))).toThrow('the rule "slow" with a backreference');
  expect(() => pattern(/(a+)+\1b/).parse('a'.repeat(60))).toThrow(
    /1:\d+: .*backreference.*100 steps/,
  );
});

describe('lookbehind', () => {
  const python = defineLexer({ space: skip(/\s+/), defined: /(?<=def )\w+/, name: /\w+/ });

  test('sees text from earlier tokens and chunks', () => {
    const text = 'def f undef g de f h\n'.repeat(40);
    const kinds = lex(python, text, {}, [chunksOf(text, 1), chunksOf(text, 257)]).map(
      (t) => t.kind[0],
    );
    expect(kinds.join('')).toBe('ndndnnn'.repeat(40));
    expect(python.warnings).toEqual([]);
  });

  test('reaches as far as its limit on a stream that keeps no lines', () => {
    const lexer = defineLexer({ far: /(?<=a😀{127})x/u, other: /[^]/ });
    const text = `${'-'.repeat(700)}a${'😀'.repeat(127)}xx`;
    const tokens = lex(lexer, text, {}, [chunksOf(text, 1), chunksOf(text, 260)]);
    expect(spell(tokens.slice(-2))).toEqual(['far x', 'other x']);
  });

  test.each([
    [/(?<=a{129})x/, 'looks behind by more than 128 characters'],
    [/(?<=a\s*)x/, 'looks behind by any number of characters. Give the repeat a bound'],
    [/(\w)(?<=\1a)x/, 'has a backreference inside a lookbehind'],
  ])('%s is refused', (regexp, message) => {
    expect(() => defineLexer({ regexp })).toThrow(message);
  });
});

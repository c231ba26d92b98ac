// Rules that an engine runs in a form of its own, and the short cuts of the machine.

import * as P from '@portlex/lexer';
import { Reader } from '@portlex/reader-core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { CodeTable } from '../src/compiler/machine-code/code-table.js';
import { DfaWalk } from '../src/runtime/machine/dfa-walk.js';
import { LongestMatch } from '../src/runtime/scanning/longest-match.js';
import { Stepper } from '../src/runtime/scanning/stepper.js';
import { IS_QUICK, matchLength, regexps, slowRuns, text } from './arbitraries.js';
import { callsTo, expectLinear } from './steps.js';
import { chunksOf, ENGINES, failure, lex, spell, thrownBy } from './support.js';

const { between, defineLexer, fallback, nested, pattern, rule, seq, skip, until } = P;
const space = skip(/\s+/);
const name = /[a-z]+/;
const closedBy = (closer) => seq(until(closer), closer).map(([body]) => body);

describe.each(ENGINES)('on %s, the stepper is left next to nothing by', (engine) => {
  const lines = { space: skip(/[ \t]+/), comment: skip(/#.*/), newline: P.newline, name };
  const brackets = { open: rule('(', { push: 'main' }), close: rule(')', { pop: true }) };
  const indented = { indentation: { newline: 'newline' } };
  test.each([
    ['a leading \\b', { space, number: /\b\d+\b/, name: /\b[a-z]\w*/ }, '12 a1 ', 2],
    ['a leading ^', { space: skip(/\s/), directive: /^ *#.*/m, name, hash: '#' }, ' #a\nb #\n', 3],
    ['lookbehind', { space, field: /(?<=\.)[a-z]+/, name, dot: '.' }, 'a.b ', 3],
    ['lookahead', { space, call: /[a-z]+(?=\s*\()/, name, open: '(' }, 'f        (g       h ', 4],
    ['lookahead in a repeat', { text: /(?:(?!\{[{%])[\s\S])+/, open: /\{[{%]/ }, 'a{b{%', 2],
    ['a lazy loop', { open: '{{', text: /(?!\{\{)[\s\S]+?(?=\{\{|$)/ }, 'a{b{{', 2],
    [
      'a long backtrack',
      { space, link: /\[[^\]\n]*\]/, open: '[', name },
      `[${'a'.repeat(400)}\n`,
      2,
    ],
    [
      'a long lookahead',
      { space, key: /[a-z]+(?=[^\n=]*=)/, name, is: '=' },
      `a${' '.repeat(400)}=b\n`,
      3,
    ],
    ['backtracking', { float: /\d+\.\d+/, int: /\d+/, range: '..', space }, '1..2 ', 3],
    ['backtracking from a loop', { space, em: /\*[^*\n]+\*/, star: '*', name }, '* an item\n', 3],
    ['nested', { space, comment: nested('/*', '*/') }, '/* a /* b */ / * */ ', 1],
    ['until a pattern', { cell: seq(until(/;\s/), ';'), space }, 'a;b; ', 1],
    ['an atomic part', { space, size: seq(P.atomic(/\d+|\d+\.\d+/), 'px') }, '12px ', 1],
    ['when', { space, type: rule(name, { when: (_, last) => last === 'name' }), name }, 'a b ', 2],
    ['filter', { space, short: pattern(name).filter((n) => n.length < 3), name }, 'a bcd ', 2],
    [
      'a skipped push',
      { space: skip(' ', { push: 'main' }), end: rule('.', { pop: true }) },
      ' .',
      1,
    ],
    ['fallback', { tag: /<[a-z]+>/, text: fallback() }, 'a < b <c d <e>', 2],
    ['recovery', { space, name }, 'a ?? ', 2],
    ['an error rule', { space, name, bad: rule('?', { error: 'no' }) }, 'a ?? ', 3],
    [
      'indentation',
      { ...lines, ...brackets },
      'a\n\n  # c\n  b(\nc)\n\td\n'.replace('\t', '   '),
      13,
      indented,
    ],
    ['tabs', lines, 'a\n\tb\n\t\tc\n', 10, indented],
  ])('%s', (_, rules, unit, tokensInUnit, options = {}) => {
    const lexer = defineLexer(rules, { ...options, engine });
    const steps = vi.spyOn(Stepper.prototype, 'step');
    const { length } = lexer.tokenize(unit.repeat(1000), { recover: true });
    const stepCount = steps.mock.calls.length;
    steps.mockRestore();
    expect([length, stepCount < 20]).toEqual([1000 * tokensInUnit, true]);
    expect(lexer.explain()).not.toMatch(/machine|outside/);
    lex(lexer, unit.repeat(3), { recover: true });
  });
});

test('a backtrack of any length ends in the right place', () => {
  const lexer = defineLexer({
    space,
    call: seq(name, /(?=\s*\()/).map(([n]) => n),
    name,
    open: '(',
  });
  for (const gap of [0, 1, 3, 4, 5, 6, 188, 189, 190, 191, 192, 193, 300, 20_000]) {
    const tokens = lex(lexer, `f${' '.repeat(gap)}(g${' '.repeat(gap)},`, { recover: true }, []);
    expect(tokens.slice(0, 3).map(({ kind, value }) => kind + value)).toEqual([
      'callf',
      'open(',
      'nameg',
    ]);
  }
});

test('a value sees the text on both sides of its token', () => {
  const part = P.alt(
    seq(/(?<=\.)/, name, /(?=\s+=)/).map(() => 'target'),
    pattern(name).map(() => 'other'),
  );
  const values = lex(defineLexer({ space, part, mark: /[.=]/ }), 'a.b  =c.d  .').map(
    ({ value }) => value,
  );
  expect(values).toEqual(['other', '.', 'target', '=', 'other', '.', 'other', '.']);
});

test.each(ENGINES)('on %s, a loop that . makes ends at every line terminator', (engine) => {
  const lexer = defineLexer({ line: /.+/, end: skip(/[\n\u2028\u2029]/) }, { engine });
  const lines = [0, 14, 15, 16, 40].flatMap((n) =>
    ['a', '語', '“', '😀'].map((c) => `${c.repeat(n)}z`),
  );
  for (const end of '\n\u2028\u2029') {
    expect([...lexer.tokenize(lines.join(end))].map(({ text }) => text)).toEqual(lines);
  }
});

test('user code is asked no sooner than its token is wanted', () => {
  const types = new Set();
  const lexer = defineLexer({ space, type: pattern(name).filter((n) => types.has(n)), name });
  const kinds = Array.from(lexer.tokens('a b a c b '), ({ kind, text }) => types.add(text) && kind);
  expect(kinds).toEqual(['name', 'name', 'type', 'name', 'type']);
});

test('a guard that throws does so after the tokens before it, and again', () => {
  const lexer = defineLexer({ space, odd: rule(/\d/, { when: () => JSON.parse('') }), name });
  const tokens = lexer.tokens('a b 1 c ');
  expect([tokens.next().text, tokens.next().text]).toEqual(['a', 'b']);
  for (let i = 0; i < 2; i++) expect(() => tokens.next()).toThrow(SyntaxError);
});

test('the message of an error is worked out only when it is read', () => {
  const error = vi.fn((text) => `${text} is odd`);
  const list = defineLexer({ space, name, odd: rule(/\d/, { error }) }).tokenize('a 1 2 b', {
    recover: true,
  });
  expect(error).not.toHaveBeenCalled();
  expect(list.at(2).value.message).toBe('<input>:1:5: 2 is odd');
});

describe('fallback', () => {
  const tags = { tag: /\{\{\w+\}\}/, text: fallback() };

  test('takes one token up to where another rule matches', () => {
    expect(spell(lex(defineLexer(tags), '😀 {{ a {{{b}}{{c}} {'))).toEqual([
      'text 😀 {{ a {',
      'tag {{b}}',
      'tag {{c}}',
      'text  {',
    ]);
  });

  test('takes a value and options', () => {
    const text = rule(
      fallback().map((found) => found.trim()),
      { kind: 'words' },
    );
    expect(lex(defineLexer({ ...tags, text }), ' a {{b}}')[0]).toMatchObject({
      kind: 'words',
      value: 'a',
    });
    const stray = rule(fallback(), { error: (found) => `stray ${found}` });
    expect(failure(defineLexer({ ...tags, text: stray }), '{{a}}b{c').message).toBe(
      '<input>:1:6: stray b{c',
    );
    expect(spell(lex(defineLexer({ text: fallback() }), 'a\0b'))).toEqual(['text a\0b']);
  });

  test('is skipped without a match at each character, even where a guard keeps it from the engine', () => {
    const lexer = defineLexer({ ...tags, text: rule(fallback(), { notAfter: ['text'] }) });
    const lexAll = () => expect(lexer.tokenize(`${'a { b '.repeat(500)}{{c}}`).length).toBe(2);
    const matches = callsTo(LongestMatch, 'match', lexAll);
    expect(matches).toBeGreaterThan(0);
    expect(matches).toBeLessThan(10);
  });

  test('comes out as soon as another rule is sure to match', () => {
    const feeder = defineLexer({ open: /\{\{-?/, text: fallback() }).feeder();
    expect(chunksOf('a{b{{-', 1).map((unit) => spell(feeder.write(unit)).join())).toEqual([
      ...['', '', '', ''],
      'text a{b',
      'open {{-',
    ]);
  });

  test.each(ENGINES)('on %s, takes linear time where a rule keeps failing far ahead', (engine) => {
    const lexer = defineLexer(
      { comment: /<[^>]*>/, nest: nested('[', ']'), text: fallback() },
      { engine },
    );
    expectLinear(
      (count) => expect(lexer.tokenize('<['.repeat(count)).length).toBe(1),
      IS_QUICK ? 1000 : 50_000,
    );
  });

  test.each([
    [{ a: fallback(), b: fallback() }, 'rule "b" in mode "main" is a second fallback, after "a"'],
    [
      { a: seq('x', fallback()) },
      'rule "a" in mode "main" uses fallback, which can only be a whole rule',
    ],
    [{ a: rule(fallback(), { commit: 'x' }) }, 'cannot fail'],
  ])('%# is refused', (rules, message) => {
    expect(thrownBy(() => defineLexer(rules)).message).toContain(message);
  });
});

describe('chain', () => {
  const heads = {
    known: between('<', /[ab]*/, '>'),
    open: seq('<', /[ab]+/).map(([, tag]) => tag),
  };
  const bodies = {
    closed: [(tag) => closedBy(`</${tag}>`).map((body) => [tag, body]), '([^]*?)</\\1>'],
    items: [(tag) => P.manyTill(P.any, `/${tag}`).map((all) => [tag, all.join('')]), '([^]*?)/\\1'],
    regExp: [
      (tag) => pattern(new RegExp(`[^/]*(?=/${tag})`, 'u')).map((body) => [tag, body]),
      '([^/]*)(?=/\\1)',
    ],
    inner: [
      (tag) => pattern(/[ab]/).chain((c) => closedBy(c + tag).map((body) => [tag, c + body])),
      '(([ab])[^]*?)\\3\\1',
    ],
  };
  const sources = { known: '<([ab]*)>', open: '<(?=([ab]+))\\1' };
  const parts = fc.array(
    fc.constantFrom(...'<>/ab😀', '<a>', '</a>', '<>', '</>', '<ab>', '</ab>'),
    { maxLength: 30, size: 'max' },
  );

  test.each(Object.keys(heads).flatMap((head) => Object.keys(bodies).map((body) => [head, body])))(
    'with a head that is %s, and %s, matches as a backreference does',
    (head, body) => {
      const [choose, source] = bodies[body];
      const lexer = defineLexer({ element: heads[head].chain(choose), other: skip(P.any) });
      const regExp = new RegExp(sources[head] + source, 'gu');
      const property = fc.property(parts, (all) => {
        const input = all.join('');
        expect(
          lex(lexer, input, {}, [chunksOf(input, 5)]).map(({ text, value }) => [text, value]),
        ).toEqual(
          [...input.matchAll(regExp)].map(([whole, tag, inside]) => [whole, [tag, inside]]),
        );
      });
      fc.assert(property, slowRuns(40));
    },
  );

  test.each([closedBy, (closer) => P.manyTill(P.any, closer)])(
    'is asked once for each token, and keeps what it made',
    (body) => {
      let count = 0;
      const numbered = pattern('<').chain(() => {
        const number = count++;
        return body('>>').map(() => number);
      });
      const list = defineLexer({ numbered, space }).tokenize('<a>> <b>> <c>> ');
      expect([...list].map(({ value }) => value)).toEqual([0, 1, 2]);
    },
  );

  test('compiles one template for closers that differ only in their text', () => {
    const lexer = defineLexer({ element: heads.known.chain(bodies.closed[0]) });
    const text = ['a', 'b', 'ab', 'ba'].map((tag) => `<${tag}>x</${tag}>`).join('');
    const lexAll = () => expect(lexer.tokenize(text).length).toBe(4);
    expect(callsTo(CodeTable, 'buildChosen', lexAll)).toBe(1);
  });

  test('30,000 different closers, and elements 2,000 deep that are all tried twice', () => {
    const lexer = defineLexer({
      space,
      doc: seq('<<', /\d+/).chain(([, tag]) => seq(until(seq('\n', `E${tag}`)), /\s/, `E${tag}`)),
    });
    expect(
      lexer.tokenize(Array.from({ length: 30_000 }, (_, i) => `<<${i}\nx\nE${i}\n`).join(''))
        .length,
    ).toBe(30_000);
    const element = P.lazy(() =>
      between('<', name, '>').chain((tag) =>
        between('', content, `</${tag}>`).map((inner) => tag + inner),
      ),
    );
    const content = P.lazy(() =>
      P.alt(
        seq(element, '!').map(([inner]) => inner),
        element,
        '',
      ),
    );
    expect(element.parse(`${'<a><b>'.repeat(1000)}${'</b></a>'.repeat(1000)}`).value).toBe(
      'ab'.repeat(1000),
    );
  });
});

test('the walker takes a general step only the first time that it meets a cell', () => {
  const feeder = defineLexer({ space, name, string: /"[^"]*"/ }).feeder();
  feeder.write('"');
  const write = () => expect(feeder.write('some text '.repeat(1000))).toEqual([]);
  const steps = callsTo(DfaWalk, 'step', write);
  expect(steps).toBeGreaterThan(0);
  expect(steps).toBeLessThan(10);
});

test('a counted repeat on the machine matches as its RegExp does', () => {
  const property = fc.property(regexps, text(12), (regExp, input) => {
    const source = `(?:${regExp.source}){0,9}b`;
    const combinator = seq(
      new RegExp(`(?:${regExp.source}){0,9}`, regExp.flags),
      new RegExp('b', regExp.flags),
    );
    const reader = Reader.from(input);
    const length = combinator.parse(reader).ok ? reader.offset : -1;
    expect(length).toBe(matchLength(new RegExp(source, `${regExp.flags}y`), input, 0));
  });
  fc.assert(property, slowRuns(300));
});

test('a lookahead that would blow the automaton up leaves only its own rule to the machine', () => {
  const lexer = defineLexer({ far: /a(?=[ab]*a[ab]{24}c)/, near: /b(?=\s*=)/, other: /[abc= ]/ });
  expect(lexer.explain()).toMatch(/far +machine: it would make the DFA too large.*\n +near +DFA\n/);
  expect(
    lex(lexer, `aa${'b'.repeat(24)}cb =`)
      .map(({ kind }) => kind[0])
      .join(''),
  ).toBe(`f${'o'.repeat(26)}noo`);
});

test('where a rule gave up does not depend on what the memo has kept from earlier matches', () => {
  const lexer = defineLexer({ nest: nested(/(?:ab)+/, ')'), other: /[^a]/ });
  const tokens = lex(lexer, 'abab \nababab ab\n'.repeat(12), { recover: true });
  const errors = tokens.filter(({ kind }) => kind === 'error');
  expect(errors.map(({ value }) => value.incomplete)).toEqual(Array(72).fill(true));
});

test.each(ENGINES)(
  'on %s, tables that outgrow their places in turn keep their tokens',
  (engine) => {
    // Each mode has rows of its own for the same states, so the rows far outnumber those.
    const modeNames = ['main', ...Array.from({ length: 20 }, (_, i) => `m${i}`)];
    const words = ['alpha', 'beta', 'gamma', 'delta', 'epsilon'];
    const shared = { space, name, keyword: P.oneOf(...words) };
    const next = Object.fromEntries(modeNames.map((mode, i) => [mode, modeNames[i + 1] ?? 'main']));
    const { main, ...modes } = Object.fromEntries(
      modeNames.map((mode) => [mode, { ...shared, stop: rule(';', { switch: next[mode] }) }]),
    );
    const lexers = [0, 1, 2].map(() => defineLexer(main, { modes, engine }));
    for (let count = 1; count <= modeNames.length; count++) {
      const input = `${words.join(' ')} alphas;`.repeat(count);
      for (const lexer of lexers) {
        const kinds = [...lexer.tokenize(input)].map(({ kind }) => kind);
        expect(kinds.join(' ')).toBe(`${'keyword '.repeat(5)}name stop `.repeat(count).trim());
      }
    }
  },
);

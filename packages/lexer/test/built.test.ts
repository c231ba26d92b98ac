// Lexers that keep their functions, bound to stored tables as in `portlex build --bundle`.
import * as P from '@portlex/lexer';
import { lexDocument } from '@portlex/lexer/incremental';
import { programOf, recordLexer } from '@portlex/lexer/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineLexer as defineBuilt } from '../src/built/index.js';
import { outlineOf } from '../src/built/outline.js';
import { combinators, regexpsWithGroups, slowRuns, text, unlessRefused } from './arbitraries.js';
import { builtFrom } from './built-support.js';
import { textsOf } from './editing.js';
import { define, grammars, PARTS } from './grammars.js';
import { OPTIONS, outcomeOf } from './standalone-support.js';

const valuesOf = (lexer, input, options) =>
  [...lexer.tokens(input, { ...options, recover: true })].map(({ kind, value, skipped }) =>
    kind === 'error' ? value.message : [value, value?.groups, skipped],
  );

function check(source, built, inputs) {
  fc.pre(source !== undefined);
  expect(built.kinds).toEqual(source.kinds);
  for (const input of inputs) {
    for (const options of [...OPTIONS, { unicodeLineEnds: true }]) {
      expect(outcomeOf(built, input, options)).toEqual(outcomeOf(source, input, options));
      expect(valuesOf(built, input, options)).toEqual(valuesOf(source, input, options));
    }
  }
}

function checkRules(rules, inputs) {
  const refusals = /can match the empty string|can never match|inside a lookbehind|more than 128/;
  const source = unlessRefused(refusals, () => P.defineLexer(rules));
  check(source, source && builtFrom(rules), inputs);
}

const several = (inputs) => fc.array(inputs, { minLength: 4, maxLength: 4 });
const texts = textsOf(
  [...PARTS, '\r', '\r\n', '\u2028', '\ufeff', '\0', '\ud83d', 'a'.repeat(40)],
  24,
);

test('with when, update, filter, state, modes and indentation, it lexes as its source does', () => {
  const property = fc.property(grammars, several(texts), (grammar, inputs) =>
    check(define(grammar), define(grammar, builtFrom), inputs),
  );
  fc.assert(property, slowRuns(500));
});

test('each function stays with its own part of its own rule', () => {
  const wrappers = [
    (part, tag) => part.map((value) => [tag, value]),
    (part, tag) => part.text().map((value) => tag + value),
    (part, tag) => part.text().filter((value) => (value.length + tag.length) % 3 > 0),
    (part, tag) => P.lazy(() => part.map((value) => ({ [tag]: value }))),
    (part) => part.spanned(),
    (part) => P.ignoreCase(part),
    (part) => part,
  ];
  const wrapper = fc.constantFrom(...wrappers);
  const roles = fc.constantFrom({}, {}, { commit: true }, { error: (text) => `no ${text}` });
  const rules = fc.array(fc.tuple(combinators, wrapper, combinators, wrapper, wrapper, roles), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(rules, several(text(12)), (samples, inputs) => {
    const entries = samples.map(([head, first, tail, second, whole, options], i) => {
      const parts = [first(head.combinator, `h${i}`), second(tail.combinator, `tail${i}`)];
      return [`r${i}`, P.rule(whole(P.seq(...parts), `${i}`), options)];
    });
    checkRules(Object.fromEntries(entries), inputs);
  });
  fc.assert(property, slowRuns(400));
});

test('captures gives the same groups', () => {
  const patterns = fc.array(regexpsWithGroups, { minLength: 1, maxLength: 2 });
  const property = fc.property(patterns, several(text(12)), (sources, inputs) =>
    checkRules({ ...sources.map((each) => P.rule(P.captures(each), { empty: true })) }, inputs),
  );
  fc.assert(property, slowRuns(200));
  const lexer = builtFrom({ pair: P.captures(/(?<key>\w+)=(?<value>\d+)/) });
  expect({ ...lexer.tokens('a=1').next().value.groups }).toEqual({ key: 'a', value: '1' });
});

test('its token stream does all that the source’s does', () => {
  const summary = (result) => {
    if (result instanceof Error) return result.message;
    return result?.toJSON?.() ?? result;
  };
  const steps = [
    (stream) => stream.next(),
    (stream) => stream.next(),
    (stream) => stream.peek(),
    (stream) => stream.peek(2),
    (stream) => stream.accept('r0'),
    (stream) => stream.expect('word', 'a'),
    (stream) => stream.unexpected('a thing'),
    (stream) => stream.position,
    (stream) => [stream.mode, stream.state],
    (stream) => stream.pushMode('other'),
    (stream) => stream.popMode(),
    (stream) => stream.switchMode('main'),
    (stream) => void Object.assign(stream, { state: stream.state + 1 }),
    (stream, held) => void Object.assign(held, { mark: stream.mark() }),
    (stream, held) => held.mark && stream.reset(held.mark),
    (stream, held) => void Object.assign(held, { saved: stream.save() }),
    (stream, held) => held.saved && stream.restore(held.saved),
    (stream, held) => held.saved?.equals(stream.save()),
  ];
  const play = (lexer, input, script) => {
    const [stream, held] = [lexer.tokens(input, { recover: true }), {}];
    return script.map((step) => {
      try {
        return summary(step(stream, held));
      } catch (error) {
        return summary(error);
      }
    });
  };
  const scripts = fc.array(fc.constantFrom(...steps), { minLength: 20, maxLength: 40 });
  const property = fc.property(grammars, texts, scripts, (grammar, input, script) => {
    const source = define(grammar);
    fc.pre(source !== undefined);
    expect(play(define(grammar, builtFrom), input, script)).toEqual(play(source, input, script));
  });
  fc.assert(property, slowRuns(400));
});

test('keywords that ignore case are accepted in any case', () => {
  const stream = builtFrom({ word: P.keywords(['Select'], { ignoreCase: true }) }).tokens('SELECT');
  expect(stream.accept('word', 'Select').value).toBe('Select');
});

describe('a definition that has changed since the build', () => {
  const [first, second] = [(text) => `1${text}`, (text) => `2${text}`];
  const rulesOf = ({ source = /[x-z]+/, words = ['if'], last = second, options = {} } = {}) => ({
    changing: P.skip(' '),
    word: P.keywords(words).map(first),
    name: P.rule(
      P.lazy(() => P.pattern(source).map(last)),
      options,
    ),
  });

  test.each([
    ['a RegExp', { source: /[w-z]+/ }, 'name'],
    ['a flag', { source: /[x-z]+/i }, 'name'],
    ['a word', { words: ['of'] }, 'word'],
    ['an option', { options: { kind: 'other' } }, 'name'],
    ['two functions that have become one', { last: first }, 'name'],
  ])('is refused for %s', (_, change, rule) => {
    builtFrom(rulesOf());
    expect(() => defineBuilt(rulesOf(change))).toThrow(
      `rule "${rule}" in mode "main" is not as it was when the lexer was built`,
    );
  });

  test('is refused for another order, another mode or another option', () => {
    builtFrom(rulesOf());
    const { changing, word, name } = rulesOf();
    expect(() => defineBuilt({ changing, name, word })).toThrow(/rule "name"/);
    expect(() => defineBuilt({ changing, word })).toThrow(/^mode "main"/);
    expect(() => defineBuilt(rulesOf(), { maxDepth: 5 })).toThrow(/^an option of defineLexer/);
  });

  test('is bound to the closures and the state that it has now', () => {
    builtFrom(rulesOf());
    const stream = defineBuilt(rulesOf({ last: (text) => `3${text}` }), { state: 7 }).tokens('x');
    expect([stream.state, stream.next().value]).toEqual([7, '3x']);
  });

  test('is the same if a minifier has only escaped a character', () => {
    const printsOf = (source) => outlineOf({ word: new RegExp(source) }, {}).prints;
    expect(printsOf('[é中]')).toEqual(printsOf('[\\xe9\\u4E2D]'));
    expect(printsOf('\\x2e')).not.toEqual(printsOf('.'));
    expect(printsOf('\\\\xe9')).not.toEqual(printsOf('\\é'));
  });
});

test('a method that it lacks says so', () => {
  const lexer = builtFrom({ word: /\w+/ });
  for (const name of ['tokenize', 'cursor', 'feeder', 'stream', 'explain']) {
    expect(() => lexer[name]('a')).toThrow(`a built lexer lacks ${name}.`);
  }
  expect(() => lexDocument(lexer, 'a')).toThrow('a built lexer lacks what this needs');
  expect(() => lexer.warnings).toThrow('a built lexer lacks warnings.');
  expect(() => lexer.tokens(new Uint8Array(1))).toThrow('lacks any input but a string');
});

test('chain, custom and a huge count are refused by the rule’s name', () => {
  const recorded = (rules) =>
    recordLexer(programOf(P.defineLexer(rules)), rules, {}, { parsers: false, engines: false });
  expect(
    recorded({
      a: P.pattern('a').chain(() => 'b'),
      b: P.seq(
        'b',
        P.custom(() => 1),
      ),
    }),
  ).toEqual([
    expect.stringMatching(/^rule "a" in mode "main" uses chain\. Write it as a RegExp/),
    expect.stringMatching(/^rule "b" in mode "main" uses custom\./),
  ]);
  expect(() => recorded({ many: /a{1,400000}/ })).toThrow(/^rule "many" is too large to build/);
});

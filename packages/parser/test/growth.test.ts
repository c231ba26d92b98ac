// Work is counted, and not timed: each token that is made, each failure, and each run of the machine.
import { parsersFor, repair } from '@portlex/parser';
import { LimitError } from '@portlex/reader-core';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { History } from '../src/runtime/history.js';
import { Machine } from '../src/runtime/machine.js';
import { TokenBuffer } from '../src/runtime/token-buffer.js';
import { choices, grammars, lexer, textsFor, tryToBuild } from './random-grammars.js';
import { program } from './support.js';

const { alt, between, lazy, many, many1, seq, token } = parsersFor(lexer);

const restorers = [];
afterEach(() => {
  for (const restore of restorers.splice(0)) restore();
});

/** Counts the calls of some methods. A spy would keep all their arguments. */
function counter(...methods) {
  const count = { steps: 0 };
  for (const [{ prototype }, name] of methods) {
    const own = prototype[name];
    prototype[name] = function (...given) {
      count.steps++;
      return own.apply(this, given);
    };
    restorers.push(() => (prototype[name] = own));
  }
  return (work) => {
    count.steps = 0;
    work();
    return count.steps;
  };
}

const stepCounter = () => counter([TokenBuffer, 'tokenAt'], [History, 'note'], [Machine, 'run']);

const nested = many(
  alt(
    between(
      '(',
      lazy(() => nested),
      ')',
    ),
    '(',
    'a',
  ),
);
const run = lazy(() => many('a'));

test.each([
  ['brackets that are never closed', nested, '('],
  ['a loop that reads to the end', many(alt(seq(many('a'), ';'), 'a')), 'a'],
  ['the same, in a rule', many(alt(seq(run, ';'), 'a')), 'a'],
])('%s take linear time, and give a value', (_, parser, text) => {
  const stepsOf = stepCounter();
  const [few, more] = [500, 5000].map((count) =>
    stepsOf(() => expect(parser.parse(text.repeat(count)).value).toHaveLength(count)),
  );
  expect(more / few).toBeLessThan(11);
});

test('what cannot take linear time is refused soon, with its cause', () => {
  const counted = many1('a').filter((list) => list.length < 0);
  const parser = many(alt(counted, 'a'));
  const steps = stepCounter()(() => {
    expect(() => parser.parse('a'.repeat(20_000))).toThrow(
      /^<input>:1:\d+: .*same tokens too often/,
    );
  });
  expect(steps).toBeLessThan(2_000_000);
  expect(parser.parse('a'.repeat(1000)).ok).toBe(true);
});

test('a start that choices share is parsed once', () => {
  let calls = 0;
  const list = many(token('a').map(() => calls++));
  const parser = alt(
    seq(
      list.filter(() => false),
      ';',
    ),
    seq(
      list.filter(() => false),
      '(',
    ),
    seq('b', list, ';'),
    seq('b', list, '(').label('the other'),
    list,
  );
  expect([parser.parse('a a a').ok, parser.parse('b a a (').ok, calls]).toEqual([true, true, 5]);
});

test('on random grammars, the work is in proportion to the input or a limit is met', () => {
  const stepsOf = stepCounter();
  let linear = 0;
  const property = fc.property(grammars, choices, (forms, numbers) => {
    const parser = tryToBuild(
      [['many', ['alt', forms[0], ['token', 'a'], ['token', '(']]], ...forms.slice(1)],
      true,
    );
    fc.pre(parser !== undefined && !/filter|validate/.test(JSON.stringify(forms)));
    const unit = `${textsFor(forms, numbers)[numbers[0] % 12].slice(0, 2 + (numbers[1] % 5))} `;
    const stepsFor = (count) =>
      stepsOf(() => {
        try {
          parser.parse(unit.repeat(count));
        } catch (error) {
          if (!(error instanceof LimitError)) throw error;
        }
      });
    const [few, more] = [stepsFor(200), stepsFor(2000)];
    if (more <= 15 * few + 100) linear++;
    else expect(stepsFor(8000), unit).toBeLessThan(Math.max(5 * more, 4_000_000));
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 60), endOnFailure: true });
  expect(linear).toBeGreaterThan(50);
});

test('repair does no more for a mistake in a long text than in a short one', () => {
  const stepsOf = stepCounter();
  const extra = (count) => {
    const lines = 'a = 1 + 2;\n'.repeat(count);
    return (
      stepsOf(() => repair(program, `${lines}a = 1 + * 2;\n${lines}`)) -
      stepsOf(() => program.parse(lines + lines))
    );
  };
  expect(extra(5000)).toBeLessThan(2 * extra(100));
  const valid = 'a = 1 + 2;\n'.repeat(100);
  expect(stepsOf(() => repair(program, valid))).toBe(stepsOf(() => program.parse(valid)));
});

test('repair does work in proportion to garbage', () => {
  const stepsOf = stepCounter();
  const signs = fc
    .sample(fc.constantFrom(...'a1+*=;(){}@ \n'), { seed: 1, numRuns: 200_000 })
    .join(' ');
  const [few, more] = [40_000, 400_000].map((size) =>
    stepsOf(() => repair(program, signs.slice(0, size))),
  );
  expect(more / few).toBeLessThan(10);
});

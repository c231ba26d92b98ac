import { defineLexer, keywords, oneOf, skip } from '@portlex/lexer';
import { lexDocument } from '@portlex/lexer/incremental';
import { parsersFor, trace } from '@portlex/parser';
import { describe, expect, test } from 'vitest';
import { assignment, expression, lexer, messages, program, words } from './support.js';

const {
  alt,
  between,
  followedBy,
  lazy,
  many,
  notFollowedBy,
  operators,
  opt,
  sepBy,
  sepBy1,
  seq,
  token,
} = words;
const name = token('name').map((t) => t.text);

describe('lookahead', () => {
  test('consumes nothing, and runs no function', () => {
    let calls = 0;
    const counted = name.map(() => calls++);
    const result = seq(followedBy(seq(counted, '=')), name, '=').parse('a =');
    expect([result.value.slice(0, 2), calls]).toEqual([[undefined, 'a'], 0]);
  });

  test.each([
    [seq(followedBy('number'), alt('name', 'number')), 'a', '1:1: expected number, but found "a"'],
    [seq(notFollowedBy('if'), 'name'), 'if', '1:1: unexpected "if"'],
    [
      seq(notFollowedBy('if'), 'name').label('a variable'),
      'if',
      '1:1: expected a variable, but found "if"',
    ],
    [
      seq(many(seq(notFollowedBy('end'), 'name')), ';'),
      'a end',
      '1:3: expected ";", but found "end"',
    ],
    [
      seq(notFollowedBy(seq('name', '=', '=')), 'name', ';'),
      'a = 1',
      '1:3: expected ";", but found "="',
    ],
  ])('says what is true: %#', (parser, text, message) => {
    expect(messages(parser.parse(text))).toEqual([message]);
  });
});

test.each([
  ['()', []],
  ['(a)', ['a']],
  ['(a, b,)', ['a', 'b']],
  ['(,)', undefined],
  ['(a,,)', undefined],
])('a trailing separator: %s', (text, value) => {
  expect(between('(', sepBy(name, ',', { trailing: true }), ')').parse(text).value).toEqual(value);
  const once = between('(', sepBy1(name, ',', { trailing: true }), ')');
  expect(once.parse(text).value).toEqual(text === '()' ? undefined : value);
});

test('an item that is begun after a separator is a mistake in a stream too', () => {
  const list = sepBy1(seq(name, ':', name), ',', { trailing: true });
  expect(messages(list.parse(lexer.tokens('a: b, c ;')))).toEqual([
    '1:9: expected ":", but found ";"',
  ]);
  expect(() => sepBy(name, ',', { trail: true })).toThrow('{ trailing: true }');
});

describe("a filter's error", () => {
  const fresh = name.filter((text) => text !== 'a');

  test('is its message, if it has one', () => {
    const taken = name.filter((text) => text !== 'a', 'this name is taken');
    expect(messages(seq('let', taken).label('a binding').parse('let a'))).toEqual([
      '1:5: this name is taken',
    ]);
  });

  test.each([
    [alt(fresh, 'let').label('a statement')],
    [seq(lazy(() => alt('number', fresh))).label('a statement')],
    [many(alt(seq(fresh, ';'), ';').label('a statement'))],
  ])('names the label around it: %#', (parser) => {
    expect(messages(parser.parse('a'))).toEqual(['1:1: expected a statement, but found "a"']);
  });
});

describe('validate', () => {
  const small = token('number').validate((t, report) => t.value > 9 && report('too large'));

  test('reports in order with the other errors, and parsing goes on', () => {
    const each = seq(small, ';').recover({ through: [';'] }, () => '?');
    const result = many(each).parse('10; +; 1; 11;');
    expect([result.ok, result.value.length]).toEqual([false, 4]);
    expect(result.errors.map(({ offset }) => offset)).toEqual([0, 4, 10]);
    expect(result.errors[2].frame({ color: false })).toBe(
      [
        'error: too large',
        ' --> <input>:1:11',
        '  |',
        '1 | 10; +; 1; 11;',
        '  |           ^^',
      ].join('\n'),
    );
  });

  test('drops a report inside a choice that is given up', () => {
    expect(alt(seq(small, '!'), seq('number', '?')).parse('10 ?').ok).toBe(true);
  });

  test('keeps the reports before a mistake that ends the parse', () => {
    expect(messages(seq(many(small), ';').parse('10 +'))).toHaveLength(2);
  });

  test('can point at a part', () => {
    const distinct = many('name').validate((all, report) => report('repeated', all[1]));
    expect(messages(distinct.parse('a a'))).toEqual(['1:3: repeated']);
    const astray = name.validate((_, report) => report('far', { start: 5, end: 6 }));
    expect(() => astray.parse('a')).toThrow(RangeError);
  });
});

describe('an operator that is both postfix and infix', () => {
  const inner = lazy(() => whole);
  const whole = operators(name, [
    { postfix: { '!': (a) => `(${a}!)`, '?': (a) => `(${a}?)` } },
    { prefix: { '-': (a) => `(-${a})` } },
    { left: { '*': (a, b) => `(${a}*${b})` } },
    { left: { '!': (a, b) => `(${a}!${b})` } },
    { right: [[between('?', inner, ':'), (a, c, b) => `(${a}?${b}:${c})`]] },
  ]);

  test.each([
    ['a ! b', '(a!b)'],
    ['a !', '(a!)'],
    ['a ! ! - b', '((a!)!(-b))'],
    ['a * b ! c', '((a*b)!c)'],
    ['a ! * b', '((a!)*b)'],
    ['a ? b : c', '(a?b:c)'],
    ['a ? ? b ? : c ?', '((a?)?(b?):(c?))'],
  ])('is infix where an operand follows: %s', (text, value) => {
    expect(whole.parse(text).value).toBe(value);
  });

  test('blames the place where the infix form broke down', () => {
    expect(messages(whole.parse('a ? b *'))).toEqual([expect.stringMatching(/^1:8: /)]);
  });
});

test('"an operator" is not expected where one was found', () => {
  const same = (a) => a;
  const suffixed = operators(name, [
    {
      postfix: [
        ['!', same],
        [between('[', name, ']'), same],
      ],
    },
  ]);
  const sum = operators(suffixed, [{ left: { '+': same } }]);
  const product = operators(name, [{ left: { '*': same } }]);
  const statement = alt(seq(suffixed, '=', sum, ';'), seq(':', product, ';'));
  expect(
    ['x + 1', 'x = y z', ': x + y'].flatMap((text) => messages(statement.parse(text))),
  ).toEqual([
    '1:3: expected "!", "[" or "=", but found "+"',
    '1:7: expected an operator or ";", but found "z"',
    '1:5: expected ";" or "*", but found "+"',
  ]);
});

describe('warnings', () => {
  const same = (a) => a;

  test.each([
    [alt('name', seq('name', '=', expression)), 'x = 0'],
    [alt(opt('name'), 'number'), '0'],
    [many(alt(seq('name', opt('!')), ';', seq('if', '(').map(same))), 'if ('],
    [
      alt(
        alt('name', 'number').map(same),
        seq(
          lazy(() => 'number'),
          '!',
        ),
      ),
      '0 !',
    ],
    [alt(expression, seq(expression, '!')), '0 !'],
    [operators('name', [{ left: { '+': same } }, { right: { '+': same } }]), 'a + b'],
    [
      operators('name', [
        {
          postfix: [
            ['!', same],
            [seq('!', '?'), same],
          ],
        },
      ]),
      'a ! ?',
    ],
    [operators(alt('name', seq('name', '!')), [{ prefix: { '-': same } }]), 'x !'],
  ])('show what can never match: %#', (parser, example) => {
    expect(parser.warnings).toEqual([
      { example, message: expect.stringContaining(`"${example}"`) },
    ]);
  });

  test('name both choices, and a remedy that works', () => {
    const longer = seq('name', '=');
    expect(alt('name', longer).warnings[0].message).toBe(
      'the choice seq("name", "=") can never be taken: "name" matches first on all of its input, such as "x =". Move it in front of that one.',
    );
    expect([alt(longer, 'name').warnings, alt(longer, 'name').parse('x =').ok]).toEqual([[], true]);
  });

  test.each([
    [program],
    [alt(name.filter(same), 'name')],
    [alt(seq('name', notFollowedBy('=')), seq('name', '='))],
    [alt(seq(opt('name'), 'name'), 'name')],
    [
      operators('name', [
        { postfix: { '!': same } },
        { left: { '!': same } },
        { left: [[seq('!', '='), same]] },
      ]),
    ],
  ])('are not given for what can: %#', (parser) => {
    expect(parser.warnings).toEqual([]);
  });
});

describe('trace', () => {
  test('shows what was tried, in the words of the grammar', () => {
    const call = seq('name', '(', ')').node('Call');
    const statement = alt(
      call,
      seq(
        name.filter((text) => text !== 'b'),
        ';',
      ).label('a lone name'),
    );
    expect(trace(many(statement), 'a ;\nb ;').split('\n')).toEqual([
      '1:1     Call: failed at ";" (1:3)',
      '1:1     a lone name: matched "a ;"',
      '2:1     Call: failed at ";" (2:3)',
      '2:1     a lone name: failed, since a filter turned it down',
      'error: <input>:2:3: expected "(", but found ";"',
    ]);
  });

  test('keeps the first and the last 500 lines', () => {
    const lines = trace(many(name.node('Name')), 'a\n'.repeat(5000)).split('\n');
    expect([lines.length, lines[500], lines[501], lines.at(-1)]).toEqual([
      1002,
      '… 4000 more lines are left out',
      '4501:1  Name: matched "a"',
      'no errors',
    ]);
  });
});

test('a token list and a document are parsed as their text is', () => {
  const text = 'a = (1 + 2;\n{ b = 4 @; c = "x; }\n; }\nd = 5;\n'.repeat(200);
  const document = lexDocument(lexer, `x${text}`, { keepSkipped: true });
  document.edit({ start: 0, end: 1, text: '' });
  const expected = program.parse(text);
  const options = { recover: true, keepSkipped: true };
  for (const input of [
    lexer.tokenize(text, options),
    lexer.tokenize(Buffer.from(text), options),
    document,
  ]) {
    const { value, errors } = program.parse(input);
    expect([value, errors.map((error) => error.frame())]).toEqual([
      expected.value,
      expected.errors.map((error) => error.frame()),
    ]);
  }
  const other = defineLexer({ a: 'a' });
  for (const input of [other.tokenize('a'), lexDocument(other, 'a')]) {
    expect(() => assignment.parse(input)).toThrow('from another lexer');
  }
});

describe('recovery', () => {
  const p = parsersFor(
    defineLexer({
      space: skip(/\s+/),
      keyword: keywords(['do', 'end', 'let']),
      name: /[a-z]+/,
      sign: oneOf(...'<>=;,[]'),
    }),
  );
  const places = ({ errors }) => errors.map(({ offset }) => offset);

  test("a closer's own recover is used after that of an item", () => {
    const item = p
      .seq('let', 'name', ';')
      .map(() => 'item')
      .recover({ through: [';'] }, () => '?');
    const block = p.seq(
      'do',
      p.many(item),
      p.token('end').recover({ before: [';'] }, () => 'no end'),
    );
    const outer = block.map((parts) => parts.slice(1)).recover({ through: [';'] }, () => 'outer');
    expect(outer.parse('do let a').value).toEqual([['?'], 'no end']);
    expect(outer.parse('do let a;').value).toEqual([['item'], 'no end']);
  });

  test('comparisons are not skipped as a group', () => {
    const compared = p.operators('name', [{ left: { '<': (a) => a, '>': (a) => a } }]);
    const each = p.alt(
      p.seq('name', '=', compared, ';'),
      p.seq('let', p.between('<', p.sepBy('name', ','), '>'), ';'),
    );
    const all = p.many(each.recover({ through: [';'], before: [','] }, () => '?'));
    expect(places(all.parse('x = = a < b; y = = c; z = = d; w = a > b;'))).toEqual([4, 17, 26]);
    expect(places(all.parse('x = = a < b, c > d; y = = c;'))).toEqual([4, 24]);
  });

  test('any parser of one token is a stop', () => {
    const atMargin = p.token('name').filter((t) => t.column === 0);
    for (const stop of [
      atMargin,
      p
        .lazy(() => atMargin)
        .map((t) => t)
        .label('a name'),
    ]) {
      const each = p
        .seq('name', '=', 'name')
        .map(() => 'ok')
        .recover({ before: [stop] }, () => '?');
      expect(p.many(each).parse('a = = b = c\nd = e').value).toEqual(['?', 'ok']);
    }
  });

  test('the hundredth mistake is handled as the first is', () => {
    const item = p.token('name').recover({ before: [','] }, () => '?');
    const list = (closer) => p.seq('[', p.sepBy(item, ','), closer);
    const each = p.alt(list(']'), list('>')).recover({ through: [';'] }, () => '!');
    for (const count of [1, 100]) {
      expect(each.parse(`[${'a, =, '.repeat(count)}a >`).errors).toHaveLength(count);
    }
  });
});

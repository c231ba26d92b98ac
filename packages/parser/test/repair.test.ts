import { python } from '@portlex/languages';
import { defineLexer, keywords, oneOf, pattern, skip } from '@portlex/lexer';
import { lexDocument } from '@portlex/lexer/incremental';
import { expectedAt, parsersFor, repair, treeOf } from '@portlex/parser';
import { LimitError } from '@portlex/reader-core';
import { describe, expect, test } from 'vitest';
import {
  assignment,
  expression,
  fixed,
  inPieces,
  leavesOf,
  lexer,
  program,
  readerOf,
  words,
} from './support.js';

const { alt, between, lazy, many, operators, sepBy, seq, token } = words;
const helps = ({ errors }) => errors.map(({ diagnostic }) => diagnostic.help);
const plain = many(assignment);

describe('repair', () => {
  test.each([
    ['a = 1 b = 2;', 'a = 1; b = 2;', 'insert ";"'],
    ['a = (1 + 2;', 'a = (1 + 2);', 'insert ")"'],
    ['a = 1 + * 2;', 'a = 1 +  2;', 'remove "*"'],
    ['a 1;', 'a = 1;', 'insert "="'],
    ['a = ;', 'a = 0;', 'insert number (such as "0")'],
    ['= a 1;', 'a = 1;', 'swap "=" and "a"'],
    ['a = (1];', 'a = (1);', 'replace "]" with ")"'],
    ['a = 1 @;', 'a = 1 ;', 'remove "@"'],
    ['a = ((1', 'a = ((1));', 'insert ")", ")", ";"'],
    ['a = : : : : 1;', 'a =  1;', 'remove ": : : :"'],
  ])('%j becomes %j', (text, mended, help) => {
    const result = repair(plain, text);
    expect([fixed(text, result), helps(result), result.ok]).toEqual([mended, [help], false]);
    expect(result.value).toEqual(plain.parse(mended).value);
    expect(result.errors[0].message).toBe(plain.parse(text).errors[0].message);
    expect(result.errors[0].frame({ color: false })).toContain(`help: ${help}`);
  });

  test('valid text gives what parse gives, and parse never repairs', () => {
    expect(repair(plain, 'a = 1;')).toEqual(plain.parse('a = 1;'));
    const { value, errors } = plain.parse('a = 1');
    expect([value, 'fix' in errors[0]]).toEqual([undefined, false]);
  });

  test('tokens keep their offsets, and an inserted one has no width', () => {
    const { value } = repair(seq('name', '=', 'number', ';', 'name', '=', 'number'), 'a = ;\nb 2');
    expect(value.map(({ text, start, end, line }) => [text, start, end, line])).toEqual([
      ['a', 0, 1, 0],
      ['=', 2, 3, 0],
      ['0', 4, 4, 0],
      [';', 4, 5, 0],
      ['b', 6, 7, 1],
      ['=', 7, 7, 1],
      ['2', 8, 9, 1],
    ]);
    expect([value[2].value, value[6].value]).toEqual([0, 2]);
  });

  test('every kind of input gives the same', () => {
    const text = 'a = 1 @;\r\nb = (2;\r\nc = "x;\r\n';
    const outcome = (input) => {
      const { value, errors } = repair(plain, input);
      return [value, errors.map((error) => [error.frame(), error.fix])];
    };
    const list = (input) => lexer.tokenize(input, { recover: true });
    const inputs = [
      Buffer.from(text),
      readerOf(inPieces(text, 3)),
      list(text),
      list(Buffer.from(text)),
      lexDocument(lexer, text),
    ];
    for (const input of inputs) expect(outcome(input)).toEqual(outcome(text));
    expect(() => repair(plain, lexer.tokens(text))).toThrow('cannot read a token stream');
    expect(() => repair(text, plain)).toThrow('needs a parser');
  });

  test('a recover gives the value where no small change works', () => {
    const result = repair(program, 'a = 1; b = : : : : 2; c = 3 d = 4;');
    expect([result.value, helps(result)]).toEqual([
      ['a=1', '?', 'c=3', 'd=4'],
      ['remove "b = : : : : 2;"', 'insert ";"'],
    ]);
  });

  test('functions that change their arguments see each value once', () => {
    const sum = operators(
      token('number').map((t) => [t.value]),
      [{ left: { '+': (a, b) => a.push(...b) && a } }],
    );
    const all = many(seq(sum, ';').map(([list]) => list)).map((lists) => lists.reverse());
    const text = `${'1 + 2;'.repeat(200)} 3 + 4 + * 5; 1; 2; ; 6 + 7 ${'; 1 + 2'.repeat(200)}`;
    const result = repair(all, text);
    expect([result.errors.length, result.value]).toEqual([3, all.parse(fixed(text, result)).value]);
  });

  describe('with a function that throws', () => {
    const quotient = operators(
      token('number').map((t) => t.value),
      [
        {
          left: {
            '/': (a, b) => {
              if (b === 0) throw new Error('division by zero');
              return a / b;
            },
          },
        },
      ],
    );
    const all = many(seq(quotient, ';').map(([value]) => value));

    test('another change is chosen', () => {
      const result = repair(all, '6 / ; 4 / 2;');
      expect([result.errors.length, result.value]).toEqual([
        1,
        all.parse(fixed('6 / ; 4 / 2;', result)).value,
      ]);
    });

    test('it ends the parse only before the first mistake', () => {
      expect(() => repair(all, '1 / 0; 2 2;')).toThrow('division by zero');
      const { errors, value } = repair(all, '2 2; 1 / 0; 3;');
      expect([errors[1].reason, value.at(-1)]).toEqual(['division by zero', 3]);
    });
  });

  test('a filter is satisfied, by a text from nearby if it must be', () => {
    const known = token('name').filter((t) => t.text === 'pi');
    const byte = token('number').filter((t) => t.value < 256);
    const all = many(seq(known, '=', byte, ';'));
    for (const [text, mended] of [
      ['pi = 300;', 'pi = 0;'],
      ['pi = 1; = 2;', 'pi = 1; pi = 2;'],
    ]) {
      expect(fixed(text, repair(all, text))).toBe(mended);
    }
  });

  test('there is a value even if no text can be found that a filter likes', () => {
    expect(
      repair(
        token('name').filter((t) => t.text === 'sesame'),
        '',
      ).value.kind,
    ).toBe('name');
  });

  test('contextual keywords, and those that ignore case', () => {
    const sql = defineLexer({
      space: skip(' '),
      keyword: keywords(['select', 'from'], { ignoreCase: true }),
      name: /\w+/,
    });
    const p = parsersFor(sql);
    const query = p.seq('select', 'name', 'from', 'name', p.opt(p.seq('order', 'by', 'name')));
    const text = 'SELECT a FORM b order c';
    expect(fixed(text, repair(query, text))).toBe('SELECT a from b order by c');
  });

  test('a lexer that skips no spaces gets none', () => {
    const p = parsersFor(defineLexer({ digit: pattern(/\d/), sign: oneOf('+', '=') }));
    expect(fixed('12=3', repair(p.seq('digit', '+', 'digit', '=', 'digit'), '12=3'))).toBe('1+2=3');
  });

  test('nesting is limited as it is for parse, and uses no stack', () => {
    expect(() => repair(expression, '('.repeat(20_000))).toThrow(LimitError);
    const { errors } = repair(expression, `${'('.repeat(9000)}1`);
    expect(errors.map(({ fix }) => fix[0].text)).toEqual([')'.repeat(9000)]);
  });

  describe('with indentation', () => {
    const p = parsersFor(python);
    const call = p.seq(
      'name',
      p.opt(
        p.between(
          '(',
          p.sepBy(
            p.alt(
              'string',
              p.lazy(() => call),
            ),
            ',',
          ),
          ')',
        ),
      ),
    );
    const block = p.between('indent', p.many1(p.lazy(() => line)), 'dedent');
    const line = p.alt(p.seq('if', call, ':', 'newline', block), p.seq(call, 'newline'));
    const file = p.many(line);

    test.each([
      ['f(a, g(b\nc()\nd()\n', 'f(a, g(b))\nc()\nd()\n'],
      ['if a:\nb()\n', 'if a:\n    b()\n'],
      ['a()\n  b()\n  c()\nd()\n', 'a()\nb()\nc()\nd()\n'],
      ['if a:\n    b()\n  c()\n', 'if a:\n    b()\n    c()\n'],
      ['if a:\r\n\tb("c)\r\n\td()\r\n', 'if a:\r\n\tb("c")\r\n\td()\r\n'],
      ['if a:\n    ) b()\n    c()\n', 'if a:\n    b()\n    c()\n'],
      ['if a', 'if a:\n    x'],
    ])('%j becomes %j', (text, mended) => {
      const result = repair(file, text);
      expect([fixed(text, result), result.errors.length]).toEqual([mended, 1]);
      expect(
        leavesOf(treeOf(file, text).root)
          .map((leaf) => leaf.text)
          .join(''),
      ).toBe(text);
    });

    test('expectedAt knows the column of a blank line', () => {
      const kindsAt = (text) =>
        expectedAt(file, text, text.length).tokens.map(({ kind, text: own }) => own ?? kind);
      expect(['if a:\n', 'if a:\n  ', 'if a:\n  b'].map(kindsAt)).toEqual([
        ['indent'],
        ['if', 'name'],
        ['if', 'name'],
      ]);
    });
  });
});

const atom = alt(
  token('number').node('Number'),
  between(
    '(',
    lazy(() => sum),
    ')',
  ).node('Group'),
);
const same = (a) => a;
const sum = operators(atom, [
  { postfix: { '!': same }, node: 'Factorial' },
  { prefix: { '-': same }, node: 'Negation' },
  { left: { '*': same } },
  { left: { '+': same }, node: 'Sum' },
]);
const binding = seq('let', token('name').node('Name'), '=', sum, ';').node('Let');
const bindings = many(
  alt(binding, seq('use', sepBy(token('name').node('Module'), ','), ';').node('Use')),
);

describe('treeOf', () => {
  const shapeOf = (part) =>
    part.kind ? part.text : `${part.name}[${part.children.map(shapeOf).join('')}]`;

  test.each([
    [
      ' let a = 1 + 2 * -3! + 4; ',
      'root[ Let[let Name[a] = Sum[Sum[Number[1] + Number[2] * Negation[-Factorial[Number[3]!]]] + Number[4]];] ]',
    ],
    ['let a = (1 ;', 'root[Let[let Name[a] = Group[(Number[1]] ;]]'],
    ['let = 1 @ ) ;', 'root[Let[letName[] = Number[1] error[@ )] ;]]'],
    ['', 'root[]'],
  ])('%j', (text, shape) => {
    const { root } = treeOf(bindings, text);
    expect(shapeOf(root)).toBe(shape);
    expect(
      leavesOf(root)
        .map((leaf) => leaf.text)
        .join(''),
    ).toBe(text);
  });

  test("the parser's own node is the root", () => {
    expect(shapeOf(treeOf(binding, ' let a = 1; ').root)).toBe('Let[ let Name[a] = Number[1]; ]');
  });

  test('a root that is read late is that of the text as it was, and is made once', () => {
    const document = lexDocument(lexer, 'let a = ;');
    const early = treeOf(bindings, document);
    document.edit({ start: 4, end: 9, text: 'b = 2;' });
    expect(shapeOf(treeOf(bindings, document).root)).toBe('root[Let[let Name[b] = Number[2];]]');
    expect(shapeOf(early.root)).toBe(shapeOf(treeOf(bindings, 'let a = ;').root));
    expect(early.root).toBe(early.root);
  });

  test('a copy or a proxy of the result has its root, and no result has a getter of its own', () => {
    const [first, second] = [treeOf(binding, 'let a = 1;'), treeOf(binding, 'let b = 2;')];
    expect(Object.keys(first).sort()).toEqual(['errors', 'ok', 'root']);
    expect(shapeOf({ ...first }.root)).toBe('Let[let Name[a] = Number[1];]');
    expect(shapeOf(new Proxy(second, {}).root)).toBe('Let[let Name[b] = Number[2];]');
    const getterOf = (result) => Object.getOwnPropertyDescriptor(result, 'root').get;
    expect(getterOf(first)).toBe(getterOf(second));
  });

  test('a node changes no value, and a tree calls no map', () => {
    let calls = 0;
    const counted = token('number')
      .map(() => ++calls)
      .node('Number');
    expect([treeOf(counted, '1').ok, counted.parse('1').value]).toEqual([true, 1]);
  });

  test('a choice that is given up leaves no node, and a remembered rule leaves its own', () => {
    const shared = lazy(() => sum);
    const parser = alt(seq(shared.filter(() => false)).node('No'), seq(shared, ';').node('Yes'));
    expect(shapeOf(treeOf(parser, '1+2;').root)).toBe('root[Yes[Sum[Number[1]+Number[2]];]]');
  });

  test('any depth uses no stack', () => {
    const text = `${'('.repeat(50_000)}1${')'.repeat(50_000)}${'+1'.repeat(50_000)}`;
    expect(leavesOf(treeOf(sum, text, { maxDepth: 60_000 }).root)).toHaveLength(text.length);
  });
});

describe('expectedAt', () => {
  const at = (marked) => {
    const { start, tokens } = expectedAt(bindings, marked.replace('|', ''), marked.indexOf('|'));
    return [
      start,
      ...tokens.map(({ kind, text, inside }) => `${text ?? kind} in ${inside}`).sort(),
    ];
  };

  test.each([
    ['|', [0, 'let in Let', 'use in Use']],
    ['le|t a', [0, 'let in Let', 'use in Use']],
    ['let | ) )', [4, 'name in Name,Let']],
    ['use a, b|', [7, 'name in Module,Use']],
    ['use a,|', [6, 'name in Module,Use']],
    ['let a 1 @; use |', [15, '; in Use', 'name in Module,Use']],
    [
      'let a = 1 +|',
      [11, '( in Group,Sum,Let', '- in Negation,Sum,Let', 'number in Number,Sum,Let'],
    ],
  ])('%j', (marked, expected) => {
    expect(at(marked)).toEqual(expected);
  });

  test('a kind of fixed spellings lists them, and a comment lists nothing', () => {
    const p = parsersFor(
      defineLexer({ space: skip(/\s+/), comment: skip(/#.*/), type: oneOf('int', 'real') }),
    );
    const textsAt = (text) =>
      expectedAt(p.many('type'), text, text.length).tokens.map((each) => each.text);
    expect([textsAt('# a\n').sort(), textsAt('# a')]).toEqual([['int', 'real'], []]);
  });

  test('a filter rules out what must follow it, but no name', () => {
    const never = token('name').filter(() => false);
    const parser = alt(seq(never, '='), seq('number', ';'));
    expect(expectedAt(parser, '', 0).tokens.map(({ kind }) => kind)).toEqual(['number', 'name']);
    const either = alt(seq(never, '='), seq('name', ';'));
    expect(expectedAt(either, 'a ', 2).tokens.map(({ text }) => text)).toEqual([';']);
  });

  test('an offset outside the text is refused', () => {
    expect(() => expectedAt(bindings, 'let', 4)).toThrow(
      '4 is not an offset in a text of length 3',
    );
  });
});

import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import realMoo from 'moo';
import nearley from 'nearley';
import { custom, defineLexer, pattern, rule, seq, skip } from 'portlex';
import moo from 'portlex/moo';
import { end, feed, finish, type NearleyOptions, nearleyLexer } from 'portlex/nearley';
import { describe, expect, test } from 'vitest';
import { type Loose, warmed } from './moo-support.js';

const nearleyc = createRequire(import.meta.url).resolve('nearley/bin/nearleyc.js');
const grammarPath = fileURLToPath(new URL('lists.ne', import.meta.url));
const compiled = execFileSync(process.execPath, [nearleyc, grammarPath], { encoding: 'utf8' });

function grammarWith(lexer: nearley.Lexer) {
  const module = { exports: {} as nearley.CompiledRules };
  runInThisContext(`(module, lexer) => {${compiled}}`)(module, lexer);
  return nearley.Grammar.fromCompiled(module.exports);
}

const RULES = {
  space: skip(/\s+/),
  comment: skip(/#.*/),
  number: pattern(/\d+/).map(BigInt),
  string: /"[^"]*"/,
  name: /\p{L}+/u,
  punctuation: /[[\]=]|=>/,
  arrow: '=>',
  backtick: rule('`', { push: 'template', mustClose: true }),
};
const modes = { template: { chars: /[^`]+/, backtick: rule('`', { pop: true }) } };
const lists = defineLexer(RULES, { modes });

const parserFor = (options?: NearleyOptions, keepHistory = false) =>
  new nearley.Parser(grammarWith(nearleyLexer(lists, options)), { keepHistory });

const shown = (item: Loose): Loose =>
  Array.isArray(item)
    ? item.map(shown)
    : item && `${item.text}@${item.offset},${item.line}:${item.col}`;

function parse(text: string) {
  return shown(parserFor({ singleFeed: true }).feed(text).results);
}

function failure(action: () => unknown): Loose {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('it did not fail');
}

const TEXT = '\ufeff12 [é𝒜 => # c\r\n "a\nb" `x\r y`]\r\n[] `` 345';
const ITEMS = [
  '12@1,1:1',
  ['é𝒜@5,1:5', '=>@9,1:9', '"a\nb"@18,2:2', 'x\r y@25,3:5'],
  [],
  null,
  '345@39,5:7',
];

const cut = (text: string, cuts: number[]) =>
  [0, ...cuts.toSorted((a, b) => a - b)].map((from, i, all) => text.slice(from, all[i + 1]));
const chunkings = fc
  .array(fc.nat(TEXT.length), { maxLength: 30, size: 'max' })
  .map((cuts) => cut(TEXT, cuts));

describe('chunks', () => {
  test('singleFeed needs no end', () => {
    expect(parse(TEXT)).toEqual([ITEMS]);
  });

  test.each(['table', 'wasm'] as const)('may split tokens anywhere, on %s', (engine) => {
    const grammar = grammarWith(nearleyLexer(lists, { engine }));
    const property = fc.property(chunkings, (chunks) => {
      const parser = new nearley.Parser(grammar);
      for (const chunk of chunks) parser.feed(chunk);
      expect(shown(end(parser))).toEqual([ITEMS]);
    });
    fc.assert(property, { seed: 1 });
  });

  test('the last token waits for the end, and nothing may follow that', () => {
    const parser = parserFor().feed('1').feed('2');
    expect(parser.results).toEqual([[]]);
    expect(end(parser)[0][0]).toMatchObject({ type: 'number', value: '12', decoded: 12n });
    expect(shown(end(parser))).toEqual([['12@0,1:1']]);
    expect(() => parser.feed('3')).toThrow('after the end of its input');
  });

  test('small ones cause no text to be lexed again', () => {
    let starts = 0;
    const counted = custom(() => ++starts);
    const lexer = defineLexer({ ...RULES, string: seq('"', counted, /[^"]*"/) }, { modes });
    const parser = new nearley.Parser(grammarWith(nearleyLexer(lexer)));
    for (const unit of `1 "${'x'.repeat(50_000)}" 2`) parser.feed(unit);
    expect(end(parser)[0][1].text).toHaveLength(50_002);
    expect(starts).toBe(1);
  });

  test('indentation ends with its dedents', () => {
    const rules = { space: skip(/ +/), newline: '\n', name: /\w+/ };
    const lexer = nearleyLexer(defineLexer(rules, { indentation: { newline: 'newline' } }));
    const kinds = ['name', 'newline', 'indent', 'name', 'newline', 'dedent'];
    expect(kinds.every((kind) => lexer.has(kind))).toBe(true);
    const ParserRules = [{ name: 'all', symbols: kinds.map((type) => ({ type })) }];
    const grammar = nearley.Grammar.fromCompiled({ Lexer: lexer, ParserRules, ParserStart: 'all' });
    const parser = new nearley.Parser(grammar);
    for (const unit of 'ab\n  cd') parser.feed(unit);
    expect(end(parser)).toHaveLength(1);
  });
});

describe('saved states', () => {
  test.each([false, true])('are restored at any point, with keepHistory %s', (keepHistory) => {
    const detours = fc.constantFrom('', '9', 'x y\n', '`', '"', '] ] ?');
    const property = fc.property(chunkings, detours, fc.boolean(), (chunks, detour, ends) => {
      const parser = parserFor({}, keepHistory);
      for (const chunk of chunks) {
        const saved = parser.save();
        try {
          feed(parser, detour);
          if (ends) end(parser);
        } catch {
          // A detour that fails is undone like any other.
        }
        parser.restore(saved);
        feed(parser, chunk);
      }
      expect(shown(end(parser))).toEqual([ITEMS]);
    });
    fc.assert(property, { seed: 2 });
  });

  test('rewind goes back to just before a token', () => {
    const parser: Loose = parserFor({}, true).feed('1\n `a` 3 ');
    parser.rewind(2);
    expect(shown(end(parser.feed('b` 4')))).toEqual([['1@0,1:1', 'b@4,2:3', '4@7,2:6']]);
  });

  test('keep apart the parsers that share a lexer', () => {
    const grammar = grammarWith(nearleyLexer(lists));
    const parsers = [new nearley.Parser(grammar), new nearley.Parser(grammar)];
    feed(new nearley.Parser(grammar), 'abandoned');
    for (const unit of TEXT.split('')) for (const parser of parsers) feed(parser, unit);
    expect(parsers.map((parser) => shown(end(parser)))).toEqual([[ITEMS], [ITEMS]]);
  });

  test('do not leak from an input that was empty, failed or reset', () => {
    const lexer = nearleyLexer(lists);
    const fresh = () => new nearley.Parser(grammarWith(lexer));
    expect(end(fresh().feed(' '))).toEqual([[]]);
    expect(() => end(fresh().feed('"a'))).toThrow('unterminated string');
    fresh().feed('12');
    lexer.reset();
    expect(shown(end(fresh().feed('3')))).toEqual([['3@0,1:1']]);
  });
});

describe('errors', () => {
  const inUnits = (text: string) => {
    const parser = parserFor({ name: 'a.list' });
    return failure(() => {
      for (const unit of text) parser.feed(unit);
      end(parser);
    });
  };

  test.each([
    ['1\n22 ] 3', 'Syntax error', '2:4', '22 ]'],
    ['1\n22 ?', 'unexpected character "?"', '2:4', '22 ?'],
    ['1\n "ab\nc', 'unterminated string', '2:2', '"ab'],
    ['1\n\n  `ab', 'unterminated backtick', '3:3', '`ab'],
  ])('in %j name the cause and the place', (text, cause, place, line) => {
    const { message, token } = inUnits(text);
    for (const part of [cause, `a.list:${place}`, line]) expect(message).toContain(part);
    expect(`${token.line}:${token.col}`).toBe(place);
  });

  test('are placed rightly after a restore', () => {
    const parser = parserFor({ name: 'a' }).feed('1\n2\n 3 4');
    const saved = parser.save();
    parser.feed(' 5\n6 ').restore(saved);
    const { message, token } = failure(() => parser.feed('4 ?'));
    expect(message).toContain('a:3:7');
    expect(token).toMatchObject({ type: 'error', text: '?', offset: 10 });
  });

  test('survive a token whose value JSON cannot hold', () => {
    expect(inUnits('`` `a` =').message).toContain('Unexpected punctuation token: "="');
    const ParserRules = [{ name: 'a', symbols: [{ type: 'name' }] }];
    const rules = { Lexer: nearleyLexer(lists), ParserRules, ParserStart: 'a' };
    const parser = new nearley.Parser(nearley.Grammar.fromCompiled(rules));
    expect(() => parser.feed('12 ')).toThrow('Unexpected number token: "12"');
  });

  test('name a kind that the lexer lacks, and a lexer that is not ours', () => {
    expect(() => grammarWith(nearleyLexer(defineLexer({ a: 'a' })))).toThrow(
      'number is not defined',
    );
    expect(() => end(new nearley.Parser(grammarWith(realMoo.compile({}))))).toThrow('nearleyLexer');
  });
});

test('portlex/moo drives nearley as moo does', () => {
  const run = (library: Loose) => {
    const lexer = library.states({
      main: {
        punctuation: ['[', ']', '=>'],
        number: /\d+/,
        string: { match: /"[^"]*"/, lineBreaks: true },
        backtick: { match: '`', push: 'template' },
      },
      template: { chars: /[^`\n]+/, backtick: { match: '`', pop: 1 } },
    });
    const parser = new nearley.Parser(grammarWith(warmed(lexer)));
    const results = shown(parser.feed('1["a\nb"=>`').feed('x`]2').results);
    return [results, failure(() => parser.feed(']')).message.split('\n')[0]];
  };
  expect(run(moo)).toEqual(run(realMoo));
  expect(run(moo)[0]).toHaveLength(1);
});

test('finish gives what end does, or else says where the input ended', () => {
  const fed = (text) => {
    const parser = parserFor({ name: 'list' });
    feed(parser, text);
    return parser;
  };
  expect(end(fed('[1\n 12'))).toEqual([]);
  expect(() => finish(fed('[1\n 12'))).toThrow('list:2:4: the input ended too early');
  expect(finish(fed('[12]'))).toHaveLength(1);
});

// Inputs that make other lexers quadratic or exponential.
import type { Lexer } from 'portlex';
import { flat, type Workload } from './workload.js';

type Toolkit = typeof import('portlex');

interface Case {
  name: string;
  /** The larger size, in characters. */
  size: number;
  lexer(toolkit: Toolkit): Lexer;
  text(size: number): string;
  /** How many tokens a text must give, so that a lexer that gave up early cannot pass. */
  tokens(text: string): number;
  /** Feed the text in chunks of this size, instead of all at once. */
  chunk?: number;
  readsValues?: boolean;
}

const times = (unit: string, size: number): string => unit.repeat(Math.floor(size / unit.length));
const one = (): number => 1;
const quoted = (size: number): string => `"${'x'.repeat(size)}"`;
const comments: Case['lexer'] = ({ defineLexer, nested }) =>
  defineLexer({ comment: nested('/*', '*/'), other: /[/* ]/ });

const CASES: Case[] = [
  {
    name: '(abc)*d beside abc',
    size: 3e6,
    lexer: ({ defineLexer }) => defineLexer({ abc: 'abc', long: /(abc)*d/ }),
    text: (size) => times('abc', size),
    tokens: (text) => text.length / 3,
  },
  {
    name: 'the same, with values',
    size: 3e5,
    lexer: ({ alt, defineLexer, many, seq }) =>
      defineLexer({ either: alt(seq(many('abc'), 'd'), seq('ab', 'c')) }),
    text: (size) => times('abc', size),
    tokens: (text) => text.length / 3,
    readsValues: true,
  },
  {
    name: '(a+)+b',
    size: 1e6,
    lexer: ({ defineLexer }) => defineLexer({ nested: /(a+)+b/ }),
    text: (size) => 'a'.repeat(size),
    tokens: one,
  },
  {
    name: '(a+)+b on the machine',
    size: 1e6,
    lexer: ({ defineLexer, lazy }) => defineLexer({ nested: lazy(() => /(a+)+b/) }),
    text: (size) => 'a'.repeat(size),
    tokens: one,
  },
  {
    name: 'unclosed escaped quotes',
    size: 1e6,
    lexer: ({ defineLexer }) => defineLexer({ string: /"(?:[^"\\]|\\.)*"/ }),
    text: (size) => `"${times('\\"', size)}`,
    tokens: one,
  },
  {
    name: '100,000 comments, closed',
    size: 5e5,
    lexer: comments,
    text: (size) => '/* '.repeat(size / 5) + '*/'.repeat(size / 5),
    tokens: one,
  },
  {
    name: '100,000 comments, unclosed',
    size: 3e5,
    lexer: comments,
    text: (size) => times('/* ', size),
    tokens: (text) => text.length,
  },
  {
    name: 'errors before a guarded rule',
    size: 9e5,
    lexer: ({ defineLexer, rule }) =>
      defineLexer({ eq: '=', rest: rule(/a.*/, { after: ['eq'] }) }),
    text: (size) => times('=?a', size),
    tokens: (text) => (2 * text.length) / 3,
  },
  {
    name: 'many dedents, then a long name',
    size: 1e6,
    lexer: ({ defineLexer, newline, skip }) =>
      defineLexer(
        { space: skip(/ +/), newline, name: /\w+/ },
        { indentation: { newline: 'newline' } },
      ),
    text: (size) =>
      Array.from({ length: Math.sqrt(size) }, (_, i) => `${' '.repeat(i)}a\n`).join('') +
      'b'.repeat(size / 2),
    tokens: (text) => 4 * (text.split('\n').length - 1),
  },
  {
    name: 'a rule whose DFA blows up',
    size: 1e6,
    lexer: ({ defineLexer }) => defineLexer({ far: /(?:a|b)*a(?:a|b){24}c/, one: /[ab]/ }),
    text: (size) => {
      const random = (i: number): number => Math.imul(i ^ (i >> 7), 0x9e3779b1) >>> 31;
      return Array.from({ length: size }, (_, i) => 'ab'[random(i)]).join('');
    },
    tokens: (text) => text.length,
  },
  {
    name: 'a{1,400000}',
    size: 8e6,
    lexer: ({ defineLexer }) => defineLexer({ run: /a{1,400000}/ }),
    text: (size) => 'a'.repeat(size),
    tokens: (text) => Math.ceil(text.length / 400_000),
  },
  {
    name: 'unclosed openers that all differ',
    size: 2e6,
    lexer: ({ defineLexer, fallback }) =>
      defineLexer({ element: /<(\w+)>[\s\S]*?<\/\1>/, text: fallback() }),
    text: (size) => Array.from({ length: size / 20 }, (_, i) => `<t${i}></t${i}x>`).join(''),
    tokens: one,
  },
  {
    name: 'modes closed by empty tokens',
    size: 3e5,
    lexer({ defineLexer, eof, rule }) {
      const open = rule('(', { push: 'inner' });
      const close = rule(eof, { pop: true, empty: true });
      return defineLexer({ open }, { modes: { inner: { open, close } } });
    },
    text: (size) => '('.repeat(size),
    tokens: (text) => 2 * text.length,
  },
  {
    name: 'huge token, small chunks',
    size: 1e7,
    lexer: ({ defineLexer }) => defineLexer({ string: /"[^"]*"/ }),
    text: quoted,
    tokens: one,
    chunk: 16,
  },
  {
    name: 'the same, on the machine',
    size: 1e7,
    lexer: ({ defineLexer, lazy }) => defineLexer({ string: lazy(() => /"[^"]*"/) }),
    text: quoted,
    tokens: one,
    chunk: 16,
  },
];

function countTokens(lexer: Lexer, text: string, { chunk, readsValues }: Case): number {
  let count = 0;
  if (chunk) {
    const feeder = lexer.feeder();
    for (let at = 0; at < text.length; at += chunk) {
      count += feeder.write(text.slice(at, at + chunk)).length;
    }
    return count + feeder.end().length;
  }
  if (!readsValues) return lexer.tokenize(text, { recover: true }).length;
  for (const token of lexer.tokens(text)) if (token.value !== undefined) count++;
  return count;
}

export const INPUTS: Workload[] = CASES.map((each) => ({
  name: each.name,
  size: each.size,
  async setUp(size) {
    const lexer = each.lexer(await import('portlex'));
    const text = flat(each.text(size));
    return { text, run: () => countTokens(lexer, text, each), expected: each.tokens(text) };
  },
}));

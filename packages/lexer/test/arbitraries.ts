import * as P from '@portlex/lexer';
import fc from 'fast-check';

/** Small, so that random texts often match; with a case pair, a line break and wide characters. */
const CHARACTERS = ['a', 'a', 'a', 'b', 'b', 'c', 'A', ' ', '\n', 'é', '😀', '\0'];

const character = fc.constantFrom(...CHARACTERS);
export const text = (maxLength) =>
  fc.array(character, { maxLength, size: 'max' }).map((parts) => parts.join(''));

const word = fc.array(character, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
const escaped = (source) =>
  Array.from(source, (c) => `\\u{${c.codePointAt(0).toString(16)}}`).join('');

let groups = 0;
/** RegExp has no atomic group, but a lookahead is one, and a backreference consumes its match. */
function atomically(source) {
  const name = `g${groups++}`;
  return `(?=(?<${name}>${source}))\\k<${name}>`;
}

/** A sample is a combinator, a function that writes its RegExp, and whether it is all literals. */
const sample = (combinator, source, literal = false) => ({
  combinator,
  source,
  literal,
  toString: () => `/${source()}/`,
});

const lifted = (regexp) => sample(P.pattern(regexp), () => `(?:${regexp.source})`);

const leaves = fc.oneof(
  { weight: 5, arbitrary: word.map((w) => sample(P.pattern(w), () => escaped(w), true)) },
  { weight: 3, arbitrary: word.map((w) => sample(P.anyOf(w), () => `[${escaped(w)}]`)) },
  { weight: 2, arbitrary: word.map((w) => sample(P.noneOf(w), () => `[^${escaped(w)}]`)) },
  fc.constantFrom(
    sample(P.any, () => '[^]'),
    sample(P.range('a', 'c'), () => '[a-c]'),
    lifted(/a[^a]*/u),
    lifted(/[^b\n]+/u),
    sample(P.oneOf('a', 'ab', 'abc'), () => '(?:abc|ab|a)', true),
    sample(P.ignoreCase('ab'), () => '[aA][bB]', true),
    sample(P.newline, () => '\\n', true),
    sample(P.eof, () => '$'),
    sample(P.lineStart, () => '(?<![^\\n])'),
    ...[
      /\b/u,
      /\B/u,
      /\p{L}/u,
      /\P{Ll}/u,
      /a+?/u,
      /[ab]{1,3}?/u,
      /(?<=a)/u,
      /\s/u,
      /^/u,
      /(?<=ab|\n )/u,
      /(?<!a.)/u,
      /(?<=[ab]a)\w/u,
    ].map(lifted),
  ),
);

/** As `nested('ab', 'c')`, for a text that is no deeper than this. */
const balanced = (depth) =>
  `ab(?:(?!c)(?:${depth > 1 ? balanced(depth - 1) : '(?!)'}|(?!ab)[^]))*c`;

const group = (item) => `(?:${item.source()})`;

export const combinators = fc.letrec((tie) => {
  const item = tie('node');
  const several = fc.array(item, { minLength: 2, maxLength: 3 });
  const all = (items) => items.map((each) => each.combinator);
  const literal = (items) => items.every((each) => each.literal);
  const unary = (make, write, keepsLiteral = false) =>
    item.map((x) => sample(make(x.combinator), () => write(group(x)), keepsLiteral && x.literal));
  const binary = (make, write) =>
    fc
      .tuple(item, item)
      .map(([x, y]) => sample(make(x.combinator, y.combinator), () => write(x, y)));
  return {
    node: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { weight: 8, arbitrary: leaves },
      {
        weight: 7,
        arbitrary: several.map((items) =>
          sample(P.seq(...all(items)), () => items.map(group).join(''), literal(items)),
        ),
      },
      {
        weight: 4,
        arbitrary: several.map((items) =>
          sample(P.alt(...all(items)), () => `(?:${items.map(group).join('|')})`, literal(items)),
        ),
      },
      unary(P.opt, (x) => `${x}?`, true),
      unary(P.many, (x) => `${x}*`),
      unary(P.many1, (x) => `${x}+`),
      unary(P.many1, (x) => `${x}+`),
      unary(
        (x) => P.repeat(x, 1, 3),
        (x) => `${x}{1,3}`,
      ),
      unary(P.atomic, atomically, true),
      unary((x) => P.lazy(() => x), atomically),
      unary((x) => x.filter(() => true), atomically),
      unary(P.followedBy, (x) => `(?=${x})`),
      unary(P.notFollowedBy, (x) => `(?!${x})`),
      unary(P.until, (x) => atomically(`[^]*?(?=${x})`)),
      word.map((w) =>
        sample(P.seq(P.until(w), w), () => `${atomically(`[^]*?(?=${escaped(w)})`)}${escaped(w)}`),
      ),
      fc.constant(sample(P.nested('ab', 'c'), () => atomically(balanced(9)))),
      binary(P.manyTill, (x, end) => atomically(`${group(x)}*?${group(end)}`)),
      binary(P.sepBy1, (x, separator) => `${group(x)}(?:${group(separator)}${group(x)})*`),
    ),
  };
}).node;

/** Random RegExp literals, with their flags. */
export const regexps = fc
  .tuple(
    fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 3 },
        {
          weight: 3,
          arbitrary: fc.constantFrom(
            ...String.raw`a b A é É 😀 k ſ . \w \W \s \S \d [ab] [^a] [^é] [a-z] [\w😀] [^\W] \p{Lu} \P{L} [^\p{Ll}b] \n`.split(
              ' ',
            ),
          ),
        },
        tie('choice').map((inner) => `(?:${inner})`),
      ),
      term: fc.oneof(
        { maxDepth: 3 },
        {
          weight: 8,
          arbitrary: fc
            .tuple(
              tie('atom'),
              fc.constantFrom(
                '',
                '',
                '',
                '*',
                '+',
                '?',
                '*?',
                '+?',
                '??',
                '{2}',
                '{1,2}',
                '{0,2}?',
              ),
            )
            .map((parts) => parts.join('')),
        },
        fc.constantFrom('^', '$', '\\b', '\\B', '(?<=a)', '(?<![ab])'),
        fc.tuple(fc.constantFrom('=', '!'), tie('choice')).map(([sign, x]) => `(?${sign}${x})`),
      ),
      choice: fc
        .array(fc.array(tie('term'), { minLength: 1, maxLength: 3 }), {
          minLength: 1,
          maxLength: 2,
        })
        .map((choices) => choices.map((terms) => terms.join('')).join('|')),
    })).choice,
    fc.constantFrom('u', 'iu', 'su', 'mu', 'imsu'),
  )
  .map(([source, flags]) => new RegExp(source, flags));

const QUANTIFIERS = ['', '', '', '', '*', '+', '?', '*?', '+?', '??', '{2}', '{0,2}'];

/** Random RegExps with capturing groups, backreferences and lookbehind. */
export const regexpsWithGroups = fc
  .tuple(
    fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 3 },
        { weight: 3, arbitrary: fc.constantFrom(...'a a b b A . [ab] [^a] [^] 😀'.split(' ')) },
        {
          weight: 2,
          arbitrary: fc.constantFrom('\\1', '\\1', '\\2', '(a*)', '(b|ab)', '(.)', '[^]*?\\1'),
        },
        { weight: 3, arbitrary: tie('choice').map((inner) => `(${inner})`) },
        tie('choice').map((inner) => `(?:${inner})`),
      ),
      term: fc.oneof(
        { maxDepth: 3 },
        {
          weight: 9,
          arbitrary: fc
            .tuple(tie('atom'), fc.constantFrom(...QUANTIFIERS))
            .map(([atom, sign]) => (atom.includes('*?\\1') ? atom : atom + sign)),
        },
        fc.constantFrom('^', '$', '\\b'),
        fc
          .tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('choice'))
          .map(([sign, x]) => `(?${sign}${sign[0] === '<' ? x.replace(/[*+]/g, '{0,3}') : x})`),
      ),
      choice: fc
        .array(fc.array(tie('term'), { minLength: 1, maxLength: 3 }), {
          minLength: 1,
          maxLength: 2,
        })
        .map((choices) => choices.map((terms) => terms.join('')).join('|')),
    })).choice,
    fc.constantFrom('', '(a*)', '([ab])', '(\\w+)', '(?<n>b?)'),
    fc.constantFrom('u', 'u', 'iu'),
  )
  .map(([source, opener, flags]) => {
    try {
      return new RegExp(`${opener}${source}`, flags);
    } catch {
      return undefined;
    }
  })
  .filter((regexp) => regexp !== undefined && regexp.source.length < 70);

/** The length of the match of a sticky RegExp at `offset`, or -1. */
export function matchLength(sticky, input, offset) {
  sticky.lastIndex = offset;
  return sticky.exec(input)?.[0].length ?? -1;
}

/** Runs `action`, giving undefined if the grammar is refused for a reason that `allowed` matches. */
export function unlessRefused(allowed, action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof P.GrammarError && allowed.test(error.message)) return undefined;
    throw error;
  }
}

export const runs = (numRuns) => ({
  seed: Number(process.env.SEED ?? 20_261_221),
  numRuns: numRuns * Number(process.env.SCALE ?? 1),
});

/** `npm test` sets this. It runs a share of the slow suites, and `npm run test:system` all of them. */
export const IS_QUICK = process.env.PORTLEX_QUICK === '1';

/** As `runs`, for a slow suite: `npm test` takes the first tenth of the cases. */
export const slowRuns = (numRuns) => runs(IS_QUICK ? Math.ceil(numRuns / 10) : numRuns);

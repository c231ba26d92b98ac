/**
 * Where TypeScript's parser tries to read a type and backs up if that fails, these patterns look
 * ahead for the shape of one. They stop at the first character that no type could have there, which
 * after the `<` of a comparison is seldom far.
 */
import { alt, type Combinator, eof, many, many1, notFollowedBy, opt, seq } from '@portlex/lexer';
import { gap, sameLine, wholeComment } from './common.js';
import { namePart, plainName, regex } from './literals.js';

type Shape = Combinator<unknown>;

/** The levels of brackets that are followed within a type. */
const DEEPEST = 6;

const quoted = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`/;

/** What brackets may hold. Any closer ends any opener, so that a DFA needs only count them. */
function inside(levels: number): Shape {
  const flat = alt(namePart, /[\s,.:;?|&#-]|=[>\s]/, quoted, wholeComment);
  return many(levels === 1 ? flat : alt(flat, seq(/[([{<]/, inside(levels - 1), /[)\]}>]/)));
}

const bracketed = alt(
  ...['()', '[]', '{}', '<>'].map(([open, close]) => seq(open, inside(DEEPEST), close)),
);

/** A word before another, or before `(`, is the next statement or a call. */
const lastWord = seq(many1(namePart), /\s*/, notFollowedBy(alt(/[\s(]/, namePart)));
const prefix = /(?:typeof|keyof|readonly|new|abstract|const|in|out)\s|import(?=\()/;
const part = alt(prefix, lastWord, quoted, bracketed, wholeComment, /[\s.-]|[|&](?![|&=])/);

/** The word `extends`, as a whole. */
export const extendsWord: Shape = seq('extends', notFollowedBy(namePart));

/** What may follow type arguments: anything that shows the `>` to have no right operand. */
const afterArguments = seq(
  sameLine,
  alt(
    /[(`,;)\]}?:|&*%^\r\n\u2028\u2029]|\/(?![*=])|[ \t!<]=|<</,
    // A comment that holds a line break counts as one.
    /\/\*(?:[^*\r\n]|\*+[^*/\r\n])*\**[\r\n]/,
    seq(/as|satisfies|instanceof|in/, notFollowedBy(namePart)),
    eof,
  ),
);

const constraint = seq(many1(namePart), /\s/, gap, extendsWord);

/** A formatter wraps the deepest types like this, and never a comparison. */
const wrappedArguments = /[A-Z]\w*<[\r\n]/;

/** Decided at the line end, so that a prompt does not wait for more after `a < b`. */
const endsComparison = /(?=[ \d])[-\w$.'"()[\] ]*[\w$)\]'"] *[\r\n]/;

/** After the `<` that follows an operand: the rest of a list of type arguments or parameters. */
export const restOfTypeArguments: Shape = alt(
  seq(gap, '{'),
  seq(
    notFollowedBy(endsComparison),
    many(alt(part, /,|=>|=(?![=>])/)),
    alt(seq('>', afterArguments), constraint, wrappedArguments),
  ),
);

/** After a `:`: a type and then `=>`, rather than an arrow function. */
export const arrowReturnType: Shape = seq(
  notFollowedBy(/\s*[(<]/),
  many1(alt(part, seq(plainName, ' is '))),
  '=>',
);

/** After a `(` that starts a type: the parameters of a function, rather than a type in brackets. */
export const parameters: Shape = seq(
  gap,
  alt(/[)[{.]/, seq(plainName, gap, alt(/[:,?]/, seq(')', gap, '=>')))),
);

/** After `<<`: the parameters of a generic function type, which is the first type argument. */
export const genericFunction: Shape = seq(plainName, many(seq(/, ?/, plainName)), />\(| extends /);

/**
 * After a `<` that could open an element: the type parameters of an arrow function instead.
 * TypeScript asks for a `,`, `=` or `extends`. Babel also takes `<T>(a) =>`, which is no valid JSX, so
 * that is looked for up to the first `{`, `/` or attribute.
 */
export const unlikeTag: Shape = alt(
  seq(
    gap,
    opt(seq(/const\s/, gap)),
    plainName,
    sameLine,
    alt(/[,=]/, seq(/[ \t]/, extendsWord, gap, /[^\s=>/]/)),
  ),
  /(?:const )?[A-Z]\w*>\((?:[^{/=]|=\s)*=>/,
);

/** After a type and a line break. Only a cast can be divided, and people put a space after that `/`. */
export const likelyRegex: Shape = alt(seq(notFollowedBy(/\/[ \t]/), regex), seq(regex, '.'));

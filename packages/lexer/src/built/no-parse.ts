import type { parseSyntax as compiling } from '../combinators/parse-syntax.js';

export const parseSyntax: typeof compiling = () => {
  throw new TypeError(
    "a built grammar lacks a combinator's parse, which needs the compiler. Use a RegExp, or a lexer with that rule.",
  );
};

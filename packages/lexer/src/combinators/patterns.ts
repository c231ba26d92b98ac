/** All that rules are written with. A built grammar has a copy of its own, with no compiler behind it. */
export { eof, followedBy, lineStart, notFollowedBy } from './assertions.js';
export { type Captures, captures } from './captures.js';
export {
  any,
  anyOf,
  ignoreCase,
  newline,
  noneOf,
  oneOf,
  range,
} from './characters.js';
export { type Combinator, type Pattern, pattern, type ValueOf } from './combinator.js';
export { fallback } from './fallback.js';
export { keywords } from './keywords.js';
export { custom, lazy, nested } from './non-regular.js';
export {
  type Rule,
  type RuleOptions,
  type RuleRole,
  type Rules,
  rule,
  skip,
} from './rule.js';
export {
  alt,
  atomic,
  between,
  many,
  many1,
  manyTill,
  opt,
  repeat,
  sepBy,
  sepBy1,
  seq,
  until,
} from './structure.js';

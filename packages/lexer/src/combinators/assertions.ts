import type { Syntax } from '../runtime/program/syntax.js';
import { ANY, CR, LF } from './characters.js';
import { type Combinator, combinator, type Pattern, syntaxOf } from './combinator.js';

function assertion(test: Syntax): Combinator<undefined> {
  return combinator({ type: 'seq', items: [test, { type: 'nothing' }] });
}

/** Holds where `next` would match, and consumes nothing. */
export function followedBy(next: Pattern): Combinator<undefined> {
  return assertion({ type: 'ahead', item: syntaxOf(next), negate: false });
}

/** Holds where `next` would not match, and consumes nothing. */
export function notFollowedBy(next: Pattern): Combinator<undefined> {
  return assertion({ type: 'ahead', item: syntaxOf(next), negate: true });
}

/** Holds at the end of the input. */
export const eof: Combinator<undefined> = /* @__PURE__ */ assertion({
  type: 'ahead',
  item: ANY,
  negate: true,
});

/** Holds at the start of the input and after LF, CR or CRLF. */
export const lineStart: Combinator<undefined> = /* @__PURE__ */ assertion({
  type: 'label',
  label: 'the start of a line',
  item: {
    type: 'alt',
    items: [
      { type: 'behind', item: ANY, negate: true },
      { type: 'behind', item: LF, negate: false },
      {
        type: 'seq',
        items: [
          { type: 'behind', item: CR, negate: false },
          { type: 'ahead', item: LF, negate: true },
        ],
      },
    ],
  },
});

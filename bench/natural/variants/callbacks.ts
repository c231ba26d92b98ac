// The Rust grammar with a function of the user's called for its names.
import { defineLexer, pattern, rule } from 'portlex';
import { rules } from '../grammars/rust.js';
import { isKeyword } from '../grammars/rust-words.js';

const { keyword, ident, ...rest } = rules;
const count = (names: number): number => names + 1;

export const CALLBACKS = {
  filter: () => defineLexer({ keyword: pattern(ident).filter(isKeyword), ident, ...rest }),
  when: () =>
    defineLexer({
      keyword,
      declared: rule(ident, { when: (_, previous) => previous === 'keyword' }),
      ident,
      ...rest,
    }),
  update: () =>
    defineLexer(
      {
        keyword: rule(keyword, { update: count }),
        ident: rule(ident, { update: count }),
        ...rest,
      },
      { state: 0 },
    ),
};

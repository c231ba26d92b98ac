import { type Combinator, combinator, isRegExp } from './combinator.js';

/**
 * The whole match, then each group. As with `exec`, a group that took no part is `undefined`, and
 * so is `groups` if none has a name.
 */
export interface Captures extends Array<string> {
  groups: Record<string, string>;
}

/**
 * Matches as the RegExp does, with its groups as the value. They are worked out when that is read.
 */
export function captures(regexp: RegExp): Combinator<Captures> {
  if (!isRegExp(regexp))
    throw new TypeError('captures needs a RegExp. Use seq for other patterns.');
  return combinator({ type: 'regexp', regexp, reading: { captures: true } });
}

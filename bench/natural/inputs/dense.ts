// Generated text that is dense in one kind of token.
import { generate } from './random.js';

const WORDS = 'the a of buffer returns length when input is empty and/or 2*n see below'.split(' ');

/** Lines such as `f(1..2, 30..41);`, with the given operator between the numbers. */
export const numberPairs = (operator: string, smoke: boolean): string =>
  generate(smoke, (random) => {
    const pair = (): string => `${random.below(100)}${operator}${random.below(100)}`;
    return `f(${pair()}, ${pair()}, ${pair()}, ${pair()});`;
  });

/** Raw strings of two words, with up to two `#`s. */
export const rawStrings = (smoke: boolean): string =>
  generate(smoke, (random) => {
    const hashes = '#'.repeat(random.below(3));
    const quote = hashes && '"';
    return `r${hashes}"${random.pick(WORDS)} ${quote}${random.pick(WORDS)}"${hashes}`;
  });

/** Block comments of 1 KB, none inside another. */
export const longComments = (smoke: boolean): string =>
  generate(smoke, (random) => {
    let comment = '/*';
    for (let count = 0; comment.length < 1020; count++) {
      comment += `${count % 14 === 0 ? '\n *' : ''} ${random.pick(WORDS)}`;
    }
    return `${comment} */`;
  });

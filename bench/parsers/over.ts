import { comparable } from '../../examples/lua/luaparse.js';
import type { SetUp } from '../harness/index.js';

/** Parses each text. `compared` is the parse whose result is checked, where that needs other options than the timed one. */
export function over(
  texts: readonly string[],
  parse: (text: string) => unknown,
  compared = parse,
): ReturnType<SetUp> {
  return {
    bytes: texts.reduce((sum, { length }) => sum + length, 0),
    run() {
      for (const text of texts) parse(text);
    },
    result: () => texts.map((text) => comparable(compared(text))),
  };
}

import type { Token } from 'portlex';
import { json } from 'portlex/languages/json';
import type { EvaluationContext, ReplOptions } from 'portlex/repl';

// A program's own tests call its options, with a context made by hand.
interface Options extends ReplOptions<Token, unknown[], number> {
  readonly title: string;
}
const options: Options = {
  title: 'counter',
  lexer: json,
  evaluate: (tokens, { text }) => tokens.length + text.length,
  format: (count) => `${count} things`,
};
const context: EvaluationContext = {
  text: 'ab',
  signal: new AbortController().signal,
  write() {},
  exit() {},
};
console.log(options.format?.(await options.evaluate([1], context)).toUpperCase());

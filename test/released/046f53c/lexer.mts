import * as P from 'portlex';
import * as languages from 'portlex/languages';
import { jsx } from 'portlex/languages/jsx';
import { type KawaToken, kawa } from 'portlex/languages/kawa';
import { tsx } from 'portlex/languages/tsx';
import { typescript } from 'portlex/languages/typescript';
import { finish, type NearleyParser } from 'portlex/nearley';
import { type BrowserReplOptions, classifyInput, runRepl } from 'portlex/repl/browser';

const { defineLexer, rule } = P;
const show = (...values: unknown[]): void => console.log(JSON.stringify(values));
const spell = (tokens: Iterable<P.Token>): string =>
  Array.from(tokens, ({ kind, text }) => `${kind}:${text}`).join(' ');

const lexer = defineLexer({
  keyword: P.keywords(['SELECT', 'FROM'], { ignoreCase: true }),
  pair: P.captures(/(?<key>\w+)=(\d)/).map((match: P.Captures) => [match.groups.key, match[2]]),
  fenced: P.pattern(/(#+).*?\1/).spanned(),
  behind: /(?<=ab)!/,
  less: P.alt('<', '<='),
  text: P.fallback(),
  end: rule(P.eof, { empty: true }),
});
show(...[...lexer.tokens('select a=1 ##b#c## ab!')].map(({ kind, value }) => [kind, value]));
const word: 'SELECT' | 'FROM' = lexer.tokens('from').expect('keyword', 'FROM').value;
show(word, ...lexer.warnings.map((warning) => [warning.rule, warning.mode]));

type Failing<State> = P.Rule<never, undefined, 'error', State>;
const when = (state: number): boolean => state > 0;
export const alone: Failing<number> = rule<number, { error: string }>('a', { error: 'x' });
export const guarded: Failing<number> = rule<
  'a',
  undefined,
  number,
  { error: string; when: typeof when }
>('a', { error: 'x', when });
export const inferred = defineLexer({ x: rule('a', { error: 'x', when }) }, { state: 0 });

const { createCss, createCsv, createJson, createPython, csvRows } = languages;
show(spell(typescript.tokens('let a: B<C<D>> = e! / 2')));
show(spell(jsx.tokens('<a b="c">d{e}</a>')), spell(tsx.tokens('<T,>(a: T) => <b/>')));
const kawaTokens: KawaToken[] = [...kawa.tokens('(a b: [c] #/d/ #!void)')];
show(spell(kawaTokens), spell(createPython({ stringParts: true }).tokens('f"a{b}"')));
show(spell(createCss({ strict: true }).tokens('a "b', { recover: true })));
show(spell(createJson({ nameMistakes: false }).tokens("['a']", { recover: true })));
const trimmed = createCsv({ trim: true, escape: '\\' });
for await (const row of csvRows(trimmed.stream([' a , b\\,', 'c\n']))) show(row);
export const parseWith = (parser: NearleyParser<string>): string[] => finish(parser);

let type = (_keys: string): void => {};
const history: string[] = [];
const options: BrowserReplOptions<languages.JsonToken> = {
  lexer: languages.json,
  terminal: {
    ...{ cols: 80, rows: 24, write() {} },
    onData(listener) {
      type = listener;
      return { dispose() {} };
    },
    onResize: () => ({ dispose() {} }),
  },
  history: { load: () => ['1'], add: (entry) => void history.push(entry) },
  signal: new AbortController().signal,
  prompt: () => {
    if (history.length === 0) setTimeout(() => history.length === 0 && type('2\r'));
    return '> ';
  },
  evaluate: (tokens, context) => context.exit(Number(tokens[0].text)),
};
show(await runRepl(options), history, classifyInput('"a', { lexer: languages.json }).status);

import { PassThrough, Readable } from 'node:stream';
import { Reader } from 'portlex';
import { chevrotainLexer } from 'portlex/chevrotain';
import { streamParser } from 'portlex/codemirror';
import * as languages from 'portlex/languages';
import { type JsonToken, json } from 'portlex/languages/json';
import moo from 'portlex/moo';
import { end, feed, type NearleyParser, nearleyLexer } from 'portlex/nearley';
import { classifyInput, promptHook, type ReplOptions, runRepl } from 'portlex/repl';

const show = (...values: unknown[]): void =>
  console.log(
    JSON.stringify(values, (_, value) => (typeof value === 'bigint' ? `${value}n` : value)),
  );

const { createCsv, createJson, css, csv, csvRows, javascript, python, scheme } = languages;
for (const [lexer, text] of [
  [json, '{"a\\n": [1e3, true, null]}'],
  [createJson({ comments: true }), '/* a */ 1 // b'],
  [css, '@media x { a#b { top: -1.5em; background: url(c) } }'],
  [javascript, `let a = /b/g.test(\`c\${1n / 0x2}\`) // d`],
  [python, 'if a:\n    b = f"{c}" + 0b11\n'],
  [scheme, '(a \'b #\\c 1/2 #t "d") ; e'],
] as const) {
  show(...[...lexer.tokens(text)].map(({ kind, value }) => [kind, value]));
}
show([...csvRows(csv.tokens('a,"b ""c"""\r\n,d'))]);
show([...csvRows(createCsv({ separator: ';', strict: false, padded: true }).tokens('a; "b"'))]);

const states: moo.Lexer = moo.states({
  main: {
    space: { match: /\s+/, lineBreaks: true },
    name: { match: /[a-z]+/, type: moo.keywords({ keyword: ['if'] }) },
    quote: { match: '"', push: 'string' },
    rest: moo.error,
  },
  string: { quote: { match: '"', pop: 1 }, text: moo.fallback },
});
const mooTokens: moo.Token[] = [...states.reset('if a\n"b" ?')];
show(...mooTokens.map(({ type, value, line, col }) => [type, value, line, col]));
show(
  states.formatError(mooTokens[2], 'no'),
  moo.compile({ a: 'a' }).clone().reset('a').next()?.offset,
);

const types = json.kinds.map((name, tokenTypeIdx) => ({ name, tokenTypeIdx }));
const { tokens, errors } = chevrotainLexer(json, types, { payloads: ['number'] }).tokenize('[1, ?');
show(...tokens.map((each) => [each.tokenType.name, each.startColumn, each.payload]), errors);

const mode = streamParser(json, { name: 'json', tags: { null: 'atom' } });
const state = mode.copyState(mode.startState());
for (const line = { string: '[1,null]', pos: 0 }; line.pos < line.string.length; ) {
  show(mode.token(line, state), line.pos);
}

const lexer = nearleyLexer(json, { name: 'f' });
lexer.reset('[1,');
for (let token = lexer.next(); token; token = lexer.next())
  show(token.type, token.decoded, token.col);
lexer.reset('2]', lexer.save());
show(lexer.next()?.offset, lexer.has('number'));
export function parseWith(parser: NearleyParser<string>): string[] {
  feed(parser, '[]');
  return end(parser);
}

const syntax = { lexer: json, brackets: [['[', ']', 'array']] } as const;
show(...['[1]', '[1,', ']'].map((text) => classifyInput(text, syntax).status));
const onLineStart = promptHook(show, { prompt: ({ line }) => `${line}> `, continuation: '. ' });
Reader.from('a\nb', { onLineStart }).readText();
const [output, errorOutput] = [new PassThrough(), new PassThrough()];
const repl: ReplOptions<JsonToken, JsonToken[], number> = {
  ...syntax,
  ...{ input: Readable.from(['[1,\n2]\n?\n3\nnull\n4\n']), output, errorOutput, color: false },
  async evaluate(entry, context) {
    if (entry[0].kind === 'null') context.exit(7);
    else context.write(`${context.text.trim().length}:`);
    return entry.length;
  },
  format: (count) => `${count} tokens`,
  complete: (prefix) => [`${prefix}!`],
};
show(await runRepl(repl), String(output.read()), String(errorOutput.read()).includes('3:1'));
// The options can be called as their types say.
export const words: string[] = [...(repl.complete?.('a') ?? [])];

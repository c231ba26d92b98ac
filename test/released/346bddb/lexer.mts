import * as P from 'portlex';
import { type LexedDocument, lexDocument, type TokenChange } from 'portlex/incremental';

const { alt, between, defineLexer, many, pattern, rule, seq, skip } = P;
const show = (...values: unknown[]): void => console.log(JSON.stringify(values));
const spell = (tokens: Iterable<P.Token>): string =>
  Array.from(tokens, ({ kind, text }) => `${kind}:${text}`).join(' ');

const number = pattern(/\d+/).map(Number).label('a number');
const list: P.Combinator<unknown[]> = between(
  '[',
  P.sepBy(
    alt(
      number,
      P.lazy(() => list),
    ),
    ',',
  ),
  ']',
);
const combinators: [P.Combinator<unknown>, string][] = [
  [list, '[1,[2,3],[]]'],
  [list, '[1,'],
  [seq(P.lineStart, P.opt('-'), P.many1(P.range('0', '9')).text(), P.newline, P.eof), '12\r\n'],
  [seq(P.anyOf('ab'), P.noneOf('ab'), P.any, P.repeat('x', 1, 2)), 'ac😀xxx'],
  [seq(P.ignoreCase(P.oneOf('in', 'int'), { ascii: true }), P.notFollowedBy(/\w/)), 'INT '],
  [seq(P.atomic(/a+/), P.followedBy('b'), P.until('!'), P.manyTill(P.any, ';')), 'aabc!d;'],
  [P.sepBy1(P.nested('(', ')'), ' '), '(a(b)) ()'],
  [pattern(/#+/).chain((fence) => P.until(fence)), '##a#b##'],
  [number.filter((value) => value < 256), '300'],
  [many(P.custom((reader) => reader.readLine() ?? undefined)), 'a\nb'],
];
for (const [combinator, input] of combinators) {
  const result: P.ParseResult<unknown> = combinator.parse(input);
  show(result.ok ? result.value : [result.error.message, result.error.incomplete]);
}

const shared = {
  space: skip(/ +/),
  comment: skip(P.nested('/*', '*/'), { commit: true, readState: '|' }),
  number,
  hex: rule(pattern(/0x[\da-f]+/).map(Number), { kind: 'number' }),
  glued: rule(/\d+[g-w]/, { error: (text) => `${text} is no number` }),
  keyword: P.oneOf('if', 'end'),
  name: /[a-z]+/,
  regex: rule(/\/[a-z]+\//, { notAfter: ['name', 'number'] }),
  operator: /[-+/=]/,
  first: rule('@', { after: [null] }),
  open: rule('(', { update: (depth: number) => depth + 1 }),
  close: rule(')', { when: (depth: number) => depth > 0, update: (depth: number) => depth - 1 }),
  tick: rule('`', { push: 'template', mustClose: true }),
} satisfies P.Rules<number>;
const modes = {
  template: { text: /[^`$]+/, raw: rule('$', { switch: 'raw' }), tick: rule('`', { pop: true }) },
  raw: { text: /[^`]+/, tick: rule('`', { pop: true }) },
};
const lexer = defineLexer(shared, { modes, state: 0, maxDepth: 9, engine: 'auto', defer: true });
type Token = P.TokenOf<typeof lexer>;
const TEXT = '@ if (a /b/ 0x1f) = /c/ /* /**/ */ `d$e$` end';

show(lexer.kinds, lexer.explain().split('\n')[0]);
for (const engine of ['table', 'wasm'] satisfies P.EngineName[]) {
  const tokens: P.TokenList<Token> = lexer.tokenize(Buffer.from(TEXT), { engine });
  show(spell(tokens), tokens.length, tokens.kindAt(1), tokens.startAt(1), tokens.endAt(1));
}
show(lexer.tokenize('a 12').at(-1), spell(lexer.tokens('a b`', { mode: 'raw', recover: true })));
for (const token of lexer.tokens('1g § ) /* a', { recover: true, keepSkipped: true, name: 'f' })) {
  if (token.kind !== 'error') continue;
  const error: P.LexError = token.value;
  show(error.message, error.reason, error.sourceName, error.offset, error.end, error.expected);
}

const stream: P.TokenStream<Token, number> = lexer.tokens(P.Reader.from(TEXT));
const mark = stream.mark();
show(stream.peek(2)?.text, stream.accept('first')?.text, stream.expect('keyword', 'if').column);
show(stream.next()?.skipped, stream.state, stream.position, stream.unexpected('"x"').message);
const saved: P.Snapshot<number> = stream.save();
stream.pushMode('raw');
stream.switchMode('template');
show(stream.mode, stream.peek()?.text, stream.save().modes, saved.equals(stream.save()));
stream.popMode();
stream.reset(mark);
stream.restore(saved);
show(stream.state, spell(lexer.tokens(')', { resume: saved })));

const cursor: P.Cursor<Token> = lexer.cursor('a 0xf');
while (cursor.next()) show(cursor.kind, cursor.start, cursor.end, cursor.text, cursor.value);
const feeder = lexer.feeder({ onToken: ({ kind }) => show(kind), onLineStart() {} });
show(spell(feeder.write('a /* b')), feeder.open?.readState, feeder.open?.error().message);
show(spell([...feeder.write('*/ 1'), ...feeder.end()]), feeder.tokensBeforeError);
for await (const { text } of lexer.stream(['a', 'b 1', '2'])) show(text);

const indentation: P.IndentationOptions = { newline: 'newline', tabSize: 4 };
const indented = defineLexer(
  { space: skip(/[ \t]+/), newline: P.newline, name: /\w+/ },
  { indentation },
);
show(spell(indented.tokens('a\n\tb\n\n\tc\nd')));
try {
  defineLexer({ operator: /[=>]+/, arrow: /=>/ });
} catch (error) {
  show(error instanceof P.GrammarError && error.message);
}

const document: LexedDocument<Token | P.ErrorToken> = lexDocument(lexer, TEXT, { name: 'f' });
const change: TokenChange = document.edit({ start: 6, end: 7, text: '1 +' });
show(change, document.textLength, document.slice(5, 12), document.indexAt(8));
show(document.tokenAt(8)?.text, spell(document.tokensIn(5, 12)), document.length);

const labels: P.Label[] = [
  { start: 2, end: 4, message: 'here', primary: true },
  { start: 6, end: 7 },
];
const diagnostic: P.Diagnostic = {
  ...{ source: TEXT, name: 'f', severity: 'warning', code: 'W1', message: 'odd' },
  ...{ labels, notes: ['a note'], help: 'some help' },
};
for (const format of ['frame', 'short', 'json'] as const) {
  console.log(
    P.renderDiagnostic(diagnostic, { format, color: false, width: 40, context: 1, tabWidth: 2 }),
  );
}
// Tokens, and nodes with fields of their own, serve as labels.
const node = { start: 0, end: 1, name: { text: 'a' }, source: { value: 'fs' } };
const token = lexer.tokenize(TEXT).at(3) as Token;
const problems = new P.DiagnosticCollector({ limit: 2 });
problems.add(token.error('unknown name'), { help: 'declare it' });
problems.add({ source: TEXT, message: 'unused', labels: [node, token] });
problems.add(diagnostic);
console.log(problems.render({ color: false }));
const positions = new P.LspPositions('😀x\ny', 'utf-8');
show(positions.rangeOf({ start: 2, end: 5 }), positions.offsetAt({ line: 0, character: 4 }));
show(P.colorize(P.visible('\u001b\t', { keepLayout: true }), P.categoryOf('lineComment')));
show(typeof P.supportsColor({ isTTY: false }), problems.errorCount, problems.warningCount);

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createPython, python } from '@portlex/languages/python';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunksOf, ENGINES, fed, lex } from '../../lexer/test/support.js';
import { runPython } from './run-python.js';

const SCRIPT = fileURLToPath(new URL('python-reference.py', import.meta.url));
const reference = (sources, ...flags) => runPython([SCRIPT, ...flags], sources);
const inParts = createPython({ stringParts: true });

function sameValue(ours, theirs) {
  if (ours instanceof Uint8Array) return Buffer.from(ours).toString('hex') === theirs;
  if (theirs.int) return BigInt(ours) === BigInt(theirs.int);
  if (theirs.float) return ours === Number(theirs.float.replace('inf', 'Infinity'));
  return ours === theirs;
}

/** The first token that differs in span, line, kind or value. A null value is not compared. */
function firstDifference(ours, theirs) {
  for (let at = 0; at < Math.max(ours.length, theirs.length); at++) {
    const token = ours[at];
    const [start, end, line, kind, value] = theirs[at] ?? [];
    const ourKind = ['operator', 'punctuation'].includes(token?.kind) ? 'op' : token?.kind;
    const agrees =
      token?.start === start && token.end === end && token.line === line && ourKind === kind;
    if (!agrees || (value !== null && !sameValue(token.value, value))) return [token, theirs[at]];
  }
  return undefined;
}

/** Makes one token of each outermost f-string or t-string. */
function joinParts(tokens) {
  const open = [];
  return tokens.flatMap((token) => {
    const [, end, , kind] = token;
    if (kind.endsWith('Start')) open.push(token);
    if (open.length === 0) return [token];
    const opener = kind.endsWith('End') ? open.pop() : undefined;
    return open.length === 0 ? [[opener[0], end, opener[2], 'formatString', null]] : [];
  });
}

const bothForms = (tokens) => [
  [python, joinParts(tokens)],
  [inParts, tokens],
];

const [LIBRARY_TIME, FILES_AT_ONCE] = [600_000, 100];

test('agrees with tokenize and literal_eval on the whole standard library', {
  timeout: LIBRARY_TIME,
}, () => {
  const [folder] = runPython([
    '-c',
    'import json, sysconfig; print(json.dumps(sysconfig.get_path("stdlib")))',
  ]);
  // Where the library's own tests are installed, some of them are faulty on purpose.
  const names = readdirSync(folder, { recursive: true }).filter(
    (name) => name.endsWith('.py') && !/^(?:site-packages|test.(?!support))/.test(name),
  );
  expect(names.length).toBeGreaterThan(500);
  while (names.length > 0) {
    const batch = names.splice(0, FILES_AT_ONCE);
    const answers = reference(batch.map((name) => ({ path: join(folder, name) })));
    batch.forEach((name, index) => {
      const { source, tokens } = answers[index];
      for (const [lexer, theirs] of bothForms(tokens)) {
        for (const engine of ENGINES) {
          const ours = [...lexer.tokenize(source, { engine, name })];
          expect(firstDifference(ours, theirs), name).toBeUndefined();
        }
        const all = fed(lexer, chunksOf(source, 61 + 7 * index), { keepSkipped: true });
        expect(all.map(({ text }) => text).join('') === source, name).toBe(true);
        const kept = all.filter(({ skipped }) => !skipped);
        expect(firstDifference(kept, theirs), name).toBeUndefined();
      }
    });
  }
});

const quickly = (lexer, source) => [...lexer.tokens(source)];

function expectAgreement(answers, tokensOf) {
  for (const { source, tokens } of answers) {
    for (const [lexer, theirs] of bothForms(tokens)) {
      const difference = firstDifference(tokensOf(lexer, source), theirs);
      expect(difference, JSON.stringify(source)).toBeUndefined();
    }
  }
}

const withCrlf = (sources) => [...sources, ...sources.map((text) => text.replaceAll('\n', '\r\n'))];

test('agrees on the corners of layout, with LF and with CRLF', () => {
  const sources = [
    '',
    '\n',
    '# only\n',
    '# only',
    'x',
    'x  ',
    'x # note',
    'x\n# note',
    'x\n   ',
    '  x\n',
    'if a:\n  b\n  ',
    'if a:\n  b\n\n    # deep\n# shallow\n  c\n\n\n',
    'if a:\n\tif b:\n\t\tc\nd\n',
    'if a:\n  b\n\f\n\f  c\n  \fd\n',
    'a = \f1 + \\\n      2\nb\n',
    'if a:\n  b = \\\n1\n  c\n',
    'a = \\\n\nb\n',
    'if ok:\n    a\n\\\n    b\n',
    'if ok:\n\\\n\\\n    a\n\\\nb\n',
    'a = 1 # no joining \\\nb\n',
    'f(a, # note\n\n      [b,\n{c: \\\n d}])\ne\n',
    'if a:\n  """x\ny"""\n  \'p\\\nq\'\nr"\\\n"\n',
    'x = 1if y else 0x1for z in[1.if 2jand 3e1else 0b1or 1..real]\n',
    'a...b....c->d:=e**=f//=g>>=h<>i@=j!=~k\n',
    'é = 变量 + ﬁ + 𝐱 + match + _\n',
  ];
  expectAgreement(reference(withCrlf(sources)), lex);
});

test('agrees on the blocks around lines that are only a backslash, however they are cut', () => {
  const indent = fc.constantFrom('', '', '  ', '    ', '\f');
  const line = fc.tuple(indent, fc.constantFrom('\\', '\\', 'if a:', 'b', 'b', '', '# c'));
  const program = fc
    .array(line, { maxLength: 7 })
    .map((lines) => `if a:\n${lines.map((parts) => `${parts.join('')}\n`).join('')}  z\n`);
  const sources = withCrlf(fc.sample(program, { seed: 311, numRuns: 3000 }));
  const valid = reference(sources, '--only-valid').filter(({ tokens }) => tokens);
  expect(valid.length).toBeGreaterThan(500);
  // After an indented backslash, an `indent` has another span than Python's.
  const shape = (kind, start) => (kind === 'indent' ? kind : start);
  for (const { source, tokens } of valid) {
    const ours = lex(python, source).map(({ kind, start }) => shape(kind, start));
    expect(ours, JSON.stringify(source)).toEqual(tokens.map(([at, , , kind]) => shape(kind, at)));
  }
});

test('agrees on the corners of f-strings and t-strings, with LF and with CRLF', () => {
  const sources = String.raw`f"{d["k"]}"
    f"{"#" * 3}" + y
    f"{"\n".join(a)}"
    f"{a +⏎  b}"
    t"hi {a}" Rt'\N{a}' fR"\{a}\}}"
    f"{a # "}⏎}"
    f"{a \⏎}\⏎b"
    f"{a:#x}{b:'>9}{c:=3}{(d:=3)}{e!r:}{f!=g}{h=}{i = !s}"
    f"{a:{b}.{c!r:{d}}}{e:{{1}}}{f:x{{2}}}{g:\N{DIGIT ONE}}"
    f"{a:{b}{{c}}}{d:{e}x{{y}{f:{g}{{}"
    f"{{{a}}}{{}}a{{{{b"
    f"\N{EM DASH}\N{BULLET}a\x41"
    f"{f"{f"{t'{1}'}"}"}"
    f"{ {a: {b}}[(([c[1:"}"]]))] }{(lambda: "#")()}"
    f"{1if"{"else r"{"}{f}{a if"" else rb"}"}"
    f"""a""{"""}"""}"⏎{b:"⏎}\"""" f"" f""""""
    f"é{é}😀{"😀"}"
    if a:⏎  f"""⏎{⏎b⏎}"""⏎  c`.split(/\n */);
  const answers = reference(withCrlf(sources.map((text) => `${text}⏎`.replaceAll('⏎', '\n'))));
  expectAgreement(answers, lex);
});

test('agrees on generated f-strings, and refuses none that Python takes', () => {
  const pick = (list) => fc.constantFrom(...list.split('·'));
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const some = (item) => fc.array(item, { maxLength: 3 }).map((texts) => texts.join(''));
  const text = pick('a· ·#·:·!·(·]·\'·"·\n·\\\\·\\"·\\\n·\\x41·\\N{BULLET}·\\');
  const { string } = fc.letrec((tie) => ({
    string: fc
      .tuple(
        fc.mixedCase(pick('f·f·t·rf·fr·tr')),
        pick('\'·"·\'\'\'·"""'),
        some(fc.oneof(text, pick('{{·}}'), tie('field'), tie('field'))),
      )
      .map(([prefix, quotes, body]) => prefix + quotes + body + quotes),
    field: joined(
      pick('{·{ ·{\n'),
      tie('expression'),
      pick('··=·!r· # }"\n'),
      fc.oneof(
        { maxDepth: 2 },
        fc.constant(''),
        joined(pick(':'), some(fc.oneof(text, tie('spaced')))),
      ),
      pick('}'),
    ),
    spaced: tie('field').map((field) => `{ ${field.slice(1)}`),
    expression: fc.oneof(
      { maxDepth: 4, depthIdentifier: 'expression' },
      pick('a·f·1·a!=b·"}"·\'#\'·r"\\x{"·"""\n"}"""·(a:=1)·a if"{"else b'),
      tie('string'),
      tie('expression').map((inner) => `(${inner})`),
      tie('expression').map((inner) => `a[1:${inner}]`),
      tie('expression').map((inner) => ` {1: ${inner}}`),
    ),
  }));
  const sources = fc.sample(string, { seed: 314, numRuns: 6000 }).map((source) => `${source}\n`);
  const valid = reference(sources, '--only-valid').filter(({ tokens }) => tokens);
  expect(valid.length).toBeGreaterThan(2000);
  expectAgreement(valid, quickly);
  expectAgreement(valid.slice(0, 150), lex);
});

test('agrees on generated literals', () => {
  const pick = fc.constantFrom;
  const prefix = fc.mixedCase(
    pick('', 'r', 'u', 'b', 'br', 'rb', 'f', 'fr', 'rf', 't', 'tr', 'rt'),
  );
  const part = pick(
    ...String.raw`a 7 # \\ \' \" \n \a\b\f\r\t\v \0 \18 \777 \x41 \xfF \q \8 \u00e9 \U0001F600`.split(
      ' ',
    ),
    '\\\n',
    '\\\r\n',
    ' ',
  );
  const string = fc
    .tuple(prefix, pick("'", '"', "'''", '"""'), fc.array(part), pick('\n', '\r\n', "''x", '""x'))
    .map(([letters, quote, parts, long]) =>
      [letters, quote, quote.length === 3 ? long : '', ...parts, quote].join(''),
    );
  const number = fc.stringMatching(
    /^(0[xX](_?[0-9a-fA-F]){1,20}|0[oO](_?[0-7]){1,22}|0[bB](_?[01]){1,9}|0(_?0){0,2}|[1-9](_?\d){0,22}|(\d(_?\d){0,3}\.\d{0,3}|\.\d(_?\d){0,3})([eE][+-]?\d{1,3})?[jJ]?|\d{1,3}([eE]\d_\d|[jJ]))$/,
  );
  const sources = fc.sample(fc.oneof(string, number), { seed: 311, numRuns: 3000 });
  expectAgreement(reference(sources.map((source) => `${source}\n`)), quickly);
});

test('refuses exactly the short numbers and strings that Python refuses', () => {
  const soup = (units) =>
    fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 5 });
  const number = fc
    .tuple(fc.constantFrom('0', '1'), soup('0189_xobej'))
    .map((parts) => parts.join(''));
  const string = fc
    .tuple(
      fc.constantFrom('', 'r', 'b', 'rb', 'f', 'rt'),
      soup(['}', '\\', '\\x', '\\u00', '\\U0010', '\\U0011', 'ff', 'é', '\n']),
    )
    .map(([prefix, body]) => `${prefix}'${body}'`);
  const sources = fc.sample(fc.oneof(number, string), { seed: 311, numRuns: 4000 });
  const verdicts = runPython(
    [
      '-Wignore',
      '-c',
      `import ast, json, sys
for source in json.load(sys.stdin.buffer):
    try: ast.parse(source); print("true")
    except SyntaxError: print("false")`,
    ],
    sources,
  );
  const isValid = (lexer, source) =>
    [...lexer.tokens(source, { recover: true })].every(({ kind }) => kind !== 'error');
  expect(new Set(verdicts).size).toBe(2);
  for (const lexer of [python, inParts]) {
    expect(sources.filter((source, at) => isValid(lexer, source) !== verdicts[at])).toEqual([]);
  }
});

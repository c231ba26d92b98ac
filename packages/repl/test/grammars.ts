// Small languages with blocks, each as the options of a REPL.
import { defineLexer, keywords, newline, oneOf, skip } from '@portlex/lexer';
import { parsersFor } from '@portlex/parser';
import { chunk } from '../../../examples/lua/grammar.js';
import { lexer as luaLexer } from '../../../examples/lua/lexer.js';

export const lexer = defineLexer({
  space: skip(/\s+/),
  name: /[a-z]+/i,
  keyword: keywords(['WHILE', 'DO', 'END', 'IF', 'THEN', 'ELSE'], { ignoreCase: true }),
  sign: oneOf(...';+(){}'),
});

function blocks(hasPairs) {
  const { alt, between, lazy, many, opt, seq } = parsersFor(lexer);
  const body = many(lazy(() => statement));
  const around = hasPairs ? between : seq;
  const statement = alt(
    seq('WHILE', 'name', around('DO', body, 'END')),
    seq('IF', 'name', 'THEN', body, opt(seq('ELSE', body)), 'END'),
    around('{', body, '}'),
    seq('name', ';'),
  );
  return { lexer, brackets: [], parse: statement };
}

function byHand(tokens) {
  if (tokens.accept('keyword', 'WHILE')) {
    tokens.expect('name');
    tokens.expect('keyword', 'DO');
    while (!tokens.accept('keyword', 'END')) byHand(tokens);
  } else if (tokens.accept('sign', '{')) {
    while (!tokens.accept('sign', '}')) byHand(tokens);
  } else {
    tokens.expect('name');
    tokens.expect('sign', ';');
  }
}

function indented(opener) {
  const lexer = defineLexer(
    {
      space: skip(/[ \t]+/),
      comment: skip(/#[^\r\n]*/),
      newline,
      keyword: keywords(['if', 'else']),
      name: /[a-z]+/,
      sign: oneOf(':', '='),
    },
    { indentation: { newline: 'newline' } },
  );
  const { alt, lazy, many1, opt, seq } = parsersFor(lexer);
  const body = seq(...opener, 'newline', 'indent', many1(lazy(() => statement)), 'dedent');
  const statement = alt(
    seq('if', 'name', body, opt(seq('else', body))),
    seq('name', opt(seq('=', 'name')), 'newline'),
  );
  return { lexer, brackets: [], parse: statement };
}

/** Statements end with their lines. The first is a Portlex parser, and the second is written by hand. */
function lineBased() {
  const lexer = defineLexer({
    space: skip(/[ \t]+/),
    newline,
    keyword: keywords(['while', 'do', 'end']),
    name: /[a-z]+/,
  });
  const { alt, lazy, many, seq, token } = parsersFor(lexer);
  const checked = ({ text }) => (text === 'throw' ? JSON.parse('{') : text);
  const statement = alt(
    'newline',
    seq('while', 'name', 'do', 'newline', many(lazy(() => statement)), 'end', 'newline'),
    seq(token('name').map(checked), 'newline'),
  );
  function parse(tokens) {
    if (tokens.accept('newline')) return;
    if (tokens.accept('keyword', 'while')) {
      tokens.expect('name');
      tokens.expect('keyword', 'do');
      while (!tokens.accept('keyword', 'end')) parse(tokens);
    } else {
      checked(tokens.expect('name'));
    }
    tokens.expect('newline');
  }
  return [statement, parse].map((parse) => ({ lexer, brackets: [], parse }));
}

export const LINE_BASED = lineBased();
export const PAIRED = blocks(true);
export const UNPAIRED = blocks(false);
export const BY_HAND = { lexer, brackets: [], parse: byHand };
export const INDENTED = indented([':']);
export const INDENTED_WITHOUT_COLON = indented([]);
export const LUA = { lexer: luaLexer, brackets: [], parse: chunk };

/** Answers the page's questions about one grammar and its latest input. */
import type { TokenList } from 'portlex';
import { type Parser, trace } from 'portlex/parser';
import { type AnswerTo, MOST, type Query, type Reply, type RequestOf } from '../messages.js';
import { completionsAt } from './completion.js';
import { describeGrammar } from './description.js';
import { describeLexing, tokenAt, tokenPage } from './lexing.js';
import { type Grammar, loadGrammar } from './load.js';
import { PARSE_OPTIONS, Parse } from './parsing.js';
import { silently } from './printing.js';
import { failureOf } from './source/failures.js';
import { Source } from './source/source.js';
import { INPUT } from './wording.js';

type Handlers = {
  [Type in Query]: (request: RequestOf<Type>) => AnswerTo<Type> | Promise<AnswerTo<Type>>;
};

// The page asks in order, so each is set before it is read.
let source: Source | undefined;
let grammar: Grammar;
let job: RequestOf<'lex'>;
let tokens: TokenList;
let parse: Parse | undefined;
/** What the grammar has printed, and how much of that as it loaded. */
let printed = '';
let greetingLength = 0;

const parser = (): Parser<unknown> => grammar.parser as Parser<unknown>;

const HANDLERS: Handlers = {
  async load(setup) {
    source = new Source(setup.grammar);
    grammar = await loadGrammar(source, setup.parser);
    greetingLength = printed.length;
    return { parsers: [...grammar.parsers.keys()], parser: grammar.parserName };
  },
  describe: () => silently(() => describeGrammar(grammar)),
  lex(request) {
    job = request;
    parse = undefined;
    printed = printed.slice(0, greetingLength);
    tokens = grammar.lexer.tokenize(job.input, { ...INPUT, recover: true, keepSkipped: true });
    return describeLexing(grammar.lexer, tokens, job.showsSkipped);
  },
  tokens: (place) => silently(() => tokenPage(grammar.lexer, tokens, job.showsSkipped, place)),
  parse() {
    parse = new Parse(parser(), job.input, job.showsSkipped);
    return parse.describe(grammar.places);
  },
  trace: () => ({ lines: silently(() => trace(parser(), job.input, PARSE_OPTIONS)) }),
  locate(span) {
    const token = tokenAt(grammar.lexer, tokens, span);
    return { token, tree: parse?.reveal(span.start === span.end ? (token ?? span) : span) };
  },
  navigate: (command) => (parse as Parse).outlines[command.outline].obey(command),
  complete: ({ input, offset }) =>
    silently(() => completionsAt(grammar.lexer, parser(), input, offset)),
};

export function keepPrinted(text: string): void {
  if (printed.length <= MOST.printed) printed += text.slice(0, MOST.printed + 1);
}

export async function replyTo(type: Query, request: unknown): Promise<Reply> {
  try {
    return { answer: await HANDLERS[type](request as never), printed };
  } catch (error) {
    const places = source?.places;
    return { failure: failureOf(error, places), warnings: places?.repeatedKeys ?? [], printed };
  }
}

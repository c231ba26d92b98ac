import { categoryOf, colorize, supportsColor, visible } from '@portlex/diagnostics';
import type { Token } from '@portlex/lexer';
import { type BracketPair, runRepl } from '@portlex/repl';
import { parseArguments } from '../command.js';
import { UsageError } from '../failure.js';
import { INPUT_OPTIONS, namedLexer } from '../inputs.js';
import type { Terminal } from '../io/terminal.js';
import { LANGUAGES } from '../languages.js';

export const help = `Usage: portlex repl (--lang NAME | --grammar MODULE)

Shows the tokens of what is typed. An open string, comment or bracket goes on to the next line.
Ctrl-C drops the pending input, and Ctrl-D exits.

Options:
  --lang NAME       ${Object.keys(LANGUAGES).join(', ')}
  --grammar MODULE  Run a JavaScript module and use the lexer that it exports

Exit status: 0 clean, 1 lexical errors in piped input, 2 wrong usage.

Examples:
  portlex repl --lang scheme
  portlex repl --grammar ./my-lexer.js
`;

const COMMON: BracketPair[] = [
  ['(', ')', 'group'],
  ['[', ']', 'list'],
  ['{', '}', 'braces'],
];

/** A user's grammar has none: nothing says which of its tokens pair up, except its modes. */
const BRACKETS: Record<string, BracketPair[]> = {
  json: COMMON,
  python: COMMON,
  css: [...COMMON, ['function', ')', 'call']],
  javascript: [...COMMON, ['${', '}', 'template']],
  scheme: [
    ['(', ')'],
    ['#(', ')', 'vector'],
    ['#u8(', ')', 'bytes'],
  ],
};

function row({ line, column, kind, text }: Token, color: boolean): string {
  const position = `${line + 1}:${column + 1}`.padEnd(9);
  const shown = colorize(visible(text), color ? categoryOf(kind) : undefined);
  return `${position} ${visible(kind).padEnd(14)} ${shown}\n`;
}

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const { lang, grammar } = INPUT_OPTIONS;
  const { values, positionals } = parseArguments(args, { lang, grammar });
  if (positionals.length > 0) throw new UsageError('repl takes no file; try "portlex tokens FILE"');
  const lexer = await namedLexer(values);
  if (!lexer) throw new UsageError('give --lang or --grammar');
  const language = values.lang?.toLowerCase();
  const color = supportsColor(process.stdout);
  terminal.status = await runRepl({
    lexer,
    brackets: language ? BRACKETS[language] : [],
    evaluate: (tokens, { write }) => write(tokens.map((token) => row(token, color)).join('')),
    prompt: `${language ?? 'portlex'}%14P  [%N]> `,
    continuation: '%M%P  [%N]> ',
  });
}

import { parseArguments } from '../command.js';
import { UsageError } from '../failure.js';
import { LEXER_OPTIONS, LEXER_OPTIONS_HELP, namedLexer } from '../inputs.js';
import type { Terminal } from '../io/terminal.js';

export const help = `Usage: portlex explain NAME | --lang NAME | --grammar MODULE

Shows how a lexer runs: which rules are on the DFA, and what to write in place of a slow one.

Options:
${LEXER_OPTIONS_HELP}

Examples:
  portlex explain json
  portlex explain --grammar ./my-lexer.js
`;

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const { values, positionals } = parseArguments(args, LEXER_OPTIONS);
  const names = values.lang === undefined ? positionals : [values.lang, ...positionals];
  if (names.length > 1) throw new UsageError('name one language');
  const lexer = await namedLexer({ lang: names.at(0), grammar: values.grammar });
  if (!lexer) throw new UsageError('name a language, or give --grammar');
  terminal.out.write(`${lexer.explain()}\n`);
}

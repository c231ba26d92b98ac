import { supportsColor } from '@portlex/diagnostics';
import type { LexError } from '@portlex/lexer';
import { choose, parseArguments } from '../command.js';
import { EXIT } from '../failure.js';
import { forEachInput, INPUT_OPTIONS, INPUT_OPTIONS_HELP } from '../inputs.js';
import { counted, Progress } from '../io/progress.js';
import type { Terminal } from '../io/terminal.js';

export const help = `Usage: portlex check [FILE...] [OPTIONS]

Prints every lexical error in each file. With no file, or "-", reads standard input.

Options:
${INPUT_OPTIONS_HELP}
  --format NAME     frame (default): the line of source, with the error marked
                    short: file:line:column: message, counting from 1
                    json: one object a line, counting from 0

Colour follows the terminal, NO_COLOR and FORCE_COLOR.
Exit status: 0 clean, 1 lexical errors, 2 wrong usage or unreadable input.

Examples:
  portlex check package.json src/*.js
  portlex check data/*.csv --format short
  portlex check --lang json --format json < events.log
`;

const FORMATS = { frame: 'frame', short: 'short', json: 'json' } as const;
/** Units of input between looks at the clock. */
const PROGRESS_STRIDE = 1 << 16;

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const { values, positionals: files } = parseArguments(args, {
    ...INPUT_OPTIONS,
    format: { type: 'string', default: 'frame' },
  });
  const format = choose('format', values.format, FORMATS);
  const options = { format, color: supportsColor(terminal.out) };
  const ending = format === 'frame' ? '\n\n' : '\n';
  const progress = new Progress(terminal, files);
  let errors = 0;
  let checked = 0;

  await forEachInput(files, values, terminal, (input) => {
    const cursor = input.lexer.cursor(input.reader, { recover: true });
    let nextLook = 0;
    for (let kind = cursor.next(); kind !== undefined; kind = cursor.next()) {
      if (kind === 'error') {
        errors++;
        terminal.raise(EXIT.lexicalError);
        terminal.print((cursor.value as LexError).frame(options) + ending);
      }
      if (cursor.end < nextLook) continue;
      nextLook = cursor.end + PROGRESS_STRIDE;
      progress.update(input, cursor.end, errors);
    }
    checked++;
  });

  // A clean run is silent unless someone is watching.
  if (format === 'frame' && (errors > 0 || (checked > 0 && terminal.errors.isTTY))) {
    terminal.report(EXIT.clean, `${counted(errors, 'error')}, ${counted(checked, 'file')} checked`);
  }
}

import { fstatSync } from 'node:fs';
import { supportsColor, visible } from '@portlex/diagnostics';
import type { LexError } from '@portlex/lexer';
import { DecodeError } from '@portlex/reader-core';
import type { Remedy } from '../advice.js';
import { ErrorList } from '../check/error-list.js';
import { findErrors } from '../check/find-errors.js';
import { type FaultyFile, hintsFor } from '../check/hints.js';
import { Summary } from '../check/summary.js';
import { choose, parseArguments } from '../command.js';
import { headOf } from '../detect/head.js';
import { lookalikeOf } from '../detect/lookalikes.js';
import { EXIT, UsageError } from '../failure.js';
import { matcherFor } from '../folders/globs.js';
import { typeAt } from '../folders/paths.js';
import { FolderSearch } from '../folders/search.js';
import { wantedBy } from '../folders/wanted.js';
import { filesOrStdin, forEachInput } from '../inputs.js';
import { STDIN } from '../io/input.js';
import { counted, Progress } from '../io/progress.js';
import type { Terminal } from '../io/terminal.js';
import { INPUT_OPTIONS, INPUT_OPTIONS_HELP } from '../options.js';

const FRAMES_PER_FILE = 5;

export const help = `Usage: portlex check [FILE | FOLDER...] [OPTIONS]

Prints the lexical errors in each file. With no file, or "-", reads standard input.
It finds lexical errors only, such as an unclosed string or a stray character. It does not
parse, so a missing comma or an unmatched bracket passes.

In a folder it checks each file whose language it knows, and says how many it passed over.
It leaves out node_modules, hidden folders and what git ignores, unless you name them or git
tracks them. It passes over files that only look like a known language, such as Flow's.

Options:
${INPUT_OPTIONS_HELP}
  --ext LIST        In folders, take only files with these extensions, as in --ext ts,tsx
  --exclude GLOB    Leave out these files or folders, written as in .gitignore (repeatable)
  --max-errors N    Show at most N errors of each file, or with 0 all
                    (default: ${FRAMES_PER_FILE} frames; all in the other formats)
  --format NAME     frame (default): the line of source, with the error marked
                    short: file:line:column: message, counting from 1
                    json: one object a line, counting from 0

Colour follows the terminal, NO_COLOR and FORCE_COLOR.
Exit status: 0 clean, 1 lexical errors, 2 wrong usage or unreadable input.

Examples:
  portlex check .
  portlex check package.json src
  portlex check . --exclude test/fixtures --map "config/*.json=jsonc"
  portlex check examples --grammar ./calc.ts --ext calc
  portlex check data/*.csv --format short
  portlex check --lang json --format json < events.log
`;

const FORMATS = { frame: 'frame', short: 'short', json: 'json' } as const;

function capOf(given: string | undefined, format: string): number {
  if (given === undefined) return format === 'frame' ? FRAMES_PER_FILE : Infinity;
  if (!/^\d+$/.test(given))
    throw new UsageError(`--max-errors takes a whole number, not "${given}"`);
  return Number(given) || Infinity;
}

const OTHER_ENCODING: Remedy = {
  cause: 'in another encoding',
  flag: '--encoding NAME, or --exclude GLOB',
};

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const { values, positionals } = parseArguments(args, {
    ...INPUT_OPTIONS,
    ext: { type: 'string', multiple: true },
    exclude: { type: 'string', multiple: true },
    'max-errors': { type: 'string' },
    format: { type: 'string', default: 'frame' },
  });
  const format = choose('format', values.format, FORMATS);
  const cap = capOf(values['max-errors'], format);
  const drawing = { format, color: supportsColor(terminal.out) };
  const ending = format === 'frame' ? '\n\n' : '\n';
  const paths = filesOrStdin(positionals, values);
  const folders = paths.filter((path) => path !== STDIN && typeAt(path)?.isDirectory());
  const options = { ...values, folders, strict: true };
  const wanted = wantedBy(options);
  const summary = new Summary(terminal, wanted.others);
  const search = new FolderSearch(
    folders,
    wanted,
    matcherFor(values.exclude ?? [], folders),
    summary,
  );
  const files = paths.flatMap((path) => search.filesAt(path));
  const progress = new Progress(terminal, files);
  const faulty: FaultyFile[] = [];
  let notShown = 0;

  const failures = await forEachInput(files, options, terminal, (input) => {
    const { file, name, presumed } = input;
    const lookalike = presumed && lookalikeOf(presumed, headOf(input.reader), file);
    if (lookalike) return summary.passOver(`in ${lookalike}`);
    const list = new ErrorList({
      cap,
      isLive: !(file === STDIN ? fstatSync(0) : typeAt(file))?.isFile(),
      render: (error) => input.render(error, drawing),
      print: (text) => terminal.print(text + ending),
    });
    let remedy: Remedy | undefined;
    const report = (error: LexError, its: Remedy | undefined): void => {
      summary.errors++;
      remedy ??= its;
      terminal.raise(EXIT.lexicalError);
      list.add(error);
    };
    try {
      findErrors(input, report, (offset) => progress.update(input, offset, summary.errors));
      summary.checked++;
    } finally {
      list.flush();
      const more = list.count - list.printed;
      if (more > 0 && format === 'frame') {
        terminal.print(`... and ${counted(more, 'more error')} in ${visible(name)}${ending}`);
      }
      notShown += more;
      if (list.count > 0) faulty.push({ file, remedy });
    }
  });

  summary.failed = failures.length;
  for (const { file, error } of failures) {
    if (error instanceof DecodeError) faulty.push({ file, remedy: OTHER_ENCODING });
  }
  // A clean run over named files is silent unless someone is watching.
  const hasNews =
    summary.errors > 0 || (summary.checked > 0 && (summary.failed > 0 || terminal.errors.isTTY));
  const hasOmitted = folders.length > 0 || summary.passedOver > 0 || notShown > 0;
  if (!hasOmitted && !(format === 'frame' && hasNews)) return;
  // With one file, its errors have given the remedy already.
  const hints = files.length > 1 || folders.length > 0 ? hintsFor(faulty, folders) : [];
  if (notShown > 0) {
    hints.push(`${counted(notShown, 'error')} not shown: give --max-errors 0 to see them all`);
  }
  for (const hint of hints) terminal.report(EXIT.clean, `hint: ${hint}`);
  terminal.report(EXIT.clean, summary.describe(folders.length > 0));
}

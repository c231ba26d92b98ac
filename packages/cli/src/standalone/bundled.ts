/** `portlex build --bundle`. */
import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BuildError, bundle } from '@portlex/build/internal';
import { EXIT } from '../failure.js';
import { handOverIfForeign } from '../grammar/copies.js';
import type { Terminal } from '../io/terminal.js';
import { namedLanguage } from '../options.js';
import { type BuiltFiles, HEADER } from './source-text.js';

/** The languages that are made by a call: the entry that has the function, and the call. */
const DIALECTS: Readonly<Record<string, readonly [string, string]>> = {
  jsonc: ['json', 'createJson({ comments: true })'],
  csv: ['csv', 'createCsv({ strict: true })'],
  tsv: ['csv', "createCsv({ separator: '\\t', strict: false })"],
};

function shippedGrammar(name: string): { code: string; declarations: string } {
  const [entry, call = name] = DIALECTS[name] ?? [name];
  const from = `from 'portlex/languages/${entry}';\n`;
  return {
    code: `import * as all ${from}export default all.${call};`,
    declarations: `export { ${entry} as default } ${from}`,
  };
}

function grammarFile(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new Error(`${path}: no such grammar file`);
  const file = realpathSync(path);
  handOverIfForeign(file);
  return file;
}

export async function bundledFiles(
  source: { lang?: string; grammar?: string },
  frames: boolean,
  terminal: Terminal,
): Promise<BuiltFiles> {
  const language = namedLanguage(source);
  const command = fileURLToPath(import.meta.url);
  const grammar = language
    ? {
        file: resolve(command, '..', `${language.name}.grammar.js`),
        given: shippedGrammar(language.name),
      }
    : { file: grammarFile(source.grammar as string) };
  try {
    const { code, declarations, warnings } = await bundle({ ...grammar, frames, command });
    for (const warning of warnings) terminal.report(EXIT.clean, `portlex: warning: ${warning}`);
    return { code: HEADER + code, declarations: HEADER + declarations };
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    for (const complaint of error.complaints)
      terminal.report(EXIT.cannotRun, `portlex: ${complaint}`);
    throw new Error('nothing was built');
  }
}

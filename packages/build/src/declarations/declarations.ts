/** The declarations of a bundled grammar, in one file that imports nothing of Portlex. */
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { bundleWith, shownPath } from '../esbuild-parts.js';
import type { Grammar } from '../grammar.js';
import { packageFolder } from '../installed.js';
import type { Recording } from '../recording.js';
import { PORTLEX } from '../stand-ins.js';
import { declarationPath, emit, emittedPath } from './emit.js';
import { type DeclarationFile, type Finder, Joiner } from './join.js';
import { looseDeclarations } from './loose.js';

export interface Declarations {
  readonly declarations: string;
  readonly warning?: string;
}

const isFile = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() === true;

export async function declarationsOf(
  grammar: Grammar,
  recording: Recording,
  importers: readonly string[],
): Promise<Declarations> {
  const { file, given, dist } = grammar;
  const typescript = packageFolder('typescript', importers);
  // A checkout of Portlex has declarations only once it has been packed.
  if (!existsSync(join(dist, 'index.d.ts')) || (!given && !typescript)) {
    return { declarations: looseDeclarations(recording) };
  }
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'portlex-')));
  let said = '';
  try {
    if (!given) said = await emit(grammar, typescript as string, scratch);
    const entry = {
      path: declarationPath(file),
      text: given?.declarations ?? readFileSync(emittedPath(file, scratch), 'utf8'),
    };
    return { declarations: await joinAll(grammar, entry, scratch) };
  } catch (error) {
    const cause = said.trim() || (error as Error).message;
    const warning = `${shownPath(file)}: only its lexers are typed, as its declarations cannot be written: ${cause}`;
    return { declarations: looseDeclarations(recording), warning };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Only esbuild can say whether a bare specifier is a package or an alias, and it answers late. */
async function joinAll(grammar: Grammar, entry: DeclarationFile, scratch: string): Promise<string> {
  const aliases = new Map<string, string | undefined>();
  for (;;) {
    const unknown = new Set<string>();
    const find: Finder = (specifier, importer) => {
      if (PORTLEX.test(specifier))
        return read(join(grammar.dist, specifier.replace(PORTLEX, '') || 'index'), scratch);
      const path = specifier.startsWith('.')
        ? resolve(dirname(importer), specifier)
        : aliases.get(specifier);
      if (!path && !aliases.has(specifier)) unknown.add(specifier);
      return path === undefined ? undefined : read(path, scratch);
    };
    const joined = new Joiner(find).join(entry);
    for (const specifier of unknown) aliases.set(specifier, await aliasOf(specifier, grammar));
    if ([...unknown].every((specifier) => !aliases.get(specifier))) return joined;
  }
}

async function aliasOf(specifier: string, { file, esbuild }: Grammar): Promise<string | undefined> {
  const stdin = { contents: `import ${JSON.stringify(specifier)};`, resolveDir: dirname(file) };
  const { metafile } = await bundleWith(esbuild, { stdin });
  const [{ path, external }] = metafile.inputs['<stdin>'].imports;
  return external ? undefined : resolve(path);
}

/** The declarations of the module that a path names, with or without its extension. */
function read(path: string, scratch: string): DeclarationFile {
  for (const source of [path, `${path}.js`, join(path, 'index.js')]) {
    const found = [emittedPath(source, scratch), declarationPath(source)].find(
      (each) => /\.d\.[cm]?ts$/.test(each) && isFile(each),
    );
    if (found) return { path: declarationPath(source), text: readFileSync(found, 'utf8') };
  }
  throw new Error(`${shownPath(path)} has no declarations`);
}

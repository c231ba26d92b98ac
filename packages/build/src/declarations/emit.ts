/** Has the project's own `tsc` write a grammar's declarations. Its command is alike in every version. */
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, relative } from 'node:path';
import type { Grammar } from '../grammar.js';
import { packageFolder } from '../installed.js';

const DEFAULTS = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  jsx: 'preserve',
};

function foldersAbove(file: string): string[] {
  const folder = dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

/** `a.ts` gives `a.d.ts`, and `a.mjs` gives `a.d.mts`. */
export const declarationPath = (source: string): string =>
  source.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, '.d.$1ts');

/** Where `emit` puts the declarations of a source file. */
export const emittedPath = (source: string, scratch: string): string =>
  declarationPath(join(scratch, relative(parse(source).root, source)));

/** Gives what `tsc` printed. A type error does not keep it from writing. */
export function emit(
  { file, dist }: Grammar,
  typescript: string,
  scratch: string,
): Promise<string> {
  const folders = foldersAbove(file);
  const own = folders.map((folder) => join(folder, 'tsconfig.json')).find(existsSync);
  const lent = { portlex: [join(dist, 'index.d.ts')], 'portlex/*': [join(dist, '*.d.ts')] };
  const compilerOptions = {
    ...(!own && DEFAULTS),
    ...(!packageFolder('portlex', [file]) && { paths: lent }),
    ...{ declaration: true, emitDeclarationOnly: true, noEmit: false, noEmitOnError: false },
    ...{ composite: false, incremental: false, declarationMap: false, removeComments: false },
    ...{ allowJs: true, skipLibCheck: true, newLine: 'lf', pretty: false },
    ...{ rootDir: parse(file).root, outDir: scratch, declarationDir: scratch },
    typeRoots: folders.map((folder) => join(folder, 'node_modules', '@types')),
  };
  const config = join(scratch, 'tsconfig.json');
  writeFileSync(
    config,
    JSON.stringify({ extends: own, compilerOptions, files: [file], include: [] }),
  );
  const { bin } = JSON.parse(readFileSync(join(typescript, 'package.json'), 'utf8'));
  const args = [join(typescript, bin.tsc), '--project', config];
  return new Promise((resolve) =>
    execFile(process.execPath, args, (_, said, failed) => resolve(said + failed)),
  );
}

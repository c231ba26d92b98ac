import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { configsFrom } from '../tsconfig.js';

function nearestTsconfig(folder: string): string[] {
  const file = join(folder, 'tsconfig.json');
  if (existsSync(file)) return [file];
  return dirname(folder) === folder ? [] : nearestTsconfig(dirname(folder));
}

/**
 * Gives a function that tells a module what its JSX is to become, as the `tsconfig.json` of `file`
 * says. That is done by comments, since only those also keep the import of a factory from being
 * dropped as unused. They go at the end, so that no line moves.
 */
export async function jsxPragmasFor(file: string): Promise<(source: string) => string> {
  const configs = [...(await configsFrom(nearestTsconfig(dirname(file)))).values()];
  const setting = (name: string): string | undefined =>
    configs
      .map(({ compilerOptions }) => compilerOptions?.[name])
      .find((v) => typeof v === 'string');
  const jsxImportSource = setting('jsxImportSource');
  const pragmas =
    jsxImportSource !== undefined || /^react-jsx/i.test(setting('jsx') ?? '')
      ? { jsxRuntime: 'automatic', jsxImportSource }
      : { jsx: setting('jsxFactory'), jsxFrag: setting('jsxFragmentFactory') };
  return (source) =>
    Object.entries(pragmas)
      .filter(([name, value]) => value !== undefined && !source.includes(`@${name} `))
      .reduce((text, [name, value]) => `${text}\n/** @${name} ${value} */`, source);
}

/** Reads TypeScript's configuration files, as far as the command needs them. */
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { openFile } from '@portlex/reader-core/node';
import { typeAt } from './folders/paths.js';
import { LANGUAGES } from './languages.js';

export interface Tsconfig {
  readonly extends?: unknown;
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

/** A faulty file says nothing. */
async function readConfig(file: string): Promise<Tsconfig> {
  const lexer = await LANGUAGES.jsonc.load();
  try {
    const reader = openFile(file);
    try {
      const texts = Array.from(lexer.tokens(reader), ({ text }) => text);
      const kept = texts.filter((text, at) => text !== ',' || !/^[\]}]/.test(texts[at + 1]));
      return Object(JSON.parse(kept.join('')));
    } finally {
      reader.close();
    }
  } catch {
    return {};
  }
}

/** The files that `config` extends, by a path or through a package. The last, which wins, is first. */
function basesOf(file: string, config: Tsconfig): string[] {
  const { resolve } = createRequire(file);
  const find = (name: string): string[] => {
    try {
      return [resolve(name)];
    } catch {
      return [];
    }
  };
  const names = [config.extends].flat().filter((name) => typeof name === 'string');
  return names
    .reverse()
    .flatMap((name) => find(`${name}.json`).concat(find(name), find(`${name}/tsconfig.json`)))
    .filter((path) => path.endsWith('.json'));
}

/** These files and all that they extend, by their real paths. Each comes before those it overrides. */
export async function configsFrom(files: readonly string[]): Promise<Map<string, Tsconfig>> {
  const configs = new Map<string, Tsconfig>();
  const visit = async (paths: readonly string[]): Promise<void> => {
    for (const path of paths.filter((each) => typeAt(each)?.isFile())) {
      const file = realpathSync(path);
      if (configs.has(file)) continue;
      const config = await readConfig(file);
      configs.set(file, config);
      await visit(basesOf(file, config));
    }
  };
  await visit(files);
  return configs;
}

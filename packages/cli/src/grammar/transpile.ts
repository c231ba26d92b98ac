import { createJiti, type JitiOptions } from 'jiti';
import { ownModules } from './copies.js';
import { jsxPragmasFor } from './jsx.js';
import { withMapNoted } from './source-maps.js';

/** Imports a module that Node cannot, as it is TypeScript or finds no `portlex`. Writes no file. */
export async function importTranspiled(file: string): Promise<Record<string, unknown>> {
  // jiti shows its source maps only to a caller of `transform`, so a second one does that step.
  const transpiler = createJiti(file, { fsCache: false, sourceMaps: true });
  const withPragmas = await jsxPragmasFor(file);
  const options: JitiOptions = {
    fsCache: false,
    extensions: [...(transpiler.options.extensions ?? []), '.jsx'],
    virtualModules: await ownModules(),
    transform: ({ source, filename = file, ts, async }) => {
      const jsx = /\.[cm]?[jt]sx$/.test(filename);
      const text = jsx ? withPragmas(source) : source;
      const code = transpiler.transform({ source: text, filename, ts, async, jsx });
      return { code: withMapNoted(filename, code) };
    },
  };
  let jiti: ReturnType<typeof createJiti>;
  try {
    jiti = createJiti(file, { ...options, tsconfigPaths: true });
  } catch {
    // A tsconfig.json that cannot be read matters only to a grammar that uses its `paths`, and
    // that grammar is told which import failed.
    jiti = createJiti(file, options);
  }
  return jiti.import(file);
}

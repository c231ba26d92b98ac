/** On Node, the large languages start from programs that were compiled when Portlex was built. */
import { startFromStored } from '@portlex/lexer/internal';

/** Gives the same lexer. `path` leads to its program from the folder of the module at `moduleUrl`. */
export function fromStore<L extends object>(lexer: L, moduleUrl: string, path: string): L {
  startFromStored(lexer, () => {
    try {
      // Importing these would load all that they can export, which takes several milliseconds.
      const { readFileSync } = process.getBuiltinModule('node:fs');
      const { dirname, join } = process.getBuiltinModule('node:path');
      const { fileURLToPath } = process.getBuiltinModule('node:url');
      return readFileSync(join(dirname(fileURLToPath(moduleUrl)), path), 'utf8');
    } catch {
      // A bundler has moved this code away from the files.
      return undefined;
    }
  });
  return lexer;
}

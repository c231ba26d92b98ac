/** On Node, the large languages start from programs that were compiled when Portlex was built. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startFromStored } from '@portlex/lexer/internal';

/** Gives the same lexer. `path` leads to its program from the folder of the module at `moduleUrl`. */
export function fromStore<L extends object>(lexer: L, moduleUrl: string, path: string): L {
  startFromStored(lexer, () => {
    try {
      return readFileSync(join(dirname(fileURLToPath(moduleUrl)), path), 'utf8');
    } catch {
      // A bundler has moved this code away from the files.
      return undefined;
    }
  });
  return lexer;
}

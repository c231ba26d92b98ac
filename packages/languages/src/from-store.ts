/** On Node, the large languages start from programs that were compiled when Portlex was built. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startFromStored } from '@portlex/lexer/internal';

/** Gives the same lexer. `name` is its export. */
export function fromStore<L extends object>(lexer: L, name: string): L {
  startFromStored(lexer, () => {
    try {
      return readFileSync(
        join(dirname(fileURLToPath(import.meta.url)), 'stored', `${name}.json`),
        'utf8',
      );
    } catch {
      // A bundler has moved this code away from the files.
      return undefined;
    }
  });
  return lexer;
}

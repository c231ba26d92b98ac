// The code that `portlex build` writes out. It is bundled here, so that the command needs no bundler.
import { fromRoot } from './workspace.mjs';

const STANDALONE = fromRoot('packages', 'lexer', 'src', 'runtime', 'standalone');
/** The functions that drivers.ts in that folder exports. */
const NAMES = ['plain', 'regular', 'full'];

/**
 * `entry` names the function in `body` that takes a program's data, and gives its lexer.
 * @param {string} name
 */
async function buildDriver(name) {
  const esbuild = await import('esbuild');
  const { outputFiles } = await esbuild.build({
    stdin: {
      contents: `export { ${name} as default } from './drivers.js'`,
      resolveDir: STANDALONE,
    },
    tsconfig: fromRoot('tsconfig.base.json'),
    format: 'esm',
    target: 'es2022',
    bundle: true,
    minify: true,
    write: false,
  });
  const code = outputFiles[0].text;
  const [exported, entry] = /export\s*\{\s*([\w$]+)\s+as\s+default\s*\};\s*$/.exec(code) ?? [];
  if (!exported) throw new Error(`the driver "${name}" does not end with its export`);
  return { body: code.slice(0, -exported.length), entry };
}

/** Every driver, by its name. */
export async function buildDrivers() {
  const drivers = await Promise.all(NAMES.map(buildDriver));
  return Object.fromEntries(drivers.map((driver, i) => [NAMES[i], driver]));
}

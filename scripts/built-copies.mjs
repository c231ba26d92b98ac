// What a built grammar gets in place of the combinators and the shipped languages. These are second
// copies, in dist/built, because the first are tied to the compiler.
import { entrySources } from './entries.mjs';
import { fromRoot } from './workspace.mjs';

/** @type {import('esbuild').Plugin} */
const untied = {
  name: 'untied',
  setup({ onResolve }) {
    onResolve({ filter: /^@portlex\/lexer$/ }, () => ({ path: 'portlex', external: true }));
    onResolve({ filter: /^\.\/parse-syntax\.js$/ }, () => ({
      path: fromRoot('packages', 'lexer', 'src', 'built', 'no-parse.ts'),
    }));
  },
};

/** @param {string} outdir */
export async function buildCopies(outdir) {
  const esbuild = await import('esbuild');
  const languages = Object.entries(entrySources()).filter(([name]) => /^languages\b/.test(name));
  await esbuild.build({
    entryPoints: {
      patterns: './packages/lexer/src/combinators/patterns.ts',
      ...Object.fromEntries(languages),
    },
    absWorkingDir: fromRoot(),
    tsconfig: 'tsconfig.base.json',
    outdir,
    chunkNames: 'languages/chunk-[hash]',
    format: 'esm',
    target: 'es2022',
    bundle: true,
    splitting: true,
    plugins: [untied],
  });
}

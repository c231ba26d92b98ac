import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const paths: Record<string, string[]> = JSON.parse(
  readFileSync(fromRoot('tsconfig.base.json'), 'utf8'),
).compilerOptions.paths;

/** Tests import packages by name and get their sources, as the type checker does. */
const alias = Object.entries(paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fromRoot(source),
}));

const SYSTEM_TESTS = '**/*.system.test.ts';

/** These need only Node, but take seconds each or change globals, so they run with the system tests. */
const SLOW_TESTS = [
  'packages/lexer/test/{large-input,incremental,blame,growth,faults,many-lines,engine-start,regexp-parser}.test.ts',
  'packages/reader-core/test/decoding.test.ts',
  'packages/lexer/test/adapters/{moo-properties,moo-dfa}.test.ts',
  'packages/languages/test/{kawa,python-format-strings,editing,script-dialects,warnings,index}.test.ts',
  'packages/repl/test/{screen,paste,outline,blocks}.test.ts',
  'packages/parser/test/{inputs,types,large-grammars,cascades}.test.ts',
  'packages/cli/test/{grammar,check,build,languages,highlight,repl,folders,repositories}.test.ts',
  'examples/test/{repl-examples,mode-examples,tiny,json-parser,sqlite}.test.ts',
  'test/{api-report,public-types,docs}.test.ts',
];

/** These run with the system tests in full, and with the quick ones on a share of their cases. */
const SAMPLED_TESTS =
  'packages/lexer/test/{reference,on-demand,standalone,built,groups,fast-paths,linear-time}.test.ts';

export default defineConfig({
  resolve: { alias },
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          // Loading and warming up the lexer again for each file would double the time. So a test
          // that changes a built-in, even for a moment, belongs among the slow tests.
          isolate: false,
          env: { PORTLEX_QUICK: '1' },
          include: ['**/*.test.ts'],
          exclude: ['**/node_modules/**', SYSTEM_TESTS, ...SLOW_TESTS],
        },
      },
      {
        extends: true,
        test: { name: 'system', include: [SYSTEM_TESTS, SAMPLED_TESTS, ...SLOW_TESTS] },
      },
    ],
  },
});

// The plugins, in the real Vite, Rollup and esbuild.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as rollup from 'rollup';
import * as vite from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../examples/playground/test/browser.js';
import { run, writeFiles } from '../../../test/project.js';
import { load, partsIn, projectOf } from './support.js';

const words = (list) =>
  `import { keywords } from 'portlex';\nexport const word = keywords(${JSON.stringify(list)});`;

const FILES = {
  'main.js': `import { LexError } from 'portlex';
import { repair } from 'portlex/parser';
import { explode, lexer, sum } from './grammar.js';
import { numbers } from './other.grammar.js';
const { value, errors } = repair(sum, '1 + 2 3');
const kinds = Array.from(lexer.tokens('let if', { recover: true }), (token) => token.kind);
const result = [value, errors[0] instanceof LexError, kinds, numbers.tokens('7').next().value];
globalThis.explode = explode;
console.log(JSON.stringify(result));`,
  'grammar.js': `import { defineLexer, pattern, skip } from 'portlex';
import { parsersFor } from 'portlex/parser';
import { word } from './words.js';

export const lexer = defineLexer({ space: skip(' '), word, plus: '+', number: pattern(/\\d+/).map(Number) });
const { sepBy1, token } = parsersFor(lexer);
export const sum = sepBy1(token('number'), '+').map((all) => all.reduce((a, b) => a + b.value, 0));
export const explode = () => { throw new Error('in the grammar'); };`,
  'words.js': words(['let']),
  'other.grammar.js': "export { json as numbers } from 'portlex/languages';",
};
const RESULT = '[6,true,["word","error"],7]';
const include = /grammar\.js$/;

const viteConfig = (root, options, build = {}) => ({
  root,
  configFile: false,
  logLevel: 'silent',
  plugins: [load(root, 'portlex/vite').default(options)],
  build: {
    outDir: 'out',
    sourcemap: true,
    modulePreload: false,
    rollupOptions: { input: join(root, 'main.js'), output: { entryFileNames: 'main.js' } },
    ...build,
  },
});

const rollupConfig = (root, options, onwarn = () => {}) => ({
  input: join(root, 'main.js'),
  output: { file: join(root, 'out/main.js'), sourcemap: true },
  onwarn,
  plugins: [
    // As a plugin for TypeScript does, this loads the user's files itself.
    { name: 'loader', load: (id) => (id.startsWith(root) ? readFileSync(id, 'utf8') : null) },
    // What a plugin for Node's way of finding packages would do.
    {
      name: 'packages',
      resolveId: (id) =>
        /^portlex/.exec(id) &&
        join(
          load(root, 'fs').realpathSync(join(root, 'node_modules/portlex/dist')),
          `${id.slice(8) || 'index'}.js`,
        ),
    },
    load(root, 'portlex/vite').default(options),
  ],
});

const esbuildConfig = (root, options) => ({
  entryPoints: [join(root, 'main.js')],
  outdir: join(root, 'out'),
  bundle: true,
  minify: true,
  format: 'esm',
  sourcemap: true,
  logLevel: 'silent',
  plugins: [load(root, 'portlex/esbuild').default(options)],
});

const BUNDLERS = {
  Vite: {
    build: (root, options) => vite.build(viteConfig(root, options)),
    async watch(root) {
      const watcher = await vite.build(viteConfig(root, { include }, { watch: {} }));
      return () => watcher.close();
    },
  },
  Rollup: {
    async build(root, options) {
      const config = rollupConfig(root, options);
      await (await rollup.rollup(config)).write(config.output);
    },
    async watch(root) {
      const watcher = rollup.watch(rollupConfig(root, { include }));
      return () => watcher.close();
    },
  },
  esbuild: {
    build: (root, options) => esbuild.build(esbuildConfig(root, options)),
    async watch(root) {
      const context = await esbuild.context(esbuildConfig(root, { include }));
      await context.watch();
      return () => context.dispose();
    },
  },
};

const read = (root, name) => readFileSync(join(root, 'out', name), 'utf8');
const output = (root) => run(root, [process.execPath, 'out/main.js']).trim();

describe.each(Object.entries(BUNDLERS))('%s', (_, bundler) => {
  test('builds without the compiler, and that runs in Chromium under a strict policy', async () => {
    const root = projectOf(FILES);
    expect(run(root, [process.execPath, 'main.js']).trim()).toBe(RESULT);
    await bundler.build(root, { include });
    expect(partsIn(read(root, 'main.js'))).toEqual(['reader', 'repair']);

    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const said = [];
    page.on('console', (message) => said.push(message.text()));
    page.on('pageerror', (error) => said.push(error.message));
    const headers = { 'Content-Security-Policy': "default-src 'none'; script-src 'self'" };
    await page.route('**/*', (route) =>
      route.fulfill(
        route.request().url().endsWith('.js')
          ? { contentType: 'text/javascript', body: read(root, 'main.js') }
          : {
              contentType: 'text/html',
              headers,
              body: '<script type="module" src="/main.js"></script>',
            },
      ),
    );
    await page.goto('http://localhost/');
    await expect.poll(() => said, { timeout: 20_000 }).toEqual([RESULT]);

    const stack = await page.evaluate(() => {
      try {
        globalThis.explode();
      } catch (error) {
        return error.stack;
      }
    });
    const [, line, column] = /main\.js:(\d+):(\d+)/.exec(stack);
    const map = new SourceMap(JSON.parse(read(root, 'main.js.map')));
    expect(map.findEntry(line - 1, column - 1)).toMatchObject({
      originalSource: '../grammar.js',
      originalLine: 7,
    });
  });

  test('frames are there if they are asked for', async () => {
    const main =
      "import { sum } from './grammar.js'; console.log(sum.parse('1 +').errors[0].frame());";
    const root = projectOf({ ...FILES, 'main.js': main });
    await bundler.build(root, { include, frames: true });
    expect(output(root)).toBe(run(root, [process.execPath, 'main.js']).trim());
  });

  test('a lexer outside include is compiled at run time, from the same rules', async () => {
    const main = `import { defineLexer } from 'portlex'; import './grammar.js'; import { word } from './words.js';
      console.log(defineLexer({ word }).tokenize('let').length);`;
    const root = projectOf({ ...FILES, 'main.js': main });
    await bundler.build(root, { include });
    expect(output(root)).toBe('1');
  });

  test('a rule that cannot be built fails the build', async () => {
    const chained =
      "import { pattern } from 'portlex'; export const word = pattern('a').chain(() => 'b');";
    await expect(
      bundler.build(projectOf({ ...FILES, 'words.js': chained }), { include }),
    ).rejects.toThrow(/grammar\.js:5:\d+: rule "word" in mode "main" uses chain/);
  });

  test('watch mode follows a file that the grammar imports, also through a failure', async () => {
    const root = projectOf(FILES);
    onTestFinished(await bundler.watch(root));
    const gives = (expected) =>
      expect.poll(() => output(root), { timeout: 40_000, interval: 250 }).toBe(expected);
    await gives(RESULT);
    writeFiles(root, { 'words.js': words(['let', 'if']) });
    await gives('[6,true,["word","word"],7]');
    const trace = join(root, 'ran');
    const failing = `import { writeFileSync } from 'node:fs'; writeFileSync(${JSON.stringify(trace)}, 'yes');\n${words([''])}`;
    writeFiles(root, { 'words.js': failing });
    await expect.poll(() => readFileSync(trace, 'utf8'), { timeout: 40_000 }).toBe('yes');
    writeFiles(root, { 'words.js': words(['if']) });
    await gives('[6,true,["error","word"],7]');
  });
});

test('Vite’s aliases, constants and TypeScript apply to the grammar', async () => {
  const root = projectOf({
    'main.js':
      "import lexer from './grammar.ts'; console.log([...lexer.tokens('let!production')].length);",
    'grammar.ts': `import { defineLexer } from 'portlex'; import { word } from '@/words.js';
      declare const SIGN: string;
      export default defineLexer({ word, sign: SIGN, mode: import.meta.env.MODE as string });`,
    'words.js': words(['let']),
  });
  const settings = {
    mode: 'production',
    resolve: { alias: { '@': root } },
    define: { SIGN: '"!"' },
  };
  await vite.build({ ...viteConfig(root, { include: /grammar\.ts$/ }), ...settings });
  expect([output(root), partsIn(read(root, 'main.js'))]).toEqual(['3', []]);
});

test('it warns of an include that matches nothing, and of a part that it came to too late', async () => {
  const warningsOf = async (main, options) => {
    const root = projectOf({
      ...FILES,
      'main.js': main,
      'late.js': "import './later.js';",
      'later.js': "import './grammar.js';",
    });
    const { warnings } = await esbuild.build(esbuildConfig(root, options));
    return warnings.map(({ text }) => text);
  };
  expect(await warningsOf("import './grammar.js';", { include: /lexer\.js$/ })).toEqual([
    'no module matches include: /lexer\\.js$/',
  ]);
  expect(await warningsOf("import './words.js'; import './late.js';", { include })).toEqual([
    expect.stringMatching(/words\.js is part of a grammar, .* Add it to include/),
  ]);
});

test.each(['vite', 'esbuild'])('portlex/%s refuses options that cannot work', (name) => {
  const portlex = load(projectOf({}), `portlex/${name}`).default;
  expect(() => portlex()).toThrow('needs a RegExp for the grammar');
  expect(() => portlex({ include: 'grammar.ts' })).toThrow('needs a RegExp for the grammar');
  expect(() => portlex({ include, frame: true })).toThrow('has no option "frame"');
});

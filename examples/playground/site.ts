/** Builds the playground in memory, from the library's sources. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { LANGUAGES } from '../../packages/cli/src/languages.js';
import type { Preset } from './messages.js';
import type { Resource, Site } from './server.js';

const LANGUAGES_FOLDER = '../../packages/languages/src/';
const TERMINAL_STYLE = '@xterm/xterm/css/xterm.css';
/** A later one overrides an earlier. */
const STYLES = ['layout', 'panels', 'rows', 'editors', 'phone'];
const TITLES = {
  json: 'JSON',
  csv: 'CSV',
  css: 'CSS',
  javascript: 'JavaScript',
  jsx: 'JSX',
  typescript: 'TypeScript',
  tsx: 'TSX',
  python: 'Python',
  scheme: 'Scheme',
  kawa: 'Kawa',
};

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const read = (name: string): string => readFileSync(pathOf(name), 'utf8');
const readLanguage = (name: string): string =>
  read(LANGUAGES_FOLDER + name).replace(/'@portlex\/(?:lexer|reader-core)'/g, "'portlex'");

/**
 * One classic script, which unlike a module also loads from a `file:` address. In it `portlex`
 * stands for the sources, and each name in `constants` for its value.
 */
export async function bundle(entry: string, constants: object = {}): Promise<Resource> {
  const define = Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]);
  const { outputFiles } = await build({
    entryPoints: [entry],
    tsconfig: pathOf('../../tsconfig.base.json'),
    bundle: true,
    format: 'iife',
    define: Object.fromEntries(define),
    // Names are kept, since values and errors show them.
    minifyWhitespace: true,
    minifySyntax: true,
    write: false,
    logLevel: 'silent',
  });
  return { type: 'text/javascript', body: outputFiles[0].text };
}

/** The example's two files as one module, so that both can be edited. */
function luaGrammar(): string {
  const [lexer, grammar] = ['lexer', 'grammar'].map((name) => read(`../lua/${name}.ts`));
  return `${lexer}\n${grammar.replace(/^import .* from '\.\/lexer\.js';\r?\n/m, '')}`;
}

function presets(): Preset[] {
  const preset = (id: string, title: string, grammar: string): Preset => ({
    id,
    title,
    grammar,
    input: read(`samples/${id}.txt`),
  });
  return [
    preset('starter', 'A first lexer', read('samples/starter.ts')),
    preset('calculator', 'A first parser', read('samples/calculator.ts')),
    preset('lua', 'Lua', luaGrammar()),
    ...Object.entries(TITLES).map(([id, title]) => preset(id, title, readLanguage(`${id}.ts`))),
  ];
}

function languageSources(): Record<string, string> {
  const sources = readdirSync(pathOf(LANGUAGES_FOLDER), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => name.replaceAll('\\', '/'))
    .map((name) => [`/${name.replace(/ts$/, 'js')}`, readLanguage(name)]);
  return Object.fromEntries(sources);
}

/**
 * The worker inherits this page's policy, which names no address at all. So the script is inline
 * and allowed by its hash: `'self'` would let a grammar send requests to the host.
 */
function sandboxPage(script: string): Resource {
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval'; worker-src blob:`;
  const body = `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Portlex playground sandbox</title>
<script>${script}</script>
`;
  return { type: 'text/html', body };
}

export async function buildSite(): Promise<Site> {
  const BRACKETS = Object.fromEntries(
    Object.keys(TITLES).map((id) => [id, LANGUAGES[id].brackets]),
  );
  const [worker, relay] = await Promise.all([
    bundle(pathOf('worker/worker.ts'), { LANGUAGE_SOURCES: languageSources(), BRACKETS }),
    bundle(pathOf('sandbox/relay.ts')),
  ]);
  const constants = { PRESETS: presets(), WORKER_SOURCE: worker.body };
  const terminalStyle = readFileSync(
    createRequire(import.meta.url).resolve(TERMINAL_STYLE),
    'utf8',
  );
  return new Map([
    ['/index.html', { type: 'text/html', body: read('page/index.html') }],
    [
      '/style.css',
      {
        type: 'text/css',
        body: terminalStyle + STYLES.map((name) => read(`page/styles/${name}.css`)).join(''),
      },
    ],
    ['/page.js', await bundle(pathOf('page/page.ts'), constants)],
    ['/sandbox.html', sandboxPage(relay.body)],
  ]);
}

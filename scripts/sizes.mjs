// npm run sizes: what an import adds to a browser bundle, and what `portlex build` writes.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildIfStale } from './bundle.mjs';
import { fromRoot, install, node } from './workspace.mjs';

const IMPORTS = [
  ['Reader', 'portlex'],
  ['renderDiagnostic', 'portlex'],
  ['defineLexer', 'portlex'],
  ['json', 'portlex/languages'],
  ['javascript', 'portlex/languages'],
];

install();
await buildIfStale();
const { buildSync } = await import('esbuild');
/** @param {Uint8Array} bytes */
const kilobytes = (bytes) => `${(bytes.length / 1000).toFixed(1)} KB`.padStart(10);
/** @param {string} name @param {Uint8Array} code */
const report = (name, code) =>
  console.log(name.padEnd(40) + kilobytes(code) + kilobytes(gzipSync(code, { level: 9 })));

console.log(`${''.padEnd(40)}  minified   gzipped`);
const lua = fromRoot('bench', 'parsers', 'lua.ts');
for (const [label, source] of [
  ...IMPORTS.map(([name, from]) => [`import ${name}`, `export { ${name} } from '${from}';`]),
  ['import lua.ts', readFileSync(lua, 'utf8')],
]) {
  const [{ contents }] = buildSync({
    stdin: { contents: source, loader: 'ts', resolveDir: fromRoot() },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  }).outputFiles;
  report(label, contents);
}

const scratch = mkdtempSync(fromRoot('.cache', 'sizes-'));
try {
  const repairing = join(scratch, 'lua-and-repair.ts');
  writeFileSync(
    repairing,
    `export * from ${JSON.stringify(lua)}; export { repair } from 'portlex/parser';`,
  );
  const obvious = ['indented', 'template', 'log', 'c'].map((name) =>
    fromRoot('bench', 'natural', 'grammars', `${name}.ts`),
  );
  const builds = [
    ...['json', 'csv', 'css', ...obvious].flatMap((grammar) => [[grammar], [grammar, '--bundle']]),
    [lua, '--bundle'],
    [lua, '--bundle', '--frames'],
    [repairing, '--bundle'],
  ];
  for (const [grammar, ...flags] of builds) {
    const out = join(scratch, 'built.mjs');
    if (node([fromRoot('dist', 'bin.js'), 'build', grammar, ...flags, '--out', out]) !== 0)
      process.exitCode = 1;
    else report(['build', basename(grammar), ...flags].join(' '), readFileSync(out));
  }
} finally {
  rmSync(scratch, { recursive: true });
}

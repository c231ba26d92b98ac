// Writes dist/stored: the compiled program of each large language, and the entries that Node gets in
// place of the ordinary ones, which have the lexers start from those programs.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { STORED_LANGUAGES } from './entries.mjs';
import { fromRoot, readIfPresent } from './workspace.mjs';

/** The packages on whose sources a program depends. */
const INPUTS = ['reader-core', 'lexer', 'languages'];

/** @param {string} name */
const entryOf = (name) => `import { fromStore } from '../from-store.js';
import { ${name} as lexer } from '../languages/${name}.js';
export * from '../languages/${name}.js';
export const ${name} = /* @__PURE__ */ fromStore(lexer, import.meta.url, '${name}.jsonl');
`;

const INDEX = `export * from '../languages.js';
${STORED_LANGUAGES.map((name) => `export { ${name} } from './${name}.js';\n`).join('')}`;

function inputsFingerprint() {
  const hash = createHash('sha256').update(process.version);
  for (const folder of INPUTS.map((name) => fromRoot('packages', name, 'src'))) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    for (const name of names.filter((each) => each.endsWith('.ts')).sort()) {
      hash.update(`${name}\0`).update(readFileSync(join(folder, name)));
    }
  }
  return hash.digest('hex');
}

/**
 * Compiling them all takes several seconds, so the last build's are used again if they can be.
 * @param {string} staging has the rest of the build
 * @param {string} dist has the last one
 */
export async function storeLanguages(staging, dist) {
  const folder = join(staging, 'stored');
  const fingerprint = inputsFingerprint();
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.js'), INDEX);
  writeFileSync(join(folder, 'made-from.txt'), fingerprint);
  const isCurrent = readIfPresent(join(dist, 'stored', 'made-from.txt')) === fingerprint;
  const missing = STORED_LANGUAGES.filter((name) => {
    writeFileSync(join(folder, `${name}.js`), entryOf(name));
    const text = isCurrent && readIfPresent(join(dist, 'stored', `${name}.jsonl`));
    if (text) writeFileSync(join(folder, `${name}.jsonl`), text);
    return !text;
  });
  const count = Math.min(availableParallelism(), missing.length);
  const workers = Array.from({ length: count }, (_, own) => {
    const names = missing.filter((_, index) => index % count === own);
    const worker = new Worker(import.meta.filename, { workerData: { toStore: names, staging } });
    return new Promise((resolve, reject) => worker.on('exit', resolve).on('error', reject));
  });
  await Promise.all(workers);
}

if (!isMainThread && workerData?.toStore) {
  const { toStore, staging } = workerData;
  /** @param {string} name */
  const load = (name) => import(pathToFileURL(join(staging, `${name}.js`)).href);
  const { storedTextOf } = await load('built/extras');
  for (const name of toStore) {
    const { [name]: lexer } = await load(`languages/${name}`);
    writeFileSync(join(staging, 'stored', `${name}.jsonl`), storedTextOf(lexer));
  }
}

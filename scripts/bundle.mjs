// Builds with tsup into a private folder and then renames the files into dist, chunks first, so
// that builds running at once, or a program already running from dist, never see half a build.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { assembledAhead } from './binaries.mjs';
import { buildCopies } from './built-copies.mjs';
import { buildDeclarations } from './declarations.mjs';
import { buildDrivers } from './drivers.mjs';
import { BIN_SOURCE, entrySources, PRIVATE_SOURCES } from './entries.mjs';
import { storeLanguages } from './stored-languages.mjs';
import { fromRoot, readIfPresent, readJson } from './workspace.mjs';

const STAMP = fromRoot('.cache', 'build-stamp');
const PACKED = ' packed';
/** A running program may still load a chunk of an earlier build, so those are kept a while. */
const KEEP_OLD_FILES_MS = 30 * 60_000;
/**
 * Libraries that the build contains, each with its licence and the package that uses it. Finding and
 * loading one would cost every program 4 ms.
 */
const CONTAINED = [
  { name: 'get-east-asian-width', licence: 'license', folder: 'diagnostics' },
  { name: 'ignore', licence: 'LICENSE-MIT', folder: 'cli' },
];

/**
 * esbuild has each file import every chunk that it could reach, for the sake of side effects. None
 * has any, and loading them takes time.
 * @type {NonNullable<import('tsup').Options['plugins']>[number]}
 */
const withoutBareImports = {
  name: 'without-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import "[./]+chunk-\w+\.js";\n/gm, '') }),
};

/** @param {string} folder */
const filesIn = (folder) =>
  fs.existsSync(folder)
    ? fs
        .readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => fs.statSync(join(folder, name), { throwIfNoEntry: false })?.isFile())
    : [];

function sourceFingerprint() {
  const sources = fs.readdirSync(fromRoot('packages')).map((name) => join('packages', name, 'src'));
  const files = ['src', 'scripts', ...sources]
    .flatMap((folder) => filesIn(fromRoot(folder)).map((name) => join(folder, name)))
    .concat('package.json', 'tsconfig.base.json', 'pnpm-lock.yaml');
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(`${file}\0${readIfPresent(fromRoot(file))}\0`);
  return hash.digest('hex');
}

/**
 * @param {string} staging
 * @param {string} dist
 * @param {number} keepMs how long files that this build did not write may stay
 */
function publish(staging, dist, keepMs) {
  /** @param {string} name */
  const rank = (name) => (/-[\w-]{8}\.c?js$/.test(name) ? 0 : 1);
  const built = filesIn(staging).sort((a, b) => rank(a) - rank(b));
  for (const name of built) {
    // Windows refuses to replace an open file, and builds that run at once write the same text.
    if (readIfPresent(join(dist, name)) === readIfPresent(join(staging, name))) continue;
    fs.mkdirSync(dirname(join(dist, name)), { recursive: true });
    fs.renameSync(join(staging, name), join(dist, name));
  }
  for (const name of filesIn(dist).filter((name) => !built.includes(name))) {
    const modified = fs.statSync(join(dist, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - modified >= keepMs) fs.rmSync(join(dist, name), { force: true });
  }
}

/**
 * @param {string | undefined} built the package, or undefined for the root
 * @param {string} staging
 */
function copyLicences(built, staging) {
  for (const { name, licence, folder } of CONTAINED) {
    if (built !== undefined && built !== folder) continue;
    const homes = [fromRoot('packages', folder), fromRoot()];
    const paths = homes.map((home) => join(home, 'node_modules', name, licence));
    fs.copyFileSync(paths.find(fs.existsSync) ?? paths[0], join(staging, `${name}.LICENSE`));
  }
}

/**
 * Builds a workspace package, or else the root. Only `pack` adds CommonJS and declarations.
 * @param {{ folder?: string, pack?: boolean }} options
 */
export async function build({ folder, pack = false }) {
  const home = folder === undefined ? fromRoot() : fromRoot('packages', folder);
  const manifest = readJson(join(home, 'package.json'));
  const library = entrySources(folder);
  const fingerprint = sourceFingerprint();
  fs.mkdirSync(fromRoot('.cache'), { recursive: true });
  const staging = fs.mkdtempSync(fromRoot('.cache', 'build-'));
  const scratch = fs.mkdtempSync(fromRoot('.cache', 'types-'));
  const hasLibrary = Object.keys(library).length > 0;
  const previousFolder = process.cwd();
  // tsup resolves entries from the working folder as it was when imported. It leaves out what the
  // manifest there depends on, and the root lists every package's outside dependencies.
  process.chdir(fromRoot());
  try {
    const { build: tsup } = await import('tsup');
    /** @type {import('tsup').Options & { outDir: string }} */
    const shared = {
      config: false,
      tsconfig: 'tsconfig.base.json',
      outDir: staging,
      target: 'es2022',
      splitting: true,
      removeNodeProtocol: false,
      silent: true,
      esbuildPlugins: [assembledAhead],
      plugins: [withoutBareImports],
      external: [
        ...Object.keys(manifest.peerDependencies ?? {}),
        ...(folder ? [/^@portlex\//] : []),
      ],
    };
    const publishesLibrary = pack && hasLibrary;
    const buildCode = async () => {
      const entry = {
        ...library,
        ...(manifest.bin && { bin: BIN_SOURCE }),
        ...(!folder && PRIVATE_SOURCES),
      };
      const drivers = JSON.stringify(JSON.stringify(manifest.bin ? await buildDrivers() : {}));
      await tsup({ ...shared, entry, format: 'esm', define: { DRIVERS_JSON: drivers } });
      if (!folder) {
        await buildCopies(join(staging, 'built'));
        await storeLanguages(staging, join(home, 'dist'));
      }
      if (publishesLibrary) await tsup({ ...shared, entry: library, format: 'cjs' });
    };
    await Promise.all([
      publishesLibrary && buildDeclarations(library, shared, scratch),
      buildCode(),
    ]);
    if (pack) copyLicences(folder, staging);
    publish(staging, join(home, 'dist'), pack ? 0 : KEEP_OLD_FILES_MS);
    if (folder === undefined) fs.writeFileSync(STAMP, pack ? fingerprint + PACKED : fingerprint);
    else fs.copyFileSync(fromRoot('LICENSE'), join(home, 'LICENSE'));
  } finally {
    process.chdir(previousFolder);
    for (const each of [staging, scratch]) fs.rmSync(each, { recursive: true, force: true });
  }
}

/** npm asks for the packed build twice when it installs from git. */
export async function buildIfStale(pack = false) {
  const stamp = fs.existsSync(fromRoot('dist', 'bin.js')) ? readIfPresent(STAMP) : undefined;
  if (stamp?.startsWith(sourceFingerprint() + (pack ? PACKED : ''))) return;
  await build({ pack }).catch((error) => {
    // The cause is in the sources, so the bundler's own stack would only bury it.
    console.error(`The build failed: ${error.message}`);
    process.exit(1);
  });
}

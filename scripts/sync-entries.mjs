// npm run entries [-- --check]: rewrites everything that is derived from the table of entries.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import {
  entrySources,
  isInMain,
  MAIN_SOURCE,
  STORED_LANGUAGES,
  workspaceEntries,
} from './entries.mjs';
import { fromRoot, node, readIfPresent, readJson, root, toolScript } from './workspace.mjs';

/** @param {string} [folder] */
function exportsOf(folder) {
  const targets = Object.keys(entrySources(folder)).map((name) => {
    const esm = `./dist/${name}.js`;
    const language =
      name === 'languages'
        ? 'index'
        : STORED_LANGUAGES.find((each) => name === `languages/${each}`);
    const onNode = language && `./dist/stored/${language}.js`;
    const conditions = {
      // Where `require` can load an ES module, it gets the one that `import` gets, so that a
      // program which mixes the two still has one Reader class.
      require: {
        types: `./dist/${name}.d.cts`,
        ...(onNode && { node: { 'module-sync': onNode } }),
        'module-sync': esm,
        module: esm,
        default: `./dist/${name}.cjs`,
      },
      default: { types: `./dist/${name}.d.ts`, ...(onNode && { node: onNode }), default: esm },
    };
    return [name === 'index' ? '.' : `./${name}`, conditions];
  });
  return { ...Object.fromEntries(targets), './package.json': './package.json' };
}

/** @param {string} [folder] */
function entryFields(folder) {
  const names = Object.keys(entrySources(folder));
  const subpaths = names.filter((name) => name !== 'index');
  // For resolvers that do not read `exports`.
  const types = Object.fromEntries(subpaths.map((name) => [name, [`./dist/${name}.d.ts`]]));
  return {
    ...(names.includes('index') && { main: './dist/index.cjs', types: './dist/index.d.cts' }),
    typesVersions: subpaths.length > 0 ? { '*': types } : undefined,
    exports: exportsOf(folder),
  };
}

/** @returns {Map<string, string | object>} the right content of each derived file */
function derivedFiles() {
  const files = new Map();
  const main = readJson(fromRoot('package.json'));
  const { version, license, type, engines, sideEffects } = main;
  const dependencies = [];
  for (const folder of readdirSync(fromRoot('packages'))) {
    const path = fromRoot('packages', folder, 'package.json');
    if (!existsSync(path)) continue;
    const own = readJson(path);
    const scripts = { ...own.scripts, prepack: `node ../../scripts/build.mjs --pack ${folder}` };
    const shared = { version, license, type, engines, sideEffects, files: ['dist'], scripts };
    files.set(path, { ...own, ...shared, ...entryFields(folder) });
    dependencies.push(...Object.entries(own.dependencies ?? {}));
  }
  const external = dependencies.filter(([name]) => !name.startsWith('@portlex/')).sort();
  const { peerDependencies, peerDependenciesMeta } = readJson(
    fromRoot('packages/build/package.json'),
  );
  files.set(fromRoot('package.json'), {
    ...main,
    dependencies: Object.fromEntries(external),
    ...{ peerDependencies, peerDependenciesMeta },
    ...entryFields(),
  });

  const entries = workspaceEntries();
  const config = readJson(fromRoot('tsconfig.base.json'));
  config.compilerOptions.paths = Object.fromEntries([
    ...entries.map(({ specifier, source }) => [specifier, [source]]),
    ...Object.entries(entrySources()).map(([name, source]) => [
      name === 'index' ? 'portlex' : `portlex/${name}`,
      [source],
    ]),
  ]);
  files.set(fromRoot('tsconfig.base.json'), config);

  const lines = entries.filter(isInMain).map(({ specifier }) => `export * from '${specifier}';\n`);
  files.set(fromRoot(MAIN_SOURCE), `// Written by \`npm run entries\`.\n${lines.sort().join('')}`);
  return files;
}

/** @param {string | object} content */
const serialise = (content) =>
  typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`;

const stale = [...derivedFiles()].filter(([path, content]) => {
  const current = path.endsWith('.json') ? readJson(path) : readIfPresent(path);
  return current === undefined || serialise(current) !== serialise(content);
});
const names = stale.map(([path]) => relative(root, path));

if (stale.length > 0 && process.argv.includes('--check')) {
  console.error(`Out of date: ${names.join(', ')}. Run \`npm run entries\`.`);
  process.exitCode = 1;
} else if (stale.length > 0) {
  for (const [path, content] of stale) writeFileSync(path, serialise(content));
  process.exitCode = node([toolScript('@biomejs/biome', 'biome'), 'format', '--write', ...names]);
  console.log(`Updated ${names.join(', ')}. If dependencies changed, run pnpm install.`);
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { entrySources } from '../scripts/entries.mjs';
import { fromRoot, pnpm, readJson, root, toolScript } from '../scripts/workspace.mjs';
import { hostsIn } from './hosts.js';
import { freshClone, projectWith, run, scratchFolder, typeCheck, writeFiles } from './project.js';
import { describePublishing } from './publishing.js';
import { compileRelease, outputFileOf, outputOf, RELEASES } from './released.js';
import { followTutorial } from './tutorial.js';

const SET_UP_MS = 600_000;
const { version } = readJson(fromRoot('package.json'));
const folders = readdirSync(fromRoot('packages'));
const scratch = scratchFolder();
const clone = join(scratch, 'clone');
const HOSTS = hostsIn(scratch);
const rootTarball = join(clone, `portlex-${version}.tgz`);
const tarballOf = (folder) => join(clone, 'packages', folder, `portlex-${folder}-${version}.tgz`);

const LEX = `
  const lexer = defineLexer({ space: skip(/\\s+/), number: pattern(/\\d+/).map(Number), word: /[a-z]+/ });
  const reader = openFile('data.json');
  console.log(JSON.stringify([
    [...lexer.tokens('ab 12')].map((token) => token.value),
    reader instanceof Reader,
    [...json.tokens(reader)].map((token) => token.text),
  ]));`;
const LEXED = [['ab', 12], true, ['[', '1', ']']];
const BINDINGS = [
  ['{ defineLexer, pattern, Reader, skip }', 'portlex'],
  ['{ openFile }', 'portlex/node'],
  ['{ json }', 'portlex/languages'],
];
const importLine = ([names, from]) => `import ${names} from '${from}';`;
const requireLine = ([names, from]) => `const ${names} = require('${from}');`;
const PROGRAMS = {
  'data.json': '[1]',
  'import.mjs': BINDINGS.map(importLine).join('\n') + LEX,
  'require.cjs': BINDINGS.map(requireLine).join('\n') + LEX,
  'mixed.mjs': `import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    ${importLine(BINDINGS[0])} ${requireLine(BINDINGS[1])} ${importLine(BINDINGS[2])} ${LEX}`,
};

const MOO_USE = `const lexer = moo.compile({ space: / +/, word: /[a-z]+/, rest: moo.error });
  const tokens: moo.Token[] = [...lexer.reset('a b')];
  console.log(tokens.map((token) => token.type).join());
  // @ts-expect-error
  tokens[0].kind;`;
const MOO_PROGRAMS = {
  'default.mts': `import moo from 'portlex/moo'; ${MOO_USE}`,
  'default.cts': `import moo from 'portlex/moo'; ${MOO_USE}`,
  'namespace.mts': `import * as moo from 'portlex/moo'; ${MOO_USE}`,
  'required.cts': `import moo = require('portlex/moo'); ${MOO_USE}`,
};
/** With and without Node's `require` of ES modules. Only the second loads the CommonJS build. */
const NODES = [['node'], ['node', '--no-experimental-require-module']];

/** Every subpath of an installed package exports the same names by `import` and by `require`. */
function expectEverySubpathLoads(project, name) {
  const { exports } = readJson(join(project, 'node_modules', name, 'package.json'));
  const specifiers = Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => name + subpath.slice(1));
  const namesBy = (load) => `const names = {};
    for (const each of ${JSON.stringify(specifiers)}) {
      names[each] = Object.keys(${load}(each)).filter((key) => key !== '__esModule').sort();
    }
    console.log(JSON.stringify(names));`;
  writeFiles(project, { 'all.mjs': namesBy('await import'), 'all.cjs': namesBy('require') });
  const imported = JSON.parse(run(project, ['node', 'all.mjs']));
  for (const specifier of specifiers) expect(imported[specifier], specifier).not.toHaveLength(0);
  for (const node of NODES)
    expect(JSON.parse(run(project, [...node, 'all.cjs']))).toEqual(imported);
}

const compile = (project, files, types?) =>
  typeCheck(writeFiles(project, files), Object.keys(files), types);

function expectSoundPackage(tarball) {
  run(root, ['node', toolScript('publint', 'publint'), 'run', tarball, '--strict']);
  const attw = toolScript('@arethetypeswrong/cli', 'attw');
  run(root, ['node', attw, tarball, '--no-definitely-typed']);
}

beforeAll(() => void run(freshClone(clone), ['npm', 'pack']), SET_UP_MS);

describe.each([
  ['npm pack', rootTarball],
  ['a git URL', `git+${pathToFileURL(clone)}`],
])('portlex installed from %s', (name, specifier) => {
  const project = join(scratch, name);
  beforeAll(() => void writeFiles(projectWith(project, specifier), PROGRAMS), SET_UP_MS);

  test.each([
    'import.mjs',
    'require.cjs',
    'mixed.mjs',
    '--no-experimental-require-module require.cjs',
  ])('node %s lexes', (args) =>
    expect(JSON.parse(run(project, ['node', ...args.split(' ')]))).toEqual(LEXED),
  );

  test('has the command', () => {
    expect(run(project, ['npx', '--no', 'portlex', 'tokens', 'data.json', '--format=count'])).toBe(
      '3\n',
    );
  });
});

describe('the packed root', () => {
  const project = join(scratch, 'root');
  beforeAll(() => void projectWith(project, rootTarball), SET_UP_MS);

  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text;

  test('passes publint and are-the-types-wrong', () => expectSoundPackage(rootTarball));

  test('has no workspace range', () => {
    const manifest = readFileSync(join(project, 'node_modules/portlex/package.json'), 'utf8');
    expect(manifest).not.toContain('workspace:');
  });

  test('bundles for a browser, with only what is used', () => {
    expect(bundle(`export { json } from 'portlex/languages';`)).toContain('WebAssembly');
    expect(bundle(`export { Reader } from 'portlex';`)).not.toMatch(/WebAssembly|LexError/);
  });

  const languages = Object.keys(entrySources('languages')).filter(
    (name) => !/^(index|internal)$/.test(name),
  );
  test.each(languages)('importing %s from portlex/languages bundles no other language', (name) => {
    const code = (from) => bundle(`export { ${name} } from '${from}';`).replace(/^\/\/.*\n/gm, '');
    const alone = code(`portlex/languages/${name}`).length;
    expect(code('portlex/languages').length - alone).toBeLessThan(100);
  });

  test('token kinds narrow values, under both module systems', () => {
    const source = `import { defineLexer, pattern } from 'portlex';
      import { openFile } from 'portlex/node';
      const lexer = defineLexer({ number: pattern(/\\d+/).map(Number), word: /[a-z]+/ });
      for (const token of lexer.tokens(openFile('x'))) {
        if (token.kind === 'number') token.value.toFixed();
        // @ts-expect-error
        else token.value.toFixed();
      }`;
    expect(compile(project, { 'typed.mts': source, 'typed.cts': source })).toBe('');
  });

  test('the declarations compile with no @types/node and no skipLibCheck', () => {
    // These two need the types of the library that they adapt.
    const names = Object.keys(entrySources()).filter((name) => !/codemirror|chevrotain/.test(name));
    const lines = names.map(
      (name, i) =>
        `export * as entry${i} from '${name === 'index' ? 'portlex' : `portlex/${name}`}';`,
    );
    const source = `${lines.join('\n')}
      import { Reader } from 'portlex';
      { using reader = Reader.from('text'); reader.read(); }`;
    expect(compile(project, { 'all.mts': source, 'all.cts': source }, [])).toBe('');
  });

  test.each(Object.keys(HOSTS))(
    'on %s it lexes, parses, streams and runs the command',
    (host) => {
      const command = HOSTS[host]();
      writeFiles(project, {
        ...PROGRAMS,
        'hosts.mjs': readFileSync(new URL('on-any-host.mjs', import.meta.url)),
      });
      expect(JSON.parse(run(project, [...command, 'import.mjs']))).toEqual(LEXED);
      expect(run(project, [...command, 'hosts.mjs'])).toBe(run(project, ['node', 'hosts.mjs']));
      const bin = ['node_modules/portlex/dist/bin.js', 'tokens', 'data.json', '--format=count'];
      expect(run(project, [...command, ...bin])).toBe('3\n');
    },
    SET_UP_MS,
  );

  describe.each(RELEASES)('programs that were written against %s compile', (release, programs) => {
    beforeAll(() => compileRelease(project, release, programs), SET_UP_MS);

    test.each(programs)('and %s prints what it did there', (program) => {
      const expected = readFileSync(outputFileOf(release, program), 'utf8');
      expect(outputOf(project, release, program)).toBe(expected);
    });
  });

  test('loads every subpath', () => expectEverySubpathLoads(project, 'portlex'));

  test('portlex/moo is typed and runs, however moo was imported', () => {
    expect(compile(project, MOO_PROGRAMS)).toBe('');
    for (const source of Object.keys(MOO_PROGRAMS)) {
      const built = source.replace(/ts$/, 'js');
      for (const node of NODES) expect(run(project, [...node, built])).toBe('word,space,word\n');
    }
  });
});

describe('publishing a grammar', () => describePublishing(scratch, rootTarball, SET_UP_MS));

describe('the workspace packages', () => {
  beforeAll(() => {
    for (const folder of folders) expect(pnpm('pack', join(clone, 'packages', folder))).toBe(0);
  }, SET_UP_MS);

  test.each(folders)('%s passes publint and are-the-types-wrong', (folder) => {
    expectSoundPackage(tarballOf(folder));
  });

  test('reader-core works alone', () => {
    const project = projectWith(join(scratch, 'reader'), tarballOf('reader-core'));
    const lines = [
      ['{ Reader }', '@portlex/reader-core'],
      ['{ openFile }', '@portlex/reader-core/node'],
    ];
    const use = `const reader = openFile('lines.txt');
      console.log(reader instanceof Reader, reader.readLine(), reader.line);`;
    writeFiles(project, {
      'lines.txt': 'one\r\ntwo',
      'a.mjs': lines.map(importLine).join('') + use,
      'a.cjs': lines.map(requireLine).join('') + use,
    });
    for (const file of ['a.mjs', 'a.cjs']) {
      expect(run(project, ['node', file], { env: { PATH: process.env.PATH } })).toBe(
        'true one 1\n',
      );
    }
  });

  test('the command and every subpath work from the separate packages', () => {
    const project = projectWith(join(scratch, 'separate'), ...folders.map(tarballOf));
    const command = ['npx', '--no', 'portlex', 'tokens', '--lang=json', '--format=count'];
    expect(run(project, command, { input: '[1]' })).toBe('3\n');
    for (const folder of folders) expectEverySubpathLoads(project, `@portlex/${folder}`);
  });
});

test('the tutorial can be followed from the packed package', { timeout: SET_UP_MS }, () =>
  followTutorial(join(scratch, 'tutorial'), rootTarball),
);

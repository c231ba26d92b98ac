import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { fromRoot, root, toolScript } from '../scripts/workspace.mjs';

/** Runs a program to its end and gives its standard output. A failure throws all that it said. */
export function run(cwd: string, [program, ...args]: string[], options?: SpawnSyncOptions): string {
  // As in a user's shell, with nothing left over from the npm and vitest that run this test.
  const inherited = /^(npm_(package|lifecycle|config_local_prefix)|INIT_CWD|NODE_PATH|NODE_ENV)/;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  const child = spawnSync(program, args, { cwd, env, maxBuffer: 1 << 26, ...options });
  if (child.status === 0) return String(child.stdout);
  const said = child.error ?? `${child.stdout}${child.stderr}`;
  throw new Error(`${program} ${args.join(' ')} exited with ${child.status}\n${said}`);
}

/** A folder outside the checkout, removed after the test file. Call it at the top level. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'portlex-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** What a fresh clone of the working tree would be: a repository with nothing installed or built. */
export function freshClone(folder: string): string {
  const listing = run(root, [
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const name of listing.split('\0')) {
    if (name && existsSync(join(root, name))) cpSync(join(root, name), join(folder, name));
  }
  const identity = ['-c', 'user.name=Portlex', '-c', 'user.email=test@example.invalid'];
  run(folder, ['git', 'init', '--quiet']);
  run(folder, ['git', 'add', '.']);
  run(folder, ['git', ...identity, 'commit', '--quiet', '--no-gpg-sign', '-m', 'Snapshot']);
  return folder;
}

/** A new project that has installed the given packages with npm. */
export function projectWith(folder: string, ...packages: string[]): string {
  writeFiles(folder, { 'package.json': '{ "private": true }' });
  run(folder, ['npm', 'install', ...packages]);
  return folder;
}

const NODE_TYPES = ['--typeRoots', fromRoot('node_modules/@types'), '--types', 'node'];

/** Compiles files as a user's strict project would, and gives what tsc printed. An error throws. */
export function typeCheck(folder: string, files: string[], types = NODE_TYPES): string {
  const flags = ['--strict', '--module', 'node16', '--target', 'es2022'];
  return run(folder, ['node', toolScript('typescript', 'tsc'), ...flags, ...types, ...files]);
}

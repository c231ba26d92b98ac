// The programs in released/ were written against released versions, and must never be changed. Each
// folder is named for a release, and NAME.txt holds what NAME.mts printed there.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run, typeCheck } from './project.js';

const RELEASED = fileURLToPath(new URL('released', import.meta.url));

/** The programs of each release. */
export const RELEASES = readdirSync(RELEASED).map((release): [string, string[]] => [
  release,
  readdirSync(join(RELEASED, release)).filter((name) => name.endsWith('.mts')),
]);

/** Compiles a release's programs in a project that has Portlex installed. A type error throws. */
export function compileRelease(project: string, release: string, programs: string[]): void {
  cpSync(join(RELEASED, release), join(project, release), { recursive: true });
  typeCheck(join(project, release), programs);
}

export const outputOf = (project: string, release: string, program: string): string =>
  run(join(project, release), ['node', program.replace(/ts$/, 'js')], { input: 'typed\n' });

export const outputFileOf = (release: string, program: string): string =>
  join(RELEASED, release, program.replace(/mts$/, 'txt'));

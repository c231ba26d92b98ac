import { type StdioOptions, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const NOT_FOUND = 127;

/** Gives the text as `$VISUAL` or `$EDITOR` leaves it. The file is its owner's alone, and is always removed. */
export function editInFile(text: string, stdio: StdioOptions): string {
  const isWindows = process.platform === 'win32';
  const editor = process.env.VISUAL || process.env.EDITOR || (isWindows ? 'notepad' : 'vi');
  const folder = mkdtempSync(join(tmpdir(), 'portlex-'));
  try {
    const path = join(folder, 'entry.txt');
    writeFileSync(path, `${text}\n`, { mode: 0o600, flag: 'wx' });
    // The variable may hold arguments, as in `code --wait`, so a shell reads it. The trap keeps that
    // shell from ending at a Ctrl-C that the editor handles.
    const { status, signal, error } = isWindows
      ? spawnSync(`${editor} "${path}"`, { stdio, shell: true, cwd: folder })
      : spawnSync('/bin/sh', ['-c', `trap : INT QUIT; ${editor} "$1"`, 'sh', path], { stdio });
    if (error) throw error;
    if (status === NOT_FOUND) throw new Error(`"${editor}" was not found; set VISUAL or EDITOR`);
    if (status !== 0) {
      throw new Error(
        `"${editor}" ended with ${signal ?? `status ${status}`}, so the entry is unchanged`,
      );
    }
    // The decoder drops a byte order mark.
    return new TextDecoder().decode(readFileSync(path)).replace(/\r\n?/g, '\n').replace(/\n$/, '');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

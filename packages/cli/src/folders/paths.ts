import { type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

/** The form in which paths are compared. On macOS git composes accents, and the disk may not. */
export const comparable = (path: string): string => path.replaceAll(sep, '/').normalize('NFC');

/** The way from `folder` down to `path`, with `/`. Undefined if `path` lies elsewhere. */
export function pathWithin(folder: string, path: string): string | undefined {
  const way = relative(folder, path).replaceAll(sep, '/');
  return isAbsolute(way) || /^\.\.(?:\/|$)/.test(way) ? undefined : way;
}

/** Follows links. What cannot be looked at is neither a file nor a folder. */
export function typeAt(path: string): Pick<Stats, 'isFile' | 'isDirectory'> | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

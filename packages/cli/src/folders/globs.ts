/** The globs of `--exclude` and `--map`: those of `.gitignore`, with `{a,b}` added. */
import { isAbsolute, parse, resolve } from 'node:path';
import ignore from 'ignore';
import { comparable, pathWithin } from './paths.js';

export type Matcher = (path: string, isFolder?: boolean) => boolean;

/** A glob that matches this path as it is written. */
export const globFor = (path: string): string =>
  comparable(path)
    .replace(/[*?[{]/g, '[$&]')
    .replace(/^!/, './!');

function withoutBraces(glob: string): string[] {
  const [, before, choices, after] = /^(.*?)(?<![[\\])\{([^{}]*,[^{}]*)\}(.*)$/s.exec(glob) ?? [];
  return choices?.split(',').flatMap((choice) => withoutBraces(before + choice + after)) ?? [glob];
}

const fromRoot = (path: string): string => {
  const absolute = resolve(path);
  return comparable(absolute.slice(parse(absolute).root.length));
};

/** A glob may start from the working folder or any of `folders`, or be a path to somewhere else. */
export function matcherFor(
  globs: readonly string[],
  folders: readonly string[],
  { ignorecase } = { ignorecase: false },
): Matcher {
  if (globs.length === 0) return () => false;
  const [near, far] = [0, 1].map(() => ignore({ ignorecase, allowRelativePaths: true }));
  for (const written of globs.map(comparable).flatMap(withoutBraces)) {
    const [, sign, glob] = /^(!?)(.*)$/s.exec(written) as string[];
    near.add(sign + glob.replace(/^\.\//, '/').replace(/^#/, '\\#'));
    if (isAbsolute(glob) || glob.startsWith('../')) far.add(`${sign}/${fromRoot(glob)}`);
  }
  return (path, isFolder = false) => {
    const ending = isFolder ? '/' : '';
    const ways = ['.', ...folders].map((folder) => pathWithin(folder, path));
    return (
      ways.some((way) => way && near.ignores(comparable(way) + ending)) ||
      far.ignores(fromRoot(path) + ending)
    );
  };
}

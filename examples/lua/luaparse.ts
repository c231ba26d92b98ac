// How to compare this grammar's values with those of luaparse.

export const LUAPARSE_OPTIONS = { luaVersion: '5.3', ranges: true, comments: false } as const;

/** A tree as JSON with sorted keys, less `inParens` and the ranges that luaparse draws otherwise. */
export const comparable = (tree: unknown): string =>
  JSON.stringify(tree, (_, part) => {
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    const isLoose = /Clause$|^Chunk$/.test(typeof part.type === 'string' ? part.type : '');
    const keys = Object.keys(part).filter(
      (key) => key !== 'inParens' && !(key === 'range' && isLoose),
    );
    return Object.fromEntries(keys.sort().map((key) => [key, part[key]]));
  });

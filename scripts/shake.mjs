// Removes from a bundle what esbuild leaves in. It relies on how esbuild lays code out, and on the
// code reaching its properties only by name.

const CLASS = /^\S.*\bclass\b.* \{\n(?: .*\n)+/gm;
const METHOD = /^ {2}(get |static )?(\w+)\(.*\) \{\n(?: {3}.*\n)* {2}\}\n/gm;

/**
 * Keeps only the methods that the rest of the code reaches, going by their names.
 * @param {string} code
 */
function withoutUnusedMethods(code) {
  for (let live = 'x.constructor( x.next('; ; ) {
    const used = live;
    /** @type {(method: string, kind: string, name: string) => string} */
    const ifUsed = (method, kind, name) => {
      const use = kind === 'get ' ? `\\.${name}\\b|[{,] ${name}[, ][^;]*\\} =` : `\\.${name}\\(`;
      return new RegExp(use).test(used) ? method : '';
    };
    const kept = code.replace(CLASS, (body) => body.replace(METHOD, ifUsed));
    live = `x.constructor( x.next( ${kept}`;
    if (live === used) return kept;
  }
}

/**
 * Drops the stores of plain values to fields that nothing reads.
 * @param {string} code
 * @param {string[]} kept names that are read from outside
 */
function withoutUnreadFields(code, kept) {
  /** @param {string} name */
  const isRead = (name) =>
    kept.includes(name) ||
    new RegExp(`\\.${name}\\b(?! = )|[{,] ${name}[,: ][^;\\n]*\\}( =|[,)])`).test(code);
  return code
    .replace(/\bthis\.(\w+) = (?:void 0|[-!]?\w+|\[\w*\])(?=[,;])/g, (store, name) =>
      isRead(name) ? store : '0',
    )
    .replace(/(?<=[{,]\s+)(\w+): (?:void 0|[-!]?\w+|\[\])(?:,|(?=\s+\}))/g, (entry, name) =>
      isRead(name) ? entry : '',
    );
}

/**
 * Drops the names that a method takes from `this` and then does not use.
 * @param {string} code
 */
const withoutUnusedNames = (code) =>
  code.replace(METHOD, (method) =>
    method.replace(/\{ ([\w, ]+) \}(?= = this\b)/g, (_, names) => {
      /** @param {string} name */
      const isUsed = (name) => method.split(new RegExp(`(?<!\\w\\.)\\b${name}\\b`)).length > 2;
      return `{ ${names.split(', ').filter(isUsed).join(', ')} }`;
    }),
  );

/**
 * Drops the overrides that only pass their arguments on.
 * @param {string} code
 */
const withoutIdleOverrides = (code) =>
  code.replace(/^ {2}(\w+\([\w, ]*\)) \{\n {4}return super\.\1;\n {2}\}\n/gm, '');

/**
 * Drops the private fields that are declared and stored once, and never read.
 * @param {string} code
 */
const withoutUnreadPrivateFields = (code) =>
  code.replace(/, this\.(#\w+) = \w+;\n {2}\}\n {2}\1;\n/g, (field, name) =>
    code.split(name).length === 3 ? ';\n  }\n' : field,
  );

/**
 * Writes each number that has a name in capitals in the place of that name.
 * @param {string} code
 */
function withNumbersInPlace(code) {
  const declared = /\b([A-Z][A-Z_\d]+) = (-?\d+)(?=[,;])/g;
  const numbers = new Map(Array.from(code.matchAll(declared), ([, name, value]) => [name, value]));
  return code.replace(/(?<![.\w"])[A-Z][A-Z_\d]+\b(?! = )/g, (name) =>
    numbers.has(name) ? `(${numbers.get(name)})` : name,
  );
}

/**
 * @param {string} code
 * @param {string[]} kept
 */
export function shake(code, kept) {
  const reached = withoutUnusedNames(withoutUnusedMethods(withoutIdleOverrides(code)));
  return withNumbersInPlace(withoutUnreadFields(withoutUnreadPrivateFields(reached), kept));
}

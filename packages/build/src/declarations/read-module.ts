/**
 * Reads a declaration file as far as is needed to join it with others. It relies on how `tsc` and
 * Portlex's own build lay one out: each top-level statement starts a line, and nothing else does.
 */

/** An export of another module. `*` is the whole of it. */
export interface Reference {
  readonly specifier: string;
  readonly name: string;
}

export interface Declaration {
  /** Only a statement of variables can have several. */
  readonly names: readonly string[];
  readonly comment: string;
  /** Without `export`, `default` and `declare`. */
  readonly text: string;
}

export interface DeclarationModule {
  readonly declarations: Declaration[];
  /** By local name. */
  readonly imports: Map<string, Reference>;
  /** By exported name. A string is a local name. */
  readonly exports: Map<string, Reference | string>;
  /** The specifiers of its `export *`. */
  readonly stars: string[];
  /** Triple-slash directives, and statements that change other modules or the globals. */
  readonly directives: string[];
  readonly augmentations: string[];
}

export const NAME = '[\\p{ID_Start}_$][\\p{ID_Continue}$]*';
export const COMMENT_OR_STRING = /\/\*.*?\*\/|\/\/[^\n]*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/s;
const PIECE = new RegExp(`${COMMENT_OR_STRING.source}|\`(?:[^\`\\\\]|\\\\.)*\`|^[a-z]`, 'gms');
const DECLARATION =
  /^(?:abstract )?(?:const enum|const|let|var|function|class|interface|type|enum|namespace)\b\s*([\p{ID_Continue}$]*)/u;
const LINK = /^(import|export)\s+(?:type\s+(?!from\b))?([^;]*?)\s*(?:from\s*["'](.*)["'][^;]*)?;/s;

export function readModule(source: string): DeclarationModule {
  const module: DeclarationModule = {
    declarations: [],
    imports: new Map(),
    exports: new Map(),
    stars: [],
    directives: source.match(/^\/\/\/ <reference (?:lib|types)=.*/gm) ?? [],
    augmentations: [],
  };
  for (const { comment, text } of statementsIn(source)) {
    const [prefix, exported, isDefault] = /^(export )?(default )?(?:declare )?/.exec(
      text,
    ) as string[];
    const bare = text.slice(prefix.length);
    const declared = /^type\s*[{*]/.test(bare) ? null : DECLARATION.exec(bare);
    if (/^(?:global|module)\b/.test(bare)) module.augmentations.push(text);
    else if (declared) {
      const isNamed = !['', 'extends', 'implements'].includes(declared[1]);
      const name = isNamed ? declared[1] : '_default';
      const names = /^(?:const(?! enum)|let|var) /.test(bare) ? variablesIn(bare) : [name];
      const isAnonymous = isDefault && !isNamed;
      const named = isAnonymous ? bare.replace(/class|function/, `$& ${name}`) : bare;
      module.declarations.push({ names, comment, text: named });
      if (exported)
        for (const each of names) module.exports.set(isDefault ? 'default' : each, each);
    } else if (isDefault || bare.startsWith('= ')) {
      module.exports.set('default', bare.replace(/^= |;\s*$/g, ''));
    } else readLink(text, module);
  }
  // A file with no list of exports exports all that it declares.
  if (!/^export (?:\{|default|=)/m.test(source)) {
    for (const name of module.declarations.flatMap(({ names }) => names))
      module.exports.set(name, name);
  }
  return module;
}

function statementsIn(source: string): { comment: string; text: string }[] {
  const starts: { from: number; at: number }[] = [];
  let comment: { from: number; to: number } | undefined;
  for (const { 0: piece, index } of source.matchAll(PIECE)) {
    const startsLine = index === 0 || source[index - 1] === '\n';
    if (startsLine && piece.startsWith('/')) comment = { from: index, to: index + piece.length };
    if (!/^[a-z]/.test(piece)) continue;
    const isAttached = comment && source.slice(comment.to, index).trim() === '';
    starts.push({ from: comment && isAttached ? comment.from : index, at: index });
  }
  return starts.map(({ from, at }, i) => ({
    comment: source.startsWith('/**', from) ? source.slice(from, at) : '',
    text: source.slice(at, starts[i + 1]?.from).trimEnd(),
  }));
}

/** The names in `const a: A, { b, c: d }: B;`. */
function variablesIn(statement: string): string[] {
  const pieces = new RegExp(`${COMMENT_OR_STRING.source}|=>|(${NAME})(:?)|\\S`, 'gsu');
  const names: string[] = [];
  let depth = 0;
  let isInType = false;
  for (const [piece, name, colon] of [...statement.matchAll(pieces)].slice(1)) {
    if (name && !isInType && !(colon && depth > 0)) names.push(name);
    if ('(<[{'.includes(piece)) depth++;
    else if ('}]>)'.includes(piece)) depth--;
    else if (depth === 0) isInType = piece !== ',' && (isInType || Boolean(colon) || !name);
  }
  return names;
}

function readLink(text: string, { imports, exports, stars }: DeclarationModule): void {
  const [, keyword, clause = '', specifier] = LINK.exec(text) ?? [];
  const [outside, inside = ''] = clause.split(/[{}]/);
  const named = (list: string): string[][] =>
    list.split(',').flatMap((item) =>
      item.trim()
        ? [
            item
              .trim()
              .replace(/^type (?!as )/, '')
              .split(/\s+as\s+/),
          ]
        : [],
    );
  const pairs = named(inside).map(([name, local = name]) => [name, local]);
  for (const [name, local] of named(outside)) {
    if (name === '*' && !local) stars.push(specifier);
    else if (specifier) pairs.push(name === '*' ? [name, local] : ['default', name]);
  }
  for (const [name, local] of pairs) {
    if (keyword === 'import') imports.set(local, { specifier, name });
    else exports.set(local, specifier ? { specifier, name } : name);
  }
}

/**
 * Joins declaration files into one. Each becomes a namespace, so that no name has to change, and
 * each import an alias:
 *
 *     import { Token } from 'portlex';          declare namespace _1 { interface Token { … } }
 *     export declare const first: Token;        import Token = _1.Token;
 *                                               declare const first: Token;
 *
 * Only the declarations that the exports mention are kept.
 */
import {
  COMMENT_OR_STRING,
  type Declaration,
  type DeclarationModule,
  NAME,
  type Reference,
  readModule,
} from './read-module.js';

export interface DeclarationFile {
  readonly path: string;
  readonly text: string;
}

/** Undefined for one of the user's packages, which stays an import. */
export type Finder = (specifier: string, importer: string) => DeclarationFile | undefined;

interface Unit {
  readonly path: string;
  readonly module: DeclarationModule;
  readonly namespace: string;
  /** The local names that are needed, and their statements. */
  readonly needed: Set<string>;
  readonly lines: string[];
}

const MENTION = new RegExp(
  `import\\(["']([^"']*)["'][^)]*\\)(?:\\.(${NAME}))?|${COMMENT_OR_STRING.source}|(?<![\\p{ID_Continue}$])(?<![^.]\\.)(${NAME})(?:\\.(${NAME}))?`,
  'gsu',
);

/** An alias can be made only for a member of a namespace. */
const isDotted = (name: string): boolean => name.includes('.');

export class Joiner {
  private readonly units = new Map<string, Unit>();
  /** The local name for each import of a package, by the statement with that name left out. */
  private readonly packages = new Map<string, string>();
  private readonly written = new Set<Declaration>();
  private readonly facades = new Map<Unit, string[]>();
  private readonly pending: [Unit, string][] = [];

  constructor(private readonly find: Finder) {}

  join(file: DeclarationFile): string {
    const entry = this.unitOf(file);
    const exported = this.exportsOf(entry).map((name, i) => {
      const target = this.exportOf(entry, name);
      return { name, target, alias: isDotted(target) ? `_export${i}` : target };
    });
    for (const [unit, name] of this.pending) this.write(unit, name);
    const units = [...this.units.values()];
    const namespace = (name: string, lines: readonly string[]): string =>
      `declare namespace ${name} {\n${lines.join('\n')}\n}`;
    return `${[
      ...new Set(units.flatMap(({ module }) => module.directives)),
      ...[...this.packages].map(([statement, name]) => statement.replace('…', name)),
      ...this.packageStarsOf(entry).map(
        (specifier) => `export * from ${JSON.stringify(specifier)};`,
      ),
      ...units.flatMap((unit) =>
        unit.lines.length > 0 ? namespace(unit.namespace, unit.lines) : [],
      ),
      ...[...this.facades].map(([unit, lines]) => namespace(`${unit.namespace}_all`, lines)),
      ...units.flatMap(({ module }) => module.augmentations),
      ...exported.flatMap(({ alias, target }) =>
        alias === target ? [] : `import ${alias} = ${target};`,
      ),
      `export { ${exported.map(({ alias, name }) => `${alias} as ${name}`).join(', ')} };`,
    ].join('\n')}\n`;
  }

  private unitOf({ path, text }: DeclarationFile): Unit {
    const namespace = `_${this.units.size}`;
    const unit = this.units.get(path) ?? {
      path,
      namespace,
      module: readModule(text),
      needed: new Set(),
      lines: [],
    };
    this.units.set(path, unit);
    return unit;
  }

  private imported(importer: Unit, specifier: string): Unit | undefined {
    const file = this.find(specifier, importer.path);
    return file && this.unitOf(file);
  }

  /** A unit and all that it exports with `*`. */
  private starredBy(unit: Unit): Unit[] {
    const units = new Set([unit]);
    for (const each of units) {
      for (const specifier of each.module.stars) units.add(this.imported(each, specifier) ?? each);
    }
    return [...units];
  }

  private packageStarsOf(unit: Unit): string[] {
    return this.starredBy(unit).flatMap((each) =>
      each.module.stars.filter((star) => !this.imported(each, star)),
    );
  }

  private exportsOf(unit: Unit): string[] {
    const names = this.starredBy(unit).flatMap((each) =>
      [...each.module.exports.keys()].filter((name) => each === unit || name !== 'default'),
    );
    return [...new Set(names)];
  }

  /** Each of these three gives a name that holds anywhere in the output. */
  private exportOf(unit: Unit, name: string): string {
    const home = this.starredBy(unit).find(({ module }) => module.exports.has(name));
    const target = home?.module.exports.get(name);
    if (home && target)
      return typeof target === 'string'
        ? this.localOf(home, target)
        : this.referenceOf(home, target);
    const [specifier] = this.packageStarsOf(unit);
    if (specifier) return this.referenceOf(unit, { specifier, name });
    throw new Error(`${unit.path} has no export ${name}`);
  }

  private localOf(unit: Unit, name: string): string {
    const reference = unit.module.imports.get(name);
    if (reference) return this.referenceOf(unit, reference);
    this.need(unit, name);
    return `${unit.namespace}.${name}`;
  }

  private referenceOf(importer: Unit, { specifier, name }: Reference): string {
    const unit = this.imported(importer, specifier);
    if (unit) return name === '*' ? this.facadeOf(unit) : this.exportOf(unit, name);
    const statement = `import ${name === 'default' ? '…' : '* as …'} from ${JSON.stringify(specifier)};`;
    const local = this.packages.get(statement) ?? `_package${this.packages.size}`;
    this.packages.set(statement, local);
    return name === '*' || name === 'default' ? local : `${local}.${name}`;
  }

  /** A namespace with all of a module's exports. */
  private facadeOf(unit: Unit): string {
    if (!this.facades.has(unit)) {
      const lines: string[] = [];
      this.facades.set(unit, lines);
      for (const name of this.exportsOf(unit).filter((each) => each !== 'default')) {
        lines.push(`export import ${name} = ${this.exportOf(unit, name)};`);
      }
    }
    return `${unit.namespace}_all`;
  }

  private need(unit: Unit, name: string): void {
    if (!unit.needed.has(name)) this.pending.push([unit, name]);
    unit.needed.add(name);
  }

  private write(unit: Unit, name: string): void {
    const { imports, declarations } = unit.module;
    const reference = imports.get(name);
    if (reference) unit.lines.push(`import ${name} = ${this.referenceOf(unit, reference)};`);
    for (const each of declarations.filter(({ names }) => names.includes(name))) {
      if (!this.written.has(each))
        unit.lines.push(`${each.comment}export ${this.linked(unit, each.text)}`);
      this.written.add(each);
    }
  }

  /** Notes what a declaration mentions, and rewrites its ways of naming a module. */
  private linked(unit: Unit, text: string): string {
    return text.replace(MENTION, (whole, specifier, imported, name, member, index) => {
      if (specifier) return this.referenceOf(unit, { specifier, name: imported ?? '*' });
      const after = index + whole.length;
      const isKey = /^\??[:(]/.test(text.slice(after, after + 2));
      const reference = isKey ? undefined : unit.module.imports.get(name);
      if (reference?.name === '*' && member)
        return this.referenceOf(unit, { ...reference, name: member });
      const target = reference && this.referenceOf(unit, reference);
      if (target && !isDotted(target)) return target + whole.slice(name.length);
      if (name && !isKey) this.need(unit, name);
      return whole;
    });
  }
}

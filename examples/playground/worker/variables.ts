import type { Node } from '@portlex/parser/internal';
import type { Grammar } from './load.js';
import { nodesFrom, rootOf } from './parsers.js';

/** Relates the parts of a grammar's parsers to the variables in which they are written. */
export class Variables {
  readonly #names = new Map<Node, string>();
  readonly #lines = new Map<Node, number>();

  constructor({ parsers, places }: Grammar) {
    // A part belongs to the first variable that has it. A user's `lazy` leads to another variable.
    const isOwn = (node: Node): boolean =>
      !this.#lines.has(node) && (node.type !== 'lazy' || node.name() === '');
    for (const [name, line] of places.variables) {
      const parser = parsers.get(name);
      if (!parser) continue;
      this.#names.set(rootOf(parser), name);
      for (const node of nodesFrom(rootOf(parser), isOwn)) {
        if (!this.#lines.has(node)) this.#lines.set(node, line);
      }
    }
  }

  /** The variable that holds just this. */
  nameOf(node: Node): string | undefined {
    return this.#names.get(node);
  }

  /** The line of the variable that it is part of, or 0. */
  lineOf(node: Node): number {
    return this.#lines.get(node) ?? 0;
  }
}

/** The fewest tokens that each node can match. Filters, lookahead and the order of choices are ignored. */
import type { Analysis } from './analysis.js';
import { type Node, partsOf, type Terminal } from './nodes.js';

const NEVER = Number.POSITIVE_INFINITY;

export class Shortest {
  private readonly lengths = new Map<Node, number>();

  /** Lengths only fall, so each node is measured again until none of its parts has changed. */
  constructor({ uses }: Analysis) {
    const users = new Map<Node, Node[]>();
    for (const item of uses.keys()) {
      this.lengths.set(item, NEVER);
      users.set(item, []);
    }
    for (const item of uses.keys()) for (const part of partsOf(item)) users.get(part)?.push(item);
    const pending = new Set([...uses.keys()].reverse());
    for (const item of pending) {
      pending.delete(item);
      const length = this.measure(item);
      if (length === this.lengths.get(item)) continue;
      this.lengths.set(item, length);
      for (const user of users.get(item) ?? []) pending.add(user);
    }
  }

  lengthOf(item: Node): number {
    return this.lengths.get(item) ?? this.measure(item);
  }

  /** The tokens of one shortest match. There are none if the node can match nothing at all. */
  *terminalsOf(whole: Node): Generator<Terminal, void> {
    const pending = [whole];
    for (let item = pending.pop(); item; item = pending.pop()) {
      const length = this.lengthOf(item);
      if (length === 0 || length === NEVER) continue;
      if (item.type === 'token') yield item.terminal;
      else if (item.type === 'seq') pending.push(...item.items.toReversed());
      else pending.push(partsOf(item).find((part) => this.lengthOf(part) === length) as Node);
    }
  }

  private measure(item: Node): number {
    switch (item.type) {
      case 'token':
        return 1;
      case 'seq':
        return item.items.reduce((sum, part) => sum + this.lengthOf(part), 0);
      case 'alt':
        return item.items.reduce((least, part) => Math.min(least, this.lengthOf(part)), NEVER);
      case 'end':
      case 'step':
      case 'loop':
      case 'lookahead':
        return 0;
      default:
        return this.lengthOf(partsOf(item)[0]);
    }
  }
}

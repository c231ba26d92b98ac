/**
 * A tree as folded rows, one of which is chosen. It stays in the worker, and the page gets only the
 * rows around the chosen one. Nothing here recurses, or looks inside an item before it is opened,
 * so the tree may be of any depth and width.
 */
import { MOST, type OutlineCommand, type OutlinePage, type OutlineRow } from '../messages.js';

/** At first, items are opened from the top down while the rows number no more than this. */
const ROWS_AT_FIRST = 40;
const ROWS_PER_UNFOLD = 5000;

export interface Branches<Item> {
  hasChildren(item: Item): boolean;
  childrenOf(item: Item): readonly Item[];
  /** Whether it is worth opening before the user asks. */
  startsOpen(item: Item): boolean;
  describe(item: Item): Pick<OutlineRow, 'label' | 'detail' | 'match'>;
}

interface Row<Item> {
  readonly item: Item;
  readonly parent: Row<Item> | undefined;
  readonly level: number;
  readonly position: number;
  children?: readonly Row<Item>[];
  isOpen?: boolean;
}

export class Outline<Item> {
  readonly #root: Row<Item>;
  #chosen: Row<Item>;
  /** The index of the first row that the page has. */
  #first = 0;

  constructor(
    item: Item,
    private readonly branches: Branches<Item>,
  ) {
    this.#root = this.#chosen = { item, parent: undefined, level: 1, position: 1 };
    this.#unfold(this.#root, ROWS_AT_FIRST);
  }

  obey(command: OutlineCommand): OutlinePage {
    const row = this.#chosen;
    if ('at' in command) {
      const rows = this.#rows();
      const index = command.at + (command.verb === 'move' ? rows.indexOf(row) : 0);
      this.#chosen = rows[Math.max(0, Math.min(index, rows.length - 1))];
      if (command.verb === 'toggle') this.#chosen.isOpen = !this.#chosen.isOpen;
    } else if (command.verb === 'unfold') {
      this.#unfold(row, ROWS_PER_UNFOLD);
    } else if (command.verb === 'in') {
      if (row.isOpen) this.#chosen = this.#childrenOf(row)[0] ?? row;
      else row.isOpen = true;
    } else if (row.isOpen && this.#childrenOf(row).length > 0) {
      row.isOpen = false;
    } else {
      this.#chosen = row.parent ?? row;
    }
    return this.page();
  }

  /** Goes down from the root while a child passes `test`, opens the way, and chooses where it ends. */
  reveal(test: (item: Item) => boolean): OutlinePage {
    for (let row: Row<Item> | undefined = this.#root; row; ) {
      this.#chosen = row;
      if (row.parent) row.parent.isOpen = true;
      row = this.#childrenOf(row).find(({ item }) => test(item));
    }
    return this.page();
  }

  page(): OutlinePage {
    const all = this.#rows();
    const chosen = all.indexOf(this.#chosen);
    const size = MOST.outlineRows;
    if (chosen < this.#first || chosen >= this.#first + size) this.#first = chosen - size / 2;
    const first = Math.max(0, Math.min(this.#first, all.length - size));
    this.#first = first;
    const rows = all
      .slice(first, first + size)
      .map(({ item, parent, level, position, isOpen }) => ({
        ...this.branches.describe(item),
        level,
        position,
        siblingCount: parent?.children?.length ?? 1,
        isOpen: this.branches.hasChildren(item) ? isOpen === true : undefined,
      }));
    return { rows, first, chosen, rowCount: all.length };
  }

  #childrenOf(parent: Row<Item>): readonly Row<Item>[] {
    const { branches } = this;
    const level = parent.level + 1;
    parent.children ??= branches.hasChildren(parent.item)
      ? branches
          .childrenOf(parent.item)
          .map((item, at) => ({ item, parent, level, position: at + 1 }))
      : [];
    return parent.children;
  }

  /** Opens `top`, and then what is inside it level by level, until about `room` more rows show. */
  #unfold(top: Row<Item>, room: number): void {
    const queue = [top];
    let left = room;
    for (const row of queue) {
      if (row !== top && !row.isOpen && (left <= 0 || !this.branches.startsOpen(row.item)))
        continue;
      const children = this.#childrenOf(row);
      if (!row.isOpen) left -= children.length;
      row.isOpen = true;
      for (const child of children) queue.push(child);
    }
  }

  /** Those that are not folded away, from top to bottom. */
  #rows(): Row<Item>[] {
    const rows: Row<Item>[] = [];
    const pending = [this.#root];
    for (let row = pending.pop(); row; row = pending.pop()) {
      rows.push(row);
      if (row.isOpen) for (const child of this.#childrenOf(row).toReversed()) pending.push(child);
    }
    return rows;
  }
}

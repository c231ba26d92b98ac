import { PAGE_UNITS } from '../program/paged-alphabet.js';
import { ASCII_SIZE } from '../program/ranges.js';
import {
  ACTION_SIZE,
  CELL_SIZE,
  POP,
  PUSH,
  type ScanTable,
  WIDE_LOOP,
} from '../program/scan-table.js';
import { SPARE_EXIT_SETS, SPARE_ROWS, TABLE_GROWTH } from '../tuning.js';
import * as at from './memory-map.js';
import type { TableSpace } from './table-space.js';

/** In place of a row's address: the table has to move, so all of its addresses are void. */
export const MOVED = -1;

/** Keeps a copy of one lexer's table in an engine's memory, laid out as `memory-map.ts` says. */
export class Placement {
  /** Where the parts lie, in words. */
  classes = 0;
  starts = 0;
  private firstCell = 0;
  private firstAction = 0;
  private firstExitSet = 0;
  private readonly rowWords: number;
  /** The space's generation when the table was placed, or 0 before that. */
  private generation = 0;
  private room = { rows: 0, actions: 0, exitSets: 0 };
  private copied = { pages: 0, cells: 0, actions: 0 };

  constructor(
    private readonly space: TableSpace,
    readonly table: ScanTable,
  ) {
    this.rowWords = at.CELL_WORDS * table.alphabet.size;
  }

  /** Builds the cell at an address, and gives the address of its row, or `MOVED`. */
  build(address: number): number {
    const word = address / this.space.wordSize - this.firstCell;
    const row = Math.floor(word / this.rowWords);
    this.table.build(row, (word % this.rowWords) / at.CELL_WORDS);
    if (!this.fits()) return MOVED;
    this.copyCells();
    return this.addressOf(row);
  }

  /** Copies whatever the table has gained, or all of it if it has lost or outgrown its place. */
  update(): void {
    const { table, copied } = this;
    const isPlaced = this.generation === this.space.generation;
    if (!isPlaced || copied.cells < table.cells.length) {
      if (!isPlaced || !this.fits()) this.place();
      this.copyCells();
    }
    const { pages } = table.alphabet;
    for (; copied.pages < pages.length; copied.pages++) this.copyClasses(pages[copied.pages]);
  }

  private fits(): boolean {
    const { table, room } = this;
    return (
      table.rowCount <= room.rows &&
      table.actions.length <= room.actions * ACTION_SIZE &&
      table.loopExits.length <= room.exitSets
    );
  }

  private place(): void {
    const { space, table } = this;
    const { rowCount, starts } = table;
    const actionCount = table.actions.length / ACTION_SIZE;
    const exitSets = table.loopExits.length + SPARE_EXIT_SETS;
    const fixedWords = at.CLASS_WORDS + starts.length + at.EXIT_SET_WORDS * exitSets;
    const wanted = {
      rows: Math.max(TABLE_GROWTH * rowCount, table.likelyRows) + SPARE_ROWS,
      actions: 2 * actionCount + table.likelyRows + SPARE_ROWS,
    };
    // A table that nearly fills the memory gets what there is, shared in the same proportion.
    const wordsFor = (rows: number, actions: number): number =>
      this.rowWords * rows + at.ACTION_WORDS * actions;
    const needed = wordsFor(rowCount, actionCount);
    const free = Math.max(0, at.MEMORY_WORDS - at.TABLES - fixedWords - needed);
    const share = Math.min(1, free / (wordsFor(wanted.rows, wanted.actions) - needed));
    const rows = rowCount + Math.floor(share * (wanted.rows - rowCount));
    const actions = actionCount + Math.floor(share * (wanted.actions - actionCount));
    this.classes = space.take(fixedWords + wordsFor(rows, actions));
    this.firstCell = this.classes + at.CLASS_WORDS;
    this.firstAction = this.firstCell + rows * this.rowWords;
    this.starts = this.firstAction + at.ACTION_WORDS * actions;
    this.firstExitSet = this.starts + starts.length;
    this.generation = space.generation;
    this.room = { rows, actions, exitSets };
    Object.assign(this.copied, { pages: 0, cells: 0, actions: 0 });
    space.words.set(
      starts.map((row) => this.addressOf(row)),
      this.starts,
    );
  }

  private addressOf(row: number): number {
    return (this.firstCell + row * this.rowWords) * this.space.wordSize;
  }

  private actionWord(index: number): number {
    return this.firstAction + (at.ACTION_WORDS * index) / ACTION_SIZE;
  }

  private copyClasses(first: number): void {
    const { words, wordSize } = this.space;
    const { units } = this.table.alphabet;
    for (let unit = first; unit < first + PAGE_UNITS; unit++) {
      words[this.classes + unit] = units[unit] * at.CELL_WORDS * wordSize;
    }
  }

  private copyCells(): void {
    const { copied } = this;
    const { words, wordSize } = this.space;
    const { cells, actions, alphabet } = this.table;
    for (; copied.cells < cells.length; copied.cells += CELL_SIZE) {
      const id = cells[copied.cells] % alphabet.size;
      const row = (cells[copied.cells] - id) / alphabet.size;
      const word = this.firstCell + row * this.rowWords + id * at.CELL_WORDS;
      const move = cells[copied.cells + 1];
      if (move > 0) words[word] = this.addressOf(move);
      else if (move < 0) words[word] = ~(this.actionWord(~move) * wordSize);
      words[word + 1] = cells[copied.cells + 2];
    }
    for (; copied.actions < actions.length; copied.actions += ACTION_SIZE) {
      this.copyAction(copied.actions);
    }
  }

  private copyAction(index: number): void {
    const { words, wordSize } = this.space;
    const [kind, row, operand] = this.table.actions.slice(index, index + ACTION_SIZE);
    const word = this.actionWord(index);
    words[word + at.ACTION_KIND] = kind;
    words[word + at.ACTION_ROW] = this.addressOf(row);
    const isAddress = kind === PUSH || kind === POP;
    words[word + at.ACTION_OPERAND] = isAddress
      ? (operand + (kind === PUSH ? this.starts : 0)) * wordSize
      : operand;
    if (kind > WIDE_LOOP) return;
    const bytes = new Uint8Array(words.buffer);
    const exitSet = 4 * (this.firstExitSet + at.EXIT_SET_WORDS * operand);
    words[word + at.ACTION_OPERAND] = exitSet;
    for (const unit of this.table.loopExits[operand]) {
      if (unit < ASCII_SIZE) bytes[4 * word + (unit & 15)] |= 1 << (unit >> 4);
      else words[word + at.ACTION_HIGH_BYTE] = unit >> 8;
      bytes[exitSet + unit] = 1;
    }
  }
}

import {
  FAIL,
  INDEX_MASK,
  MARK,
  POP,
  PROVISIONAL,
  PUSH,
  RECOVER,
  REWIND,
  RULE_MASK,
  RULE_SHIFT,
  VISIBLE_SHIFT,
  WIDE_LOOP,
} from '../program/scan-table.js';
import { FREE_BACKTRACK } from '../tuning.js';
import { Engine, type Kernel, PAUSED } from './engine.js';
import * as at from './memory-map.js';

/** The engine in plain TypeScript: the reference, and the one that works anywhere. */
export function createTableEngine(): Engine {
  const buffer = new ArrayBuffer(4 * at.MEMORY_WORDS);
  const kernel = kernelOver(
    new Int32Array(buffer),
    new Uint8Array(buffer),
    new Uint16Array(buffer, 4 * at.TEXT, at.SLICE_SLOTS),
    new Int32Array(buffer, 4 * at.TOKENS, at.SLICE_SLOTS),
    new Int32Array(buffer, 4 * at.PUSHED_MODES, at.MODES_TOLD + at.SLICE_SLOTS),
  );
  return new Engine(buffer, 1, kernel);
}

/**
 * V8 compiles an array into a loop as a constant if it is a parameter of a function that is called
 * once, and is copied to a local before the loop. Reached any other way, it is checked again for
 * every unit, at half the speed. The `| 0`s spare overflow checks.
 */
function kernelOver(
  memory: Int32Array,
  memoryBytes: Uint8Array,
  text: Uint16Array,
  tokens: Int32Array,
  pushedModes: Int32Array,
): Kernel {
  // A bundler makes a module's constants variables, which V8 would load and check at each use.
  const [kindAt, rowAt, operandAt] = [at.ACTION_KIND, at.ACTION_ROW, at.ACTION_OPERAND];
  const [ruleShift, ruleMask, visibleShift] = [RULE_SHIFT, RULE_MASK, VISIBLE_SHIFT];
  const [wideLoop, indexMask] = [WIDE_LOOP, INDEX_MASK];

  /** Gives the index of the first exit after `entry`. Unrolled, it is a third faster. */
  const skipLoop = (entry: number, exits: number): number => {
    const bytes = memoryBytes;
    const units = text;
    for (let index = (entry + 1) | 0; ; index = (index + 4) | 0) {
      if (bytes[(exits + units[index]) | 0] !== 0) return index;
      if (bytes[(exits + units[(index + 1) | 0]) | 0] !== 0) return (index + 1) | 0;
      if (bytes[(exits + units[(index + 2) | 0]) | 0] !== 0) return (index + 2) | 0;
      if (bytes[(exits + units[(index + 3) | 0]) | 0] !== 0) return (index + 3) | 0;
    }
  };

  /** Whether to go back by `distance` units, rather than stop. */
  const mayBacktrack = (distance: number): boolean => {
    if (distance > FREE_BACKTRACK) {
      memory[at.BACKTRACK_BUDGET] -= distance;
      if (memory[at.BACKTRACK_BUDGET] < 0) return false;
    }
    if (distance > memory[at.LONGEST_BACKTRACK]) memory[at.LONGEST_BACKTRACK] = distance;
    return true;
  };

  /** Writes each token's ending plus the index where it ends. Gives their number, or `PAUSED`. */
  const findEndings = (start: number, startRow: number, classesAt: number): number => {
    const words = memory;
    const units = text;
    const found = tokens;
    const classes = classesAt | 0;
    let count = words[at.FOUND_SIZE];
    let pushed = words[at.PUSHED_SIZE];
    let index = words[at.STOPPED_AT];
    let row = startRow | 0;
    for (;;) {
      // Every unit writes an entry, but only an ending advances the count, so there is no branch.
      for (; ; index = (index + 1) | 0) {
        const cell = (row + words[(classes + units[index]) | 0]) | 0;
        const ending = words[(cell + 1) | 0];
        row = words[cell];
        found[count] = ending | index;
        count = (count - (ending >> 31)) | 0;
        if (row > 0) continue;
        if ((row | ending) !== 0) break;
        words[at.STOPPED_IN] = cell;
        words[at.STOPPED_AT] = index;
        words[at.FOUND_SIZE] = count;
        words[at.PUSHED_SIZE] = pushed;
        return PAUSED;
      }
      if (row === 0) break;
      const action = ~row;
      const kind = words[(action + kindAt) | 0];
      const operand = words[(action + operandAt) | 0];
      row = words[(action + rowAt) | 0];
      if (kind <= wideLoop) {
        index = skipLoop(index, operand);
      } else if (kind === PUSH) {
        pushedModes[pushed++] = operand;
      } else if (kind === POP) {
        if (pushed === 0) {
          // The mode to return to, if there is one, is known only to the scanner.
          count = (count - 1) | 0;
          break;
        }
        row = words[pushedModes[--pushed] + operand];
      } else if (kind === REWIND) {
        index = (index - operand) | 0;
      } else if (kind === RECOVER) {
        if (words[at.RECOVERY] === 0) {
          count = (count - 1) | 0;
          break;
        }
        words[at.RECOVERY] = 2;
      } else if (kind === MARK) {
        words[at.MARKED_INDEX] = index - operand;
        index = (index + 1) | 0;
      } else {
        const last = count > 0 ? found[count - 1] : start;
        const place = kind === FAIL ? last & indexMask : words[at.MARKED_INDEX];
        if (operand > words[at.RECOVERY] || !mayBacktrack(index - place)) break;
        if (operand > 0) words[at.RECOVERY] = 2;
        if (kind === FAIL && last & PROVISIONAL) count = (count - 1) | 0;
        index = place | 0;
      }
    }
    words[at.STOPPED_AT] = index;
    return count > 0 && found[count - 1] & PROVISIONAL ? count - 1 : count;
  };

  /** Rewrites the endings in place as packed tokens. */
  const pack = (from: number, endings: number, keep: number, offsetBits: number): number => {
    const found = tokens;
    let count = 0;
    let start = from | 0;
    for (let i = 0; i < endings; i++) {
      const ending = found[i];
      const end = ending & indexMask;
      const rule = (ending >> ruleShift) & ruleMask;
      found[count] = (((rule << offsetBits) | start) << offsetBits) | end;
      count = (count + (((ending >> visibleShift) | keep) & 1)) | 0;
      start = end;
    }
    memory[at.RESUME_AT] = start;
    return count;
  };

  return (start, row, classes, keep, offsetBits) => {
    const endings = findEndings(start, row, classes);
    return endings === PAUSED ? PAUSED : pack(start, endings, keep, offsetBits);
  };
}

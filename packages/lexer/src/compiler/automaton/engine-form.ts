/**
 * A rule's engine form: the pattern that the engines run for it. Engines see only text that is at
 * hand, and leave errors to the stepper, so it does not matter how far this form reads or where it
 * fails. It can therefore hold all that is regular, such as lookahead and `atomic`, and the first
 * levels of `nested`. Where it can hold no more, it ends in a trigger.
 */

import { extentOf } from '../expressions/check.js';
import type { Call, Expression } from '../expressions/expression.js';
import { settledIn } from '../expressions/settled-loops.js';
import {
  LEAST_DEPTH_FOR_INLINING,
  MOST_FORM_NODES,
  MOST_INLINED_PARTS,
  NESTED_LEVELS,
  PARTS_OF_HUGE_REPEAT,
} from '../tuning.js';
import { prefixOf } from './prefix.js';
import { convert, type HardPart, type Regular, seqOf, TRIGGER } from './regular.js';

/** Why the machine has to match a part of a rule. */
export type MachineReason =
  | 'chain'
  | 'filter'
  | 'custom'
  | 'lazy'
  | 'nested'
  | 'withBackreferences'
  | 'closer'
  | 'behind'
  | 'count'
  | 'size';

export interface EngineForm {
  readonly regular: Regular;
  readonly machineReasons: ReadonlySet<MachineReason>;
}

/** Undefined if it would be too large. */
export function toEngineForm(expression: Expression, maxDepth: number): EngineForm | undefined {
  const machineReasons = new Set<MachineReason>();
  const inside: Call[] = [];
  let partsLeft = maxDepth < LEAST_DEPTH_FOR_INLINING ? 0 : MOST_INLINED_PARTS;

  function convertCall(call: Call, last: boolean): Regular {
    const item = call.target();
    const { size, depth } = extentOf(item);
    const levels = inside.filter((outer) => outer === call).length;
    const isTooDeep = levels === (call.construct === 'nested' ? NESTED_LEVELS : 1);
    if (isTooDeep || size + depth > partsLeft) {
      machineReasons.add(isTooDeep ? call.construct : 'size');
      return prefixOf(call, false);
    }
    partsLeft -= size + depth;
    inside.push(call);
    const regular = convert({ type: 'atomic', item }, last, convertHard);
    inside.pop();
    return regular;
  }

  /** The first iterations are written out, and one more reaches the trigger. */
  function convertHugeRepeat(repeat: Expression & { type: 'repeat' }): Regular {
    const item = convert(repeat.item, false, convertHard);
    const iterations = Math.floor(PARTS_OF_HUGE_REPEAT / extentOf(repeat.item).size);
    const many = seqOf({ ...repeat, item, min: iterations + 1, max: iterations + 1 }, TRIGGER);
    machineReasons.add(repeat.min > iterations ? 'size' : 'count');
    if (repeat.min > iterations) return many;
    return { type: 'alt', items: [many, { ...repeat, item, max: iterations }] };
  }

  function convertHard(part: HardPart, last: boolean): Regular {
    if (part.type === 'call') return convertCall(part, last);
    if (part.type === 'repeat') return convertHugeRepeat(part);
    if (part.type === 'withBackreferences' || part.type === 'behind') {
      const isDelimited = part.type === 'withBackreferences' && settledIn(part).loops.size > 0;
      machineReasons.add(isDelimited ? 'closer' : part.type);
      return prefixOf(part, true);
    }
    const item = part.type === 'custom' ? seqOf() : convert(part.item, true, convertHard);
    if (part.type === 'ahead') return { type: 'look', item, negate: part.negate };
    if (part.type === 'atomic') return { type: 'atomic', item };
    machineReasons.add(part.type as MachineReason);
    return seqOf(item, TRIGGER);
  }

  const regular = convert(expression, true, convertHard);
  return nodesIn(regular) <= MOST_FORM_NODES ? { regular, machineReasons } : undefined;
}

/** Roughly how many NFA nodes it needs. */
function nodesIn(regular: Regular): number {
  if ('items' in regular) return regular.items.reduce((sum, item) => sum + nodesIn(item), 1);
  if (regular.type === 'words') return regular.texts.join(' ').length;
  if (regular.type === 'through') return 4 * regular.end.length;
  if (!('item' in regular)) return 1;
  const nodes = nodesIn(regular.item) + 1;
  if (regular.type === 'atomic') return 3 * nodes;
  if (regular.type !== 'repeat') return nodes;
  return nodes * (Number.isFinite(regular.max) ? regular.max : regular.min + 1);
}

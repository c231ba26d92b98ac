import { FIRST_REAL_CLASS } from '../../runtime/program/alphabet.js';
import { DEAD_STATE, type WholeDfa } from '../../runtime/program/dfa.js';
import { ASCII_SIZE, rangesOf } from '../../runtime/program/ranges.js';
import type { DfaData, StateKind } from '../../runtime/standalone/program-data.js';
import { MOST_STORED_EXITS } from '../tuning.js';
import { listOrZero, Numbering, trimmed } from './lists.js';

const FIRST_SURROGATE = 0xd800;

export function encodeDfa(dfa: WholeDfa): DfaData {
  const { cells, intervalStarts, properties } = dfa.alphabet;
  return [
    cells,
    intervalStarts,
    properties.map(({ source, flags }) => [source, flags]),
    ...encodeStates(dfa),
    dfa.outcomes.map(({ rules, origin, hasPredicate }) => [rules, origin, hasPredicate] as const),
  ];
}

/** With `namesTargets`, no target is 0, so that each state can be read by itself. */
export function encodeStates(dfa: WholeDfa, namesTargets = false): [StateKind[], number[][]] {
  const { size } = dfa.alphabet;
  const kinds = new Numbering<StateKind>();
  const bases: number[] = [];
  let newest = 0;
  const states = dfa.info.map((info, state) => {
    const accepts = dfa.accepts.subarray(state * size, (state + 1) * size);
    const kind = kinds.of([
      info.peeks ? [...accepts] : accepts[0],
      info.open,
      ...trimmed([
        Number(!info.reads),
        listOrZero(info.expected),
        loopOf(dfa, state) ?? 0,
        listOrZero(info.triggers),
        info.triggers.length > 0 ? (info.triggerClasses ?? 0) : 0,
        listOrZero(info.pending),
      ] as const),
    ]);
    const base = bestBase(dfa, state, bases);
    bases.push(base);
    newest = Math.max(newest, state, -base);
    const moves = differences(dfa, state, base).flatMap((id, i, ids) => {
      const target = dfa.next[state * size + id];
      const isNext = !namesTargets && target === newest + 1;
      newest = Math.max(newest, target);
      return [id - (ids[i - 1] ?? 0), isNext ? 0 : target + 1];
    });
    return trimmed([kind, base, ...moves]);
  });
  return [kinds.values, states];
}

/** A RegExp for the text on which a state loops, if only a few units end that, and no surrogate. */
function loopOf({ alphabet, next, info }: WholeDfa, state: number): string | undefined {
  const { cells, intervalStarts, properties, size } = alphabet;
  const { peeks, triggers, pending } = info[state];
  if (peeks || triggers.length + pending.length > 0 || state === DEAD_STATE) return undefined;
  const exits: number[] = [];
  for (let cell = 0; cell < cells.length; cell++) {
    if (next[state * size + cells[cell]] === state) continue;
    const interval = (cell - ASCII_SIZE) >> properties.length;
    const [low, end = Number.POSITIVE_INFINITY] =
      cell < ASCII_SIZE ? [cell, cell + 1] : intervalStarts.slice(interval, interval + 2);
    if (end > FIRST_SURROGATE || exits.length + end - low > MOST_STORED_EXITS) return undefined;
    for (let unit = low; unit < end; unit++) exits.push(unit);
  }
  const spelled = rangesOf(exits).map((unit, i, bounds) => {
    if (i % 2 === 1 && unit === bounds[i - 1]) return '';
    const character = String.fromCharCode(unit).replace(/[-\\\]^]/, '\\$&');
    return i % 2 === 1 ? `-${character}` : character;
  });
  return `[^${spelled.join('')}]*`;
}

/** The classes on which a state moves differently from its base: see `DfaData`. */
function differences({ alphabet, next }: WholeDfa, state: number, base: number): number[] {
  const ids: number[] = [];
  for (let id = FIRST_REAL_CLASS; id < alphabet.size; id++) {
    const usual = base < 0 ? -base : next[base * alphabet.size + id];
    if (next[state * alphabet.size + id] !== usual) ids.push(id);
  }
  return ids;
}

/**
 * A state in a keyword mostly moves as the state in a name does, which is among its targets. One
 * in a comment mostly moves to one place.
 */
function bestBase(dfa: WholeDfa, state: number, bases: readonly number[]): number {
  const { size } = dfa.alphabet;
  const targets = [...new Set(dfa.next.subarray(state * size, (state + 1) * size))];
  const earlier = [bases.at(-1) ?? DEAD_STATE, ...targets, state - 1].filter(
    (other) => other < state,
  );
  let best = DEAD_STATE;
  let fewest = differences(dfa, state, best).length;
  for (const other of [...earlier, ...targets.map((target) => -target)]) {
    if (fewest <= 1) break;
    const count = differences(dfa, state, other).length;
    if (count < fewest) [best, fewest] = [other, count];
  }
  return best;
}

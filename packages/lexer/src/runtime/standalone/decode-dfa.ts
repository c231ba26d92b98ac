import { Alphabet } from '../program/alphabet.js';
import { type Dfa, NO_RULE, type StateInfo } from '../program/dfa.js';
import type { ProgramData, StateKind } from './program-data.js';

export function decodeDfa(given: ProgramData): Dfa {
  const [, , cells, intervalStarts, properties, kinds, states, , , , , outcomes] = given;
  const alphabet = new Alphabet(
    cells,
    intervalStarts,
    properties.map((property) => new RegExp(...property)),
  );
  const { size } = alphabet;
  const next = new Int32Array(states.length * size);
  const accepts = next.slice();
  let newest = 0;
  const info = states.map((state, number) => {
    const row = number * size;
    const [kind = 0, base = 0] = state;
    const [accepted] = kinds[kind];
    if (typeof accepted === 'number') accepts.fill(accepted, row, row + size);
    else accepts.set(accepted, row);
    next.copyWithin(row, base * size, base * size + size);
    newest = Math.max(newest, number);
    for (let i = 2, cell = row; i < state.length; i += 2) {
      const target = state[i + 1] ? state[i + 1] - 1 : newest + 1;
      cell += state[i];
      next[cell] = target;
      newest = Math.max(newest, target);
    }
    return infoOf(kinds[kind]);
  });
  return {
    alphabet,
    next,
    accepts,
    info,
    outcomes: outcomes.map(([rule, origin]) => ({
      rules: [rule],
      origin,
      hasPredicate: rule === NO_RULE,
    })),
    plainMoves: new Int32Array(next.length),
    follow: (cell) => next[cell],
  };
}

function infoOf(kind: StateKind): StateInfo {
  const [accepted, open, isCertain, expected, loop, triggers, triggerClasses, pending] = kind;
  return {
    open,
    reads: !isCertain,
    peeks: typeof accepted !== 'number',
    expected: expected || [],
    loop: loop ? new RegExp(loop, 'y') : undefined,
    triggers: triggers || [],
    triggerClasses: triggerClasses || undefined,
    pending: pending || [],
  };
}

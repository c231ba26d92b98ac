import { startWith } from '../combinators/define-lexer.js';
import { encodeBound } from '../compiler/standalone/encode-bound.js';
import { encodeStates } from '../compiler/standalone/encode-dfa.js';
import { NO_RULE, outcomeCode, type WholeDfa } from '../runtime/program/dfa.js';
import type { Program } from '../runtime/program/program.js';
import { programOf } from '../runtime/program-lexer.js';
import { outlineOf } from './outline.js';
import type { Stored } from './stored-start.js';

/** The text that `startFromStored` takes. The lexer must have `defer`, and not have been used. */
export function storedTextOf(lexer: object): string {
  let lines: string[] | undefined;
  startWith(lexer, (rules, options, compile) => {
    const program = compile();
    const { prints, functions } = outlineOf(rules, options);
    const { data, dfa } = encodeBound(program, functions, { parsers: true, engines: true });
    const stored: Stored = [prints, skippingIn(dfa, program), data];
    const head = JSON.stringify(stored, (_, part) => (part === data[0][2][4] ? [] : part));
    lines = [head, ...encodeStates(dfa, true)[1].map((state) => JSON.stringify(state))];
    return program;
  });
  programOf(lexer);
  if (!lines) throw new TypeError('only a lexer that is yet to be compiled can be stored');
  return lines.join('\n');
}

/** Goes back from the states that accept a skipped rule, to all that lead to one. */
function skippingIn(
  { alphabet, next, accepts, outcomes, info }: WholeDfa,
  { rules }: Program,
): string {
  const sources = info.map(() => new Set<number>());
  const skipping = new Set<number>();
  accepts.forEach((accept, cell) => {
    const state = Math.floor(cell / alphabet.size);
    if (next[cell] > 0) sources[next[cell]].add(state);
    if (accept === NO_RULE) return;
    const ids = accept < 0 ? outcomes[outcomeCode(accept)].rules : [accept];
    if (ids.some((id) => rules[id].skipped)) skipping.add(state);
  });
  for (const state of skipping) for (const source of sources[state]) skipping.add(source);
  return info.map((_, state) => Number(skipping.has(state))).join('');
}

import { History } from '../runtime/history.js';
import type { Machine } from '../runtime/machine.js';
import type { Code, Stops } from '../runtime/program.js';
import { entering } from '../runtime/state.js';
import type { TokenBuffer } from '../runtime/token-buffer.js';

/** Whether the token at `position`, which has been read, is one of the stops. It may stand for another class. */
export type StopTest = (stops: Stops, position: number, tokenClass?: number) => boolean;

export function stopTestFor(code: Code, tokens: TokenBuffer, machine: Machine): StopTest {
  return ({ classes, test }, position, tokenClass = tokens.classAt(position, 0)) => {
    if (!classes.has(tokenClass)) return false;
    if (!test) return true;
    const history = new History(code, tokens);
    const outcome = tokens.keepingAll(() =>
      machine.run(entering(test, position, test), history, false),
    );
    return outcome.status === 'accepted';
  };
}

import { setImmediate as tick } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';
import { type Action, INTERRUPTED, untilAborted } from '../source.js';

let caller: { script: Script; context: { action?: () => unknown } } | undefined;

/** No signal handler runs during a synchronous loop. Only `breakOnSigint` can stop one. */
function callBreakably<Result>(action: () => Result): Result {
  caller ??= { script: new Script('action()'), context: createContext({}) };
  caller.context.action = action;
  return caller.script.runInContext(caller.context, { breakOnSigint: true, displayErrors: false });
}

/** A signal that came during synchronous work is heard only when the event loop next polls. */
export async function pendingSignals(): Promise<void> {
  await tick();
  await tick();
}

/** Runs `action` and then `after`. A SIGINT during either aborts the evaluation, and takes the place of its outcome. */
export async function untilInterrupted<Result>(
  action: Action<Result>,
  after: () => void | Promise<void>,
  evaluation: AbortController,
): Promise<Result | typeof INTERRUPTED> {
  const { signal } = evaluation;
  const abort = (): void => evaluation.abort();
  process.on('SIGINT', abort);
  try {
    let result: Result | typeof INTERRUPTED;
    try {
      result = await untilAborted(signal, () => callBreakably(action));
    } finally {
      await after();
    }
    return signal.aborted ? INTERRUPTED : result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') abort();
    if (signal.aborted) return INTERRUPTED;
    throw error;
  } finally {
    process.off('SIGINT', abort);
  }
}

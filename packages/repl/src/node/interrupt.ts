import { setImmediate as tick } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';
import { type Action, INTERRUPTED, untilAborted } from '../source.js';

let caller: { script: Script; context: { action?: () => unknown } } | undefined;

/** Work that is over this soon has not waited for a child process, nor been interrupted by hand. */
const BRIEF_WORK_MS = 3;
const LONGEST_PAUSE_MS = 30;

/**
 * `breakOnSigint` hears the signal on another thread, and loses it if the script ends first. That
 * happens when the same Ctrl-C kills the child that `spawnSync` waits for. A pause lets that thread run.
 */
function pauseForWatchdog(workMs: number): void {
  if (workMs < BRIEF_WORK_MS) return;
  const neverSet = new Int32Array(new SharedArrayBuffer(4));
  Atomics.wait(neverSet, 0, 0, Math.min(workMs, LONGEST_PAUSE_MS));
}

/** No signal handler runs during a synchronous loop. Only `breakOnSigint` can stop one. */
function callBreakably<Result>(action: Action<Result>): Promise<Result> {
  caller ??= { script: new Script('action()'), context: createContext({}) };
  caller.context.action = (): Promise<Result> => {
    const start = performance.now();
    const outcome = (async () => action())();
    // After a break, nobody waits for it.
    outcome.catch(() => {});
    pauseForWatchdog(performance.now() - start);
    return outcome;
  };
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

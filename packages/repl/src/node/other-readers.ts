/**
 * An evaluation may read the input itself, as `node:readline` does. The REPL may have read its
 * answer already, so what is waiting goes to that reader, one line at a time for as long as it
 * listens. Given more at once, it would swallow the entries after the answer too.
 */
import type { Readable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';

/** Emits the next line as `data`, if `isWanted` still holds once there is one. False if there is none. */
export type Feed = (isWanted: () => boolean) => boolean | Promise<boolean>;

/** A reader of keys leaves its decoder on `data` when it is closed. */
const decoders = new WeakSet<object>();

export const hasOtherReaders = (input: Readable): boolean =>
  input.listenerCount('keypress') > 0 ||
  input.listeners('data').some((each) => !decoders.has(each));

/**
 * Feeds the readers that begin before the function that this gives is called. `onStall` is called
 * if the process has nothing left to do, and nobody can be fed.
 */
export function feedOtherReaders(
  input: Readable,
  feed: Feed,
  isOwn: () => boolean,
  onStall?: () => void,
): () => void {
  const added = { data: new Set<object>(), keypress: new Set<object>() };
  let isWatching = true;
  let isFeeding = false;
  /** An interface from before the evaluation adds no listener. It resumes the input for each question. */
  let wasResumed = false;
  let wasIdle = false;

  const isWanted = (): boolean => {
    const event = added.keypress.size > 0 ? 'keypress' : 'data';
    const listeners = input.listeners(event);
    if (!isWatching || isOwn() || listeners.length === 0) return false;
    return added[event].size > 0 ? listeners.some((each) => added[event].has(each)) : wasResumed;
  };
  const pump = async (): Promise<void> => {
    if (isFeeding) return;
    isFeeding = true;
    // Each turn lets the reader ask its next question, or close.
    for (await tick(); isWanted() && (await feed(isWanted)); await tick()) {
      wasResumed = false;
      wasIdle = false;
    }
    isFeeding = false;
  };
  const onListener = (event: string | symbol, listener: object): void => {
    if (isOwn() || (event !== 'data' && event !== 'keypress')) return;
    added[event].add(listener);
    void pump();
  };
  const onResume = (): void => {
    if (isOwn()) return;
    wasResumed = true;
    void pump();
  };
  // One that never paused gives no sign of its question, until the process has nothing else to do.
  const onIdle = (): void => {
    if (wasIdle) onStall?.();
    else onResume();
    wasIdle = true;
  };
  input.on('newListener', onListener).on('resume', onResume);
  if ((input as { fd?: number }).fd === 0) process.on('beforeExit', onIdle);
  return () => {
    isWatching = false;
    if (added.keypress.size > 0) for (const decoder of added.data) decoders.add(decoder);
    process.off('beforeExit', onIdle);
    input.off('newListener', onListener).off('resume', onResume);
  };
}

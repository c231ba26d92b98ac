/**
 * Finds tokens that finish the parse from some state. The grammar says which are fewest, but a
 * filter or the order of choices may rule those out. So this is a best-first search that runs the
 * machine on each token, and the grammar's count is its estimate.
 */
import type { Checkpoint } from '../runtime/state.js';
import { END } from '../runtime/token-classes.js';
import type { Thread, Word } from './vocabulary.js';
import type { Workbench } from './workbench.js';

/** It gives up after this many tokens beyond the fewest that could do, in all its branches. */
const MOST_DETOURS = 400;
/** How far back it looks for texts that a filter may like better than an example. */
const FARTHEST_BORROWING = 2000;
const MOST_BORROWED = 4;

export interface Completion {
  readonly words: readonly Word[];
  /** For each count of those words, from none on: the ways to go on after them. */
  readonly threads: readonly (readonly Thread[])[];
}

interface Step {
  readonly before: Step | undefined;
  readonly word: Word | undefined;
  readonly length: number;
  state?: Checkpoint | undefined;
  threads?: readonly Thread[];
}

/** Other texts for a word whose own is only an example: more examples, and texts before `position`. */
export function variantsOf(word: Word, position: number, bench: Workbench): Word[] {
  if (word.exampleOf === undefined) return [];
  const { tape, vocabulary } = bench;
  const texts = new Set([word.text]);
  const variants: Word[] = [];
  const from = Math.max(0, position - FARTHEST_BORROWING);
  for (let at = position - 1; at >= from && variants.length < MOST_BORROWED; at--) {
    if (tape.classAt(at) !== word.tokenClass) continue;
    const { text } = tape.tokenAt(at);
    if (!texts.has(text)) variants.push({ ...word, rule: tape.ruleAt(at), text });
    texts.add(text);
  }
  return [
    ...vocabulary.wordsOf(word.tokenClass).filter(({ text }) => !texts.has(text)),
    ...variants,
  ];
}

/**
 * The first `most` words of a completion, or all of a shorter one. It writes on the tape from the
 * state's position on, and its tokens stand at `offset`.
 */
export function complete(
  start: Checkpoint,
  offset: number,
  most: number,
  bench: Workbench,
): Completion | undefined {
  const { tape, vocabulary } = bench;
  const origin = start.position;
  /** By the estimate of their whole length. The latest is taken first, so the search goes deep. */
  const queue = new Map<number, (Step | (() => void))[]>();
  const add = (estimate: number, step: Step | (() => void)): void => {
    if (!queue.get(estimate)?.push(step)) queue.set(estimate, [step]);
  };
  const onTape: Step[] = [];
  const write = (last: Step): void => {
    const missing: Step[] = [];
    let step = last;
    for (; step.before && onTape[step.length - 1] !== step; step = step.before) missing.push(step);
    onTape.length = step.length;
    tape.cut(origin + step.length);
    for (const each of missing.reverse()) {
      onTape.push(each);
      bench.append(each.word as Word, offset);
    }
  };

  add(0, { before: undefined, word: undefined, length: 0, state: start });
  const fewest = Math.min(most, vocabulary.debtOf(start));
  for (let tried = 0; queue.size > 0 && tried <= 2 * fewest + MOST_DETOURS; tried++) {
    const least = Math.min(...queue.keys());
    const step = queue.get(least)?.pop() as Step | (() => void);
    if (queue.get(least)?.length === 0) queue.delete(least);
    if (typeof step === 'function') {
      step();
      continue;
    }
    write(step);
    step.state ??= bench.advance(step.before?.state as Checkpoint, origin + step.length);
    if (!step.state) continue;
    const threads = bench.threadsOf(step.state);
    step.threads = threads;
    const debts = threads.map((thread) => vocabulary.debtOf(thread));
    if (step.length === most || (debts.includes(0) && ends(step.state, offset, bench))) {
      return completionTo(step);
    }
    const length = step.length + 1;
    const estimate = Math.max(least, step.length + Math.min(...debts));
    if (!Number.isFinite(estimate)) continue;
    const owed = threads.map((thread) => vocabulary.nextOwed(thread));
    for (let index = threads.length - 1; index >= 0; index--) {
      const word = owed[index];
      if (!word || owed.indexOf(word) < index) continue;
      const debt = Math.min(...debts.filter((_, each) => owed[each] === word));
      add(Math.max(least, step.length + debt), { before: step, word, length });
    }
    add(estimate + 1, () => {
      const proposals = vocabulary.proposalsAfter(threads).sort((a, b) => b.cost - a.cost);
      for (const { word } of proposals) {
        for (const variant of variantsOf(word, origin, bench)) {
          add(estimate + 2, { before: step, word: variant, length });
        }
        if (!owed.includes(word)) add(estimate + 1, { before: step, word, length });
      }
    });
  }
  return undefined;
}

function ends(state: Checkpoint, offset: number, bench: Workbench): boolean {
  bench.tape.append(END, 0, offset, offset, undefined);
  return bench.run(state, 0).status === 'accepted';
}

function completionTo(last: Step): Completion {
  const steps: Step[] = [];
  for (let step: Step | undefined = last; step; step = step.before) steps.push(step);
  steps.reverse();
  return {
    words: steps.flatMap(({ word }) => word ?? []),
    threads: steps.map(({ threads }) => threads ?? []),
  };
}

import type { WholeDfa } from '../../runtime/program/dfa.js';

/** Merges states that no input tells apart, by Hopcroft's algorithm. The dead state stays 0. */
export function minimize(dfa: WholeDfa): WholeDfa {
  const width = dfa.alphabet.size;
  const partition = new Partition(partitionByInfo(dfa));
  const { sources, firstSource } = incomingMoves(dfa);
  const byClass: number[][] = Array.from({ length: width }, () => []);
  // Blocks serve as splitters in order of creation, and a split makes its smaller half the new
  // one. One initial block may be passed over: the dead state's, which has most incoming moves.
  for (let block = 1; block < partition.blockCount; block++) {
    for (const state of partition.statesIn(block)) {
      for (let i = firstSource[state]; i < firstSource[state + 1]; i++) {
        byClass[sources[i] % width].push(Math.floor(sources[i] / width));
      }
    }
    for (const states of byClass) {
      if (states.length === 0) continue;
      partition.split(states);
      states.length = 0;
    }
  }
  return merged(dfa, partition.blockOf);
}

function partitionByInfo({ alphabet, accepts, info }: WholeDfa): number[] {
  const blocks = new Map<string, number>();
  return info.map(({ triggers, triggerClasses, pending, open, expected, reads, peeks }, state) => {
    const row = state * alphabet.size;
    const accepted = peeks ? accepts.subarray(row, row + alphabet.size).join() : accepts[row];
    const key = `${accepted} ${triggers} ${triggerClasses} ${pending} ${open} ${reads} ${peeks} ${expected}`;
    if (!blocks.has(key)) blocks.set(key, blocks.size);
    return blocks.get(key) as number;
  });
}

/**
 * The table cells that lead to live `state` are `sources[firstSource[state]…firstSource[state +
 * 1]]`.
 */
function incomingMoves({ next, info }: WholeDfa): {
  sources: Int32Array;
  firstSource: Int32Array;
} {
  const firstSource = new Int32Array(info.length + 1);
  for (let cell = 0; cell < next.length; cell++) if (next[cell] > 0) firstSource[next[cell]]++;
  for (let state = 1; state <= info.length; state++) firstSource[state] += firstSource[state - 1];
  const sources = new Int32Array(firstSource[info.length]);
  for (let cell = 0; cell < next.length; cell++) {
    if (next[cell] > 0) sources[--firstSource[next[cell]]] = cell;
  }
  return { sources, firstSource };
}

/** States in one array, with each block a contiguous stretch of it. */
class Partition {
  private readonly states: number[];
  private readonly places: number[];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly marked: number[] = [];

  constructor(readonly blockOf: number[]) {
    this.states = blockOf.map((_, state) => state).sort((a, b) => blockOf[a] - blockOf[b]);
    this.places = new Array(blockOf.length).fill(0);
    this.states.forEach((state, place) => {
      this.places[state] = place;
      this.starts[blockOf[state]] ??= place;
      this.ends[blockOf[state]] = place + 1;
      this.marked[blockOf[state]] = 0;
    });
  }

  get blockCount(): number {
    return this.starts.length;
  }

  statesIn(block: number): number[] {
    return this.states.slice(this.starts[block], this.ends[block]);
  }

  /** Separates `chosen` from the other states of their blocks. */
  split(chosen: readonly number[]): void {
    const { states, places, starts, ends, marked, blockOf } = this;
    const touched: number[] = [];
    for (const state of chosen) {
      const block = blockOf[state];
      if (marked[block] === 0) touched.push(block);
      const place = starts[block] + marked[block]++;
      const displaced = states[place];
      states[places[state]] = displaced;
      places[displaced] = places[state];
      states[place] = state;
      places[state] = place;
    }
    for (const block of touched) {
      const middle = starts[block] + marked[block];
      marked[block] = 0;
      if (middle === ends[block]) continue;
      const frontIsSmaller = middle - starts[block] <= ends[block] - middle;
      const added = starts.push(frontIsSmaller ? starts[block] : middle) - 1;
      ends.push(frontIsSmaller ? middle : ends[block]);
      marked.push(0);
      if (frontIsSmaller) starts[block] = middle;
      else ends[block] = middle;
      for (let place = starts[added]; place < ends[added]; place++) blockOf[states[place]] = added;
    }
  }
}

/** Keeps each block's first state, so states stay in breadth-first order. */
function merged(dfa: WholeDfa, blockOf: readonly number[]): WholeDfa {
  const width = dfa.alphabet.size;
  const kept: number[] = [];
  const idOfBlock = new Map<number, number>();
  const ids = blockOf.map((block, state) => {
    if (!idOfBlock.has(block)) idOfBlock.set(block, kept.push(state) - 1);
    return idOfBlock.get(block) as number;
  });
  const next = new Int32Array(kept.length * width);
  const accepts = new Int32Array(kept.length * width);
  kept.forEach((state, id) => {
    const row = state * width;
    for (let column = 0; column < width; column++) {
      next[id * width + column] = ids[dfa.next[row + column]];
    }
    accepts.set(dfa.accepts.subarray(row, row + width), id * width);
  });
  const info = kept.map((state) => dfa.info[state]);
  return { ...dfa, next, accepts, info, starts: dfa.starts.map((state) => ids[state]) };
}

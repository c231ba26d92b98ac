/** What a contender's set-up gives: the work to time, and what that work found. */
export interface Subject {
  /** One pass of the work. Only in a race with `freshRuns` may it return a promise. */
  run(): unknown;
  /**
   * What must be equal between contenders, as JSON data. It defaults to what `run` returns.
   * Fold a long token stream with `Digest`.
   */
  result?(): unknown;
  /** Input size of one pass. It gives MB/s, and makes ratios per byte where sizes differ. */
  bytes?: number;
  /** Seconds for one pass, from a program outside Node that times itself. Replaces benny. */
  ownTiming?(): number | Promise<number>;
}

/** Runs in the contender's own process. Import the library here, so that no other one loads it. */
export type SetUp = () => Subject | Promise<Subject>;

export interface Target {
  /** The row of the ratio table. Races that share a label share the row. */
  label: string;
  of: string;
  /** The ratio is the speed of `of` over that of the fastest of these. */
  against: string[];
  /** Leave out for a figure that is only reported. */
  atLeast?: number;
  /** Judge the geometric mean over the workloads, instead of each one. */
  geometricMean?: boolean;
}

/** Contenders doing the same work on one input. The first one's result is the reference. */
export interface Race {
  measure: string;
  workload: string;
  contenders: Record<string, SetUp>;
  targets: Target[];
  /** Makes what the contenders share, such as a large file, and returns how to remove it. */
  prepare?(): () => void;
  /** Time a single cold pass in each of this many processes, instead of warm passes in one. */
  freshRuns?: number;
  /** Set when contenders get different inputs, as when growth is measured. Check in `run` then. */
  differentResults?: boolean;
  /** The most heap that V8 may use, in MB. A contender that needs more fails. */
  heapLimit?: number;
  /** Greatest resident memory allowed, in MB, by contender. */
  peakMemoryLimits?: Record<string, number>;
}

export interface Suite {
  name: string;
  /** Called in every process, so it must be cheap: read inputs in a contender's set-up. */
  races(options: { smoke: boolean }): Race[];
}

export interface Measurement {
  /** The typical time of one pass. */
  seconds: number;
  /** The same in its fastest turn, when the machine was least disturbed. */
  bestSeconds: number;
  bytes?: number;
  peakMegabytes: number;
  /** Hash of the contender's result. */
  fingerprint: string;
}

export interface RaceResult {
  race: Race;
  measurements: Record<string, Measurement>;
}

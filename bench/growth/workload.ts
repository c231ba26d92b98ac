/** Work whose time should grow in proportion to its text. */
export interface Workload {
  readonly name: string;
  /** The larger size, in characters. */
  readonly size: number;
  /** `run` must give `expected`, so that work which ends early cannot pass. */
  setUp(size: number): Promise<{ text: string; run(): number; expected: number }>;
}

/** Decoding makes a string flat, as text read from a file is. */
export const flat = (text: string): string => Buffer.from(text).toString();

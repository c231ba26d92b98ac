import type { Reader, Source } from '@portlex/reader-core';

const INTERRUPTION = new Error('more input is needed');

/** The source behind a feeder: it gives what was written, and never blocks. */
export class ChunkQueue implements Source {
  private readonly chunks: (string | Uint8Array)[] = [];
  private ended = false;
  private interrupts = false;
  private interrupted = false;
  private mayGiveNothing = false;

  /** Nothing is queued, but more may come. */
  get isStarved(): boolean {
    return this.chunks.length === 0 && !this.ended;
  }

  get hasEnded(): boolean {
    return this.ended;
  }

  push(chunk: string | Uint8Array): void {
    this.chunks.push(chunk);
  }

  end(): void {
    this.ended = true;
  }

  ready(): boolean {
    return !this.isStarved;
  }

  read(): string | Uint8Array | null {
    if (!this.isStarved) return this.chunks.shift() ?? null;
    if (this.interrupts) {
      this.interrupted = true;
      throw INTERRUPTION;
    }
    if (!this.mayGiveNothing) {
      throw new Error("a feeder's reader cannot wait for input; write to the feeder instead");
    }
    this.mayGiveNothing = false;
    return '';
  }

  /** Lets one read come back empty. A reader retries an empty read, which here would never end. */
  allowEmptyRead(): void {
    this.mayGiveNothing = true;
  }

  /**
   * Runs user code that reads as if the source could block. If it runs dry, it is abandoned
   * and the result is undefined, even if it caught the interruption.
   */
  unlessStarved<T>(reader: Reader, action: () => T): T | undefined {
    this.interrupts = true;
    this.interrupted = false;
    try {
      const result = action();
      if (!this.interrupted) return result;
      // A bulk read keeps a source's error for the next call, so make that call here.
      reader.blockAt(reader.heldEnd);
    } catch (error) {
      if (!this.interrupted) throw error;
    } finally {
      this.interrupts = false;
    }
    return undefined;
  }
}

import type { Writable } from 'node:stream';
import type { WriteStream } from 'node:tty';
import { inspect } from 'node:util';
import { supportsColor } from '@portlex/diagnostics';
import type { Channel, Outputs } from '../printer.js';

export const isTerminal = (stream: object): boolean => (stream as WriteStream).isTTY === true;

function channelOf(stream: Writable, color: boolean | undefined): Channel {
  return {
    isTerminal: isTerminal(stream),
    hasColor: color ?? supportsColor(stream as WriteStream),
    get columns() {
      return (stream as WriteStream).columns || undefined;
    },
    write: (text) => void stream.write(text),
  };
}

export class StreamOutputs implements Outputs {
  readonly results: Channel;
  readonly errors: Channel;
  /** Why the output can take no more, once that is so. */
  failure: NodeJS.ErrnoException | undefined;

  constructor(
    private readonly output: Writable,
    errorOutput: Writable,
    color: boolean | undefined,
  ) {
    this.results = channelOf(output, color);
    this.errors = channelOf(errorOutput, color);
    output.on('error', this.#fail);
  }

  get isClosed(): boolean {
    return this.failure !== undefined;
  }

  flush(): Promise<void> {
    return new Promise((resolve) => {
      if (this.failure) return resolve();
      this.output.write('', (error) => {
        if (error) this.#fail(error);
        resolve();
      });
    });
  }

  inspect(value: unknown, colors: boolean): string {
    return inspect(value, { colors });
  }

  close(): void {
    // After a failure, the stream's error event may still be on its way.
    if (!this.failure) this.output.off('error', this.#fail);
  }

  readonly #fail = (error: Error): void => {
    this.failure ??= error;
  };
}

import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { Reader, type Source } from '@portlex/reader-core';
import { openFile } from '@portlex/reader-core/node';
import { messageOf, UsageError } from '../failure.js';
import { blocking, codeOf } from './blocking.js';
import type { Output } from './output.js';

/** The file name that stands for standard input. */
export const STDIN = '-';

export const displayName = (file: string): string => (file === STDIN ? '<stdin>' : file);

/** Flushes before each read, since it may wait: what is known so far then shows at once. */
function bytesFrom(descriptor: number, name: string, output: Output): Source {
  const buffer = Buffer.allocUnsafe(1 << 16);
  let ended = false;
  return {
    read() {
      if (ended) return null;
      output.flush();
      let count = 0;
      try {
        count = blocking(() => readSync(descriptor, buffer));
      } catch (error) {
        // Windows reports the end of a pipe as an error.
        if (codeOf(error) !== 'EOF') throw new Error(`${name}: ${messageOf(error)}`);
      }
      ended = count === 0;
      return ended ? null : buffer.subarray(0, count);
    },
    close() {
      if (descriptor !== 0) closeSync(descriptor);
    },
  };
}

/** Refuses an unknown encoding once, rather than for every file. */
export function checkEncoding(encoding: string | undefined): void {
  try {
    Reader.from(new Uint8Array(), { encoding });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

/** Looks at the first bytes for an encoding that they declare, and gives a source of them all. */
export type EncodingDetector = (
  bytes: Source,
  name: string,
) => { source: Source; encoding?: string };

/** Undefined for what cannot be read, so that `openFile` words the reason. */
function tryOpen(file: string): number | undefined {
  try {
    return statSync(file).isDirectory() ? undefined : openSync(file, 'r');
  } catch {
    return undefined;
  }
}

/** Streams a file or standard input, in bounded memory even if it is one huge line. */
export function openInput(
  file: string,
  encoding: string | EncodingDetector | undefined,
  output: Output,
): Reader {
  const name = displayName(file);
  const options = { name, keepFullLines: false };
  if (typeof encoding !== 'function') {
    return file === STDIN
      ? Reader.from(bytesFrom(0, name, output), { ...options, encoding })
      : openFile(file, { ...options, encoding });
  }
  const descriptor = file === STDIN ? 0 : tryOpen(file);
  if (descriptor === undefined) return openFile(file, options);
  const bytes = bytesFrom(descriptor, name, output);
  try {
    const detected = encoding(bytes, name);
    return Reader.from(detected.source, { ...options, encoding: detected.encoding });
  } catch (error) {
    bytes.close?.();
    throw error;
  }
}

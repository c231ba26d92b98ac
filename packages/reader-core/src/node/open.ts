import { LineIndex, type LineIndexOptions } from '../line-index.js';
import type { ReaderOptions } from '../reader.js';
import { Reader } from '../reader.js';
import { Descriptor, pathText } from './descriptor.js';

/** Hands an open file to `adopt`, and closes it again if that throws. */
function withFile<T>(path: string | URL, adopt: (file: Descriptor, path: string) => T): T {
  const text = pathText(path);
  const file = Descriptor.open(text);
  try {
    return adopt(file, text);
  } catch (error) {
    file.close();
    throw error;
  }
}

/**
 * Streams a file. Close the reader to release it. A file that cannot be read throws an error
 * whose message is `path: cause` and whose `code` is the system's, such as `ENOENT`.
 */
export function openFile(path: string | URL, options: ReaderOptions = {}): Reader {
  return withFile(path, (file, text) => Reader.from(file, { ...options, path: text }));
}

/** Reads a file once, for random access by line number. Close the index to release the file. */
export function indexFile(path: string | URL, options: LineIndexOptions = {}): LineIndex {
  return withFile(path, (file, text) => LineIndex.build(file, { ...options, path: text }));
}

/** Blocking reads from a terminal, pipe or redirected file. Closing leaves standard input open. */
export function openStdin(options: ReaderOptions = {}): Reader {
  const name = options.name ?? '<stdin>';
  return Reader.from(new Descriptor(0, name, false), { ...options, name });
}

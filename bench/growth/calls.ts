// Loops of calls on readers, token streams and documents. Each counts the calls that gave text.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Mark, Reader, ReaderOptions, TokenStream } from 'portlex';
import type { LexedDocument } from 'portlex/incremental';
import { flat, type Workload } from './workload.js';

type Opener = (text: string) => Promise<(options: ReaderOptions) => Reader>;

const SOURCES = {
  async string(text) {
    const { Reader } = await import('portlex');
    return (options) => Reader.from(text, options);
  },
  async bytes(text) {
    const { Reader } = await import('portlex');
    const bytes = Buffer.from(text);
    return (options) => Reader.from(bytes, options);
  },
  async file(text) {
    const { openFile } = await import('portlex/node');
    const folder = mkdtempSync(join(tmpdir(), 'portlex-'));
    process.on('exit', () => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'text'), text);
    return (options) => openFile(join(folder, 'text'), options);
  },
  async 'small chunks'(text) {
    const { Reader } = await import('portlex');
    return (options) => {
      let end = 0;
      const read = (): string | null => {
        end += 16;
        return text.slice(end - 16, end) || null;
      };
      return Reader.from({ read }, options);
    };
  },
} satisfies Record<string, Opener>;

function countOf(calls: number, call: (k: number) => unknown): number {
  let count = 0;
  for (let k = 0; k < calls; k++) if (call(k)) count++;
  return count;
}

/** Ten units, and eight characters once its line end and its pair are joined. */
const LINE = 'ab 😀 cd\r\n';

/** `call` is made once for each line of the text. */
const onReader = (
  name: string,
  source: keyof typeof SOURCES,
  options: ReaderOptions,
  callOn: (reader: Reader, lines: number) => (k: number) => unknown,
): Workload => ({
  name: `${name}, ${source}`,
  size: 2e6,
  async setUp(size) {
    const lines = size / LINE.length;
    const text = flat(LINE.repeat(lines));
    const open = await SOURCES[source](text);
    const run = (): number => {
      const reader = open(options);
      const count = countOf(lines, callOn(reader, lines));
      reader.close();
      return count;
    };
    return { text, run, expected: lines };
  },
});

const peek = (reader: Reader) => (k: number) => reader.peek(8 * k) > 0;

const READERS: Workload[] = [
  onReader('peek', 'bytes', {}, peek),
  onReader('peek', 'file', {}, peek),
  onReader('peek', 'small chunks', {}, peek),
  onReader('peek with convertCR', 'string', { convertCR: true }, peek),
  onReader('peek with a hook', 'bytes', { onLineStart() {} }, peek),
  onReader('peekCodePoint', 'string', {}, (reader) => (k) => reader.peekCodePoint(8 * k) > 0),
  onReader(
    'skip there and back',
    'bytes',
    { convertCR: true },
    (reader) => (k) => reader.skip(-reader.skip(8 * k + 1)),
  ),
  onReader('unread and column', 'file', {}, (reader) => () => {
    reader.skip(LINE.length);
    reader.unread();
    return reader.column === 0 && reader.read() > 0;
  }),
  onReader('sliding marks', 'small chunks', {}, (reader, lines) => {
    const marks: Mark[] = [];
    return (k) => {
      marks.push(reader.mark());
      marks[k - lines / 2]?.release();
      return reader.readLine();
    };
  }),
  onReader('backLines and lineAt', 'bytes', {}, (reader) => {
    reader.skip(Infinity);
    return () =>
      reader.backLines(1) && reader.blockAt(reader.offset)?.lineAt(reader.offset) === reader.line;
  }),
  {
    name: 'each line of a line index',
    size: 2e7,
    async setUp(size) {
      const { LineIndex } = await import('portlex');
      const text = flat(LINE.repeat(size / LINE.length));
      const bytes = Buffer.from(text);
      const index = LineIndex.build({
        readAt: (at, count) => (at < bytes.length ? bytes.subarray(at, at + count) : null),
      });
      const run = (): number => countOf(index.lineCount, (line) => index.readLine(line));
      return { text, run, expected: size / LINE.length };
    },
  },
];

/** `call` is made once for each token. */
const onStream = (
  name: string,
  source: keyof typeof SOURCES,
  call: (tokens: TokenStream, k: number) => unknown,
): Workload => ({
  name: `tokens: ${name}, ${source}`,
  size: 1e5,
  async setUp(size) {
    const { json } = await import('portlex/languages/json');
    const text = flat('12 3\n'.repeat(size / 5));
    const open = await SOURCES[source](text);
    const expected = (2 * size) / 5;
    const run = (): number => {
      const tokens = json.tokens(open({}));
      return countOf(expected, (k) => call(tokens, k));
    };
    return { text, run, expected };
  },
});

const STREAMS: Workload[] = [
  onStream('peek', 'bytes', (tokens, k) => tokens.peek(k)),
  onStream('mark and reset', 'small chunks', (tokens) => {
    const mark = tokens.mark();
    tokens.next();
    tokens.reset(mark);
    mark.release();
    return tokens.next();
  }),
  onStream('pushMode', 'string', (tokens) => {
    tokens.pushMode('main');
    return tokens.next();
  }),
];

/** `loop` gives the length of the text that it covered. */
const onDocument = (
  name: string,
  textOf: (size: number) => string,
  loop: (document: LexedDocument) => number,
): Workload => ({
  name: `document: ${name}`,
  size: 2e5,
  async setUp(size) {
    const { lexDocument } = await import('portlex/incremental');
    const { tsx } = await import('portlex/languages/tsx');
    const text = flat(textOf(size));
    return { text, run: () => loop(lexDocument(tsx, text)), expected: text.length };
  },
});

const longString = (size: number): string => `"${'x'.repeat(size)}"`;

const DOCUMENTS: Workload[] = [
  onDocument(
    'an edit below a deep stack',
    (size) => '(<a>{`${'.repeat(size / 8),
    (document) => document.edit({ start: 0, end: 1, text: '[' }).end && document.textLength,
  ),
  onDocument('tokenAt in a long token', longString, (document) =>
    countOf(document.textLength, (offset) => document.tokenAt(offset)),
  ),
  onDocument('tokensIn in a long token', longString, (document) =>
    countOf(document.textLength, (offset) => document.tokensIn(offset, offset + 1).next().value),
  ),
  onDocument(
    'at, backwards',
    (size) => 'a;'.repeat(size / 2),
    (document) => countOf(document.length, (k) => document.at(-1 - k)),
  ),
];

export const CALLS: Workload[] = [...READERS, ...STREAMS, ...DOCUMENTS];

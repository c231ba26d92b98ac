// Loops of calls must cost no more than the text that they cover. These count steps, and not time.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AsyncLineReader, LineIndex, Reader } from '@portlex/reader-core';
import { BufferedReader, CharArrayReader, PushbackReader } from '@portlex/reader-core/java-io';
import { openFile } from '@portlex/reader-core/node';
import { afterAll, describe, expect, test } from 'vitest';
import { cut, scripted, utf8 } from './sources.js';
import { expectLinear, readerStepsOf, withWrapped } from './steps.js';

const folder = mkdtempSync(join(tmpdir(), 'portlex-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SOURCES = {
  'a string': (text, options) => Reader.from(text, options),
  bytes: (text, options) => Reader.from(utf8(text), options),
  'small chunks': (text, options) => Reader.from(scripted(cut(text, [7])), options),
  'a file'(text, options) {
    writeFileSync(join(folder, 'text'), text);
    return openFile(join(folder, 'text'), { ...options, bufferSize: 300 });
  },
};
const OPTIONS = [{}, { convertCR: true }, { onLineStart() {} }, { keepFullLines: false }];
const UNITS = ['ab😀\r\n', 'abc😀,'];

function times(count, action) {
  for (let k = 0; k < count; k++) action(k);
}

/** Holds all of the text, and stays at its start. */
function hold(reader, size) {
  reader.mark();
  reader.peek(size);
}

const LOOPS = {
  peek: (reader, size) => times(size, (k) => reader.peek(k)),
  peekCodePoint: (reader, size) => times(size, (k) => reader.peekCodePoint(k)),
  'a far peek at each read': (reader, size) =>
    times(size, () => [reader.peek(size / 2), reader.peekCodePoint(size / 3), reader.read()]),
  'read, unread and the position': (reader, size) =>
    times(size / 2, () => {
      reader.readCodePoint();
      reader.unread();
      reader.readText(1);
      return [reader.line, reader.column, reader.ready()];
    }),
  'seek and peek, backwards'(reader, size) {
    hold(reader, size);
    times(size, (k) => [reader.seek(size - k), reader.peekCodePoint(2), reader.column]);
  },
  'marks that slide along'(reader, size) {
    const marks = [];
    times(size, (k) => {
      marks.push(reader.mark());
      marks[k - size / 2]?.release();
      reader.skip(1);
    });
  },
  'reset to each mark'(reader, size) {
    const marks = Array.from({ length: size }, () => [reader.mark(), reader.read()][0]);
    times(size, (k) => [reader.reset(marks[k % 2 ? k : size - 1 - k]), reader.line]);
  },
  'lines, down and up'(reader) {
    reader.mark();
    while (reader.readLine('leave') !== null) reader.skipRestOfLine();
    while (reader.backLines(1) > 0);
  },
  'blocks and their lines'(reader, size) {
    hold(reader, size);
    times(size, (k) => [reader.blockAt(k).lineAt(k), reader.blockOver(k, k + 1).columnAt(k)]);
  },
};

function expectLinearLoop(open, options, loop) {
  for (const unit of UNITS) {
    const run = (size) => {
      const reader = open(unit.repeat(size / unit.length), options);
      loop(reader, size);
      reader.close();
    };
    expectLinear(run, 1200, readerStepsOf);
  }
}

describe.each(Object.entries(SOURCES))('on %s', (_, open) => {
  test.each(Object.entries(LOOPS))('%s', (_, loop) => {
    for (const options of OPTIONS) expectLinearLoop(open, options, loop);
  });

  // A hook must be told of each line again, so it is left out.
  test.each([false, true])('skip, there and back, with convertCR %s', (convertCR) =>
    expectLinearLoop(open, { convertCR }, (reader, size) => {
      hold(reader, size);
      times(size, (k) => reader.skip(-reader.skip(k)));
    }),
  );
});

test('releasing the lowest mark does not make a refill visit the others', () => {
  const run = (count) => {
    const reader = Reader.from({ read: () => 'x'.repeat(300) }, { keepFullLines: false });
    const marks = [];
    let visits = 0;
    times(count, (k) => {
      const { offset } = reader;
      const get = () => {
        visits++;
        return offset;
      };
      marks.push(Object.defineProperty(reader.mark(), 'offset', { get }));
      marks[k - count / 2]?.release();
      reader.skip(300);
    });
    return visits;
  };
  expect(run(2000) / run(1000)).toBeLessThan(2.5);
});

describe('a line index', () => {
  function bytesRead(text, options, action) {
    const bytes = utf8(text);
    let count = 0;
    const readAt = (at, size) => {
      count += Math.min(size, bytes.length - at);
      return at < bytes.length ? bytes.subarray(at, at + size) : null;
    };
    const index = LineIndex.build({ readAt }, options);
    count = 0;
    action(index);
    return count;
  }

  test.each([
    ['down', (k) => k],
    ['up', (k) => 49_999 - k],
  ])('reads each part once, going %s line by line', (_, lineAt) => {
    const text = Array.from({ length: 50_000 }, (_, line) => `${line}\n`).join('');
    const check = (index) => (k) => index.readLine(lineAt(k)) === `${lineAt(k)}` || expect.fail();
    expect(bytesRead(text, {}, (index) => times(50_000, check(index)))).toBeLessThan(
      2 * text.length,
    );
  });

  test.each(['\n', '\u2028'])(
    'jumps below a long line that ends in %j without reading it',
    (end) => {
      const text = `${'x'.repeat(1e6)}${end}a${end}b${end}c${end}`;
      const jump = (index) => expect(index.readerAt(2).readLine()).toBe('b');
      expect(bytesRead(text, { unicodeLineEnds: true }, jump)).toBeLessThan(100);
    },
  );
});

test('many waiting async reads are answered in order', async () => {
  const count = 2000;
  const lines = AsyncLineReader.from(
    (async function* () {
      for (let line = 0; line < count; line++) yield `${line}\n`;
    })(),
  );
  const reads = Array.from({ length: count }, () => lines.readLine());
  expect((await Promise.all(reads)).map(Number)).toEqual([...reads.keys()]);
});

test('the java.io readers copy only the text that they are asked for', () => {
  const copiesOf = (action) => {
    let units = 0;
    const counting = (size) => (_, call, args) => {
      units += size(args);
      return call();
    };
    const wrappers = [
      [String, 'charCodeAt', counting(() => 1)],
      [Uint16Array, 'set', counting(([array]) => array.length)],
    ];
    withWrapped(wrappers, action);
    return units;
  };
  const run = (size) => {
    const text = 'x'.repeat(size);
    const pushback = new PushbackReader('');
    times(size, (k) => [pushback.unread(text, k, 1), pushback.read()]);
    times(size, (k) => new CharArrayReader(text, k, 1).read());
    const buffered = new BufferedReader(Reader.from(scripted([...text])));
    buffered.mark(size + 1);
    buffered.skip(size);
  };
  expectLinear(run, 500, copiesOf);
});

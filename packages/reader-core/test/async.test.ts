import { PassThrough, Readable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { AsyncLineReader, DecodeError, LimitError } from '@portlex/reader-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cut, utf8 } from './sources.js';

async function* generate(chunks) {
  for (const chunk of chunks) {
    if (chunk instanceof Error) throw chunk;
    yield chunk;
  }
}

async function drain(iterable) {
  const items = [];
  try {
    for await (const item of iterable) items.push(item);
  } catch (error) {
    items.push(error);
  }
  return items;
}

const KINDS = {
  'an async iterable': generate,
  'a Node stream': (chunks) => Readable.from(generate(chunks)),
  'a web stream': (chunks) => ReadableStream.from(generate(chunks)),
};

describe.each(Object.entries(KINDS))('over %s', (_, open) => {
  test('any split gives the same lines, singly and in batches', async () => {
    const texts = fc.string({ unit: fc.constantFrom('a', '😀', '\r', '\n', '\u2028') });
    const sizes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1 });
    const property = fc.asyncProperty(texts, sizes, fc.boolean(), async (text, split, asBytes) => {
      const lines = (options) =>
        AsyncLineReader.from(open(cut(asBytes ? utf8(text) : text, split)), options);
      const whole = text.match(/[^\r\n]*(\r\n|\r|\n)|[^\r\n]+/g) ?? [];
      const bare = whole.map((line) => line.replace(/[\r\n]+/, ''));
      expect(await drain(lines({ readAhead: 1 }))).toEqual(bare);
      expect((await drain(lines().batches())).flat()).toEqual(bare);
      expect(await drain(lines({ terminator: 'append' }))).toEqual(whole);
    });
    await fc.assert(property, { seed: 2, numRuns: 200 });
  });

  test('it reads ahead from the start, within bounds, and leaving closes the source', async () => {
    const state = { made: 0, closed: false };
    function* endless() {
      try {
        for (;;) yield `${state.made++}\n`;
      } finally {
        state.closed = true;
      }
    }
    const reader = AsyncLineReader.from(open(endless()), { readAhead: 10 });
    for (let wait = 0; wait < 50; wait++) await turn();
    expect(state.made).toBeGreaterThanOrEqual(10);
    expect(state.made).toBeLessThan(30);
    for await (const line of reader) {
      expect(Number(line)).toBe(reader.line - 1);
      if (line === '99') break;
    }
    await turn();
    expect([state.closed, await reader.readLine()]).toEqual([true, null]);
  });

  test("a source's error arrives after the lines before it, however late they are taken", async () => {
    const failure = new Error('disk');
    const reader = AsyncLineReader.from(open(['a\nb', '\nc\n', 'd\nhalf', failure]), {
      readAhead: 1,
    });
    await turn();
    expect(await drain(reader)).toEqual(['a', 'b', 'c', 'd', failure]);
  });
});

test('an abort closes a stalled source and rejects the waiting read', async () => {
  const stream = new PassThrough();
  const cancels = [];
  const web = new ReadableStream({ cancel: (reason) => void cancels.push(reason) });
  const stalled = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  for (const input of [stream, web, stalled]) {
    const controller = new AbortController();
    const line = AsyncLineReader.from(input, { signal: controller.signal }).readLine();
    controller.abort('enough');
    await expect(line).rejects.toBe('enough');
  }
  expect([stream.destroyed, cancels]).toEqual([true, ['enough']]);
});

test('an abort counts before the start and after the source has ended', async () => {
  const stream = new PassThrough();
  const early = AsyncLineReader.from(stream, { signal: AbortSignal.abort('early') });
  expect([await drain(early), stream.destroyed]).toEqual([['early'], true]);
  const controller = new AbortController();
  const late = AsyncLineReader.from(generate(['a\nb\n']), { signal: controller.signal });
  await turn();
  controller.abort('late');
  expect(await drain(late)).toEqual(['late']);
});

test('reads made together are answered in order', async () => {
  const reader = AsyncLineReader.from(generate(['a\n', 'b\nc\nd\n']));
  const reads = [reader.readLine(), reader.readLine(), reader.readBatch(), reader.readLine()];
  expect(await Promise.all(reads)).toEqual(['a', 'b', ['c', 'd'], null]);
});

test('long lines bound the read-ahead too', async () => {
  let made = 0;
  function* endless() {
    for (; ; made++) yield `${'x'.repeat(2 ** 19)}\n`;
  }
  const reader = AsyncLineReader.from(generate(endless()));
  await turn();
  expect(made).toBeLessThan(4);
  await reader.close();
});

test('bad bytes and the limit end the lines with a placed error, and close the source', async () => {
  const stream = new PassThrough();
  stream.write(Uint8Array.of(97, 10, 98, 0xff));
  const [line, error] = await drain(AsyncLineReader.from(stream));
  expect([line, error.line, error.column, stream.destroyed]).toEqual(['a', 1, 1, true]);
  expect(error).toBeInstanceOf(DecodeError);
  const long = generate(Array(100).fill('x'.repeat(100)));
  expect(await drain(AsyncLineReader.from(long, { maxWindow: 500 }))).toEqual([
    expect.any(LimitError),
  ]);
  expect(() => AsyncLineReader.from('text')).toThrow(/use Reader/);
});

describe('a line longer than maxWindow', () => {
  const texts = fc.array(fc.constantFrom('a', 'abcd', 'x'.repeat(9), '\n', '\r', '\r\n'), {
    maxLength: 12,
  });
  const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });

  test('costs one error, and then reading goes on, whatever the chunking', async () => {
    const modes = fc.tuple(fc.constantFrom('drop', 'append'), fc.boolean());
    const property = fc.asyncProperty(
      texts,
      sizes,
      modes,
      async (parts, split, [terminator, inBatches]) => {
        const text = parts.join('');
        const expected = Array.from(
          text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n)|([^\r\n]+)/g),
          (match, line) => {
            const bare = match[1] ?? match[2];
            if (bare.length > 8) return { line, offset: match.index };
            return terminator === 'drop' ? bare : match[0];
          },
        );
        const reader = AsyncLineReader.from(generate(cut(text, split)), {
          maxWindow: 8,
          terminator,
        });
        const read = () =>
          (inBatches ? reader.readBatch() : reader.readLine()).catch(({ line, offset }) => ({
            line,
            offset,
          }));
        const lines = [];
        for (let next = await read(); next !== null; next = await read())
          lines.push(...[next].flat());
        expect([lines, reader.line]).toEqual([expected, expected.length]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});

test('a web stream is unlocked after its end, an error or a close', async () => {
  for (const chunks of [['a\n'], ['a\n', new Error('broken')]]) {
    const stream = ReadableStream.from(generate(chunks));
    await drain(AsyncLineReader.from(stream));
    expect(stream.locked).toBe(false);
  }
  const endless = new ReadableStream({ pull: (control) => control.enqueue('a\n') });
  const reader = AsyncLineReader.from(endless);
  await reader.readLine();
  await reader.close();
  await turn();
  expect(endless.locked).toBe(false);
});

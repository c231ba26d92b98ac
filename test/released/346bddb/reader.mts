import { readFileSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import * as P from 'portlex';
import * as java from 'portlex/java-io';
import { indexFile, openFile, openStdin } from 'portlex/node';

const show = (...values: unknown[]): void => console.log(JSON.stringify(values));
function failure(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    if (error instanceof P.DecodeError) return [error.name, error.line, error.byteOffset];
    return error instanceof P.LimitError ? [error.name, error.offset] : (error as Error).name;
  }
}

const TEXT = 'one\r\n😀 two\rthree\n\nfour';
writeFileSync('lines.txt', TEXT);
const inPieces = (): P.Source => {
  const pieces = [...TEXT];
  return { read: () => pieces.shift() ?? null, ready: () => true, close() {} };
};
const opens: ((options: P.ReaderOptions) => P.Reader)[] = [
  (options) => P.Reader.from(TEXT, options),
  (options) => P.Reader.from(Buffer.from(`\ufeff${TEXT}`, 'utf16le'), options),
  (options) => P.Reader.from(inPieces(), options),
  (options) => openFile('lines.txt', options),
];
for (const open of opens) {
  for (const convertCR of [false, true]) {
    const reader = open({ convertCR, history: 3, bufferSize: 4, keepFullLines: true });
    const mark: P.Mark = reader.mark();
    show(reader.peek(4), reader.peekCodePoint(5), reader.skip(4), reader.readCodePoint());
    reader.reset(mark);
    mark.release();
    show(reader.read(), reader.readText(2), reader.readLine('append'), reader.readLine('leave'));
    reader.unread();
    reader.skipRestOfLine();
    show(reader.offset, reader.line, reader.column, reader.backLines(1), [...reader.lines()]);
    show(reader.read() === P.EOF, reader.skip(-3), reader.transferTo({ write() {} }));
    reader.close();
  }
}

const starts: unknown[] = [];
const onLineStart: P.LineStartHook = ({ line, readState }, revisited) =>
  starts.push(line, readState, revisited);
const origin: P.Origin = { offset: 10, line: 5, column: 2, byteOffset: 10 };
const hooked = P.Reader.from('a\nb\u2028c', { onLineStart, origin, unicodeLineEnds: true });
hooked.readState = '(';
hooked.readText();
hooked.line = 20;
const block: P.TextBlock = hooked.blockOver(hooked.heldStart, hooked.heldEnd);
hooked.seek(block.start);
show(starts, hooked.lineShift, block.lineAt(12), block.columnAt(11), hooked.blockAt(10)?.text);
show(P.Reader.empty().ready(), P.Reader.from('', { path: 'a/b' }).name, openStdin().readLine());

const latin = Uint8Array.of(0x61, 0x0a, 0xe9);
show(
  failure(() => P.Reader.from(latin).readText()),
  P.Reader.from(latin, { encoding: 'windows-1252' }).readText(),
  P.Reader.from(latin, { invalidBytes: 'replace' }).readText(),
  failure(() => P.Reader.from(inPieces(), { maxWindow: 2 }).readLine()),
);

const bytes = readFileSync('lines.txt');
const seekable: P.SeekableBytes = {
  readAt: (at, size) => (at < bytes.length ? bytes.subarray(at, at + size) : null),
};
for (const index of [indexFile('lines.txt'), P.LineIndex.build(seekable, { spacing: 4 })]) {
  show(index.lineCount, index.readLine(2), index.readLine(9), index.readerAt(4).offset);
  index.close();
}
show([...P.linePairs('abc')], [...P.lineWindows(P.takeLines(P.skipLines('abcde', 1), 3), 2)]);

const options: P.AsyncLineOptions = { readAhead: 2, terminator: 'append' };
const slow = P.AsyncLineReader.from(Readable.from([TEXT]), options);
show(await slow.readLine(), slow.line, await slow.readBatch());
for await (const line of slow) show(line);
await slow.close();

const numbered = new java.LineNumberReader(new java.CharArrayReader(TEXT, 1, 12), 4);
numbered.mark(20);
show(numbered.readLine(), numbered.skip(3), numbered.getLineNumber(), numbered.ready());
numbered.reset();
const pushback = new java.PushbackReader(numbered, 2);
pushback.unread('xyz', 1, 2);
show(
  failure(() => pushback.unread(0x21)),
  [...new java.BufferedReader(pushback).lines()],
);
const stream = new java.LineNumberInputStream(bytes);
show(P.Reader.from(stream).readText(), stream.getLineNumber(), java.Reader.nullReader().read());
class Ones extends java.Reader {
  protected readInto(buffer: Uint16Array, offset: number, length: number): number {
    buffer.fill(0x31, offset, offset + length);
    return length;
  }
}
show(new Ones().read(3), java.IllegalArgumentException.name, java.IndexOutOfBoundsException.name);

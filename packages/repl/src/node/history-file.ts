/**
 * The history file is UTF-8 text with one record on each line. An entry of one line is stored as it
 * is, which is all that version 1 had. An entry of several lines is a carriage return and then the
 * entry as a JSON string. A carriage return is the Enter key, so no line of version 1 holds one.
 *
 * Records are only ever appended, each in one write, so that two REPLs can share a file and a crash
 * can damage only the record being written.
 */
import {
  appendFileSync,
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { HistoryStore } from '../history-store.js';

const MARK = '\r';
const LF = 0x0a;
const LIKELY_RECORD_BYTES = 100;

/** Undefined for an entry of several lines that a crash cut short, since half of one could mislead. */
function entryOf(record: string): string | undefined {
  // An editor may have saved the file with CRLF.
  if (!record.startsWith(MARK)) return record.endsWith('\r') ? record.slice(0, -1) : record;
  try {
    const entry: unknown = JSON.parse(record);
    return typeof entry === 'string' ? entry : undefined;
  } catch {
    return undefined;
  }
}

function endsMidLine(file: number): boolean {
  const { size } = fstatSync(file);
  const last = new Uint8Array(1);
  return size > 0 && readSync(file, last, 0, 1, size - 1) === 1 && last[0] !== LF;
}

function endOfFile(path: string, length: number): { text: string; isWhole: boolean } {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    if (size <= length) return { text: readFileSync(file, 'utf8'), isWhole: true };
    const bytes = Buffer.alloc(length);
    const count = readSync(file, bytes, 0, length, size - length);
    return { text: bytes.toString('utf8', 0, count), isWhole: false };
  } finally {
    closeSync(file);
  }
}

export class HistoryFile implements HistoryStore {
  /** With a `limit`, `load` reads little more of the file than holds that many entries. */
  constructor(
    private readonly path: string,
    private readonly limit = Infinity,
  ) {}

  load(): string[] {
    if (!existsSync(this.path)) {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      closeSync(this.#open());
    }
    for (let length = this.limit * LIKELY_RECORD_BYTES; ; length *= 4) {
      const { text, isWhole } = endOfFile(this.path, length);
      const records = text.split('\n').slice(isWhole ? 0 : 1);
      const entries = records.flatMap((record) => entryOf(record) || []);
      if (isWhole || entries.length >= this.limit) return entries;
    }
  }

  add(entry: string): void {
    const record = entry.includes('\n') ? MARK + JSON.stringify(entry) : entry;
    const file = this.#open();
    try {
      appendFileSync(file, `${endsMidLine(file) ? '\n' : ''}${record}\n`);
    } finally {
      closeSync(file);
    }
  }

  /** Makes the file if there is none, for its owner alone. */
  #open(): number {
    return openSync(this.path, 'a+', 0o600);
  }
}

import type { Digest, Subject } from '../harness/index.js';
import { type Scanner, Sink } from '../lexers/sink.js';
import { type Check, CheckedDigest } from '../natural/subjects.js';

/** Imports a library and defines a lexer. */
export type Loader = () => Promise<Scanner>;

export const SIZES = [
  { label: '30 KB', units: 30_000 },
  { label: '100 KB', units: 100_000 },
  { label: '1 MB', units: 1_000_000 },
];

/** A cut may split a token. So the text goes on for this much, and lexing is ended before its end. */
const MARGIN_UNITS = 4000;
/** One of the C files has a comment that is longer than the margin. */
const COMMENT_END = '*/';

const ENOUGH = Symbol('enough tokens');

/** Ends the lexing at the first token that is past the last line and column. */
class BoundedSink extends Sink {
  constructor(
    private readonly lastLine: number,
    private readonly lastColumn: number,
    digest?: Digest,
  ) {
    super(digest);
  }

  override token(kind: string, text: string, line: number, column: number): void {
    if (line > this.lastLine || (line === this.lastLine && column > this.lastColumn)) throw ENOUGH;
    super.token(kind, text, line, column);
  }
}

/** Lexes the first `units` of `source`, which is repeated if it is too short. */
export function coldSubject(load: Loader, source: string, units: number, check?: Check): Subject {
  const length = units + MARGIN_UNITS;
  const repeated = `${source}\n`.repeat(Math.ceil(length / source.length));
  // Decoded afresh, it is one flat string, as a file's text would be.
  const text = Buffer.from(repeated.slice(0, length) + COMMENT_END).toString();
  const lines = text.slice(0, units).split('\n');
  const lastColumn = (lines.at(-1) as string).length;
  const lex = async (digest?: Digest): Promise<unknown> => {
    const sink = new BoundedSink(lines.length - 1, lastColumn, digest);
    try {
      (await load())(text, sink);
    } catch (error) {
      if (error !== ENOUGH) throw error;
    }
    return digest ?? sink.total;
  };
  return { run: () => lex(), result: () => lex(new CheckedDigest(check?.kinds)) };
}

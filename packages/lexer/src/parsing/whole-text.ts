/**
 * A text that is held whole, so that any part of it can be lexed again, as it is or with edits
 * made. Tokens always have the offsets of the text as it is. One that an edit inserts has no width.
 */
import { Reader, type Source, type TextBlock } from '@portlex/reader-core';
import { compiledOf } from '../runtime/compiled.js';
import { type Edit, LexError, lexError, type Place } from '../runtime/errors/lex-error.js';
import { readerFor } from '../runtime/input/open.js';
import type { LexerInput, LexOptions } from '../runtime/lexer.js';
import type { ParsableProgram } from '../runtime/program/program.js';
import type { Context, Frame } from '../runtime/scanning/context.js';
import type { Scanner } from '../runtime/scanning/scanner.js';
import { LexedToken, withPayload } from '../runtime/scanning/token.js';
import type { TokenHolder, TokenSink } from '../runtime/scanning/token-source.js';
import { type ListContents, listContentsOf } from '../runtime/tokens/list-contents.js';
import { EditMap } from './edit-map.js';
import { documentTextOf, isTokenStream, type Lexicon } from './lexicon.js';
import { startHolding } from './start-holding.js';

/** Most edits are settled by the few characters after them. */
const FIRST_CHUNK_UNITS = 64;

/** A place between two tokens, from which lexing can go on. */
export interface LexPoint {
  readonly offset: number;
  readonly context: Context;
  /** The edits that are yet to be made, in order. None starts before `offset`. */
  readonly edits: readonly Edit[];
}

const NO_EDITS: readonly Edit[] = [];

export class WholeText {
  /** Its block holds all of the text, which begins at `start`. */
  readonly place: Place;
  readonly start: LexPoint;
  /** How many units have been looked at, in all the reads so far. */
  work = 0;
  private readonly reader: Reader;
  private readonly options: LexOptions;
  private readonly scanner: Scanner<ParsableProgram>;
  /** Where `scanner` stands. */
  private point: LexPoint | undefined;
  private lookbehind: number | undefined = undefined;

  constructor(
    private readonly lexicon: Lexicon,
    input: unknown,
    options: LexOptions = {},
  ) {
    if (isTokenStream(input)) {
      throw new TypeError('this needs all of the text, so it cannot read a token stream');
    }
    const list = listContentsOf(input);
    const document = documentTextOf(input);
    if (list) lexicon.requireOwn(list.scanner.program, 'token list');
    if (document) lexicon.requireOwn(compiledOf(document.lexer)?.program, 'document');
    this.options = list ? { resume: list.resume } : (document?.options ?? options);
    this.reader = list
      ? readerOfList(list)
      : readerOfInput(document?.text ?? (input as LexerInput), this.options);
    const { name, offset, heldEnd } = this.reader;
    this.place = { name, block: this.reader.blockOver(offset, heldEnd) };
    this.scanner = startHolding(lexicon.compiled, this.reader, {
      ...this.options,
      keepSkipped: false,
    });
    this.start = { offset, context: this.scanner.currentContext().copy(), edits: NO_EDITS };
    this.point = this.start;
  }

  slice(start: number, end: number): string {
    const { text, start: base } = this.place.block;
    return text.slice(start - base, end - base);
  }

  /**
   * Gives `most` tokens, and then the point after them. Undefined if there are none. It may give
   * more or fewer near an edit, and fewer at the end.
   */
  read(from: LexPoint, sink: TokenSink, most: number): LexPoint | undefined {
    if (from.edits.length > 0) return this.readEdited(from, sink, most);
    const { scanner } = this;
    if (from !== this.point) scanner.restart(from.offset, from.context);
    this.point = undefined;
    // How a route cuts its batches must not show in `work`, on which the result of a repair depends.
    let count = 0;
    for (let more = 1; more > 0 && count < most; count += more)
      more = scanner.read(sink, most - count);
    if (count === 0) return undefined;
    const offset = scanner.takenOffset;
    this.work += offset - from.offset;
    this.point = { offset, context: scanner.currentContext().copy(), edits: NO_EDITS };
    return this.point;
  }

  /**
   * Every token of a stretch as it is, skipped ones included. A part is lexed as if it stood alone.
   */
  everyToken(start: number, end: number): () => LexedToken | undefined {
    const { block } = this.place;
    const isWhole = start === this.start.offset && end === block.end;
    if (isWhole) this.reader.seek(start);
    const reader = isWhole ? this.reader : this.readerAt(start, this.slice(start, end));
    const scanner = startHolding(this.lexicon.compiled, reader, {
      ...this.options,
      keepSkipped: true,
    });
    return () => scanner.take() as LexedToken | undefined;
  }

  private readEdited(from: LexPoint, sink: TokenSink, most: number): LexPoint | undefined {
    const { block } = this.place;
    const { edits } = from;
    const scanner = this.scanEdited(from);
    const map = new EditMap(edits);
    let count = 0;
    let offset = block.end;
    let passed = edits.length;
    for (let token = scanner.take(); token; token = scanner.take()) {
      const start = map.startOf(token.start);
      const end = Math.max(start, map.endOf(token.end));
      const rule = LexedToken.ruleOf(token as LexedToken);
      sink.add(rule.id, start, end, this.holderOf(token as LexedToken, start, end));
      count++;
      const next = edits[map.passed];
      if (next ? count < most || end >= next.start : end === start) continue;
      [offset, passed] = [end, map.passed];
      break;
    }
    this.work += scanner.reader.heldEnd - from.offset;
    if (count === 0) return undefined;
    const context = scanner.currentContext().copy();
    context.frame = this.withOwnOpeners(context.frame, from, edits);
    return { offset, context, edits: edits.slice(passed) };
  }

  private scanEdited({ offset, context, edits }: LexPoint): Scanner<ParsableProgram> {
    const { block } = this.place;
    this.lookbehind ??= Math.max(2, this.lexicon.program.builder.lookbehind());
    const origin = Math.max(block.start, offset - this.lookbehind);
    let [from, size, made] = [origin, offset - origin + FIRST_CHUNK_UNITS, 0];
    const source: Source = {
      read: () => {
        const to = Math.min(from + size, block.end);
        let chunk = '';
        for (; made < edits.length && edits[made].start <= to; from = edits[made++].end) {
          chunk += this.slice(from, edits[made].start) + edits[made].text;
        }
        if (from < to) chunk += this.slice(from, to);
        from = Math.max(from, to);
        size *= 2;
        return chunk === '' && from === block.end ? null : chunk;
      },
    };
    const reader = this.readerAt(origin, source);
    reader.blockAt(origin);
    reader.seek(offset);
    return startHolding(this.lexicon.compiled, reader, {
      engine: this.options.engine,
      resume: context,
    });
  }

  private readerAt(offset: number, input: string | Source): Reader {
    const { name, block } = this.place;
    return Reader.from(input, { ...this.options, name, origin: originOf(block, offset) });
  }

  /** A token of the edited text, moved to the given offsets. It keeps its own text and value. */
  private holderOf(token: LexedToken, start: number, end: number): TokenHolder {
    const { place } = this;
    const rule = LexedToken.ruleOf(token);
    const isError = token.kind === 'error';
    if (rule.value.fromText && !isError && token.text === this.slice(start, end)) return place;
    const valueAt = (): unknown => {
      const { value } = token;
      if (!isError || !(value instanceof LexError)) return value;
      const problem = LexError.problemOf(value);
      if (problem.place.block.text === place.block.text) return value;
      const until = Math.min(end, start + problem.end - problem.start);
      return lexError({ ...problem, place, start, end: until, breakdown: undefined });
    };
    return new LexedToken(rule, withPayload(place, { valueAt }), token.text, start, end);
  }

  /**
   * An error may blame the token that pushed a mode, so those pushed since `from` are moved too.
   */
  private withOwnOpeners(top: Frame, from: LexPoint, edits: readonly Edit[]): Frame {
    const { place } = this;
    const pushed: Frame[] = [];
    let frame = top;
    for (; frame.below && (frame.opener?.start ?? -1) >= from.offset; frame = frame.below) {
      pushed.push(frame);
    }
    const map = new EditMap(edits);
    for (const { opener, ...others } of pushed.reverse()) {
      const moved = opener && { start: map.startOf(opener.start), end: map.endOf(opener.end) };
      frame = { ...others, below: frame, opener: opener && { ...opener, ...moved, place } };
    }
    return frame;
  }
}

const originOf = (block: TextBlock, offset: number) => ({
  offset,
  line: block.lineAt(offset),
  column: block.columnAt(offset),
  byteOffset: 0,
});

/** Reads the input to its end, and gives a reader of that text as one string. */
function readerOfInput(input: LexerInput, options: LexOptions): Reader {
  const reader = readerFor(input, options);
  if (typeof input === 'string') return reader;
  const mark = reader.mark();
  while (reader.blockAt(reader.heldEnd));
  const block = reader.blockOver(mark.offset, reader.heldEnd);
  reader.seek(block.end);
  mark.release();
  const origin = originOf(block, block.start);
  const whole = Reader.from(block.text, { ...options, name: reader.name, origin });
  whole.seek(mark.offset);
  return whole;
}

/** A list keeps the blocks that have a token, and its reader keeps the last. */
function readerOfList({ parts, scanner: { reader }, start }: ListContents): Reader {
  const blocks = parts.map(({ packed }) => packed.place.block);
  blocks.push(reader.blockOver(Math.max(start, reader.heldStart), reader.heldEnd));
  let text = '';
  for (const block of blocks) {
    const known = start + text.length - block.start;
    if (known < 0) {
      throw new TypeError(
        'that token list has let go of some skipped text. Give the text itself, or tokenize it with keepSkipped.',
      );
    }
    text += block.text.slice(known);
  }
  return Reader.from(text, { name: reader.name, origin: originOf(blocks[0], start) });
}

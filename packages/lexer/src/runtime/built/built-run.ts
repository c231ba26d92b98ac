import { lexError, type Place } from '../errors/lex-error.js';
import type { LexOptions } from '../lexer.js';
import { Context } from '../scanning/context.js';
import { LexedToken, type Token, withPayload } from '../scanning/token.js';
import type { PackedRow, Run, TokenSink } from '../scanning/token-source.js';
import type { StoredProgram } from '../standalone/decode.js';
import { LineTable } from '../standalone/line-table.js';
import type { Parts } from '../standalone/parts.js';
import { QuickWalk } from '../standalone/quick-walk.js';
import { StringRun } from '../standalone/string-run.js';

/** Tokens for a parser, which takes them more quickly together. */
class TokenRow implements PackedRow {
  private readonly fields: number[] = [];

  set(index: number, id: number, start: number, end: number): void {
    const { fields } = this;
    fields[3 * index] = id;
    fields[3 * index + 1] = start;
    fields[3 * index + 2] = end;
  }

  idAt(index: number): number {
    return this.fields[3 * index];
  }

  startAt(index: number): number {
    return this.fields[3 * index + 1];
  }

  endAt(index: number): number {
    return this.fields[3 * index + 2];
  }
}

/** A run of a built lexer, for its token stream or for a parser. */
export class BuiltRun extends StringRun<Context> implements Run {
  private readonly row = new TokenRow();

  constructor(program: StoredProgram, parts: Parts, text: string, options: LexOptions) {
    const lines = new LineTable(text, options.unicodeLineEnds ? '\r\u2028\u2029' : undefined);
    super(program, parts, lines, options, new Context(program), lexError);
    this.context.begin(options);
  }

  take(): Token | undefined {
    const rule = this.advance();
    if (!rule) return undefined;
    const { start, offset: end } = this;
    const text = rule.fixedText ?? this.lines.text.slice(start, end);
    return new LexedToken(rule, withPayload(this.place, this.payload), text, start, end);
  }

  read(sink: TokenSink, most: number): number {
    const { place, row } = this;
    let count = 0;
    let from = 0;
    for (; count < most; count++) {
      const rule = this.advance();
      if (!rule) break;
      row.set(count, rule.id, this.start, this.offset);
      if (this.payload === undefined) continue;
      sink.addAll(row, from, count, place);
      from = count + 1;
      sink.addAll(row, count, from, withPayload(place, this.payload));
    }
    sink.addAll(row, from, count, place);
    return count;
  }

  restart(offset: number, context: Context): void {
    this.context.adopt(context);
    this.offset = offset;
    this.stepper.cancel();
    this.quickWalk = new QuickWalk(this.program, this.stepper.matcher.walk);
  }

  placeAround(): Place {
    return this.place;
  }

  placeAt(): Place {
    return this.place;
  }

  endsBy(offset: number): boolean {
    return this.input.endsBy(offset);
  }
}

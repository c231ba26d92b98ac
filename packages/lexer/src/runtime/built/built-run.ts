import { lexError, type Place } from '../errors/lex-error.js';
import type { LexOptions } from '../lexer.js';
import { Context } from '../scanning/context.js';
import { LexedToken, type Token, withPayload } from '../scanning/token.js';
import type { Run, TokenSink } from '../scanning/token-source.js';
import type { StoredProgram } from '../standalone/decode.js';
import { LineTable } from '../standalone/line-table.js';
import type { Parts } from '../standalone/parts.js';
import { QuickWalk } from '../standalone/quick-walk.js';
import { StringRun } from '../standalone/string-run.js';

/** A run of a built lexer, for its token stream or for a parser. */
export class BuiltRun extends StringRun<Context> implements Run {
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
    for (let count = 0; count < most; count++) {
      const rule = this.advance();
      if (!rule) return count;
      sink.add(rule.id, this.start, this.offset, withPayload(this.place, this.payload));
    }
    return most;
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

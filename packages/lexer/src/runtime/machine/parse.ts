import type { Reader } from '@portlex/reader-core';
import { BYTE_ORDER_MARK, unitsIn } from '@portlex/reader-core/internal';
import { allowFrames } from '../errors/frames.js';
import { type LexError, lexError, placeAround } from '../errors/lex-error.js';
import { isLimit, machineLimit } from '../errors/limits.js';
import { either, quote } from '../errors/quoting.js';
import { END } from '../input/held-text.js';
import { Input } from '../input/input.js';
import { readerFor } from '../input/open.js';
import type { CodeBuilder, CodeId } from '../program/code.js';
import { CallingMachine } from './calling-machine.js';
import { Expectations } from './expectations.js';
import { DEFAULT_MAX_DEPTH, type Machine } from './machine.js';

export type ParseResult<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: LexError };

const MOST_EXPECTATIONS_SHOWN = 12;

export function parse(
  builder: CodeBuilder,
  code: CodeId,
  source: string | Uint8Array | Reader,
): ParseResult<unknown> {
  const reader = readerFor(source, {});
  const input = new Input(reader);
  const marked = reader.offset === 0 && input.unitAt(0) === BYTE_ORDER_MARK;
  const start = marked ? 1 : reader.offset;

  const matches = (machine: Machine): boolean => {
    machine.begin(code, start);
    const result = machine.resume();
    if (!isLimit(result)) return result === 'matched';
    const { offset } = machine;
    throw machineLimit(result, placeAround(reader, offset, offset), offset, DEFAULT_MAX_DEPTH);
  };

  const machine = new CallingMachine(input, builder);
  if (matches(machine)) {
    const value = machine.value();
    reader.seek(machine.offset);
    return { ok: true, value };
  }
  // Collecting expectations is slow, so only a failure pays for it, by running again.
  const explainer = new CallingMachine(input, builder);
  explainer.expectations = new Expectations(start);
  matches(explainer);
  return { ok: false, error: failure(reader, input, explainer.expectations, explainer.reach) };
}

function failure(reader: Reader, input: Input, unmet: Expectations, reach: number): LexError {
  allowFrames();
  const start = unmet.offset;
  const expected = [...unmet.expected];
  const shown = expected.slice(0, MOST_EXPECTATIONS_SHOWN);
  if (shown.length < expected.length) shown.push(`${expected.length - shown.length} more`);
  const first = input.codePointAt(start);
  const end = first === END ? start : Math.max(unmet.end, start + unitsIn(first));
  const incomplete = first === END || (!unmet.refused && input.unitAt(reach) === END);
  const found = first === END ? 'the input ended' : `found ${quote(input.slice(start, end))}`;
  const reason = `expected ${either(shown) || 'something else'}, but ${found}`;
  const place = placeAround(reader, start, end);
  return lexError({ reason, place, start, end, incomplete, expected });
}

/**
 * The entries of the code that `portlex build` writes out without `--bundle`. Each takes a program's
 * data and gives its lexer. They differ only in their parts, so a bundle of one leaves out the rest.
 */

import { StepContext } from '../scanning/step-context.js';
import type { TokenData } from '../scanning/token.js';
import { bareError } from './bare-error.js';
import { decode, type StoredProgram } from './decode.js';
import { decodeDfa } from './decode-dfa.js';
import { LineTable } from './line-table.js';
import {
  contexts,
  fallbacks,
  generalMatcher,
  indentation,
  machineRules,
  type Parts,
  storedCode,
} from './parts.js';
import { PlainTokens } from './plain-tokens.js';
import type { ProgramData } from './program-data.js';
import type { RunOptions } from './string-run.js';

export type DriverName = 'plain' | 'regular' | 'full';

export interface StandaloneLexer {
  tokens(text: string, options?: RunOptions): IterableIterator<TokenData>;
}

/** For a program that needs no parts. */
export function plain(data: ProgramData, parts: Parts = {}): StandaloneLexer {
  let program: StoredProgram | undefined;
  return {
    tokens(text, options = {}) {
      if (typeof text !== 'string') throw new TypeError('expected a string');
      program ??= decode(data, parts, decodeDfa(data[2]));
      const context = new StepContext(program);
      return new PlainTokens(program, parts, new LineTable(text), options, context, bareError);
    },
  };
}

/** For a program with no code for the machine. */
export const regular = (data: ProgramData, more?: Parts): StandaloneLexer =>
  plain(data, { ...contexts, ...fallbacks, ...indentation, ...generalMatcher, ...more });

export const full = (data: ProgramData): StandaloneLexer =>
  regular(data, { ...storedCode, ...machineRules });

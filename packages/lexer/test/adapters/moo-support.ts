import realMoo from 'moo';
import moo from 'portlex/moo';
import { expect } from 'vitest';
import { UNITS_THAT_REPAY_DFA } from '../../src/adapters/moo/tuning.js';

// biome-ignore lint/suspicious/noExplicitAny: definitions include ones that the types forbid
export type Loose = any;
export type Define = (library: Loose) => Loose;

const FILLER = ' '.repeat(UNITS_THAT_REPAY_DFA);

/** Makes a lexer build its DFA and use it, which short inputs alone would not. */
export function warmed(lexer: Loose) {
  if (lexer.shared) lexer.shared.shortestForDfa = 0;
  return lexer.reset(FILLER).reset();
}

/** Tokens and states up to the end, an error or `most` tokens, since empty ones can go on forever. */
export function trace(lexer: Loose, most: number, between?: (lexer: Loose, i: number) => void) {
  const steps: unknown[] = [];
  for (let i = 0; i < most; i++) {
    try {
      const token = lexer.next();
      if (!token) break;
      const { type, value, text, offset, lineBreaks, line, col } = token;
      const fields = [type, value, text, offset, lineBreaks, line, col, token.toString()];
      steps.push(JSON.stringify([...fields, lexer.state, lexer.stack]));
      between?.(lexer, i);
    } catch (error) {
      steps.push((error as Error).message.split('\n')[0]);
      break;
    }
  }
  return [...steps, lexer.index, lexer.line, lexer.col];
}

function attempt(define: Define, library: Loose) {
  try {
    return define(library);
  } catch (error) {
    return (error as Error).message;
  }
}

/** Compares with moo, with and without the DFA. False if both refuse the definition alike. */
export function agrees(define: Define, texts: string[], between?: Parameters<typeof trace>[2]) {
  const [theirs, cold] = [attempt(define, realMoo), attempt(define, moo)];
  if (typeof theirs === 'string' || typeof cold === 'string') {
    expect(cold).toBe(theirs);
    return false;
  }
  const warm = warmed(define(moo));
  for (const text of texts) {
    const most = text.length + 20;
    const expected = trace(theirs.clone().reset(text), most, between);
    expect(trace(cold.reset(text), most, between)).toEqual(expected);
    expect(trace(warm.reset(text), most, between)).toEqual(expected);
  }
  return true;
}

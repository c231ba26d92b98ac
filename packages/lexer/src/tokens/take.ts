import type { Scanner } from '../scanning/scanner.js';
import { LexedToken, type Token } from './token.js';

/** The scanner's next token as an object. Undefined at the end, or when a feeder has run dry. */
export function takeToken(scanner: Scanner): Token | undefined {
  if (scanner.index === scanner.count && !scanner.refill()) return undefined;
  const token = scanner.tokens[scanner.index++];
  const { packing, originIndex } = scanner;
  const rule = scanner.grammar.rules[packing.ruleOf(token)];
  const from = originIndex + packing.startOf(token);
  const to = originIndex + packing.endOf(token) + scanner.overhang;
  return LexedToken.of(rule, scanner.place, from, to, scanner.payloadAt(scanner.index - 1));
}

/**
 * The next token, without taking it, of a batch that has given one and has more. Only a first
 * token has a payload or an overhang, so the rest is small enough to inline.
 */
export function upcomingToken(scanner: Scanner): Token {
  const { place, originIndex, packing } = scanner;
  const token = scanner.tokens[scanner.index];
  const rule = scanner.grammar.rules[packing.ruleOf(token)];
  const from = originIndex + packing.startOf(token);
  const to = originIndex + packing.endOf(token);
  const { text, start } = place.block;
  const spelling = rule.fixedText ?? text.slice(from, to);
  return new LexedToken(rule, place, spelling, start + from, start + to);
}

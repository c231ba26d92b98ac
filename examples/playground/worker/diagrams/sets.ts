/** Writes a set of characters as a RegExp would. */
import type { CharSet } from '../../../../packages/lexer/src/runtime/program/char-set.js';
import {
  complement,
  MAX_CODE_POINT,
  type Ranges,
} from '../../../../packages/lexer/src/runtime/program/ranges.js';
import {
  DIGITS,
  LINE_TERMINATORS,
  SPACES,
  WORD,
} from '../../../../packages/lexer/src/runtime/program/well-known-sets.js';

const NAMES = new Map(
  Object.entries({
    '\\d': DIGITS,
    '\\w': WORD,
    '\\s': SPACES,
    '\\D': complement(DIGITS),
    '\\W': complement(WORD),
    '\\S': complement(SPACES),
    'any character': complement([]),
    'any but a line end': complement(LINE_TERMINATORS),
  }).map(([name, ranges]) => [String(ranges), name]),
);

const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  ' ': '␣',
};

function member(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (/[\\\]^-]/.test(character)) return `\\${character}`;
  const isVisible = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character);
  return ESCAPES[character] ?? (isVisible ? character : `\\u{${codePoint.toString(16)}}`);
}

function members(ranges: Ranges): string {
  let text = '';
  for (let i = 0; i < ranges.length; i += 2) {
    const [low, high] = [ranges[i], ranges[i + 1]];
    text += member(low) + (high > low + 1 ? '-' : '') + (high > low ? member(high) : '');
  }
  return text;
}

export function describeSet({ ranges, property }: CharSet): string {
  if (property) return property.source;
  const isNegated = ranges[0] === 0 && ranges.at(-1) === MAX_CODE_POINT;
  const name = NAMES.get(String(ranges));
  return name ?? (isNegated ? `[^${members(complement(ranges))}]` : `[${members(ranges)}]`);
}

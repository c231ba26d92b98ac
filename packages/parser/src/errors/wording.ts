/** Words a failure. Nothing here runs for input that is right. */
import {
  either,
  LexError,
  type Lexicon,
  type Place,
  type Problem,
  positionIn,
  quote,
} from '@portlex/lexer/internal';
import type { ParserProgram } from '../compiler/compile.js';
import { attemptsOf, type Failure, innermostBracket, type OpenBracket } from '../runtime/state.js';
import { placeOf, type TokenBuffer } from '../runtime/token-buffer.js';
import { END, INVALID } from '../runtime/token-classes.js';
import { AN_OPERATOR, expectedBy, labelsAround, namesOf } from './expectations.js';

const MOST_EXPECTATIONS_SHOWN = 12;
const LINE_END = 'the end of the line';

/** What messages call a kind that a lexer with `indentation` gives. Undefined for any other kind. */
export function layoutName({ layout }: Lexicon, kind: string): string | undefined {
  if (kind === layout?.newline) return LINE_END;
  if (kind === layout?.indent) return 'an indented block';
  return kind === layout?.dedent ? 'the end of the block' : undefined;
}

/** The lexer's error for an `INVALID` token. */
export const lexerErrorAt = (tokens: TokenBuffer, position: number): LexError =>
  tokens.tokenAt(position).value as LexError;

/** `unclosed` is the open bracket that the error points at. */
export function problemOf(
  failure: Failure,
  tokens: TokenBuffer,
  program: ParserProgram,
): { problem: Problem; unclosed?: OpenBracket | undefined } {
  const { position, oldest } = failure;
  const tokenClass = tokens.classAt(position, oldest);
  if (tokenClass === INVALID)
    return { problem: LexError.problemOf(lexerErrorAt(tokens, position)) };
  const attempts = attemptsOf(failure);
  const rejected = attempts.filter(({ rejection }) => rejection);
  const objections = rejected.flatMap(({ rejection }) => rejection?.objection ?? []);
  const start = tokens.startAt(position);
  const end = tokens.endAt(Math.max(position, (rejected[0]?.rejection?.end ?? 0) - 1));
  const incomplete = endsAt(tokens, position, oldest);

  const names = new Set(
    rejected.length > 0
      ? rejected.flatMap((attempt) => wantedBy(attempt, tokenClass, program))
      : expectedBy(attempts, tokenClass, program),
  );
  const isWanted = (open: OpenBracket): boolean =>
    namesOf(open.bracket.closer, program).some((name) => names.has(name));
  const unclosed = attempts
    .map(({ scopes }) => innermostBracket(scopes))
    .find((open) => incomplete || (open && isWanted(open)));
  // Inside brackets, a missing closer is likelier than a missing operator.
  if (unclosed && names.delete(AN_OPERATOR)) names.add(AN_OPERATOR);
  const expected = [...names];

  const place = tokens.placeAt(position, unclosed?.openerStart ?? start, end);
  const isEnd = tokens.classes.ends.has(tokenClass);
  const found = isEnd ? undefined : nameOfFound(place, end, tokens, position, program.lexicon);
  const reason = objections.some(({ type }) => type === 'chain')
    ? `${found} cannot follow an operator of the same level without brackets`
    : (objections.flatMap((each) => (each.type === 'filter' && each.message) || [])[0] ??
      mismatch(expected, found));
  const problem = { reason, place, start, end, incomplete, expected };
  if (!unclosed) return { problem };
  // A token that may stand in these brackets, as after a missing comma, is no sign of a lost closer.
  const seemsUnclosed = incomplete || !unclosed.bracket.holds(tokenClass);
  return { problem: pointingAt(unclosed, seemsUnclosed, problem), unclosed };
}

/** What a filter wanted: its own label, or else the one around it. */
function wantedBy(attempt: Failure, found: number, program: ParserProgram): string[] {
  const objection = attempt.rejection?.objection;
  if (objection?.type !== 'filter') return [];
  if (objection.label !== undefined) return objection.label ? [objection.label] : [];
  const labels = labelsAround(attempt, found, program);
  return labels.length > 0 ? labels : ['text that passes the filter'];
}

function mismatch(expected: readonly string[], found: string | undefined): string {
  if (expected.length === 0) return found ? `unexpected ${found}` : 'the input ended too early';
  const shown = expected.slice(0, MOST_EXPECTATIONS_SHOWN);
  if (shown.length < expected.length) shown.push(`${expected.length - shown.length} more`);
  return `expected ${either(shown)}, but ${found ? `found ${found}` : 'the input ended'}`;
}

const textIn = ({ block }: Place, start: number, end: number): string =>
  block.text.slice(start - block.start, end - block.start);

/** The text from the token at `position` up to `end`. White space would say nothing in quotes. */
export function nameOfFound(
  place: Place,
  end: number,
  tokens: TokenBuffer,
  position: number,
  lexicon: Lexicon,
): string {
  const text = textIn(place, tokens.startAt(position), end);
  if (text.trim() !== '') return quote(text);
  const { kind } = tokens.ruleAt(position);
  return layoutName(lexicon, kind) ?? (/^[\r\n]/.test(text) ? LINE_END : kind);
}

/** Whether only empty tokens, such as the last dedents, stand between `position` and the end. */
function endsAt(tokens: TokenBuffer, position: number, keep: number): boolean {
  for (let at = position; tokens.classAt(at, keep) !== END; at++) {
    if (tokens.startAt(at) < tokens.endAt(at)) return false;
  }
  return true;
}

/** A problem whose frame also shows an opener, or says where it was if that text is gone. */
export function pointingAt(opener: OpenBracket, seemsUnclosed: boolean, problem: Problem): Problem {
  const { openerStart: start, openerEnd: end } = opener;
  const place = placeOf(opener.holder);
  const text = textIn(place, start, end);
  const name = text.trim() === '' ? 'block' : quote(text);
  const remark = (it: string): string => (seemsUnclosed ? `${it} is still open` : `inside ${it}`);
  if (start >= problem.place.block.start) {
    return { ...problem, labels: [{ start, end, message: remark(`this ${name}`) }] };
  }
  const { line, column } = positionIn(place, start);
  return { ...problem, notes: [remark(`the ${name} at ${line + 1}:${column + 1}`)] };
}

/** How a repair has changed the tokens of a text. */
import { isMisspelling } from '../repair/changes.js';
import { Tape } from '../repair/tape.js';
import type { Workbench } from '../repair/workbench.js';

export interface Piece {
  readonly tokenClass: number;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface Differences {
  /** The tokens of the text as it was. */
  readonly given: readonly Piece[];
  readonly dropped: readonly Piece[];
  /** The tokens that the repair made up. */
  readonly invented: readonly Piece[];
  /** The words that it put in place of their misspellings. These are in neither list above. */
  readonly respelt: readonly Piece[];
  /** The last token of the repaired text. */
  readonly last: Piece | undefined;
}

/** Without the tokens that only mark lines and indentation. */
function piecesOf(tape: Tape): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; !tape.endsAt(at); at++) {
    const { text } = tape.tokenAt(at);
    if (text.trim() === '') continue;
    pieces.push({
      tokenClass: tape.classAt(at),
      text,
      start: tape.startAt(at),
      end: tape.endAt(at),
    });
  }
  return pieces;
}

function without(pieces: readonly Piece[], others: readonly Piece[]): Piece[] {
  const texts = new Map(others.map(({ start, end, text }) => [`${start} ${end}`, text]));
  return pieces.filter(({ start, end, text }) => texts.get(`${start} ${end}`) !== text);
}

export const touches = (a: Piece, b: Piece): boolean => a.start <= b.end && b.start <= a.end;

export function differencesOf({ tape, text, code }: Workbench): Differences {
  const repaired = piecesOf(tape);
  const original = new Tape(text, code.classes, undefined, { position: 0, point: text.start }, 64);
  const given = piecesOf(original);
  const [gone, added] = [without(given, repaired), without(repaired, given)];
  const byStart = new Map(gone.map((piece) => [piece.start, piece]));
  const byEnd = new Map(gone.map((piece) => [piece.end, piece]));
  const [misspelt, respelt] = [new Set<Piece>(), new Set<Piece>()];
  for (const word of added) {
    const typed = byStart.get(word.start) ?? byEnd.get(word.end);
    if (!typed || !/\p{L}/u.test(word.text) || !isMisspelling(typed.text, word.text)) continue;
    misspelt.add(typed);
    respelt.add(word);
  }
  return {
    given,
    dropped: gone.filter((piece) => !misspelt.has(piece)),
    invented: added.filter((piece) => !respelt.has(piece)),
    respelt: [...respelt],
    last: repaired.at(-1),
  };
}

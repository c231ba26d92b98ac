/**
 * The smallest repair often ends a block that the writer has not ended: it puts in an `end`, or
 * takes out a `do`. A closer that it drops further down shows where the block really ended.
 */
import { type ClassSet, includes } from '../compiler/class-sets.js';
import type { BlockWords } from './block-words.js';
import type { Differences, Piece } from './differences.js';

interface Line {
  readonly given: Piece[];
  readonly invented: Piece[];
}

/** A line, with what it has to do with blocks. `made` is what the repair invented, less brackets. */
interface BlockLine {
  readonly given: readonly Piece[];
  readonly made: readonly Piece[];
  readonly openers: readonly Piece[];
  readonly madeOpeners: readonly Piece[];
  readonly madeClosers: readonly Piece[];
  /** The closers that the writer meant as names. */
  readonly names: ReadonlySet<Piece>;
}

const isBracket = ({ text }: Piece): boolean => /^[()[\]]$/.test(text);
const among = (pieces: readonly Piece[], classes: ClassSet): Piece[] =>
  pieces.filter(({ tokenClass }) => includes(classes, tokenClass));

function linesOf({ given, invented }: Differences, text: string): Line[] {
  const lines: Line[] = [];
  let [end, next] = [-1, 0];
  for (const piece of given) {
    if (piece.start > end) {
      end = text.indexOf('\n', piece.start);
      lines.push({ given: [], invented: [] });
      while (invented[next]?.start <= end) lines[lines.length - 1].invented.push(invented[next++]);
    }
    lines[lines.length - 1].given.push(piece);
  }
  return lines;
}

/** As in `t.function` and `local if = 1`. */
const isMeantAsName = (line: readonly Piece[], index: number): boolean =>
  line[index - 1]?.text === '.' || (index > 0 && /^[=,;)]$/.test(line[index + 1]?.text ?? ''));

/** As in `say end;`, but not in `f() end)`, where a statement is over. */
const closersAsNames = (line: readonly Piece[], closers: ClassSet): Piece[] =>
  line.filter(
    ({ text, tokenClass }, index) =>
      includes(closers, tokenClass) &&
      /^\p{L}/u.test(text) &&
      isMeantAsName(line, index) &&
      !/^[)\]};]$/.test(line[index - 1].text) &&
      !includes(closers, line[index - 1].tokenClass),
  );

/** Stands for the closer of a block whose opener was dropped, which may be any. */
const ANY_CLOSER = '';

/** Follows, line by line, what is open in the text but not in its repair. */
class Ledger {
  /** The closers that such blocks wait for, in lower case. */
  private readonly awaited: string[] = [];
  private brackets = 0;
  /** How many blocks have been opened since a bracket was left open. */
  private depth = 0;

  constructor(
    private readonly words: BlockWords,
    private readonly isDropped: (piece: Piece) => boolean,
  ) {}

  get isOpen(): boolean {
    return this.awaited.length > 0 || this.brackets > 0;
  }

  readBlocks({ given, invented }: Line): void {
    const { openers, closers, dividers } = this.words;
    const words = given.filter((piece, index) => !isBracket(piece) && !isMeantAsName(given, index));
    const made = invented.filter((piece) => !isBracket(piece));
    const own = among(words, openers);
    const line: BlockLine = {
      given,
      made,
      openers: own,
      madeOpeners: among(made, own.length > 0 ? openers : openers & ~dividers),
      madeClosers: among(made, closers),
      names: new Set(own.length === 0 ? closersAsNames(given, closers) : []),
    };
    const ends = among(given, closers).filter((end) => !isBracket(end) && !line.names.has(end));
    this.awaitEndedBlocks(line);
    this.settleByMadeOpeners(line);
    for (const closer of ends.filter(this.isDropped)) this.settleBy(closer);
    // A bracket that is still open at the end of its block never will be closed.
    this.depth += Number(among(own, ~dividers).length > 0) - ends.length;
    if (this.depth < 0) this.brackets = 0;
    if (this.brackets === 0) this.depth = 0;
  }

  readBrackets({ given, invented }: Line): void {
    const { openers, closers } = this.words;
    const [signs, made] = [given.filter(isBracket), invented.filter(isBracket)];
    const last = given[given.length - 1];
    const unclosed = among(signs, openers).length - among(signs, closers).length;
    // A `)` that is missing amid its opener's line says nothing of the lines after it.
    const amid = among(made, closers).filter(({ start }) => start < last.end).length;
    const ended = among(made, closers).length - Math.min(amid, Math.max(0, unclosed));
    const isLost = among(signs, openers).includes(last) && this.isDropped(last);
    const settled =
      among(signs, closers).filter(this.isDropped).length + among(made, openers).length;
    this.brackets = Math.max(0, this.brackets + ended + Number(isLost) - settled);
  }

  private awaitEndedBlocks(line: BlockLine): void {
    const { given, made, openers, madeOpeners, madeClosers, names } = line;
    const { awaited, isDropped } = this;
    // `while` and `do` open one block between them, so only the last opener of a line counts.
    const last = openers.filter(({ tokenClass }) => tokenClass === openers.at(-1)?.tokenClass);
    if (last.length > 0 && last.every(isDropped) && madeOpeners.length === 0)
      awaited.push(ANY_CLOSER);
    awaited.push(...madeClosers.map(({ text }) => text.toLowerCase()));
    // The repair may keep a name as the closer, and mend what is before it to suit.
    const madeWord = made.find(({ text }) => /\w/.test(text));
    for (const [index, piece] of given.entries()) {
      if (!names.has(piece) || isDropped(piece)) continue;
      if (isDropped(given[index - 1]) || (madeWord && madeWord.start <= piece.start))
        awaited.push(piece.text.toLowerCase());
    }
  }

  /** An opener that was made up takes a closer, unless it completes a header whose body is to come. */
  private settleByMadeOpeners({ given, openers, madeOpeners, madeClosers }: BlockLine): void {
    const { end } = openers.at(-1) ?? given[given.length - 1];
    for (const { text, start } of madeOpeners) {
      const isAmid = start > given[0].start && start < end;
      const isEmptyBlock = madeClosers.some((closer) => closer.start === start);
      if (text === '{' ? isAmid : openers.length === 0 && !isEmptyBlock) this.awaited.pop();
    }
  }

  private settleBy({ text }: Piece): void {
    const { awaited } = this;
    const index = awaited.findLastIndex(
      (each) => each === ANY_CLOSER || each === text.toLowerCase(),
    );
    if (index >= 0) awaited.splice(index, 1);
  }
}

/** Whether more is open in a text of whole lines than in its repair, or only in its last line. */
export function endsTooMuch(
  differences: Differences,
  text: string,
  words: BlockWords,
  isLastLineOnly: boolean,
): boolean {
  const dropped = new Set(differences.dropped);
  const ledger = new Ledger(words, (piece) => dropped.has(piece));
  for (const line of linesOf(differences, text).slice(isLastLineOnly ? -1 : 0)) {
    ledger.readBlocks(line);
    ledger.readBrackets(line);
  }
  return ledger.isOpen;
}

/** The rest of an entry on a pipe, after its error has been reported. None of it may run. */
import type { Feeder, Token } from '@portlex/lexer';
import { countLines, indentationAt } from '../editor/text.js';
import type { EntryStart, Syntax } from './entry.js';
import { type Grammar, mayEndAt } from './grammar.js';
import { Mender } from './mender.js';
import { afterStray, hasBlocks, innermost, type Nesting, nest } from './nesting.js';

export class FaultyEntry {
  #text = '';
  /** The last line that is not blank, and how many lines there are up to it. */
  #lastLine = '';
  #length = 0;
  #blankLines = 0;
  #nesting: Nesting = {};
  /** Undefined once a function of the user's has thrown in it. */
  #feeder: Feeder | undefined;
  readonly #mender: Mender;
  readonly #indentation: number;
  readonly #reportedLength: number;

  constructor(
    text: string,
    private readonly start: EntryStart,
    private readonly syntax: Syntax<Token, unknown>,
    private readonly grammar: Grammar | undefined,
  ) {
    this.#feeder = syntax.lexer.feeder({
      mode: start.mode,
      recover: true,
      onToken: (token) => {
        const before = this.#nesting;
        this.#nesting = nest(before, token, syntax.brackets ?? []) ?? afterStray(before, token);
      },
    });
    this.#mender = new Mender(syntax, start, grammar);
    this.#indentation = indentationAt(text, 0).length;
    for (const line of text.split(/(?<=\n)/)) this.#add(line);
    this.#reportedLength = countLines(text);
  }

  /** Tells of the lines that were passed over, if there are any. */
  get notice(): string | undefined {
    const [first, last] = [this.start.line + 1, this.start.line + this.#length];
    if (this.#length <= this.#reportedLength) return undefined;
    return `note: that entry has lines ${first} to ${last}, and none of them was run`;
  }

  /** Whether the next line is part of the entry too. */
  takes(line: string): boolean {
    const isTaken = line.trim() === '' || this.#isIndented(line) || this.#isOpen();
    if (isTaken) this.#add(line);
    return isTaken;
  }

  /** However garbled the header of a block is, its body may be known by this. */
  #isIndented(line: string): boolean {
    const { parse, lexer } = this.syntax;
    const mayHaveBlocks = parse !== undefined || hasBlocks(lexer);
    return mayHaveBlocks && indentationAt(line, 0).length > this.#indentation;
  }

  #isOpen(): boolean {
    const { parse, lexer } = this.syntax;
    const { bracket, block } = this.#nesting;
    if (this.#feeder ? innermost(this.#feeder, this.#nesting) : bracket) return true;
    if (hasBlocks(lexer)) return block !== undefined && this.#blankLines === 0;
    if (!parse) return false;
    const isFirstDoubt = this.#length <= this.#reportedLength;
    if (!isFirstDoubt && !mayEndAt(this.#lastLine, this.#text.length, this.grammar)) return true;
    return this.#mender.isUnfinished(this.#text);
  }

  #add(line: string): void {
    this.#text += line;
    try {
      this.#feeder?.write(line);
    } catch {
      this.#feeder = undefined;
    }
    if (line.trim() === '') {
      this.#blankLines++;
    } else {
      this.#length += this.#blankLines + 1;
      this.#blankLines = 0;
      this.#lastLine = line;
    }
  }
}

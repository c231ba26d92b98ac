import { BYTE_ORDER_MARK } from '@portlex/reader-core/internal';
import type { HeldText } from '../input/held-text.js';
import { END_CLASS, FIRST_REAL_CLASS } from '../program/alphabet.js';
import type { TokenRule } from '../program/token-rule.js';
import { behindClassAt } from '../scanning/dfa-match.js';
import type { StepContext } from '../scanning/step-context.js';
import type { StoredProgram } from './decode.js';
import type { StoredInfo } from './decode-dfa.js';

/**
 * What a stored lexer has in place of an engine. It finds only a token that ends where the DFA can
 * go no further, as nearly all do. Such a match is the longest, so it need not remember any other.
 */
export class QuickWalk {
  /** Of the token that was found. */
  end = 0;
  /** It gave up here, and to keep the time linear it reads nothing before this again. */
  private readTo: number;
  private readonly text: string;
  private readonly moves: Int32Array;
  private readonly units: Uint16Array;

  /** `input` starts at offset 0. */
  constructor(
    private readonly program: StoredProgram,
    private readonly input: HeldText,
  ) {
    const { moves, alphabet } = program.automaton.dfa;
    this.text = input.text;
    this.moves = moves;
    this.units = alphabet.units;
    this.readTo = input.unitAt(0) === BYTE_ORDER_MARK ? 1 : 0;
  }

  /** Undefined if it cannot tell. */
  match(start: number, { frame, previous }: StepContext): TokenRule | undefined {
    if (start < this.readTo) return undefined;
    const { text, moves, units, program } = this;
    const { automaton } = program;
    const { behindClassCount } = automaton;
    let index = start;
    let id = END_CLASS;
    let row = frame.mode * program.guardClassCount + (previous ? previous.guardClass : 0);
    if (behindClassCount > 1) {
      row = row * behindClassCount + behindClassAt(automaton, this.input, start);
    }
    row = automaton.startRows[row];
    for (; index < text.length; index++) {
      id = units[text.charCodeAt(index)];
      const move = moves[row + id];
      if (move === 0) break;
      row = move;
      if (move > 0) continue;
      row = -move;
      const { loop } = this.infoAt(row);
      if (!loop) return this.giveUp(index);
      loop.lastIndex = index + 1;
      loop.test(text);
      index = loop.lastIndex - 1;
    }
    const rule = automaton.dfa.accepts[row + id];
    if (rule < 0 || id < FIRST_REAL_CLASS || index === text.length) return this.giveUp(index);
    this.end = index;
    return program.rules[rule];
  }

  private infoAt(row: number): StoredInfo {
    const { info, alphabet } = this.program.automaton.dfa;
    return info[row / alphabet.size];
  }

  private giveUp(offset: number): undefined {
    this.readTo = offset;
  }
}

import { BYTE_ORDER_MARK } from '@portlex/reader-core/internal';
import type { PlainWalk } from '../machine/plain-walk.js';
import { FIRST_REAL_CLASS, UNKNOWN_CLASS } from '../program/alphabet.js';
import { NO_RULE } from '../program/dfa.js';
import type { TokenRule } from '../program/token-rule.js';
import { behindClassAt } from '../scanning/dfa-match.js';
import type { StepContext } from '../scanning/step-context.js';
import { MEMO_SPACING } from '../tuning.js';
import type { StoredProgram } from './decode.js';

/**
 * What a stored lexer has in place of an engine. Nearly every token ends where the DFA can go no
 * further. Such a match is the longest, so this loop remembers no other. At anything unusual, the
 * general walk goes on from the same state, and any match that it finds is the longest too.
 */
export class QuickWalk {
  /** Of the token that was found. */
  end = 0;
  /** It has read this far in vain. To keep the time linear, it starts no token before here. */
  private readTo = 0;
  private readonly text: string;
  private readonly moves: Int32Array;
  private readonly units: Uint16Array;

  /** The input of `walk` must be one string, from offset 0. */
  constructor(
    private readonly program: StoredProgram,
    private readonly walk: PlainWalk,
  ) {
    const { moves, alphabet } = program.automaton.dfa;
    this.text = walk.input.text;
    this.moves = moves;
    this.units = alphabet.units;
    if (walk.input.unitAt(0) === BYTE_ORDER_MARK) this.readTo = 1;
  }

  /** Undefined if it cannot tell. */
  match(start: number, { frame, previous }: StepContext): TokenRule | undefined {
    if (start < this.readTo) return undefined;
    const { text, moves, units, program } = this;
    const { automaton } = program;
    const { behindClassCount, dfa } = automaton;
    let row = frame.mode * program.guardClassCount + (previous ? previous.guardClass : 0);
    if (behindClassCount > 1) {
      const before = start > 1 ? units[text.charCodeAt(start - 1)] : UNKNOWN_CLASS;
      const behindClass =
        before >= FIRST_REAL_CLASS
          ? automaton.behindClasses[before]
          : behindClassAt(automaton, this.walk.input, start);
      row = row * behindClassCount + behindClass;
    }
    row = (automaton.starts[automaton.startConditionCount + row] as number) * dfa.alphabet.size;
    let index = start;
    for (; index < text.length; index++) {
      const id = units[text.charCodeAt(index)];
      const move = moves[row + id];
      if (move > 0) {
        row = move;
      } else if (move === 0) {
        const rule = dfa.accepts[row + id];
        if (rule < 0 || id < FIRST_REAL_CLASS) break;
        this.end = index;
        return program.rules[rule];
      } else {
        const { loop } = dfa.info[-move / dfa.alphabet.size];
        if (!loop) break;
        row = -move;
        // Skipping the loop with a RegExp gains a third or more on JSON with long strings.
        loop.lastIndex = index + 1;
        loop.test(text);
        index = loop.lastIndex - 1;
      }
    }
    return this.walkOn(row, index);
  }

  private walkOn(row: number, offset: number): TokenRule | undefined {
    const { walk } = this;
    this.readTo = offset;
    if (walk.isRereading(offset)) return undefined;
    walk.begin(row / walk.dfa.alphabet.size, offset);
    walk.resume();
    const hasMatched = walk.rule !== NO_RULE && walk.triggers.length === 0;
    if (!hasMatched || walk.offset - walk.end > MEMO_SPACING) this.readTo = walk.offset;
    this.end = walk.end;
    return hasMatched ? this.program.rules[walk.rule] : undefined;
  }
}

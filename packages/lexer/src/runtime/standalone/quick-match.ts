import type { PlaceFinder } from '../errors/lex-error.js';
import { HAS_FALLBACK, HAS_INDENTATION, HAS_MACHINE } from '../features.js';
import type { Input } from '../input/input.js';
import { FIRST_REAL_CLASS } from '../program/alphabet.js';
import { DEAD_STATE, type Dfa, NO_RULE, triggersBefore } from '../program/dfa.js';
import type { Program } from '../program/program.js';
import type { TokenRule } from '../program/token-rule.js';
import type { Context } from '../scanning/context.js';
import { groupBefore } from '../scanning/eager-starts.js';
import { LongestMatch } from '../scanning/longest-match.js';
import type { StandaloneFacts } from './decode.js';
import { EagerWalk } from './eager-walk.js';

/** Rules' ids are below this. */
const RUN = 4096;

/**
 * The DFA's two tables as one. Above zero, a cell has the next state's row. Otherwise it has
 * `~rule` where that rule's token ends, `~(RUN + state)` to pass a run, or 0 for anything harder.
 */
export const movesOf = ({ alphabet: { size }, next, accepts, facts }: Dfa): Int32Array =>
  next.map((target, cell) => {
    const id = cell % size;
    if (id < FIRST_REAL_CLASS) return 0;
    if (HAS_MACHINE && triggersBefore(facts[(cell - id) / size], id)) return 0;
    if ((facts[target] as StandaloneFacts).run) return ~(RUN + target);
    return target === DEAD_STATE ? ~Math.max(accepts[cell], NO_RULE) : target * size;
  });

/** What a standalone lexer has in place of an engine: a matcher that tries the eager states first. */
export class QuickMatch extends LongestMatch {
  /** Text that has been read in vain is not read here again, which keeps the time linear. */
  private restsUntil = 0;
  private eagerWalk: EagerWalk | undefined = undefined;

  constructor(
    program: Program,
    input: Input,
    findPlace: PlaceFinder,
    private readonly moves: Int32Array,
  ) {
    super(program, input, findPlace);
  }

  override match(start: number, context: Context): boolean {
    const rule = (HAS_INDENTATION || HAS_FALLBACK) && this.matchQuickly(start, context);
    if (!rule) return super.match(start, context);
    this.rule = rule;
    return true;
  }

  /** Sets only `end`. Undefined if it cannot tell, or if there will be an error to describe. */
  matchQuickly(start: number, context: Context): TokenRule | undefined {
    const { moves, input } = this;
    const { automaton, rules } = this.program;
    const { alphabet, facts } = automaton.dfa;
    const { units, size } = alphabet;
    const { text } = input;
    const group = HAS_MACHINE ? groupBefore(automaton, input, start) : 0;
    const state = automaton.eagerStart(context.contest, group);
    const limit = start < this.restsUntil ? 0 : text.length;
    let move = (state * size) | 0;
    let offset = start | 0;
    for (; offset < limit; offset++) {
      move = moves[(move + units[text.charCodeAt(offset)]) | 0];
      if (move > 0) continue;
      if (~move < RUN) break;
      const run = (facts[~move - RUN] as StandaloneFacts).run as RegExp;
      run.lastIndex = offset + 1;
      run.test(text);
      offset = run.lastIndex - 1;
      move = (~move - RUN) * size;
    }
    this.end = offset;
    let id = move > 0 ? NO_RULE : ~move;
    if (id === NO_RULE) {
      this.restsUntil = Math.max(this.restsUntil, offset);
      if (HAS_MACHINE) {
        this.eagerWalk ??= new EagerWalk(automaton.dfa, text);
        id = this.eagerWalk.match(start, state);
        this.end = this.eagerWalk.end;
      }
    }
    return id === NO_RULE || rules[id].isError ? undefined : rules[id];
  }
}

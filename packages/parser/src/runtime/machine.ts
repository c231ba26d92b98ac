/**
 * Runs a parser's code. The loop keeps its registers in local variables and does only what right
 * input needs. What was expected, and how to go on, is worked out from the stacks after a failure.
 *
 * `seq('name', '=', value).map(assign)` is this code, where `value` is a rule:
 *
 *     Take name, then Push
 *     Take "=", then Push
 *     Call value
 *     Tuple 3, then Map assign
 */
import type { TokenHolder } from '@portlex/lexer/internal';
import type { History } from './history.js';
import { tooDeep } from './limits.js';
import { someNext } from './next-parts.js';
import {
  type Bracket,
  type Callback,
  ChoiceKind,
  FAIL,
  type Instruction,
  Op,
  type Span,
  Then,
} from './program.js';
import {
  Cell,
  Checkpoint,
  Entry,
  FAILED,
  Frame,
  innermostBracket,
  OpenBracket,
  type Rejection,
  RuleResult,
  type Scope,
  Values,
  Waypoint,
} from './state.js';
import type { TokenBuffer } from './token-buffer.js';
import { UNREAD } from './token-classes.js';
import { validated } from './validation.js';

/** Dead ends are watched for only this many tokens or more before the farthest one read. */
const SHORTEST_DEAD_END = 16;
/** A waypoint is kept for about one turn of a loop in each stretch of this many units. A power of two. */
export const TURN_UNITS = 512;

export interface Outcome {
  /** A run pauses where the buffer says so. */
  readonly status: 'accepted' | 'failed' | 'paused';
  readonly state: Checkpoint;
}

/** Hears of the parts of a grammar that were compiled with marks. */
export interface Observer {
  /** Gives what `complete` will get as `mark`. */
  begin(name: string | undefined, position: number, log: Entry | undefined, below: Cell): unknown;
  /** Gives the new log. `from` is the position at which the mark was made. */
  complete(name: string, mark: unknown, from: number, to: number, log?: Entry): Entry | undefined;
}

export class Machine {
  observer: Observer | undefined = undefined;
  /**
   * Gets the states after some turns of loops. While this is set, a long list is not handed to the
   * user's functions if the next token is sure to fail, so those states can be used again.
   */
  waypoints: Waypoint[] | undefined = undefined;
  /** Set while one state may be run on from several times, so that no list of its is given away. */
  copiesLists = false;
  /** How many items of lists have been copied. */
  copied = 0;
  /** The `position` and `start` of the latest step that may throw. A `try` in the loop would slow it. */
  private calledAt = 0;
  private calledFrom = 0;

  constructor(
    private readonly tokens: TokenBuffer,
    private readonly maxDepth: number,
  ) {}

  /** Without `makesValue`, the user's functions run only where `filter` or `validate` needs them. */
  run(from: Checkpoint, history: History, makesValue: boolean): Outcome {
    try {
      return this.loop(from, history, makesValue);
    } catch (error) {
      history.threw(error, this.calledAt, this.calledFrom);
      return { status: 'failed', state: from };
    }
  }

  // biome-ignore format: each list of registers stays on one line
  private loop(from: Checkpoint, history: History, makesValue: boolean): Outcome {
    const { tokens, maxDepth, waypoints } = this;
    let { slots, mask } = tokens;
    let { position, value, start, values, frames, scopes, choices, log, mode, last, lastFrames } = from;
    let current = from.instruction.other;
    let tokenClass = slots[(position & mask) << 2];
    let computes = mode === Values.AsRun ? makesValue : mode === Values.Always;
    let status: Outcome['status'] = 'failed';

    run: for (;;) {
      let rejection: Rejection | undefined;
      let resume: Checkpoint | undefined;
      // An instruction leaves this block if it fails, needs a token that is unread, or sets `resume`.
      // biome-ignore lint/suspicious/noConfusingLabels: success and failure both leave the switch
      step: {
        if (current.op === Op.Switch) {
          const target: Instruction = current.table[tokenClass];
          if (target === FAIL) break step;
          current = target;
        }
        switch (current.op) {
          case Op.Switch:
            continue;
          case Op.Next:
            break;
          // biome-ignore lint/suspicious/noFallthroughSwitchClause: it goes on to consume the token
          case Op.Take:
            if (computes && current.accepts[tokenClass] !== 0) value = tokens.tokenAt(position);
          case Op.Skip:
            if (current.accepts[tokenClass] === 0) break step;
            start = slots[((position & mask) << 2) + 2];
            position++;
            tokenClass = slots[(position & mask) << 2];
            last = current;
            lastFrames = frames;
            break;
          case Op.Call: {
            const isRemembered = position < history.reach || (current.isShared && choices !== undefined && choices.position === position);
            if (isRemembered) {
              const known = history.resultAt(position, current.other, computes);
              if (known !== undefined) {
                if (known.end === FAILED) break step;
                if (known.end > position) {
                  position = known.end;
                  tokenClass = slots[(position & mask) << 2];
                  last = known;
                  lastFrames = new Frame(current, 0, 0, false, frames);
                }
                ({ value, start } = known);
                if (known.log !== known.logBefore) log = new Entry(undefined, 0, 0, known.log, known.logBefore, log);
                break;
              }
              if (position + SHORTEST_DEAD_END <= history.reach && choices !== undefined) {
                const doomed = history.doomedAt(current, position, frames, choices);
                choices = doomed ?? choices;
                if (doomed !== undefined) break step;
              }
            }
            const remembers = isRemembered && choices !== undefined;
            if (current.isTail && !remembers) {
              current = current.other;
              continue;
            }
            if (remembers) choices = new Checkpoint(current, position, undefined, start, values, frames, scopes, choices, log, mode, last, lastFrames);
            if (current.count === 0 || position === frames.position) {
              frames = new Frame(current, frames.depth, frames.position, remembers, frames);
            } else if (frames.depth < maxDepth) {
              frames = new Frame(current, frames.depth + 1, position, remembers, frames);
            } else {
              this.calling(position, tokens.startAt(position));
              throw tooDeep(tokens, position, maxDepth);
            }
            current = current.other;
            continue;
          }
          case Op.Tuple: {
            const { count } = current;
            if (count === 2) {
              if (computes) value = [values.value, value];
            } else if (count === 3) {
              if (computes) value = [values.below.value, values.value, value];
              values = values.below;
            } else if (count > 3 && !computes) {
              for (let left = count - 2; left > 0; left--) values = values.below;
            } else if (count > 3) {
              const tuple = new Array(count);
              tuple[count - 1] = value;
              for (let index = count - 2; index > 0; index--) {
                tuple[index] = values.value;
                values = values.below;
              }
              tuple[0] = values.value;
              value = tuple;
            } else {
              value = count === 0 ? [] : [value];
              break;
            }
            start = values.start;
            values = values.below;
            break;
          }
          // biome-ignore lint/suspicious/noFallthroughSwitchClause: the end has no value either
          case Op.End:
            if (current.accepts[tokenClass] === 0) break step;
          case Op.Nothing:
            if (tokenClass === UNREAD) break step;
            value = undefined;
            start = slots[((position & mask) << 2) + 2];
            break;
          case Op.BeginList:
            if (tokenClass === UNREAD) break step;
            values = new Cell(undefined, slots[((position & mask) << 2) + 2], 0, values);
            break;
          case Op.EndList: {
            const { count } = values;
            start = values.start;
            if (waypoints !== undefined && choices === undefined && tokens.startAt(position) - start > TURN_UNITS) {
              if (!canFollow(current, frames, tokenClass)) break step;
            }
            if (computes) value = count === 0 ? [] : this.listOf(values.value as unknown[], count);
            values = values.below;
            break;
          }
          case Op.Infix: {
            const { count } = current;
            const apply = current.apply as Callback;
            const operator = values.value;
            if (count > 2) values = values.below;
            const left = values.value;
            start = values.start;
            values = values.below;
            if (!computes) break;
            this.calling(position, start);
            value = count === 2 ? apply(left, value) : apply(left, value, operator, count === 3 ? undefined : this.span(start, position));
            break;
          }
          case Op.Prefix:
          case Op.Postfix: {
            const apply = current.apply as Callback;
            const top = values.value;
            start = values.start;
            values = values.below;
            if (!computes) break;
            this.calling(position, start);
            const span = current.count === 3 ? this.span(start, position) : undefined;
            value = current.op === Op.Prefix ? apply(value, top, span) : apply(top, value, span);
            break;
          }
          // biome-ignore lint/suspicious/noFallthroughSwitchClause: it takes the start too
          case Op.Pop:
            value = values.value;
          case Op.PopStart:
            start = values.start;
            values = values.below;
            break;
          case Op.Guard: {
            if (tokenClass === UNREAD) break step;
            const offset = slots[((position & mask) << 2) + 2];
            const guard = new Checkpoint(current, position, undefined, offset, values, frames, scopes, choices, log, mode, last, lastFrames);
            resume = history.settled(guard);
            if (resume !== undefined) break step;
            scopes = guard;
            break;
          }
          case Op.Pass:
            if (history.isForced(position)) {
              current = current.other;
              continue;
            }
            if (history.passed?.position !== position) {
              history.passed = new Checkpoint(current, position, value, start, values, frames, scopes, choices, log, mode, last, lastFrames);
            }
            // To go on would hand a list to the user's functions, though recovery will add to it.
            if (choices === undefined && isStray(current, frames, scopes, tokenClass, tokens)) break step;
            break;
          case Op.Choice: {
            choices = new Checkpoint(current, position, value, start, values, frames, scopes, choices, log, mode, last, lastFrames);
            const kind = current.count;
            if (kind < ChoiceKind.Filter) break;
            history.keepFailure(choices);
            computes = kind === ChoiceKind.Filter;
            mode = computes ? Values.Always : Values.Never;
            break;
          }
          case Op.Check:
          case Op.Refuse:
          case Op.Rewind: {
            const choice = choices as Checkpoint;
            const { op, apply, objection } = current;
            choices = choice.choices;
            mode = choice.mode;
            computes = mode === Values.AsRun ? makesValue : mode === Values.Always;
            this.calling(position, start);
            if (apply !== undefined && (history.isMadeUp(choice.position, position) || apply(value))) break;
            history.giveBack(choice, position);
            if (objection !== undefined) rejection = { end: position, objection };
            ({ position, value, start, log, last, lastFrames } = choice);
            tokenClass = slots[(position & mask) << 2];
            if (op === Op.Rewind) break;
            // It was empty, and its error needs the next token.
            current = FAIL;
            if (tokenClass === UNREAD && rejection !== undefined) tokenClass = tokens.classAt(position, choice.oldest);
            break step;
          }
          case Op.BeginValidation:
            if (tokenClass === UNREAD) break step;
            // The cell keeps the first token, its position, and the mode to go back to.
            values = new Cell(tokens.holderAt(position), position, mode, values);
            mode = Values.Always;
            computes = true;
            break;
          case Op.EndValidation:
            if (!history.isMadeUp(values.start, position)) {
              const holder = values.value as TokenHolder | undefined;
              this.calling(position, start);
              log = validated(current.apply as Callback, value, this.span(start, position), holder, tokens, log);
            }
            mode = values.count;
            computes = mode === Values.AsRun ? makesValue : mode === Values.Always;
            values = values.below;
            break;
          case Op.Mark:
            values = new Cell(this.observer?.begin(current.name, position, log, values), start, position, values);
            break;
          case Op.Complete:
            if (current.name !== undefined && this.observer !== undefined) {
              log = this.observer.complete(current.name, values.value, values.count, position, log);
            }
            if (current.count === 0) values = values.below;
            break;
          case Op.Accept:
            // Where the input may go on, a last part that was begun and given up is still a mistake.
            if (history.retreatedTo === position && (history.failure?.position ?? 0) > position) break step;
            status = 'accepted';
            break run;
          case Op.Fail:
            break step;
        }

        const { flags } = current;
        if (flags === Then.Nothing) {
          current = current.next;
          continue;
        }
        if (flags & (Then.Open | Then.Close)) {
          if (flags & Then.Open) {
            const ring = (position - 1) & mask;
            const holder = tokens.holders[ring] as TokenHolder;
            scopes = new OpenBracket(current.bracket as Bracket, start, holder, slots[(ring << 2) + 2], slots[(ring << 2) + 3], scopes);
          }
          if (flags & Then.Close) ({ start, scopes } = scopes as Scope);
        }
        if (flags & (Then.Span | Then.Map) && computes) {
          if (flags & Then.Span) {
            const end = position === 0 ? 0 : slots[(((position - 1) & mask) << 2) + 3];
            value = { value, start, end: Math.max(start, end) };
          }
          const { transform } = current;
          this.calling(position, start);
          if (transform !== undefined) value = transform(value);
        }
        if (flags & Then.Push) values = new Cell(value, start, 0, values);
        if (flags & Then.Append) {
          // The length is in the cell, since a checkpoint can return to a list that has grown since.
          const { count } = values;
          let list = values.value as unknown[];
          if (computes) {
            if (count === 0) list = [value];
            else {
              if (list.length !== count && this.copiesLists) list = this.listOf(list, count);
              list[count] = value;
            }
            values = new Cell(list, values.start, count + 1, values.below);
          }
        }
        if (flags & Then.Commit) choices = (choices as Checkpoint).choices;
        if (flags & Then.Return) {
          if (frames.isRemembered) {
            const call = choices as Checkpoint;
            const result = new RuleResult(call, position, value, start, computes, log, last, lastFrames, history.retreatedTo);
            history.remember(result, call.position < history.reach);
            choices = call.choices;
          }
          current = frames.call.next;
          frames = frames.below as Frame;
          continue;
        }
        current = current.next;
        if ((flags & Then.Repeat) === 0) continue;
        if (waypoints !== undefined && (start ^ tokens.endAt(position - 1)) >= TURN_UNITS) {
          const turn = new Checkpoint(current.asOther, position, value, start, values, frames, scopes, choices, log, mode, last, lastFrames);
          waypoints.push(new Waypoint(turn, Math.max(position, history.reach) + 1, makesValue));
        }
        if (position + SHORTEST_DEAD_END > history.reach || choices === undefined) continue;
        const doomed = history.doomedAt(current, position, frames, choices);
        if (doomed === undefined) continue;
        choices = doomed;
      }

      if (resume === undefined) {
        this.calling(position, start);
        if (tokenClass === UNREAD) {
          const keep = choices === undefined ? position : choices.oldest;
          history.forgetBefore(keep);
          if (!tokens.read(position, keep)) {
            status = 'paused';
            break;
          }
          ({ slots, mask } = tokens);
          tokenClass = slots[(position & mask) << 2];
          continue;
        }
        history.note(position, last, lastFrames, values, scopes, choices, rejection);
        resume = history.retreat(position, choices) ?? history.recover(position);
        if (resume === undefined) break;
      }
      ({ slots, mask } = tokens);
      ({ position, value, start, values, frames, scopes, choices, log, mode, last, lastFrames } = resume);
      current = resume.instruction.other;
      tokenClass = slots[(position & mask) << 2];
      computes = mode === Values.AsRun ? makesValue : mode === Values.Always;
    }
    const state = new Checkpoint(current.asOther, position, value, start, values, frames, scopes, choices, log, mode, last, lastFrames);
    return { status, state };
  }

  private calling(position: number, start: number): void {
    this.calledAt = position;
    this.calledFrom = start;
  }

  /** From `start` to the end of the token before `position`. It is empty if no token lies in it. */
  private span(start: number, position: number): Span {
    return {
      start,
      end: position === 0 ? start : Math.max(start, this.tokens.endAt(position - 1)),
    };
  }

  private listOf(items: unknown[], count: number): unknown[] {
    if (!this.copiesLists && items.length === count) return items;
    this.copied += count;
    return items.slice(0, count);
  }
}

const canFollow = (at: Instruction, frames: Frame, tokenClass: number): boolean =>
  someNext(at, frames, ({ first }) => first[tokenClass] === 1);

/** Whether the token cannot come next, and is one that the guard of a list would skip. */
function isStray(
  at: Instruction,
  frames: Frame,
  scopes: Scope | undefined,
  tokenClass: number,
  { classes }: TokenBuffer,
): boolean {
  if (canFollow(at, frames, tokenClass) || classes.ends.has(tokenClass)) return false;
  return !innermostBracket(scopes)?.bracket.closers.has(tokenClass);
}

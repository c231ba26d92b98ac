/**
 * The machine's stacks are linked lists whose entries never change. So a state is saved by keeping
 * a few references, and depth costs none of JavaScript's own stack.
 */
import type { Problem, TokenHolder } from '@portlex/lexer/internal';
import { type Bracket, type Code, FAIL, type Instruction, type Objection } from './program.js';

/** An entry on the stack of values. For a list, `count` is its length. */
export class Cell {
  constructor(
    readonly value: unknown,
    readonly start: number,
    readonly count: number,
    readonly below: Cell,
  ) {}
}

export const NO_VALUES: Cell = /* @__PURE__ */ new Cell(undefined, 0, 0, undefined as never);

/** A rule that is running. `position` is where the innermost of its `depth` levels began. */
export class Frame {
  constructor(
    readonly call: Instruction,
    readonly depth: number,
    readonly position: number,
    /** Whether its result goes into the memo. If so, it has a checkpoint among the choices. */
    readonly isRemembered: boolean,
    readonly below: Frame | undefined,
  ) {}
}

/** A bracket that is open. Its opener ends with the token from `openerStart` to `openerEnd`. */
export class OpenBracket {
  constructor(
    readonly bracket: Bracket,
    readonly start: number,
    readonly holder: TokenHolder,
    readonly openerStart: number,
    readonly openerEnd: number,
    readonly scopes: Scope | undefined,
  ) {}
}

/**
 * What a parse leaves behind besides its value: named nodes, and the errors of `validate`. It is a
 * list with the latest entry first, so going back to a checkpoint drops what came after that.
 */
export class Entry {
  constructor(
    /** A node's name, or an error. Undefined for an entry that only holds others. */
    readonly content: string | Problem | undefined,
    /** The positions of its first token, and of the one after its last. */
    readonly from: number,
    readonly to: number,
    /** The entries inside it are those from `last` back to, and without, `before`. */
    readonly last: Entry | undefined,
    readonly before: Entry | undefined,
    readonly earlier: Entry | undefined,
  ) {}
}

/** Whether the user's functions run. */
// biome-ignore lint/suspicious/noConstEnum: the machine compares these in its loop
export const enum Values {
  /** If the run is one that makes a value. */
  AsRun,
  /** Inside `filter` and `validate`. */
  Always,
  /** Inside lookahead. */
  Never,
}

/** What consumed the last token, or else the remembered rule that stood for it. */
export type Last = Instruction | RuleResult;

/** All of the machine's registers. It goes on at `instruction.other`. */
export class Checkpoint {
  /** The first position that going back from here can reach. */
  oldest: number;
  /** For a choice that may forget the failures inside it: the farthest failure before it. */
  failureBefore: Failure | undefined = undefined;
  /** The last round in which a failure came back to it. */
  failedIn: object | undefined = undefined;

  constructor(
    readonly instruction: Instruction,
    readonly position: number,
    readonly value: unknown,
    readonly start: number,
    readonly values: Cell,
    readonly frames: Frame,
    readonly scopes: Scope | undefined,
    readonly choices: Checkpoint | undefined,
    readonly log: Entry | undefined,
    readonly mode: Values,
    readonly last: Last,
    readonly lastFrames: Frame,
  ) {
    this.oldest = choices === undefined ? position : choices.oldest;
  }
}

/** The state in which `code` is about to run by itself. */
export function entering(code: Instruction, position: number, last: Last): Checkpoint {
  const frames = new Frame(FAIL, 0, position, false, undefined);
  // biome-ignore format: one list of registers
  return new Checkpoint(code.asOther, position, undefined, 0, NO_VALUES, frames, undefined, undefined, undefined, Values.AsRun, last, frames);
}

export const initialState = ({ start, beginning }: Code): Checkpoint =>
  entering(start, 0, beginning);

/** The state in which a guard has given `value`, and the token at `end` is next. */
export function leaving(guard: Checkpoint, end: number, value: unknown): Checkpoint {
  const { instruction, start, values, frames, scopes, choices, log, mode } = guard;
  // biome-ignore format: one list of registers
  return new Checkpoint(instruction, end, value, start, values, frames, scopes, choices, log, mode, instruction, frames);
}

/** An open bracket or a guard. `scopes` leads to the one around it. */
export type Scope = OpenBracket | Checkpoint;

/** The `end` of a rule that did not match. */
export const FAILED = -1;

/** What a rule gave at one position. */
export class RuleResult {
  /** The result of another rule there. */
  other: RuleResult | undefined = undefined;
  readonly rule: Instruction;
  readonly position: number;
  /** The frames and the log as they were when it was called. */
  readonly caller: Frame;
  readonly logBefore: Entry | undefined;

  /** It does not keep `call`, which would keep all the results before it too. */
  constructor(
    call: Checkpoint,
    readonly end: number,
    readonly value: unknown,
    readonly start: number,
    readonly hasValue: boolean,
    readonly log: Entry | undefined,
    readonly last: Last,
    readonly lastFrames: Frame,
    readonly retreatedTo: number,
  ) {
    this.rule = call.instruction.other;
    this.position = call.position;
    this.caller = call.frames;
    this.logBefore = call.log;
  }
}

/** Tokens up to `end` that were matched and then turned down. */
export interface Rejection {
  readonly end: number;
  readonly objection: Objection;
}

/** An attempt that failed at the farthest position so far. `earlier` leads to the others that did. */
export interface Failure {
  readonly position: number;
  /** Its position; or for a filter with a message, that of the last token that it turned down. */
  readonly rank: number;
  readonly last: Last;
  readonly lastFrames: Frame;
  readonly values: Cell;
  readonly scopes: Scope | undefined;
  readonly passed: Checkpoint | undefined;
  readonly rejection: Rejection | undefined;
  /** The first position that recovery from it, or from an earlier one, can go back to. */
  readonly oldest: number;
  readonly round: object;
  readonly earlier: Failure | undefined;
}

/** The attempts in the order in which they were made. */
export function attemptsOf(failure: Failure): Failure[] {
  const attempts: Failure[] = [];
  for (let each: Failure | undefined = failure; each; each = each.earlier) attempts.push(each);
  return attempts.reverse();
}

export function innermostBracket(scopes: Scope | undefined): OpenBracket | undefined {
  let scope = scopes;
  while (scope instanceof Checkpoint) scope = scope.scopes;
  return scope;
}

export function innermostGuard(scopes: Scope | undefined): Checkpoint | undefined {
  let scope = scopes;
  while (scope instanceof OpenBracket) scope = scope.scopes;
  return scope;
}

/** A state that a parse has been in. It holds as long as the tokens before `extent` do. */
export class Waypoint {
  constructor(
    readonly state: Checkpoint,
    readonly extent: number,
    /** Whether its values are those that the result will be made of. */
    readonly isLive: boolean,
  ) {}
}

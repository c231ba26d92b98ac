/** What the compiler hands to the machine. */
import type { TokenClasses } from './token-classes.js';

/** Offsets in UTF-16 units, with `end` exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type Callback = (...values: unknown[]) => unknown;

/**
 * A parser leaves its result in the register `value`, and the offset at which it began in `start`.
 * Results that are still needed wait on the stack of values, each with its `start`.
 */
// biome-ignore lint/suspicious/noConstEnum: the machine's switch needs literal cases to become a jump table
export const enum Op {
  /** Goes where `table` says for the class of the next token. */
  Switch,
  /** Does only what its `Then` flags say. */
  Next,
  /** Consumes a token that `accepts` has, and leaves `value` alone. */
  Skip,
  /** The same, but the token is the value. */
  Take,
  /** Runs the rule `other`. */
  Call,
  /** Makes an array of `count` values, the last of them `value`. */
  Tuple,
  /** Gives `undefined`, from no token. */
  Nothing,
  BeginList,
  EndList,
  /** Each calls an operator's function, `apply`, with the first `count` of its arguments. */
  Infix,
  Prefix,
  Postfix,
  /** Pops a value and its `start`. */
  Pop,
  /** Pops only the `start`. */
  PopStart,
  /** Begins a guard: the stretch that one `recover` covers, with its `strategy`. */
  Guard,
  /** Notes that recovery could go to `other` from here, though no guard was entered. */
  Pass,
  /** Tries `next`, and `other` if that fails before it is committed. See `ChoiceKind`. */
  Choice,
  /** Commits if `apply` approves of the value. */
  Check,
  /** Commits, goes back to where the choice began, and fails there. */
  Refuse,
  /** Commits, and goes back to where the choice began. */
  Rewind,
  /** These stand around a parser whose value `apply` may report errors in. */
  BeginValidation,
  EndValidation,
  /** These tell the machine's observer of a part that is called `name`. `count` is 1 to keep the mark. */
  Mark,
  Complete,
  /** Tests for the end of the input, whose classes `accepts` has. */
  End,
  Fail,
  Accept,
}

/**
 * What any instruction may do after its own work, in this order. These are the commonest steps, and
 * as flags they cost no turn of the machine's loop.
 */
// biome-ignore lint/suspicious/noConstEnum: as for Op
export const enum Then {
  Nothing = 0,
  /** The token just consumed opens `bracket`. */
  Open = 1,
  /** Ends the innermost bracket or guard. */
  Close = 2,
  /** Wraps the value in its span. */
  Span = 4,
  /** Passes the value through `transform`. */
  Map = 8,
  Push = 16,
  Append = 32,
  Commit = 64,
  /** A turn of a loop is over. */
  Repeat = 128,
  Return = 256,
}

// biome-ignore lint/suspicious/noConstEnum: as for Op
export const enum ChoiceKind {
  /** One of the user's choices, or a turn of a loop. */
  Branch,
  /** What is left of such choices after the start that they share. */
  Remainder,
  /** It ends in a `Check`, and has no other way. */
  Filter,
  /** It only looks ahead. Failures inside it are no mistakes once it is over. */
  Lookahead,
  /** It looks for an infix operator with its operand, so a failure inside it may be the mistake. */
  Operand,
}

/** What is left of a rule after some point in it. Only failures read it. */
export interface Rest {
  /** The first part, as the compiler knows it. */
  readonly part: object;
  /** 1 for each class with which that part can start. */
  readonly first: Uint8Array;
  readonly isOptional: boolean;
  readonly next: Rest | undefined;
}

/** The named nodes around a point in a rule, the innermost first. */
export interface Enclosing {
  readonly name: string;
  readonly outer: Enclosing | undefined;
}

/** A pair that `between` names. Sets hold classes of tokens. */
export interface Bracket {
  readonly openers: ReadonlySet<number>;
  readonly closers: ReadonlySet<number>;
  /** The closers, at which skipping inside the pair ends. */
  readonly asStops: Stops;
  /** What matches the closer, as the compiler knows it. */
  readonly closer: object;
  /** Whether the grammar allows such a token between the two, outside any inner pair. */
  holds(tokenClass: number): boolean;
  /** Whether the grammar also has this opener with no closer, as `<` is also an operator. */
  standsAlone(tokenClass: number): boolean;
}

/** Parsers of one token. */
export interface Stops {
  readonly classes: ReadonlySet<number>;
  /** Where the class is not enough, as with a filter: the code that accepts such a token. */
  readonly test: Instruction | undefined;
}

/** The settings of one `recover`. */
export interface Strategy {
  readonly first: ReadonlySet<number>;
  readonly through: Stops;
  readonly before: Stops;
  readonly fallback: Callback;
}

/** How to word the error for tokens that were matched and then turned down. */
export type Objection =
  | {
      readonly type: 'filter';
      readonly label?: string | undefined;
      readonly message?: string | undefined;
    }
  | { readonly type: 'chain' };

const NO_TABLE: Instruction[] = [];
const NO_CLASSES = /* @__PURE__ */ new Uint8Array(0);

/** One class with every field keeps the machine monomorphic. */
export class Instruction {
  next: Instruction;
  flags: number = Then.Nothing;
  table = NO_TABLE;
  accepts: Uint8Array = NO_CLASSES;
  other: Instruction;
  /** For `Call`, 1 if it is a level of nesting. For `Choice`, its `ChoiceKind`. */
  count = 0;
  /** For `Call` and `Choice`: whether several branches of a choice begin with the same rule. */
  isShared = false;
  /** For `Call`: whether its caller only returns afterwards, so that it needs no frame. */
  isTail = false;
  transform: Callback | undefined = undefined;
  apply: Callback | undefined = undefined;
  rest: Rest | undefined = undefined;
  bracket: Bracket | undefined = undefined;
  strategy: Strategy | undefined = undefined;
  objection: Objection | undefined = undefined;
  name: string | undefined = undefined;
  inside: Enclosing | undefined = undefined;
  /** For a token: whether the grammar gives its text. */
  isSpelt = false;
  private entry: Instruction | undefined = undefined;

  constructor(
    readonly op: Op,
    next?: Instruction,
  ) {
    this.next = next ?? this;
    this.other = this;
  }

  /** For a checkpoint that goes on at this very instruction, since a checkpoint goes on at `other`. */
  get asOther(): Instruction {
    if (!this.entry) {
      this.entry = new Instruction(Op.Next);
      this.entry.other = this;
    }
    return this.entry;
  }
}

export const FAIL: Instruction = /* @__PURE__ */ new Instruction(Op.Fail);

export interface Code {
  /** A call of the root rule. Its `next` accepts. */
  readonly start: Instruction;
  /** Stands for the token before the first. Its `rest` is all of the grammar. */
  readonly beginning: Instruction;
  readonly classes: TokenClasses;
  readonly brackets: readonly Bracket[];
  /** How many branches can be gone back from. */
  readonly choiceCount: number;
}

import type { Handover } from '../automaton/eager.js';
import type { Place } from '../errors/lex-error.js';
import { EMPTY, type Expression } from '../expressions/expression.js';
import { compile } from '../machine/compile.js';
import type { Instruction } from '../machine/instruction.js';
import { ValueSource } from '../machine/token-value.js';
import type { RuleOptions } from './rule.js';

export const NO_MODE = -1;

const ITS_TEXT = /* @__PURE__ */ new ValueSource({ type: 'text', item: EMPTY });

/** A `filter` on the whole of a rule. */
export interface Filter {
  readonly value: ValueSource;
  readonly accept: (value: unknown) => unknown;
}

/** A rule as a run needs it. Tokens that no pattern made, such as `indent`, have one too. */
export class CompiledRule {
  readonly kind: string;
  /** What messages call it. */
  label: string;
  expression: Expression = EMPTY;
  /** Made only of literals, so it wins a tie. */
  isLiteral = false;
  /** The text of every token, if there is only one. */
  fixedText: string | undefined = undefined;
  /** Its expression is the rule's, without `filters`. */
  value = ITS_TEXT;
  /** The innermost first. */
  filters: readonly Filter[] = [];
  isFallback = false;
  /** Why the stepper runs it on the machine, worded to follow "it". */
  obstacle: string | undefined = undefined;
  /** The parts at which an engine leaves its token to the stepper. */
  handovers: readonly Handover[] = [];
  /** The DFA state from which it runs by itself, if it ever does. */
  soloStart = 0;
  /** Rules that every `after` and `notAfter` treat alike as the previous token share this number. */
  signature = 0;
  push = NO_MODE;
  switch = NO_MODE;
  readonly pop: boolean;
  readonly update: RuleOptions['update'];
  readonly when: RuleOptions['when'];
  readonly error: RuleOptions['error'];
  /** For the hidden rule behind `commit`: the rule that should have matched. */
  owner: CompiledRule | undefined = undefined;
  /** For the newline of an indented language: what it becomes where it ends no statement. */
  skippedTwin: CompiledRule | undefined = undefined;
  private readonly programs: [Instruction?, Instruction?] = [];

  constructor(
    readonly id: number,
    readonly name: string,
    readonly skipped: boolean,
    readonly options: RuleOptions = {},
  ) {
    this.kind = options.kind ?? name;
    this.label = this.kind;
    this.pop = options.pop === true;
    this.update = options.update;
    this.when = options.when;
    this.error = options.error;
  }

  get changesMode(): boolean {
    return this.push !== NO_MODE || this.switch !== NO_MODE || this.pop;
  }

  get changesContext(): boolean {
    return this.changesMode || this.update !== undefined;
  }

  get isError(): boolean {
    return this.owner !== undefined || this.error !== undefined;
  }

  get isGuarded(): boolean {
    const { after, notAfter, when } = this.options;
    return Boolean(after ?? notAfter ?? when);
  }

  /** Whether user code has the last word on a match. */
  get needsApproval(): boolean {
    return this.when !== undefined || this.filters.length > 0;
  }

  /** Whether the stepper finds only its prefix on the DFA, and then gives it a run of its own. */
  get runsAlone(): boolean {
    return this.obstacle !== undefined || this.when !== undefined;
  }

  /** Whether `after` and `notAfter` allow it. `previous` is undefined at the start of input. */
  mayFollow(previous: CompiledRule | undefined): boolean {
    const { after, notAfter } = this.options;
    const names = (list: readonly (string | null)[]): boolean =>
      previous ? list.includes(previous.kind) || list.includes(previous.name) : list.includes(null);
    return (!after || names(after)) && !(notAfter && names(notAfter));
  }

  /** Whether `when` allows it. */
  isWanted(state: unknown, previous: CompiledRule | undefined): boolean {
    const { when } = this;
    return when === undefined || Boolean(when(state, previous?.kind));
  }

  passesFilters(place: Place, start: number, end: number): boolean {
    for (const { value, accept } of this.filters) {
      if (!accept(value.valueAt(place, start, end, true))) return false;
    }
    return true;
  }

  program(values: boolean): Instruction {
    const index = values ? 1 : 0;
    this.programs[index] ??= compile(this.expression, values);
    return this.programs[index];
  }
}

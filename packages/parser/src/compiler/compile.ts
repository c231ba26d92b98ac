/** Turns nodes into instructions. Code is made from the end backwards, so each knows its `next`. */
import type { Lexicon } from '@portlex/lexer/internal';
import {
  type Bracket,
  ChoiceKind,
  type Code,
  type Enclosing,
  FAIL,
  Instruction,
  Op,
  type Rest,
  type Stops,
  type Strategy,
  Then,
} from '../runtime/program.js';
import { Analysis, EXIT } from './analysis.js';
import { bracketOf } from './brackets.js';
import { type ClassSet, membersOf } from './class-sets.js';
import { bareToken, isTransparent, type Node, type NodeOf, type Pair } from './nodes.js';
import { type CanUnwrap, Prefixes } from './prefixes.js';

/** A node with several uses is copied into each up to this size. A larger one becomes a rule. */
const LARGEST_COPY = 40;

/** The parts of which the machine's observer is to hear. `parse` needs none, so it pays for none. */
export type Marks = 'none' | 'nodes' | 'nodes and labels';

/** The code, and what errors and repairs need to know of the grammar. */
export interface ParserProgram extends Code {
  readonly lexicon: Lexicon;
  readonly analysis: Analysis;
  /** Whether the log can hold errors. */
  readonly validates: boolean;
}

export function compile(lexicon: Lexicon, root: Node, marks: Marks): ParserProgram {
  const analysis = new Analysis(lexicon, root);
  const validates = [...analysis.uses.keys()].some(({ type }) => type === 'validate');
  return { ...new Compiler(analysis, root, marks).code(), lexicon, analysis, validates };
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

/** An instruction that takes over the flags of `next`, if that has nothing else to do. */
function instruction(op: Op, next: Instruction, flags: number = Then.Nothing): Instruction {
  // Flags act in the order of their bits, so all of its own must be below the lowest of the others.
  const takesOver = next.op === Op.Next && flags < (next.flags & -next.flags);
  const code = new Instruction(op, takesOver ? next.next : next);
  code.flags = takesOver ? flags | next.flags : flags;
  if (takesOver) {
    code.transform = next.transform;
    code.bracket = next.bracket;
  }
  return code;
}

const flagged = (flags: number, next: Instruction): Instruction =>
  instruction(Op.Next, next, flags);

class Compiler {
  /** The calls of each rule. */
  private readonly calls = new Map<Node, Instruction[]>();
  private readonly switches: Instruction[] = [];
  private readonly brackets = new Map<Pair, Bracket>();
  private readonly strategies = new Map<Node, Strategy>();
  private readonly members = new Map<ClassSet, number[]>();
  private readonly flags = new Map<ClassSet, Uint8Array>();
  private readonly prefixes: Prefixes;
  private readonly classCount: number;
  private readonly blankTable: Instruction[] = [];
  private choiceCount = 0;
  /** Whether the code being made is made more than once. */
  private isInCopy = false;
  private inside: Enclosing | undefined = undefined;

  constructor(
    private readonly analysis: Analysis,
    private readonly root: Node,
    private readonly marks: Marks,
  ) {
    this.classCount = analysis.numbering.classes.count;
    while (this.blankTable.length < this.classCount) this.blankTable.push(FAIL);
    const canUnwrap = (item: Node): boolean =>
      isTransparent(item) && item.type !== 'validate' && !this.isMarked(item);
    this.prefixes = new Prefixes(analysis, canUnwrap as CanUnwrap);
  }

  code(): Code {
    const { root, calls } = this;
    const start = this.call(root, new Instruction(Op.Accept), undefined, false);
    const returning = flagged(Then.Return, FAIL);
    const rules = new Map<Node, Instruction>();
    for (const rule of calls.keys()) rules.set(rule, this.inline(rule, returning, undefined));
    for (const [rule, code] of rules) {
      for (const call of calls.get(rule) ?? []) call.other = code;
    }
    // A table that leads to another can answer for that one too.
    for (const { table } of this.switches) {
      for (let tokenClass = 0; tokenClass < table.length; tokenClass++) {
        while (table[tokenClass].op === Op.Switch) {
          table[tokenClass] = table[tokenClass].table[tokenClass];
        }
      }
    }
    const beginning = new Instruction(Op.Next);
    beginning.rest = this.before(root, undefined);
    const { classes } = this.analysis.numbering;
    const brackets = [...this.brackets.values()];
    return { start, beginning, classes, brackets, choiceCount: this.choiceCount };
  }

  private isMarked({ type }: Node): boolean {
    if (type === 'label') return this.marks === 'nodes and labels';
    return this.marks !== 'none' && (type === 'named' || type === 'operator');
  }

  private emit(item: Node, next: Instruction, rest: Rest | undefined, isCopy = false): Instruction {
    const { isInCopy } = this;
    const isShared = isCopy || isInCopy || (this.analysis.uses.get(item) ?? 2) > 1;
    const isLarge = isShared && item.isComplete && item.size > LARGEST_COPY;
    if (isLarge || this.prefixes.shared.has(item)) return this.call(item, next, rest, false);
    this.isInCopy = isShared;
    const code = this.inline(item, next, rest);
    this.isInCopy = isInCopy;
    return code;
  }

  private call(rule: Node, next: Instruction, rest: Rest | undefined, nests: boolean): Instruction {
    const call = new Instruction(Op.Call, next);
    call.rest = rest;
    call.inside = this.inside;
    call.count = Number(nests);
    call.isShared = this.prefixes.shared.has(rule);
    call.isTail =
      !nests && !rest && !this.inside && next.op === Op.Next && next.flags === Then.Return;
    cached(this.calls, rule, () => []).push(call);
    return call;
  }

  private inline(item: Node, next: Instruction, rest: Rest | undefined): Instruction {
    switch (item.type) {
      case 'token':
      case 'end': {
        const op = item.type === 'end' ? Op.End : item.hasValue ? Op.Take : Op.Skip;
        const code = instruction(op, next);
        code.accepts = this.flagsOf(item);
        code.rest = rest;
        code.inside = this.inside;
        code.isSpelt = item.type === 'token' && item.terminal.text !== undefined;
        return code;
      }
      case 'step': {
        const { op, flag, run, count = 0, pair } = item;
        const code = instruction(op, next, flag);
        if (flag === Then.Map) code.transform = run;
        else code.apply = run;
        if (pair) code.bracket = this.bracketOf(pair);
        code.count = count;
        code.rest = rest;
        return code;
      }
      case 'seq': {
        let [code, after] = [next, rest];
        for (let index = item.items.length - 1; index >= 0; index--) {
          const part = item.items[index];
          code = this.emit(part, code, after);
          if (part.type !== 'step' && index > 0) after = this.before(part, after);
        }
        return code;
      }
      case 'alt':
      case 'loop':
        return this.choose(item, next, rest);
      case 'filter': {
        const check = instruction(Op.Check, next);
        check.apply = item.accept;
        check.objection = item.objection;
        return this.attempt(ChoiceKind.Filter, this.emit(item.item, check, rest), FAIL);
      }
      case 'validate': {
        const end = instruction(Op.EndValidation, next);
        end.apply = item.validate;
        return instruction(Op.BeginValidation, this.emit(item.item, end, rest));
      }
      case 'lookahead':
        return this.lookAhead(item, next);
      case 'recover': {
        const guard = instruction(Op.Guard, this.emit(item.item, flagged(Then.Close, next), rest));
        guard.other = next;
        guard.rest = rest;
        guard.strategy = this.strategyOf(item);
        return guard;
      }
      case 'lazy':
        return this.call(item.get(), next, rest, item.nests);
      default:
        return this.isMarked(item) ? this.mark(item, next, rest) : this.emit(item.item, next, rest);
    }
  }

  /** An operator after an operand has no mark of its own, but uses the one in front of that operand. */
  private mark(
    item: NodeOf<'label' | 'named' | 'operator'>,
    next: Instruction,
    rest: Rest | undefined,
  ): Instruction {
    const name = item.type === 'label' ? item.label || undefined : item.name;
    if (name === undefined && item.type !== 'named') return this.emit(item.item, next, rest);
    const followsOperand = item.type === 'operator' && item.fixity !== 'prefix';
    const complete = instruction(Op.Complete, next);
    complete.name = name;
    complete.count = Number(followsOperand);
    const { inside } = this;
    if (name !== undefined) this.inside = { name, outer: inside };
    const body = this.emit(item.item, complete, rest);
    this.inside = inside;
    if (followsOperand) return body;
    const begin = instruction(Op.Mark, body);
    begin.name = name;
    return begin;
  }

  private attempt(kind: ChoiceKind, body: Instruction, other: Instruction): Instruction {
    const choice = instruction(Op.Choice, body);
    choice.count = kind;
    choice.other = other;
    this.choiceCount++;
    return choice;
  }

  /** A copy of an array that has no holes, which V8 reads more quickly. */
  private tableOf(target: Instruction): Instruction[] {
    return this.blankTable.slice().fill(target);
  }

  private switchOver(table: Instruction[]): Instruction {
    const head = new Instruction(Op.Switch);
    head.table = table;
    this.switches.push(head);
    return head;
  }

  private lookAhead(test: NodeOf<'lookahead'>, next: Instruction): Instruction {
    const { item, isNegative, kind } = test;
    const matched = isNegative ? new Instruction(Op.Refuse) : instruction(Op.Rewind, next);
    matched.objection = test.objection;
    const otherwise = isNegative ? next : FAIL;
    // Nothing is expected after its end, since the parse does not go on from there.
    const { first, isOptional } = this.analysis.openingOf(item);
    const body = this.emit(item, matched, { ...this.before(EXIT, undefined), isOptional: false });
    const attempt = this.attempt(kind, body, otherwise);
    const table = this.tableOf(isOptional ? attempt : otherwise);
    for (const member of this.membersOf(first)) table[member] = attempt;
    return this.switchOver(table.fill(FAIL, 0, 1));
  }

  /** A table by the next token. Where a branch is in doubt, the table of those after it is tried next. */
  private choose(
    choice: NodeOf<'alt' | 'loop'>,
    next: Instruction,
    rest: Rest | undefined,
  ): Instruction {
    const { analysis } = this;
    const table = this.tableOf(FAIL);
    const head = this.switchOver(table);
    const isLoop = choice.type === 'loop';
    const after = isLoop ? flagged(Then.Repeat, head) : next;
    const restAfter = isLoop ? this.before(choice, rest) : rest;
    const kind = !isLoop && choice.isRemainder ? ChoiceKind.Remainder : ChoiceKind.Branch;
    const leadsToGuard = (item: Node): boolean =>
      analysis.openingOf(item).isGuarded && !analysis.openingOf(item).isOptional;
    let rescue: Instruction | undefined;
    for (const { item, enters, doubtful } of this.prefixes.branchesOf(choice).toReversed()) {
      const decided = enters & ~doubtful;
      const isCopy = decided !== 0n && doubtful !== 0n;
      let code = next;
      if (doubtful !== 0n) {
        const body = this.emit(item, flagged(Then.Commit, after), restAfter, isCopy);
        code = this.attempt(kind, body, this.switchOver([...table]));
        code.isShared = this.prefixes.sharing.has(choice);
        for (const member of this.membersOf(doubtful)) table[member] = code;
      }
      if (decided !== 0n && item !== EXIT) code = this.emit(item, after, restAfter, isCopy);
      for (const member of this.membersOf(decided)) table[member] = code;
      if (leadsToGuard(item)) rescue = code;
    }
    if (isLoop && choice.rescue && leadsToGuard(choice.rescue)) {
      rescue = this.emit(choice.rescue, after, restAfter);
    }
    if (rescue) {
      const pass = new Instruction(Op.Pass, this.switchOver([...table]));
      pass.other = rescue;
      pass.rest = rest;
      const others = analysis.numbering.all & ~analysis.openingOf(choice).first;
      for (const member of this.membersOf(others)) table[member] = pass;
    }
    return head;
  }

  private before(part: Node, next: Rest | undefined): Rest {
    const { isOptional } = this.analysis.openingOf(part);
    return { part, first: this.flagsOf(part), isOptional, next };
  }

  private membersOf(set: ClassSet): number[] {
    return cached(this.members, set, () => membersOf(set));
  }

  /** 1 for each class with which the node can start. */
  private flagsOf(item: Node): Uint8Array {
    const { first } = this.analysis.openingOf(item);
    return cached(this.flags, first, () => {
      const flags = new Uint8Array(this.classCount);
      for (const member of this.membersOf(first)) flags[member] = 1;
      return flags;
    });
  }

  private firstOf(item: Node): ReadonlySet<number> {
    return new Set(this.membersOf(this.analysis.openingOf(item).first));
  }

  private strategyOf(item: NodeOf<'recover'>): Strategy {
    const stopsOf = (stops: Node): Stops => ({
      classes: this.firstOf(stops),
      test: bareToken(stops)
        ? undefined
        : this.call(stops, new Instruction(Op.Accept), undefined, false),
    });
    return cached(this.strategies, item, () => ({
      first: this.firstOf(item),
      through: stopsOf(item.through),
      before: stopsOf(item.before),
      fallback: item.fallback,
    }));
  }

  private bracketOf(pair: Pair): Bracket {
    return cached(this.brackets, pair, () => bracketOf(pair, this.root, this.analysis));
  }
}

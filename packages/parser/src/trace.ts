import type { LexerInput, TokenList } from '@portlex/lexer';
import { positionIn, quote, visible, WholeText } from '@portlex/lexer/internal';
import { LimitError } from '@portlex/reader-core';
import { grammarOf, type ParseOptions, type Parser } from './combinators/parser.js';
import { inOrderWith } from './errors/report.js';
import { nameOfFound } from './errors/wording.js';
import { RecoveringHistory } from './recovery/recovering-history.js';
import { Tape } from './repair/tape.js';
import type { History } from './runtime/history.js';
import { Machine } from './runtime/machine.js';
import { type Cell, FAILED, initialState } from './runtime/state.js';

/** Half of these are from the start of the parse, and half from its end. */
const MOST_LINES = 1000;
const DEEPEST_INDENT = 40;

/** One attempt at a part that has a label or a node's name. */
class Attempt {
  /** The position after its last token, or undefined if it has not matched. */
  end: number | undefined = undefined;
  /** The farthest position at which it failed. */
  failedAt: number | undefined = undefined;
  /** Why it failed there, if not for the token itself. */
  cause: string | undefined = undefined;
  /** Whether it only marks where the nodes of operators begin. */
  isOperand = false;
  readonly depth: number;

  constructor(
    readonly name: string | undefined,
    readonly position: number,
    readonly outer: Attempt | undefined,
  ) {
    this.depth = outer ? outer.depth + Number(outer.name !== undefined) : 0;
  }
}

function innermost(values: Cell): Attempt | undefined {
  let cell = values;
  while (cell && !(cell.value instanceof Attempt)) cell = cell.below;
  return cell?.value as Attempt | undefined;
}

/**
 * What `parse` tries, and where: a line for each attempt at a part that has a label or is a named
 * node, and then the errors. A choice that the next token rules out is not tried, so it has no line.
 */
export function trace(
  parser: Parser<unknown>,
  input: LexerInput | TokenList,
  options?: ParseOptions,
): string {
  const { language, root } = grammarOf('trace', parser);
  const program = language.programFor(root, 'nodes and labels');
  const text = new WholeText(language.lexicon, input, options);
  const tape = new Tape(text, program.classes, undefined, { position: 0, point: text.start }, 1);
  const machine = new Machine(tape, language.depthLimit(options));
  const kept: Attempt[] = [];
  let count = 0;
  const half = MOST_LINES / 2;
  const keep = (attempt: Attempt): void => {
    kept[count < half ? count : half + (count % half)] = attempt;
    count++;
  };
  machine.observer = {
    begin(name, position, _log, below) {
      const outer = innermost(below);
      let named = outer;
      while (named && named.name === undefined) named = named.outer;
      // The label of `operators` also names its first operand.
      const isRepeat = named?.name === name && named?.position === position;
      const attempt = new Attempt(isRepeat ? undefined : name, position, outer);
      attempt.isOperand = name === undefined;
      if (attempt.name !== undefined) keep(attempt);
      return attempt;
    },
    complete(name, mark, from, to, log) {
      const begun = mark as Attempt;
      // An operator's node is known only once it has matched.
      const attempt = begun.isOperand ? new Attempt(name, from, begun) : begun;
      if (attempt !== begun) keep(attempt);
      attempt.end = to;
      return log;
    },
  };
  const history = new (class extends RecoveringHistory {
    private isRemembered = false;

    override resultAt(...call: Parameters<History['resultAt']>): ReturnType<History['resultAt']> {
      const result = super.resultAt(...call);
      this.isRemembered = result?.end === FAILED;
      return result;
    }

    override note(...failure: Parameters<History['note']>): void {
      const [position, , , values, , , rejection] = failure;
      const at = rejection?.end ?? position;
      const before = this.isRemembered ? 'failed, as the same part did before' : undefined;
      const cause =
        rejection?.objection.type === 'filter' ? 'failed, since a filter turned it down' : before;
      this.isRemembered = false;
      for (
        let each = innermost(values);
        each && (each.failedAt ?? -1) < at + Number(Boolean(rejection));
        each = each.outer
      ) {
        Object.assign(each, { failedAt: at, cause });
      }
      super.note(...failure);
    }
  })(program, tape, machine);

  let ending: string[];
  try {
    const { state } = machine.run(initialState(program), history, true);
    const errors = inOrderWith(history.errors, state.log);
    ending = errors.slice(0, half).map(({ message }) => `error: ${message}`);
    if (errors.length > half) ending.push(`and ${errors.length - half} more errors`);
    if (errors.length === 0) ending.push('no errors');
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    ending = [`error: ${error.message}`];
  }

  const placeOf = (position: number): string => {
    tape.classAt(position);
    const { line, column } = positionIn(text.place, tape.startAt(position));
    return `${line + 1}:${column + 1}`;
  };
  const tokenAt = (position: number): string =>
    tape.endsAt(position)
      ? 'the end of the input'
      : nameOfFound(text.place, tape.endAt(position), tape, position, language.lexicon);
  const lineOf = ({ name, position, end, failedAt = position, cause, depth }: Attempt): string => {
    const start = tape.startAt(position);
    const matched =
      end === position
        ? 'nothing'
        : quote(text.slice(start, Math.min(tape.endAt((end ?? 1) - 1), start + 100)));
    const outcome =
      end === undefined
        ? (cause ?? `failed at ${tokenAt(failedAt)} (${placeOf(failedAt)})`)
        : `matched ${matched}`;
    return `${placeOf(position).padEnd(8)}${'  '.repeat(Math.min(depth, DEEPEST_INDENT))}${visible(name as string)}: ${outcome}`;
  };
  const oldest = count > MOST_LINES ? half + (count % half) : half;
  const last = [...kept.slice(oldest), ...kept.slice(half, oldest)];
  const gap = count > MOST_LINES ? [`… ${count - MOST_LINES} more lines are left out`] : [];
  return [...kept.slice(0, half).map(lineOf), ...gap, ...last.map(lineOf), ...ending].join('\n');
}

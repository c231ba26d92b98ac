/** Reads, evaluates and prints, on any host. */
import type { Token } from '@portlex/lexer';
import { countLines } from './editor/text.js';
import { Evaluation } from './evaluation.js';
import type { CommonReplOptions, ShellContext } from './options.js';
import type { Printer } from './printer.js';
import { INTERRUPTED, type Input, type Source } from './source.js';
import { type CommandLine, commandIn, cutAtCommands } from './syntax/commands.js';
import {
  Entry,
  type EntryStart,
  FIRST_ENTRY,
  type InputStatus,
  type Syntax,
} from './syntax/entry.js';
import { FaultyEntry } from './syntax/faulty-entry.js';
import { type Grammar, loadGrammar, mayEndAt } from './syntax/grammar.js';

export interface LoopOptions<T extends Token, Expression, Result>
  extends CommonReplOptions<T, Expression, Result> {
  readonly stopOnError?: boolean | undefined;
}

export class Loop<T extends Token, Expression, Result> {
  #grammar: Grammar | undefined;
  #linesRead = 0;
  #mode = FIRST_ENTRY.mode;
  #hasFailed = false;
  #exitStatus: number | undefined;
  #evaluation: Evaluation | undefined;

  constructor(
    private readonly options: LoopOptions<T, Expression, Result>,
    private readonly source: Source,
    private readonly printer: Printer,
  ) {}

  /** Gives the exit status, and closes the source. */
  async run(): Promise<number> {
    const { source } = this;
    try {
      const grammar = loadGrammar(this.options.parse);
      this.#grammar = grammar instanceof Promise ? await grammar : grammar;
      await (source.isInteractive ? this.#readTerminal() : this.#readPipe());
    } finally {
      source.close();
    }
    return this.#exitStatus ?? (this.#hasFailed && !source.isInteractive ? 1 : 0);
  }

  get #isOver(): boolean {
    const hasStopped = this.#hasFailed && this.options.stopOnError && !this.source.isInteractive;
    return hasStopped || this.#exitStatus !== undefined || this.printer.outputs.isClosed;
  }

  get #nextStart(): EntryStart {
    return { line: this.#linesRead + this.source.linesAnswered, mode: this.#mode };
  }

  async #read(start: EntryStart): Promise<Input> {
    const input = await this.source.read(start, this.#grammar).catch((error): Input => {
      this.#report(error);
      this.#exitStatus = 1;
      return { lines: '', stop: 'end' };
    });
    this.#linesRead += countLines(input.lines);
    return input;
  }

  async #readTerminal(): Promise<void> {
    for (let hasEnded = false; !hasEnded && !this.#isOver; ) {
      // Faulty brackets are refused before the first prompt.
      const { start } = new Entry(this.options, this.#nextStart);
      const { lines, stop } = await this.#read(start);
      this.printer.noteEntry();
      if (stop !== 'interrupt' && !this.#isOver) await this.#runTyped(lines, start, stop === 'end');
      this.printer.endLine();
      hasEnded = stop === 'end';
    }
  }

  /** A paste may hold commands among its entries. Only its last part can be faulty, and then none runs. */
  async #runTyped(lines: string, start: EntryStart, isAtEnd: boolean): Promise<void> {
    const { parts, rest } = cutAtCommands(lines, start, this.options);
    const entry = new Entry(this.options, rest.start);
    const outcome = this.#attempt(() => {
      const first = rest.text === '' ? undefined : entry.add(rest.text);
      // Ctrl-D ends an open block, but does not run an entry that was only waiting for Enter.
      if (isAtEnd && (first?.status === 'complete' || parts.length > 0)) return undefined;
      return !first || first.status === 'incomplete' ? entry.end() : first;
    });
    this.#mode = entry.finalMode;
    for (const { text, expressions, command } of outcome?.status === 'complete' ? parts : []) {
      if (!(await this.#evaluateAll(expressions, text)) || !(await this.#obey(command))) return;
    }
    await this.#conclude(outcome, entry.text);
  }

  async #readPipe(): Promise<void> {
    let entry: Entry<T, Expression> | undefined;
    let faulty: FaultyEntry | undefined;
    for (let hasEnded = false; !hasEnded && !this.#isOver; ) {
      const start = this.#nextStart;
      const { lines, stop } = await this.#read(start);
      hasEnded = stop === 'end';
      if (!hasEnded && faulty?.takes(lines)) continue;
      if (faulty?.notice) this.printer.note(faulty.notice);
      faulty = undefined;
      if (this.#isOver) return;
      const command = entry ? undefined : commandIn(lines, this.options);
      if (command) {
        await this.#obey(command);
        continue;
      }
      const open: Entry<T, Expression> = entry ?? new Entry(this.options, start);
      const mayEnd = mayEndAt(lines, open.text.length, this.#grammar);
      const outcome = this.#attempt(() => (hasEnded ? open.end() : open.add(lines, mayEnd)));
      entry = outcome?.status === 'incomplete' && !hasEnded ? open : undefined;
      if (entry) continue;
      this.#mode = open.finalMode;
      if (outcome?.status !== 'complete' && !hasEnded) {
        const syntax = this.options as Syntax<Token, unknown>;
        faulty = new FaultyEntry(open.text, open.start, syntax, this.#grammar);
      }
      await this.#conclude(outcome, open.text);
    }
  }

  /** Undefined if a function of the user's threw. */
  #attempt(
    classify: () => InputStatus<Expression> | undefined,
  ): InputStatus<Expression> | undefined {
    try {
      return classify();
    } catch (error) {
      this.#report(error);
      return undefined;
    }
  }

  async #conclude(outcome: InputStatus<Expression> | undefined, text: string): Promise<void> {
    if (outcome?.status === 'incomplete') this.#report(outcome.open.error());
    if (outcome?.status === 'invalid') this.#report(outcome.error);
    if (outcome?.status === 'complete') await this.#evaluateAll(outcome.expressions, text);
  }

  /** Each of these three gives false if nothing more of the entry is to run. */
  async #evaluateAll(expressions: readonly Expression[], text: string): Promise<boolean> {
    const { evaluate, format } = this.options;
    const print = (result: Exclude<Result, undefined>): void =>
      format ? this.printer.formatted(format(result)) : this.printer.result(result);
    for (const expression of expressions) {
      if (!(await this.#evaluate((context) => evaluate(expression, context), text, print))) {
        return false;
      }
    }
    return true;
  }

  #obey({ line, run }: CommandLine): Promise<boolean> {
    return this.#evaluate(run, line, (result) => this.printer.result(result));
  }

  async #evaluate<Value>(
    action: (context: ShellContext) => Value | Promise<Value>,
    text: string,
    print: (result: Exclude<Value, undefined>) => void,
  ): Promise<boolean> {
    const evaluation = new Evaluation(this.source, this.printer);
    const exit = (status = 0): void => {
      this.#exitStatus = status;
      if (!this.#evaluation) this.source.close();
      else if (this.#evaluation !== evaluation) this.#evaluation.abort();
    };
    this.#evaluation = evaluation;
    try {
      const result = await evaluation.run(action, { text, exit });
      if (result === INTERRUPTED) {
        if (!this.#isOver) this.printer.note(' interrupted');
        return false;
      }
      if (result !== undefined) print(result as Exclude<Value, undefined>);
    } catch (error) {
      this.#report(error);
    } finally {
      this.#evaluation = undefined;
    }
    await this.printer.outputs.flush();
    return !this.#isOver;
  }

  #report(error: unknown): void {
    this.#hasFailed = true;
    this.printer.error(error);
  }
}

import {
  type AnswerTo,
  type Description,
  type Job,
  type Lexing,
  type Loading,
  MOST,
  NO_PARSER,
  type Parsing,
  type Query,
  type Remark,
  type RequestOf,
} from '../messages.js';
import { checkAnswer, remark, remarks, text } from './check.js';
import { Sandbox } from './sandbox.js';

/** How long a worker may go on with a grammar that has been edited since. */
const GRACE_MS = 1000;

/** As much as was learnt before any failure. */
export interface Results {
  loading?: Loading;
  lexing?: Lexing;
  parsing?: Parsing;
  description?: Description;
  failure?: Remark;
  warnings?: readonly Remark[];
  printed: string;
}

export interface Listener {
  /** Told before `finish` if a new grammar is yet to be described, which can take seconds. */
  preview(results: Results): void;
  finish(results: Results): void;
  /** A question from `ask` has failed. */
  fail(failure: Remark): void;
}

/** The worker's own account of why it has no answer. */
class Refusal {
  constructor(
    readonly failure: Remark,
    readonly warnings: readonly Remark[],
  ) {}
}

const failureOf = (error: unknown): Remark =>
  error instanceof Refusal ? error.failure : { message: (error as Error).message, line: 0 };

/** Puts one question at a time to a worker, which is new for each grammar. Only the latest job is reported. */
export class Runner {
  readonly #sandbox = new Sandbox();
  #queue: Promise<unknown> = Promise.resolve();
  #latest: Job | undefined;
  #running: Job | undefined;
  /** The job whose results the worker holds. */
  #held: Job | undefined;
  /** What is known of the worker's grammar. */
  #known: { job: Job; loading: Loading; description?: Description } | undefined;
  #printed = '';

  constructor(private readonly listener: Listener) {}

  run(job: Job): void {
    this.#latest = job;
    const outdated = this.#running;
    if (outdated && outdated.grammar !== job.grammar) {
      setTimeout(() => this.#running === outdated && this.#sandbox.abandon(), GRACE_MS);
    }
    void this.#enqueue(async () => {
      if (job !== this.#latest) return;
      const results: Results = { printed: '' };
      this.#running = job;
      this.#held = undefined;
      this.#printed = '';
      try {
        await this.#gather(job, results);
        this.#held = job;
      } catch (error) {
        results.failure = failureOf(error);
        if (error instanceof Refusal) results.warnings = error.warnings;
      }
      this.#running = undefined;
      results.printed = this.#printed;
      if (job === this.#latest) this.listener.finish(results);
    });
  }

  /** Asks about the latest job. There is no answer if that has failed, or another has come since. */
  ask<Type extends Query>(
    type: Type,
    request: RequestOf<Type>,
  ): Promise<AnswerTo<Type> | undefined> {
    const job = this.#latest;
    return this.#enqueue(async () => {
      if (!job || job !== this.#held) return undefined;
      try {
        const answer = await this.#ask(type, request, job);
        return job === this.#latest ? answer : undefined;
      } catch (error) {
        if (!this.#sandbox.isRunning) this.#held = undefined;
        if (job === this.#latest) this.listener.fail(failureOf(error));
        return undefined;
      }
    });
  }

  #enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(reportError);
    return result;
  }

  async #gather(job: Job, results: Results): Promise<void> {
    const { grammar, parser, input, showsSkipped } = job;
    let known = this.#known;
    if (known?.job.grammar !== grammar || known.job.parser !== parser || !this.#sandbox.isRunning) {
      this.#known = undefined;
      await this.#sandbox.restart();
      known = { job, loading: await this.#ask('load', { grammar, parser }, job) };
      this.#known = known;
    }
    results.loading = known.loading;
    results.lexing = await this.#ask('lex', { input, showsSkipped }, job);
    if (job !== this.#latest) return;
    if (known.loading.parser !== NO_PARSER) {
      try {
        results.parsing = await this.#ask('parse', null, job);
      } catch (error) {
        // The lexer is still worth describing.
        if (!(error instanceof Refusal)) throw error;
        results.failure = error.failure;
      }
    }
    if (job !== this.#latest) return;
    if (!known.description) {
      this.listener.preview({ ...results, printed: this.#printed });
      known.description = await this.#ask('describe', null, job);
    }
    results.description = known.description;
    results.warnings = known.description.warnings;
  }

  async #ask<Type extends Query>(
    type: Type,
    request: RequestOf<Type>,
    job: Job,
  ): Promise<AnswerTo<Type>> {
    const { printed, failure, warnings, answer } = Object(
      await this.#sandbox.ask({ type, request, columns: job.columns }),
    );
    this.#printed = text(printed, MOST.printed);
    if (failure) throw new Refusal(remark(Object(failure)), remarks(warnings));
    return checkAnswer(type, answer, job.input.length);
  }
}

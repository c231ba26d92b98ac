import type { Reader } from '@portlex/reader-core';
import { lexError, type PlaceFinder, type Problem, placeAround } from '../errors/lex-error.js';
import { quote } from '../errors/quoting.js';
import { unitsIn } from '../expressions/ranges.js';
import { CompiledRule } from '../grammar/compiled-rule.js';
import type { Grammar, Indentation } from '../grammar/grammar.js';
import { BYTE_ORDER_MARK, END, type Input, STARVED } from '../input/input.js';
import type { Payload } from './batch.js';
import type { Context, Frame } from './context.js';
import { LONGEST_GLANCE, passUnmatchable } from './glance.js';
import {
  afterStep,
  compare,
  type Indent,
  inPhase,
  isIndenting,
  measure,
  within,
} from './layout.js';
import { Matcher } from './matcher.js';
import type { Openers } from './openers.js';
import { Problems } from './problems.js';

export type Progress = 'token' | 'ended' | 'starved';

/** Text that no rule matches, while its end is still being looked for. */
interface Unmatched {
  /** The mode's fallback, or else the problem that recovery will report. */
  readonly taker: CompiledRule | Problem;
  /** The context in which a rule must match to end it. */
  readonly context: Context;
  end: number;
}

/**
 * The general route: one token at a time, skipped ones included, with errors, recovery and
 * indentation. It changes nothing when it throws, and resumes where it paused when it starved.
 */
export class Stepper {
  /** The token found. It starts where the step did. */
  rule: CompiledRule;
  end = 0;
  payload: Payload = undefined;
  /** The rule whose mode change and update apply, which for an error may be another. */
  cause: CompiledRule;

  readonly matcher: Matcher;
  private readonly problems: Problems;
  private unmatched: Unmatched | undefined = undefined;
  /** How far the white space at the start of this line has been seen to go. */
  private indentEnd = 0;
  /** Its measure, kept while the token after it is waiting for input. */
  private indent: Indent | undefined = undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly input: Input,
    reader: Reader,
    private readonly context: Context,
    private readonly recover: boolean,
    openers: Openers | undefined,
  ) {
    this.rule = grammar.error;
    this.cause = grammar.error;
    const findPlace: PlaceFinder = (start, end) => placeAround(reader, start, end);
    this.matcher = new Matcher(grammar, input, findPlace, openers);
    this.problems = new Problems(input, findPlace);
  }

  /** Whether it is in the middle of a token, which an engine must then leave alone. */
  get isPaused(): boolean {
    return this.unmatched !== undefined || this.matcher.isPaused || this.indentEnd > 0;
  }

  cancel(): void {
    this.matcher.cancel();
    this.unmatched = undefined;
    this.indentEnd = 0;
    this.indent = undefined;
  }

  step(start: number): Progress {
    const { grammar, context, matcher } = this;
    if (this.unmatched) return this.finishUnmatched(start, this.unmatched);
    const first = this.input.unitAt(start);
    if (first === STARVED) return 'starved';
    if (first === END) return this.stepAtEnd(start);
    if (start === 0 && first === BYTE_ORDER_MARK) return this.found(grammar.byteOrderMark, 1);

    const indentation = context.frame.depth === 0 ? grammar.indentation : undefined;
    if (indentation && context.layout.phase === 'start') {
      const progress = this.stepAtLineStart(start, indentation);
      if (progress) return progress;
    }
    if (!matcher.match(start, context)) return 'starved';
    const { end } = matcher;
    const rule = matcher.rule ?? this.fallback();
    if (rule?.skippedTwin) return this.foundNewline(rule, rule.skippedTwin, end);
    if (indentation && context.layout.phase === 'blank' && !rule?.skipped) {
      const progress = this.changeLevel(start, indentation);
      if (progress) return progress;
    }
    if ((!rule || rule.owner) && !this.problems.canDescribe(matcher)) return 'starved';
    if (!rule || rule.isFallback) return this.beginUnmatched(start, rule);
    if (rule.owner) {
      return this.failed(this.problems.unmatched(matcher), Math.max(end, matcher.stopOffset));
    }
    return this.matched(rule, start, end, matcher.payload);
  }

  /** The mode's, if it has one that its guards allow. */
  private fallback(): CompiledRule | undefined {
    const { mode, state, previous } = this.context;
    const { fallback } = this.grammar.modes[mode];
    return fallback?.mayFollow(previous) && fallback.isWanted(state, previous)
      ? fallback
      : undefined;
  }

  private matched(rule: CompiledRule, start: number, end: number, payload?: Payload): Progress {
    if (rule.isError) {
      return this.failed(this.problems.named(rule, start, end, this.matcher), end, rule);
    }
    if (rule.pop && this.context.frame.depth === 0) {
      const reason = `unmatched ${quote(this.input.slice(start, end))}`;
      return this.failed(this.problems.plain(reason, start, end), end);
    }
    return this.found(rule, end, payload);
  }

  private found(rule: CompiledRule, end: number, payload?: Payload, cause = rule): Progress {
    this.rule = rule;
    this.end = end;
    this.payload = payload;
    this.cause = cause;
    return 'token';
  }

  private failed(problem: Problem, end: number, cause = this.grammar.error): Progress {
    if (!this.recover) throw lexError(problem);
    return this.found(this.grammar.error, end, problem, cause);
  }

  private beginUnmatched(start: number, fallback: CompiledRule | undefined): Progress {
    const taker = fallback ?? this.problems.unmatched(this.matcher);
    if (!fallback && !this.recover) throw lexError(taker as Problem);
    let { context } = this;
    if (fallback && !fallback.skipped) {
      context = context.copy();
      context.previous = fallback;
    }
    this.unmatched = { taker, context, end: start + unitsIn(this.input.codePointAt(start)) };
    return this.finishUnmatched(start, this.unmatched);
  }

  private finishUnmatched(start: number, run: Unmatched): Progress {
    const { matcher } = this;
    const { taker, context } = run;
    const isFallback = taker instanceof CompiledRule;
    for (;;) {
      if (!matcher.isPaused) {
        run.end = passUnmatchable(this.grammar, this.input, run.end, context);
        matcher.extent = Math.max(matcher.extent, run.end + LONGEST_GLANCE);
      }
      const codePoint = this.input.codePointAt(run.end);
      if (codePoint === END) break;
      if (codePoint === STARVED) return 'starved';
      if (matcher.match(run.end, context)) {
        if (matcher.rule) break;
        run.end += unitsIn(codePoint);
      } else if (isFallback && matcher.isSureToMatch) {
        matcher.cancel();
        break;
      } else {
        return 'starved';
      }
    }
    this.unmatched = undefined;
    return isFallback ? this.matched(taker, start, run.end) : this.failed(taker, run.end);
  }

  private stepAtEnd(end: number): Progress {
    const { context } = this;
    for (let frame: Frame = context.frame; frame.below; frame = frame.below) {
      if (!frame.opener?.rule.options.mustClose) continue;
      const progress = this.failed(this.problems.unclosedMode(frame.opener), end);
      context.frame = frame.below;
      return progress;
    }
    const { indentation } = this.grammar;
    const { phase, level } = context.layout;
    if (indentation && phase === 'body') {
      context.layout = inPhase('start', level);
      return this.found(indentation.lastNewline, end);
    }
    if (!indentation || !level.outer) return 'ended';
    context.layout = inPhase('start', level.outer);
    return this.found(indentation.dedent, end);
  }

  /** A line end inside brackets, or after no token, ends no statement and is skipped. */
  private foundNewline(rule: CompiledRule, twin: CompiledRule, end: number): Progress {
    const { context } = this;
    if (context.frame.depth > 0) return this.found(twin, end);
    const { phase, level } = context.layout;
    context.layout = inPhase('start', level);
    return phase === 'body' ? this.found(rule, end, this.matcher.payload) : this.found(twin, end);
  }

  /** Measures the line's indent. If a token follows a deeper one, that white space is the `indent`. */
  private stepAtLineStart(start: number, indentation: Indentation): Progress | undefined {
    const { context, input, matcher } = this;
    let end = Math.max(start, this.indentEnd);
    while (isIndenting(input.unitAt(end))) end++;
    this.indentEnd = end;
    const next = input.unitAt(end);
    if (next === STARVED) return 'starved';
    matcher.extent = Math.max(matcher.extent, end);
    const { level } = context.layout;
    const indent =
      this.indent ?? measure(input.slice(start, end), 0, end - start, indentation.tabSize);
    this.indent = undefined;
    this.indentEnd = 0;
    if (next !== END && compare(indent, level) === 'indent') {
      if (!matcher.match(end, context)) {
        this.indent = indent;
        this.indentEnd = end;
        return 'starved';
      }
      const rule = matcher.rule ?? this.fallback();
      if (!rule?.skipped && !rule?.skippedTwin) {
        context.layout = inPhase('body', within(level, indent));
        return this.found(indentation.indent, end);
      }
    }
    context.layout = inPhase('blank', level, indent);
    return undefined;
  }

  /** Runs before a line's first token, once for each block that the line opens or closes. */
  private changeLevel(start: number, indentation: Indentation): Progress | undefined {
    const { context } = this;
    const { layout } = context;
    const step = compare(layout.pending, layout.level);
    let progress: Progress | undefined;
    if (step === 'indent' || step === 'dedent') {
      progress = this.found(indentation[step], start);
    } else if (step !== 'same') {
      const reason =
        step === 'mixed tabs'
          ? 'inconsistent indentation: tabs and spaces are mixed differently from the lines above'
          : 'inconsistent dedent: no enclosing block has this indentation';
      progress = this.failed(this.problems.plain(reason, start, start), start);
    }
    context.layout = afterStep(layout, step);
    return progress;
  }
}

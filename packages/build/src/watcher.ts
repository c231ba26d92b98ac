/** Loaded into the process that runs a grammar, before the grammar. It reports on the lexers. */
import { writeFileSync } from 'node:fs';
import type { Lexer } from '@portlex/lexer';
import { type Program, programOf, type RecordedLexer, recordLexer } from '@portlex/lexer/internal';
import { type Failure, REPORT_DESCRIPTOR, type Report } from './recording.js';
import { COMBINATORS } from './stand-ins.js';

type Define = (rules: object, options?: object) => Lexer;

interface Call {
  readonly lexer: Lexer;
  readonly stack: string;
  /** Undefined for a lexer that is built already. */
  readonly record: ((hasParsers: boolean) => RecordedLexer | string[]) | undefined;
}

const calls: Call[] = [];

const stackHere = (): string => new Error().stack ?? '';

/** Wraps the ordinary `defineLexer`. */
export const recording =
  (define: Define): Define =>
  (rules, options = {}) => {
    const lexer = define(rules, options);
    const record: Call['record'] = (parsers) =>
      recordLexer(programOf(lexer) as Program, rules, options, { parsers, engines: false });
    calls.push({ lexer, stack: stackHere(), record });
    return lexer;
  };

/** Wraps the built one. */
export const trying =
  (define: Define): Define =>
  (rules, options) => {
    const lexer = define(rules, options);
    calls.push({ lexer, stack: stackHere(), record: undefined });
    return lexer;
  };

/** Gives each variable another value, to show up a rule that depends on one. Bundlers inline `NODE_ENV`. */
export function alterEnvironment(): void {
  process.env = new Proxy(process.env, {
    get: (variables, name) =>
      typeof name === 'string' && name !== 'NODE_ENV'
        ? `${variables[name] ?? ''}7`
        : Reflect.get(variables, name),
  });
}

/** Follows the grammar's last statement, and ends the process. `suspects` may be combinators. */
export function finish(
  portlex: object,
  exported: object,
  suspects: readonly unknown[],
  hasParsers: boolean,
): void {
  const lexers: RecordedLexer[] = [];
  const failures: Failure[] = [];
  for (const { lexer, stack, record } of calls) {
    try {
      // This completes a lexer with `defer`.
      lexer.kinds;
      const result = record?.(hasParsers);
      if (Array.isArray(result)) {
        failures.push(...result.map((message) => ({ name: 'GrammarError', message, stack })));
      } else if (result) lexers.push(result);
    } catch (error) {
      failures.push({ ...failureOf(error), stack });
    }
  }
  const kindsOf = (value: unknown): readonly string[] | null =>
    (failures.length === 0 && calls.find(({ lexer }) => lexer === value)?.lexer.kinds) || null;
  const makers = Object.entries(portlex).flatMap(([name, value]): unknown =>
    COMBINATORS.includes(name) ? value : [],
  );
  report({
    lexers,
    failures,
    exports: Object.fromEntries(
      Object.entries(exported).map(([name, value]) => [name, kindsOf(value)]),
    ),
    calls: calls.map(({ stack }) => stack),
    arePatterns: suspects.map((each) => makers.includes(each) || 'syntax' in Object(each)),
  });
}

function failureOf(error: unknown): Failure {
  const { name = 'Error', message = String(error), stack = '' } = Object(error);
  return { name: String(name), message: String(message), stack: String(stack) };
}

function report(outcome: Report): void {
  writeFileSync(REPORT_DESCRIPTOR, JSON.stringify(outcome));
  process.exit(0);
}

Error.stackTraceLimit = 100;
process.on('uncaughtException', (error) =>
  report({ lexers: [], exports: {}, failures: [failureOf(error)], calls: [], arePatterns: [] }),
);

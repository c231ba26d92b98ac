/** Gives a grammar a console, and the little of Node's `process` that samples use. */
import { inspect } from '../../../packages/repl/src/browser/inspect.js';

let sink: (text: string) => void = () => {};

export function printTo(write: (text: string) => void): void {
  sink = write;
}

/** For the runs that the playground adds, so that the grammar's functions do not print again. */
export function silently<Result>(action: () => Result): Result {
  const usual = sink;
  sink = () => {};
  try {
    return action();
  } finally {
    sink = usual;
  }
}

export function log(...values: unknown[]): void {
  sink(
    `${values.map((value) => (typeof value === 'string' ? value : inspect(value))).join(' ')}\n`,
  );
}

const stream = { isTTY: false, write: (text: unknown): void => sink(String(text)) };
export const processStandIn = { argv: [], env: {}, stdout: stream, stderr: stream };

/** No method is left as it was, since a flood in the browser's own console can stall the page. */
export function replaceConsole(): void {
  const prints = /^(?:log|info|warn|error|debug|dir|table|trace)$/;
  const methods = Object.keys(console).map((name) => [name, prints.test(name) ? log : () => {}]);
  globalThis.console = Object.fromEntries(methods);
}

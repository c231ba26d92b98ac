/** Says what a grammar threw, and finds the line to blame. */
import { renderDiagnostic } from 'portlex';
import type { Remark } from '../../messages.js';
import { describeThrown, FRAMES } from '../wording.js';
import type { Places } from './places.js';
import type { SyntaxFault } from './syntax.js';

/** The grammar's name in a stack trace. */
export const GRAMMAR_SCRIPT = 'playground-grammar';
/** `new Function` puts its own lines before the body. */
const HEADER_LINES = 2;

export class SyntaxFailure implements Remark {
  readonly message: string;
  readonly line: number;

  constructor({ message, offset }: SyntaxFault, source: string) {
    const labels = [{ start: offset, end: offset }];
    const diagnostic = { source, name: 'grammar', message, labels };
    this.message = renderDiagnostic(diagnostic, FRAMES);
    this.line = source.slice(0, offset).split('\n').length;
  }
}

/** A parser learns its name from its compiled code, in which an exported variable is a property. */
export const asWritten = (message: string): string => message.replace(/\bexports\.(?=[\w$])/g, '');

/** The innermost line of the grammar on an error's stack, or 0. */
export function lineInStack({ stack = '' }: Error): number {
  const [, line] = new RegExp(`${GRAMMAR_SCRIPT}:(\\d+)`).exec(stack) ?? [];
  return line ? Number(line) - HEADER_LINES : 0;
}

/** What the message names or quotes comes first, as the stack leads only to the call around it. */
function lineOfError(error: Error, places: Places | undefined): number {
  const [, rule, mode = 'main'] = /^rule "(.+?)"(?: in mode "(.+?)")?/.exec(error.message) ?? [];
  const [, parser] = /^([\w$]+).* is left-recursive/.exec(asWritten(error.message)) ?? [];
  const named = rule ? places?.lineOfRule(rule, mode) : places?.variables.get(parser);
  const [, quoted = ''] = /"((?:[^"\\]|\\.)+)"/.exec(asWritten(error.message)) ?? [];
  const called = lineInStack(error);
  return named || places?.lineOfQuote(quoted, called) || called;
}

export function failureOf(thrown: unknown, places: Places | undefined): Remark {
  if (thrown instanceof SyntaxFailure) return thrown;
  const line = thrown instanceof Error ? lineOfError(thrown, places) : 0;
  return { message: asWritten(describeThrown(thrown)), line };
}

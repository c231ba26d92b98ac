import { type Diagnostic, DiagnosticCollector, renderDiagnostic, type Token } from 'portlex';
import type { OperatorLevel, Parsers } from 'portlex/parser';
import type { ReplOptions, runRepl } from 'portlex/repl';
import type { BrowserReplOptions, runRepl as runInBrowser } from 'portlex/repl/browser';

type DiagnosticLabel = NonNullable<Diagnostic['labels']>[number];
interface Finding extends DiagnosticLabel {
  source: string;
  name: string;
}

const finding: Finding = { start: 4, end: 5, message: 'here', source: 'eslint', name: 'unused' };
const diagnostic = { source: 'let a = b;', name: 'f.js', message: 'unused', labels: [finding] };
console.log(renderDiagnostic(diagnostic, { color: false }));
const collector = new DiagnosticCollector();
collector.add(diagnostic);
for (const kept of collector) {
  console.log(renderDiagnostic(kept, { color: false }));
  console.log(JSON.stringify(kept.labels));
}

type Options = Parameters<typeof runRepl>[0];
type BrowserOptions = Parameters<typeof runInBrowser>[0];
export const completions = (options: Options | BrowserOptions): string[] => [
  ...(options.complete?.('a') ?? []),
];
export const formatted = (options: Options): string | undefined => options.format?.(1);
export const completer = (options: Options): ReplOptions['complete'] => options.complete;
export const browserCompleter = (options: BrowserOptions): BrowserReplOptions['complete'] =>
  options.complete;

type Kit = Parsers<Token>;
export const list: Parameters<Kit['sepBy']> = ['a', ','];
export const fullList: Parameters<Kit['sepBy1']> = ['a', ','];
export const levels = (given: Parameters<Kit['operators']>[1]): readonly OperatorLevel<unknown>[] =>
  given;
export const addSign = (
  given: readonly OperatorLevel<unknown>[],
): Parameters<Kit['operators']>[1] => [...given, { prefix: { '-': (operand) => operand } }];

// These calls have only to compile.
import {
  defineLexer,
  type ErrorToken,
  type Pattern,
  type Rule,
  type RuleOptions,
  rule,
  type TokenOf,
} from 'portlex';
import { type CsvToken, type CsvTrivia, createJson, csv, csvRows } from 'portlex/languages';

type Untyped = ReturnType<typeof JSON.parse>;
export const a: Rule<never, undefined, 'error', string> = rule<string>('a', {
  error: 'x',
  when: (s) => s > '',
});
export const b = rule<unknown>('a', { error: 'x' });
export const c = rule<never>('a', { error: 'x' });
export const d = <S,>(o: RuleOptions<S> & { error: string }): Rule<never, undefined, 'error', S> =>
  rule<S>('a', o);
export const e = <S,>(o: RuleOptions<S> & { error: string }): Rule<never, undefined, 'error', S> =>
  rule('a', o);
export const f = <M extends string>(error: M): Rule<never, undefined, 'error', unknown> =>
  rule('a', { error });
export const g = <P extends Pattern, K extends string>(p: P, kind: K) =>
  defineLexer({ x: rule(p, { kind }) });
export const h = (o: RuleOptions) => defineLexer({ x: rule('a', o) });
export const i = <O extends RuleOptions>(o: O) => defineLexer({ x: rule('a', o) });
export const j: Rule<never, undefined, 'error', unknown> = rule('a', { error: JSON.parse('""') });
export const k = (o: Untyped) => {
  const l = defineLexer({ x: rule('a', o), y: 'y' });
  const t: TokenOf<typeof l>['kind'] = 'y';
  return t;
};
export const l: Parameters<typeof rule>[1] = { push: 'a' };
export const m = (t: Untyped) => [...csvRows(t)];
export const n = (t: Iterable<CsvToken | CsvTrivia | ErrorToken>): string[][] => [...csvRows(t)];
export const o = [csv.tokens('a')].map(csvRows).map((rows) => [...rows]);
export const p = createJson({ comments: true });
export const q = defineLexer(
  { x: rule('a', { error: (t) => t, update: (s: number) => s }) },
  { state: 0 },
);
export const r = <M extends string>(o: { error?: M }): Rule<string, undefined, 'token', unknown> =>
  rule('a', o);
export const s = <O extends { push: string }>(o: O): Rule<string, undefined, 'token', unknown> =>
  rule('a', o);
export const t = <P extends Pattern>(p: P): Rule<never, undefined, 'error', unknown> =>
  rule(p, { error: 'x' });
export const u: Rule<never, undefined, 'error', unknown> = rule('a', { error: (text) => text });

type Plain<State = unknown> = Rule<string, undefined, 'token', State>;
type Failing<State = unknown> = Rule<never, undefined, 'error', State>;
const message = process.argv.at(2);
const when = (state: number): boolean => state > 0;
export const perhapsAnError: Plain[] = [
  rule('a', message ? { error: message } : {}),
  rule('a', { error: undefined }),
  rule('a', { error: message }),
];
export const perhapsWithState: Plain<number> = rule('a', { error: message, when });
export const surelyWithState: Failing<number> = rule('a', { error: (text) => text, when });
export const genericWithState = <M extends string>(error: M) =>
  defineLexer({ x: rule('a', { error, when }) }, { state: 0 });
export const called = rule.call(undefined, 'a', { push: 'b' });
export const assigned: (p: Pattern, o: RuleOptions & { error: string }) => Failing = rule;
export const genericWithGuard = <M extends string>(error: M): Failing =>
  rule('?', { error, when: () => true });

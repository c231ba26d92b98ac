import { describe, expect, test } from 'vitest';
import { failure, lex, spell } from '../../lexer/test/support.js';
import { tsx } from '../src/tsx.js';
import { typescript } from '../src/typescript.js';
import { babelTokens } from './babel-reference.js';
import { cases } from './script-cases.js';
import { likeAcorn } from './web-references.js';

const LEXERS = { typescript, tsx };

const agreesWithBabel = (language, text) =>
  expect(lex(LEXERS[language], text).map(likeAcorn)).toEqual(babelTokens(text, language));

// A regex, a run of `>` or a `<T>` shows whether the lexer knew where it was.
const TYPED = cases`
  total! / 2 / 3
  a!!.b![0]!() / 2 / 3; a! = b; a!++ / 2 / 3; a != b; a !== b
  x = f<T> / 2 / k; x = f<A<B>>/2/k; x = f<T> /* c */ / 2 / k
  x = f<A<B>> * 2; x = f<A<B>> ** 2; x = f<A<B>> ^ 2
  x = f<A<B>> == c; x = f<A<B>>!==c; x = f<A<B>> in c; x = f<A<B>> instanceof(c); x = f<A<B>> ?? c
  x = f<A<B>> /* c */ (d); x = f<A<B>> /* c¶*/ d
  x = a<b<c>> /* c */ d; x = a<b<c>> inner; x = a<b<c>> -1
  a¶!/b/.test(c)
  if (a) !/b/.test(c)
  a¶!= b / 2 / 3
  let a!: T¶/b/g
  let a: T¶/b/g
  let a: T // c¶// d¶/b/g
  let a: T¶/ b/.test(c)
  let a = 1, b: A<B<C>>¶/b/g
  const a = 1, b: <T>() => T = c
  let a: A | B[] | 'c' | -1 | 1n | ´d§{E<F<G>>}´ | typeof h.i | void¶/b/g
  let a: () => void¶/b/g
  let a: T¶[b] = /c/.exec(d)
  let a: A<B>= c, d: A<B<C>>= e, f: A<B<C<D>>>= g
  type A = B¶/b/g
  type A<T = B<C>>= T¶/b/g
  type A = { b: C }¶/b/g
  type A = B extends C ? D : E¶/b/g
  type A = B extends infer C extends D ? E extends F ? <T>() => G : H : I extends J ? K : <T>() => L
  type A = new <T>(b: T) => <U>(c: U) => void
  type A = abstract new <T>() => T
  type A = (B | C)[] | (() => D) | ((e) => <T>() => T) | (({ f }: G) => { h: <T>() => T })
  type A = import('b').C<D<E>> | typeof import('f') | keyof G<H<I>> | readonly J<K<L>>[]
  type A = { readonly [K in B as ´c§{K}´]-?: D }
  type A = [b?: C, ...d: E[]] | [F?]
  type A =¶  | B¶  | { c: <T>() => T }¶/b/g
  type = a / 2 / 3; type¶A = b / 2 / 3; type in a; interface¶A¶{}
  interface A<T> extends B<C<T>>, D { <U>(e: U): U; new <U>(): U; f?<U>(): void; delete<U>(): U } /b/g
  enum A { b = 1 << 2, c = b >> 1, class, case = 2, default = 3, function } /b/g
  declare const enum A {} /b/g
  namespace A.B { export const c = 1 } /b/g
  declare module 'a' { export function b(): void } /b/g
  declare global { var a: B } /b/g
  declare function a(): void¶/b/g
  function a(): void { if (b) /c/g } /b/g
  function a(): { b: C } { if (b) /c/g } /b/g
  function a(b): b is C<D<E>> {} /b/g
  function a(b): asserts b is { c: <T>() => T } {} /b/g
  function a(this: B, c?: <T>() => T, ...d: E[]): asserts this {} /b/g
  function a<T extends B<C>, U = D<E>>() {} /b/g
  function a<const T, U = D<E>>() {}; function* b<T>() {}
  x = function <T>(a: T): { b: T } {} / 2 / 3
  x = function* <T>(a: T): void {} / 2 / 3
  x = async function a<T>(): Promise<A<T>> {} / 2 / 3
  export default function <T>(a: T) {} /b/g
  export default function* <T>(a: T) {} /b/g
  export default async function <T>(a: T) {} /b/g
  export default abstract class<T> {} /b/g
  export default interface A { <T>(): T } /b/g
  class A<T> extends B<C<T>> implements D<E<T>>, F {} /b/g
  x = class<T> extends B<T> { c: T } / 2 / 3
  class A extends b<C<D>>(e)<F<G>> {}
  class A { b: <T>() => T; c?: D<E<F>>; g!: H; static readonly i: void; j = k / 2 / 3 }
  class A { delete<T>(): void {} catch?(): T; async *return<T>() {} static new<T>() {} }
  class A { *return<T>() {} }
  class A { b: C¶ delete<T>() {}¶ d = 1¶ default: <T>() => T¶ function: E¶ class = 1¶ case() {} }
  class A { [b]?(): void; 'c'?(); [d]?: <T>() => T; [e: string]: F; #g?: H; 'i'<T>(): void {} }
  class A { [b]<T>(): void; #c<T>(): void; }
  class A { b = c ? d : e; f = g in h; i = j as K; l = async function () {} / 2 / 3; m = class {} }
  class A { constructor(private b: C, @d() readonly e?: F<G<H>>) {} @i j: K; @l.m<N>() o() {} }
  class A { get b(): void { if (c) /d/g } static { if (c) /d/g } accessor e = 1 }
  abstract class A { abstract b(): void¶ abstract c<T>(): T¶ [d](): void {} }
  x = { a<T>(b: T): void { if (c) /d/g }, async delete<T>() {}, [e]: /f/g, g: (h): I => /j/g }
  x = { delete<T>() {}, get class(): A {}, case: 1, type: /a/g, as: /b/g, *c<T>() {} }
  x = <T,>(a: T) => a; x = <T extends U>(a: T) => a; x = <T = U>(a) => a; x = <const T,>(a) => a
  x = async <T,>(a: T): Promise<A<T>> => { if (b) /c/g }
  x = <T extends { a: B<C<D>> }>() => /b/g
  x = (): (() => void) => { if (b) /c/g }
  x = (): (A | B) => { if (b) /c/g }
  x = (): (a: B) => void => { if (b) /c/g }
  x = (): { a: B } => /c/g
  x = a ? (b): C<D<E>> => /f/g : /h/g
  x = a ? (b): b is C => d : /h/g
  x = a ? (b) : c => /d/g; x = a ? b(c) : /d/g; x = a?(b):/d/g
  x = a ? (b): void => { if (b) /c/g } : /d/g
  a as B / 2 / 3; a as B<C<D>> / 2 / 3; a as const / 2 / 3; a as B[] / 2 / 3; a satisfies B / 2 / 3
  a as number¶ / 2 / 3
  a as number < 3; a as number >> 1; a as number >= 1; a as any << 1
  a as B ? /c/g : /d/g; a ? b as C : /d/g; a as B && /c/g; a as unknown as { b: <T>() => T }
  as / 2 / 3; as¶as = /b/g; for (const as of /b/g); let satisfies = /b/g
  a<B<C>>(d); new A<B<C<D>>>(); new A<B<C>>; a?.<B<C>>(); a<B<C>>´d´; x = a<B<C>>; f(a<B<C>>, d)
  a<{ b: C<D<E>>; f: <T>() => T }>(); a<(b: C) => D<E>>(); a<<T>(b: T) => T>(); a<'>' | B<C>>()
  a<B, /* > */ C<D>>(); a<typeof b, keyof C<D>>(); a<[B, C<D<E>>]>(); a<import('b').C<D>>()
  a<¶  B, // c¶  D<E<F>>¶>(); a<B extends C ? D<E<F>> : G<H>>()
  a<B>(c) / 2 / 3
  new A<string¶, B<C>>(); function d<T /* e */ extends F<G>>() {}
  a<¶B, C<¶D<E<F<G<H<I<J<K<L>>>>>>>>>>()
  type A = B extends <T>() => T extends C ? 1 : 2 ? { d: <U>() => U } : E¶/b/g
  type A = B extends () => infer C ? E : <T>() => T¶/b/g
  a < b >> c; a < b >> (c); a<b>>>c; a < (b >> (c)); a < b[c >> (d)]; a << b >> c; a >>= b; a >>>= b
  f(a < b, c > d); f(a < b, c >= d); f(a < b, c >> 1); a < b || c > (d); a < b ? c > (d) : e
  for (let i = 0; i<n; i++) a >> (b)
  x = a < b¶y = c > (d) >> 1
  x = a < b¶const y = c >¶ d >> 1
  switch (a) { case b(): /c/g; case d ? e : f: {} /g/g; case h as I: /j/g; default: /k/g }
  a: for (;;) { b: {} /c/g; break a¶/d/g }
  for (let a: B<C<D>> = e; ; ) /f/g
  try {} catch (a: unknown) {} /b/g
  let { a }: { a: <T>() => T } = b, [c]: [<T>() => T] = d
  import type { A, B as C } from 'd'¶/b/g
  import { type A, default as B, class as C } from 'd'; export { a as default, b as class }¶/b/g
  export type { A }¶/b/g
  export type { A } from 'b'¶/b/g
  export type * as A from 'b'¶/b/g
  import A = require('b'); import C = D.E; export = /b/g
  import A = require('b')¶/b/g
  using a: B<C<D>> = e
  using a: B<C<D>>= e, f: <T>() => T = g; await using h: <T>() => T = i
  using / 2 / 3; using: for (;;) /b/g; a ? using : b / 2 / 3; using¶a: /b/g
  ´§{a as B<C<D>>}§{(e): F => /g/g}´
  a<B>¶(c) / 2 / 3
  x = a¶<B>(c)
  let a: A.default<B<C>>, b: typeof a.new
  function a(b = c ? d : e, f?, g?: H) {}
  x = y satisfies A<B<C>>¶function f() {} /b/g
  type A = B¶;[1].map(a => /b/g)
  type A = B¶(/b/g)
  type A = B¶´c§{/d/g}´
  let a: B¶++/b/g.c
  var yield, let: A
  class A { b(): void¶ b(c?: D): void¶ b() {} }
  class A { in: B¶ instanceof: C¶ as: D¶ is: E¶ static in<T>() {} }
  class A { b = 1¶ as: <T>() => T }
  class A<in out T> { declare b: T; override c<U>(): U }
  x = { a: b as C, d: /e/g }
  x = { async *a<T>() {}, 'b'<T>() {}, [c]<T>() {}, 1<T>() {} }
  x = a ? b : (c): D => /e/g
  x = a ? async (b): Promise<C> => d : /e/g
  x = a ? function (): void {} : /e/g
  x = a ? function (): B { if (c) /d/g } : /e/g
  x = a ? (b: C) : D => e : /e/g
  x = a ? <T,>(b: T): ((c: T) => D) => e : /f/g
  x = a ? (b): (c: T) => D => e : /f/g
  type A = B<<C extends{}>() => C>; function f<T extends(a: B) => C<D>>() {}
  interface /* a */ A /* b */ extends /* c */ B<C<D>> {}; x = <T /* d */ extends /* e */ U>() => 1
  x = <T>(a: T) => a; x = <const T>(a: B<T>): T => a
  let a: T¶/[/]/.test(b); import A = B.C¶/b/g
`;

describe.each(Object.keys(LEXERS))('%s', (language) => {
  test.each(TYPED)('%j gives the tokens of Babel', (text) => agreesWithBabel(language, text));

  test('a prompt does not wait after a comparison', () => {
    for (const line of ['1 < 2\n', '1<2\n', 'a < b.c[0]\r\n', 'a < f(b)\n', 'let a: B<C>\n']) {
      const feeder = LEXERS[language].feeder();
      feeder.write(line);
      expect(feeder.open).toBeUndefined();
    }
  });
});

test.each(cases`
  x = <A>b / 2 / 3; x = <A<B<C>>>/d/g; x = <const>{ a: /b/g }; x = <{ a: B }>c
  x = <T>({ a }: B<T>) => /c/g
  let a: T¶<B>/c/g
  x = a ? (b: C) : D => e : <F>g
  a<!--b
`)('without JSX, %j gives the tokens of Babel', (text) => agreesWithBabel('typescript', text));

test.each(cases`
  <A<B<C>> d="e" />; <A<{ b: C }>>d</A>; <a extends>b</a>; <a extends="b" />; <const a />
  <T>(a)</T>; <T>(a: b) {c => d}</T>; <T>({a})</T>; <T>(a) <b c="=>" /></T>
  let a: T¶<b>'</b>
  type A = B¶<>'</>
  x = (): A => <b>'</b>; x = a! ? <b>'</b> : <c>'</c>; x = a as B && <c>'</c>
  x = a ? (b): C => <d>'</d> : <e>'</e>; x = a ? (b) : <c>'</c>; x = { [a]: <b>'</b> }
  switch (a) { case b(): <c>'</c>; default: <d>'</d> }
  class A { b: C = <d>'</d>; e(): F { return <g h={i as J<K<L>>}>'</g> } }
  function a(b: C = <d>'</d>): void { <e>'</e> }
`)('with JSX, %j gives the tokens of Babel', (text) => agreesWithBabel('tsx', text));

test('tokens have these kinds', () => {
  const text = 'class A<T> { delete?(a: T[]): void { a! as B<C<D>> >> 1 } }';
  expect(spell(lex(typescript, text)).join('|')).toBe(
    'keyword class|name A|punctuation <|name T|punctuation >|punctuation {|name delete|' +
      'operator ?|punctuation (|name a|punctuation :|name T|punctuation [|punctuation ]|' +
      'punctuation )|punctuation :|keyword void|punctuation {|name a|operator !|name as|name B|' +
      'punctuation <|name C|punctuation <|name D|punctuation >|punctuation >|operator >>|' +
      'number 1|punctuation }|punctuation }',
  );
});

test.each([
  ['let a: "b', '1:8: unterminated string'],
  ['let a: `b', '1:8: unterminated template'],
  ['let a: B</* c', '1:10: unterminated comment'],
  ['let a: [1__0]', '1:9: invalid number'],
])('%j is the error %s', (text, message) => {
  expect(failure(typescript, text).message).toContain(message);
});

// TypeScript's parser reads these, and Babel's does not.
test.each([
  ['f<A<B>> <= 2', 'f < A < B > > <= 2'],
  ['f<A<B>> << 2', 'f < A < B > > << 2'],
  ['f<A<B>> % 2', 'f < A < B > > % 2'],
  ['a<b>/=/', 'a < b > /=/'],
])('%s is cut as %s', (text, expected) => {
  for (const lexer of Object.values(LEXERS)) {
    expect(lex(lexer, text).map((token) => token.text)).toEqual(expected.split(' '));
  }
});

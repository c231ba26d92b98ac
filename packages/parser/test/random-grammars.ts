// Random grammars, texts for them, and an interpreter that tries every choice in order and remembers nothing.
import { defineLexer, GrammarError, oneOf, skip } from '@portlex/lexer';
import { parsersFor } from '@portlex/parser';
import fc from 'fast-check';

export const lexer = defineLexer({
  space: skip(' '),
  a: 'a',
  word: /[b-d]/,
  sign: oneOf('(', ')', ';'),
});
const words = parsersFor(lexer);
export const TEXTS = [...'abcd();'];
const RULES = 3;
/** The interpreter can take exponential time. A case that needs more steps is left out. */
const MOST_STEPS = 100_000;

const { form } = fc.letrec((tie) => {
  const part = tie('form');
  const of = (type, ...parts) =>
    fc.tuple(typeof type === 'string' ? fc.constant(type) : type, ...parts);
  return {
    form: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      { weight: 5, arbitrary: of('token', fc.constantFrom('a', 'a', 'word', 'b', 'c', ';')) },
      { weight: 3, arbitrary: of('seq', part, part) },
      { weight: 3, arbitrary: of('alt', part, part) },
      { weight: 2, arbitrary: of('rule', fc.nat(RULES - 1)) },
      of('seq', part, part, part, part),
      of('alt', part, part, part),
      of('eof'),
      of(fc.constantFrom('followedBy', 'notFollowedBy'), part),
      of('trailing', part, part),
      // Choices that begin alike.
      fc.tuple(part, part, part).map(([a, b, c]) => ['alt', ['seq', a, b], ['seq', a, c], a]),
      of('sepBy', part, part),
      of('sepBy1', part, part),
      ...['opt', 'many', 'many1', 'between', 'filter', 'spanned', 'label', 'node', 'validate'].map(
        (type) => of(type, part),
      ),
      { weight: 2, arbitrary: of('recover', part, fc.constantFrom('through', 'before')) },
    ),
  };
});
export const grammars = fc.array(form, { minLength: RULES, maxLength: RULES });
const approves = (value) => JSON.stringify([value]).length % 3 !== 0;

export function build(forms, recovers, reports) {
  const references = forms.map((_, index) => words.lazy(() => rules[index]));
  const made = new Map();
  const make = (each) => made.get(each) ?? made.set(each, makeAnew(each)).get(each);
  function makeAnew([type, first, ...others]) {
    if (type === 'token') return words.token(first).map(({ text }) => text);
    if (type === 'rule') return references[first];
    if (type === 'eof') return words.eof;
    const item = make(first);
    if (type === 'between') return words.between('(', item, ')');
    if (type === 'filter') return item.filter(approves);
    if (type === 'spanned') return item.spanned();
    if (type === 'label') return item.label('a thing');
    if (type === 'node') return item.node('Thing');
    if (type === 'validate')
      return item.validate((value, report) => reports && !approves(value) && report('odd'));
    if (type === 'trailing') return words.sepBy1(item, make(others[0]), { trailing: true });
    if (type !== 'recover') return words[type](item, ...others.map(make));
    return recovers ? item.recover({ [others[0]]: [';'] }, () => '?') : item;
  }
  const rules = forms.map(make);
  rules[0].parse('');
  return rules[0];
}

/** Undefined for a grammar that is refused. */
export function tryToBuild(forms, recovers, reports) {
  try {
    return build(forms, recovers, reports);
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}

export function interpret(forms, text) {
  const tokens = [...lexer.tokens(text)];
  const startOf = (at) => tokens[at]?.start ?? text.length;
  let farthest = 0;
  let hasRejected = false;
  let steps = 0;
  const reports = [];
  const fail = (at) => {
    farthest = Math.max(farthest, at);
  };
  function repeat(item, separator, at, least) {
    const value = [];
    for (let end = at; ; ) {
      const count = reports.length;
      const from = value.length > 0 && separator ? run(separator, end)?.end : end;
      const next = from === undefined ? undefined : run(item, from);
      if (!next) reports.length = count;
      if (!next) return value.length < least ? undefined : { value, end };
      value.push(next.value);
      end = next.end;
    }
  }
  /** What a failed or a lookahead match reported is dropped. */
  function run(part, at) {
    const count = reports.length;
    const found = match(part, at);
    if (!found || /followedBy/i.test(part[0])) reports.length = count;
    return found;
  }
  function match([type, ...parts], at) {
    if (++steps > MOST_STEPS) return undefined;
    const [first, second] = parts;
    if (type === 'token') {
      const fits = tokens[at]?.kind === first || tokens[at]?.text === first;
      return fits ? { value: tokens[at].text, end: at + 1 } : fail(at);
    }
    if (type === 'eof') return at === tokens.length ? { value: undefined, end: at } : fail(at);
    if (type === 'rule') return run(forms[first], at);
    if (type === 'alt') return parts.reduce((found, part) => found ?? run(part, at), undefined);
    if (/^(many|sepBy)/.test(type)) return repeat(first, second, at, Number(type.endsWith('1')));
    if (type === 'trailing') {
      const list = repeat(first, second, at, 1);
      return list && { value: list.value, end: run(second, list.end)?.end ?? list.end };
    }
    if (/followedBy/i.test(type)) {
      const before = farthest;
      const holds = Boolean(run(first, at)) === (type === 'followedBy');
      if (holds || type === 'notFollowedBy') farthest = before;
      return holds ? { value: undefined, end: at } : fail(at);
    }
    if (type === 'seq') {
      const all = { value: [], end: at };
      for (const part of parts) {
        const next = run(part, all.end);
        if (!next) return undefined;
        all.value.push(next.value);
        all.end = next.end;
      }
      return all;
    }
    if (type === 'between') {
      const all = run(['seq', ['token', '('], first, ['token', ')']], at);
      return all && { value: all.value[1], end: all.end };
    }
    const found = run(first, at);
    if (!found) return type === 'opt' ? { value: undefined, end: at } : undefined;
    if (type === 'filter' && !approves(found.value)) {
      hasRejected = true;
      return undefined;
    }
    if (type === 'validate' && !approves(found.value)) reports.push(startOf(at));
    if (type !== 'spanned') return found;
    const end = found.end > at ? tokens[found.end - 1].end : startOf(at);
    return { value: { value: found.value, start: startOf(at), end }, end: found.end };
  }
  const prefix = run(forms[0], 0);
  if (steps > MOST_STEPS) return undefined;
  const ok = prefix?.end === tokens.length;
  if (prefix && !ok) fail(prefix.end);
  return {
    ok,
    prefix,
    reports,
    next: prefix && startOf(prefix.end),
    offset: hasRejected ? undefined : startOf(farthest),
  };
}

/** Texts that the grammar could have made, half of them with a mistake. */
export function textsFor(forms, numbers) {
  let used = 0;
  const below = (limit) => numbers[used++ % numbers.length] % limit;
  function make([type, ...parts], depth) {
    if (type === 'token') return [parts[0] === 'word' ? 'bcd'[below(3)] : parts[0]];
    if (type === 'eof' || /followedBy/i.test(type) || depth > 9) return [];
    const inner = (part) => make(part, depth + 1);
    if (type === 'rule') return inner(forms[parts[0]]);
    if (type === 'seq') return parts.flatMap(inner);
    if (type === 'alt') return inner(parts[below(parts.length)]);
    if (type === 'between') return ['(', ...inner(parts[0]), ')'];
    const count = type === 'opt' ? below(2) : /^(many|sepBy|trailing)/.test(type) ? below(4) : 1;
    return Array.from({ length: count }, (_, index) => [
      ...(index > 0 && parts[1] ? inner(parts[1]) : []),
      ...inner(parts[0]),
    ]).flat();
  }
  return Array.from({ length: 12 }, (_, index) => {
    const texts = make(forms[0], 0).slice(0, 40);
    for (let left = index % 2 === 0 ? 0 : 1 + below(3); left > 0; left--) {
      texts.splice(below(texts.length + 1), below(2), ...TEXTS.slice(below(9)).slice(0, 1));
    }
    return texts.join(' ');
  });
}

export const choices = fc.noBias(fc.array(fc.nat(999), { minLength: 97, maxLength: 97 }));

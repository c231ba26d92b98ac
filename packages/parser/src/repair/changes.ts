/** The changes that are tried at a mistake, in the order in which a person would think of them. */
import { quote } from '@portlex/lexer/internal';
import { someNext } from '../runtime/next-parts.js';
import { INVALID } from '../runtime/token-classes.js';
import { type Completion, complete, variantsOf } from './completion.js';
import type { Change, Site } from './site.js';
import { closings, indentings, pairings, quotings } from './text-changes.js';
import type { Proposal, Word } from './vocabulary.js';

/** Every change is tried this many tokens before the mistake. The likelier ones are tried further back. */
const NEAR = 3;
export const FAR = 10;
/** The most tokens that are inserted at once, before the end of the input. */
export const LONGEST_SUPPLY = 10;
/** The most tokens that a small change drops. */
export const LONGEST_DROP = 2;

/** Insertions cost from 8 to 14, by `Vocabulary.costOf`. Each token further back adds 1. */
export const COST = {
  misspelling: 5,
  repetition: 6,
  finishing: 7,
  swap: 9.5,
  removingSign: 11,
  removingName: 14,
  replacing: 7,
  eachOfSeveral: 2,
  eachLostWord: 4,
} as const;

export interface Mistake {
  /** The token that the parse could not take. */
  readonly position: number;
  /** The first of the tokens that a filter or a function turned down, if one did. */
  readonly refusedFrom: number | undefined;
}

const wordCount = (text: string): number => text.match(/\b\w+/g)?.length ?? 0;
const byCost = (a: Change, b: Change): number => a.cost - b.cost;

/** Changes of a token or two. Most mistakes need only the first few, so the rest are made on demand. */
export function* smallChanges(site: Site, mistake: Mistake): Generator<Change, void> {
  const { position, refusedFrom } = mistake;
  const { tokens, first } = site;
  const near: Change[] = [];
  const nearest = Math.max(first, position - NEAR);
  for (let at = nearest; at <= position; at++) near.push(...changesAt(site, at, position - at));
  near.push(...closings(site, position), ...quotings(site, position), ...pairings(site, position));
  const endsLine = isLastOfInput(site, position) || beginsLine(site, position);
  if (endsLine) near.push(...resumptions(site, position, 0, isLastOfInput(site, position)));
  else near.push(...misspeltLineStart(site, nearest));
  yield* near.sort(byCost);

  const far: Change[] = [];
  for (let at = first; at < nearest; at++) {
    const isLikely = at >= position - FAR || at === refusedFrom || beginsLine(site, at);
    if (isLikely) far.push(...changesAt(site, at, NEAR + 1));
  }
  far.push(
    ...variantsAt(site, position, 0),
    ...(refusedFrom === undefined ? [] : variantsAt(site, refusedFrom, 1)),
  );
  for (let at = nearest; at <= position; at++) {
    if (!tokens.endsAt(at))
      far.push(...resumptions(site, at, LONGEST_DROP + Number(at < position), false));
  }
  yield* far.sort(byCost);
}

/** `whiel (a) {` parses as a call for some way, so its mistake is noticed well after the cause. */
function misspeltLineStart(site: Site, before: number): Change[] {
  let head = before;
  while (head > site.first && !beginsLine(site, head)) head--;
  if (head === before || !/^\p{L}{3}/u.test(site.tokens.tokenAt(head).text)) return [];
  return [...changesAt(site, head, 0)].filter(({ cost }) => cost === COST.misspelling);
}

export function beginsLine({ tokens, base, bench }: Site, position: number): boolean {
  if (position <= base) return position === 0;
  const { block } = bench.text.place;
  return block.lineAt(tokens.startAt(position)) > block.lineAt(tokens.startAt(position - 1));
}

/** Whether only tokens with no width, such as the last dedents, are left. */
export function isLastOfInput({ tokens }: Site, position: number): boolean {
  let at = position;
  while (!tokens.endsAt(at) && tokens.startAt(at) === tokens.endAt(at)) at++;
  return tokens.endsAt(at);
}

function* changesAt(site: Site, position: number, distance: number): Generator<Change, void> {
  const { tokens, bench } = site;
  const { vocabulary } = bench;
  const state = site.stateAt(position);
  if (!state) return;
  site.prepare(position);
  const proposals = vocabulary.proposalsAfter(bench.threadsOf(state));
  const isLayout = (at: number): boolean =>
    at >= site.base && vocabulary.isLayout(tokens.ruleAt(at));
  const followsLineEnd =
    position === 0 ||
    (position > site.base &&
      tokens.ruleAt(position - 1).kind === bench.code.lexicon.layout?.newline);
  if (bench.code.lexicon.layout && followsLineEnd) {
    for (const change of indentings(site, position, vocabulary.lineStarters())) {
      yield { ...change, cost: change.cost + Math.max(0, distance - 1) * 2 };
    }
  }
  const change = (until: number, words: Word[], cost: number): Change => ({
    position,
    until,
    words,
    cost: cost + distance,
  });
  const isWritten = ({ word }: Proposal): boolean =>
    word.rule.kind !== bench.code.lexicon.layout?.indent &&
    word.rule.kind !== bench.code.lexicon.layout?.dedent;
  const writable = proposals.filter(isWritten);
  const next = tokens.endsAt(position) ? undefined : tokens.tokenAt(position).text;
  for (const { word, cost } of writable) {
    const stutters = word.text === next && /\w/.test(next);
    yield change(position, [word], cost + (stutters ? COST.repetition : 0));
  }
  if (tokens.endsAt(position) || tokens.startAt(position) === tokens.endAt(position)) return;
  if (isLayout(position) && tokens.ruleAt(position).kind !== bench.code.lexicon.layout?.newline)
    return;

  const own = wordAt(site, position);
  const isRepeated = position > site.base && tokens.tokenAt(position - 1).text === own.text;
  const isOperatorBefore = distance > 0 && vocabulary.isOperator(own.tokenClass);
  // Bad text may be most of a line, as after an open quote.
  const loss =
    own.tokenClass === INVALID ? COST.eachLostWord * Math.max(0, wordCount(own.text) - 1) : 0;
  const removing =
    own.exampleOf === undefined
      ? COST.removingSign + 2 * Number(isOperatorBefore)
      : COST.removingName;
  yield change(
    position + 1,
    [],
    isRepeated && own.exampleOf === undefined ? COST.repetition : removing + loss,
  );
  const isKeyword =
    own.tokenClass !== INVALID && own.exampleOf === undefined && /^\w/.test(own.text);
  for (const { word, cost } of writable) {
    if (word.text === own.text) continue;
    const meant = [word, ...vocabulary.wordsOf(word.tokenClass)].find(
      ({ text, exampleOf }) =>
        exampleOf === undefined &&
        text !== own.text &&
        isMisspelling(own.text, text) &&
        (cost < COST.removingName || /\w/.test(text)),
    );
    if (meant) {
      // `end` is seldom a slip for `and`, but `else` is often the start of `elseif`.
      const isUnlikely = isKeyword && !meant.text.startsWith(own.text);
      yield change(position + 1, [meant], isUnlikely ? COST.removingName : COST.misspelling);
    } else if (distance <= NEAR) {
      yield change(
        position + 1,
        [word],
        COST.replacing + cost + loss + (own.exampleOf === undefined ? 0 : 2),
      );
    }
  }
  if (!isLayout(position)) {
    const swap = swapAt(site, position, own);
    if (swap) yield { ...swap, cost: swap.cost + distance };
  }
}

/** For a filter that does not like an example: other texts, in place of `count` tokens. */
function* variantsAt(site: Site, position: number, count: number): Generator<Change, void> {
  const { bench } = site;
  const state = position >= site.first ? site.stateAt(position) : undefined;
  if (!state || (count > 0 && site.tokens.endsAt(position))) return;
  site.prepare(position);
  for (const { word, cost } of bench.vocabulary.proposalsAfter(bench.threadsOf(state))) {
    for (const variant of variantsOf(word, position, bench)) {
      yield {
        position,
        until: position + count,
        words: [variant],
        cost: cost + 1 + count * COST.replacing,
      };
    }
  }
}

function wordAt({ tokens, bench }: Site, position: number): Word {
  const tokenClass = tokens.classAt(position);
  const rule = tokens.ruleAt(position);
  const exampleOf =
    tokenClass === INVALID ? undefined : bench.vocabulary.wordsOf(tokenClass)[0]?.exampleOf;
  return { tokenClass, rule, text: tokens.tokenAt(position).text, exampleOf };
}

function swapAt(site: Site, position: number, one: Word): Change | undefined {
  const { tokens, bench } = site;
  let next = position + 1;
  while (!tokens.endsAt(next) && bench.vocabulary.isLayout(tokens.ruleAt(next))) next++;
  if (tokens.endsAt(next) || tokens.startAt(next) === tokens.endAt(next)) return undefined;
  const other = wordAt(site, next);
  if (other.text === one.text) return undefined;
  const help = `swap ${quote(one.text)} and ${quote(other.text)}`;
  const cost = COST.swap + (beginsLine(site, next) ? NEAR : 0);
  const needsLexing =
    next > position + 1 || one.tokenClass === INVALID || other.tokenClass === INVALID;
  return { position, until: next + 1, words: [other, one], cost, help, isSwap: true, needsLexing };
}

/** Whether `typed` is `meant` with one letter added, dropped or changed, or two swapped; or is how it begins. */
export function isMisspelling(typed: string, meant: string): boolean {
  const [a, b] = [typed.toLowerCase(), meant.toLowerCase()];
  if (a === b || (b.startsWith(a) && (a.length > 1 || !/\w/.test(a)))) return true;
  if (b.length < 3) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  const isSwapped = x === `${y[1]}${y[0]}${y.slice(2)}`;
  return x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1) || isSwapped;
}

/** The first words that would finish the parse from `position`. */
export function supplyAt(site: Site, position: number, most: number): Completion | undefined {
  const state = site.stateAt(position);
  if (!state) return undefined;
  site.prepare(position);
  return complete(state, site.tokens.startAt(position), most, site.bench);
}

/** The changes that drop the tokens from `position` up to `until`, and supply what lets the next one follow. */
export function* resumptionsAt(
  { tokens }: Site,
  position: number,
  until: number,
  { words, threads }: Completion,
): Generator<Change, void> {
  const next = tokens.classAt(until);
  for (let count = Number(until === position); count <= words.length; count++) {
    const fits = threads[count].some(({ last, lastFrames }) =>
      someNext(last, lastFrames, ({ first }) => first[next] === 1),
    );
    // Closing a bracket can change how bad text after it is lexed.
    if (!fits && !(next === INVALID && until === position)) continue;
    const cost =
      COST.finishing + COST.eachOfSeveral * count + COST.removingSign * (until - position);
    yield { position, until, words: words.slice(0, count), cost };
  }
}

function* resumptions(
  site: Site,
  position: number,
  mostDropped: number,
  finishes: boolean,
): Generator<Change, void> {
  const supply = supplyAt(site, position, finishes ? Number.POSITIVE_INFINITY : LONGEST_SUPPLY);
  if (!supply) return;
  if (finishes) {
    const written = supply.words.filter(({ text }) => text !== '').length;
    let until = position;
    while (!site.tokens.endsAt(until)) until++;
    yield {
      position,
      until,
      words: supply.words,
      cost: COST.finishing + COST.eachOfSeveral * Math.max(0, written - 1),
    };
    return;
  }
  for (let until = position; until <= position + mostDropped; until++) {
    for (const change of resumptionsAt(site, position, until, supply)) {
      if (
        change.words.length > 1 ||
        change.words.length + until - position > 2 ||
        until - position > 1
      )
        yield change;
    }
    if (site.tokens.endsAt(until)) return;
  }
}

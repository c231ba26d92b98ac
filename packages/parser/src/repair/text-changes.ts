/** Changes that no list of tokens can say: closing bad text, and indenting a line otherwise. */
import { type Edit, quote } from '@portlex/lexer/internal';
import { INVALID } from '../runtime/token-classes.js';
import type { Change, Site } from './site.js';
import { deeper, indentationAt, LONGEST_LINE } from './spelling.js';
import type { Proposal } from './vocabulary.js';

const LONGEST_OPENER = 8;
/** How many places of each sort in a line are tried for a closer. */
const MOST_PLACES = 4;
/** Signs that often come straight after a string, as in `f("a");`. */
const FOLLOWERS = /[,:;)\]]| ?\}/g;
/** How many tokens of a line are searched for a quote that has no partner. */
const FARTHEST_QUOTE = 40;
/** How many tokens are searched for the lines around a line, and for those in its block. */
const FARTHEST_LINE = 5000;
const QUOTES = '"\'`';
const MIRRORED: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

const textual = (position: number, cost: number, edits: Edit[], help: string): Change => ({
  position,
  until: position,
  words: [],
  cost,
  edits,
  help,
  needsLexing: true,
});

/**
 * Where a string that begins `line` may have been meant to end, each with its cost. The end of the
 * line is likeliest, and then the signs just before it. Further back, code or a comment may follow.
 */
function placesIn(line: string): [index: number, cost: number][] {
  const costs = new Map([[line.length, 7]]);
  const add = (pattern: RegExp, least: number, isFromEnd: boolean): void => {
    const found = [...line.matchAll(pattern)].filter(({ index }) => index > 0 && !costs.has(index));
    for (const [rank, { index }] of (isFromEnd ? found.reverse() : found).entries()) {
      if (rank < MOST_PLACES) costs.set(index, least + rank / 2);
    }
  };
  add(/(?:[,:;)\]]| ?\})(?=[^\p{L}\p{N}]{0,4}$)/gu, 7.5, true);
  add(FOLLOWERS, 9.25, false);
  add(/(?<=\S)\s|[^\p{L}\p{N}](?=[^\p{L}\p{N}]{0,3}$)/gu, 10, true);
  return [...costs];
}

/** For text that the lexer could not read: closes it within its line, or escapes a backslash in it. */
export function* closings(site: Site, position: number): Generator<Change, void> {
  const { tokens, bench } = site;
  const [start, end] = [tokens.startAt(position), tokens.endAt(position)];
  if (tokens.classAt(position) !== INVALID || start === end) return;
  const { block } = bench.text.place;
  const line = /^[^\r\n]*/.exec(bench.text.slice(start, start + LONGEST_LINE))?.[0].trimEnd() ?? '';
  const opener = /^\p{L}{0,2}([^\p{L}\p{N}\s\\]+)/u.exec(line.slice(0, LONGEST_OPENER))?.[1] ?? '';
  const closers = new Set<string>();
  for (const example of bench.vocabulary.delimitedExamples()) {
    let same = 0;
    while (same < example.length - 1 && example[same] === line[same]) same++;
    for (let cut = same; cut > 0 && cut >= same - 1; cut--) closers.add(example.slice(cut));
  }
  for (let from = 0; from < opener.length; from++) {
    for (let to = opener.length; to > from; to--) {
      const mirrored = [...opener.slice(from, to)].reverse().map((sign) => MIRRORED[sign] ?? sign);
      if (from === 0 || MIRRORED[opener[from]]) closers.add(mirrored.join(''));
    }
  }
  const places = placesIn(line).map(([index, cost]) => [start + index, cost]);
  // A comment of several lines may be open to the end.
  if (block.lineAt(end) > block.lineAt(start)) places.unshift([end, 6.5]);
  for (const text of closers) {
    for (const [at, cost] of places) {
      const edits = [{ start: at, end: at, text }];
      yield textual(position, cost + text.length / 10, edits, `insert ${quote(text)}`);
    }
  }
  for (const { index } of [...line.matchAll(/\\/g)].slice(0, MOST_PLACES)) {
    const edit = { start: start + index, end: start + index, text: '\\' };
    yield textual(position, 9, [edit], 'write the backslash twice');
  }
}

/** For text that the lexer could not read: gives it the language's own quotes. */
export function* quotings(site: Site, position: number): Generator<Change, void> {
  const { tokens, bench } = site;
  const [start, end] = [tokens.startAt(position), tokens.endAt(position)];
  if (tokens.classAt(position) !== INVALID || start === end) return;
  const ahead = bench.text.slice(start, start + LONGEST_LINE);
  const [quoted] = /^(['"`]).*?\1|^[‘“].*?[’”]/.exec(ahead) ?? [];
  const [word] = /^[\p{L}_$][\p{L}\p{N}_$]*/u.exec(ahead) ?? [];
  for (const [open, close, more] of bench.vocabulary.delimitedExamples()) {
    const own = quoted ?? word;
    if (open !== close || more || !own || !QUOTES.includes(open)) continue;
    const width = quoted ? 1 : 0;
    const edits = [
      { start, end: start + width, text: open },
      { start: start + own.length - width, end: start + own.length, text: close },
    ];
    yield textual(
      position,
      8,
      edits,
      `put ${quote(open)} around ${quote(own.slice(width, own.length - width))}`,
    );
  }
}

/**
 * After a lost or a stray quote, the line's strings and code change places, and its last quote has
 * no partner. This opens a string at the mistake, ends an earlier one sooner, or removes a quote.
 */
export function* pairings(site: Site, position: number): Generator<Change, void> {
  const { tokens, bench } = site;
  const { block } = bench.text.place;
  const line = block.lineAt(tokens.startAt(position));
  const isOnLine = (at: number): boolean =>
    !tokens.endsAt(at) && block.lineAt(tokens.startAt(at)) === line;
  let odd = -1;
  for (let at = position; odd < 0 && at < position + FARTHEST_QUOTE && isOnLine(at); at++) {
    const index = tokens.classAt(at) === INVALID ? tokens.tokenAt(at).text.search(/['"`]/) : -1;
    if (index >= 0) odd = tokens.startAt(at) + index;
  }
  if (odd < 0) return;
  const mark = bench.text.slice(odd, odd + 1);
  const follows = (pattern: RegExp, offset: number): boolean =>
    pattern.test(bench.text.slice(Math.max(block.start, offset - 2), offset));
  // A quote that opens a string seldom touches the word before it.
  const opening = follows(/\w$/, odd) ? 8 : 9.5;
  const inserting = (at: number, offset: number, cost: number): Change =>
    textual(at, cost, [{ start: offset, end: offset, text: mark }], `insert ${quote(mark)}`);
  let strings = 0;
  for (let at = position; at >= site.first && isOnLine(at) && strings < MOST_PLACES; at--) {
    const { start, text } = tokens.tokenAt(at);
    const back = position - at;
    if (!text.startsWith(mark)) {
      const cost = opening + back / 8 - 1.5 * Number(follows(/(?:[(,=[{]|\W )$/, start));
      if (back < MOST_PLACES) yield inserting(at, start, cost);
      continue;
    }
    const removal = [{ start, end: start + 1, text: '' }];
    yield textual(at, 12 + strings, removal, `remove ${quote(mark)}`);
    // `closings` has the places in a string that is open.
    if (tokens.classAt(at) === INVALID) continue;
    for (const [index, cost] of placesIn(text.slice(0, -1)).slice(1)) {
      yield inserting(at, start + index, cost - 1 + strings);
    }
    strings++;
  }
}

/**
 * For a lexer with `indentation`: changes to the start of the line whose first token, or whose
 * indent or dedents, begin at `position`. `starters` are the words that might have been left out there.
 */
export function* indentings(
  site: Site,
  position: number,
  starters: readonly Proposal[],
): Generator<Change, void> {
  const { tokens, bench } = site;
  const first = firstOfLine(site, position);
  if (tokens.endsAt(first)) return;
  const { start, text: own } = indentationAt(site, tokens.startAt(first));
  const around = indentationsBefore(site, position);
  const block = [start, ...linesOfBlock(site, first, own)];
  for (const [index, text] of [...around, deeper(around[0] ?? '')].entries()) {
    if (text === own) continue;
    const editOf = (at: number): Edit => ({ start: at, end: at + own.length, text });
    const to = `to column ${text.length + 1}`;
    const cost = 9 + Math.abs(text.length - own.length) / 4 + index / 10;
    yield textual(position, cost, [editOf(start)], `move this line ${to}`);
    if (block.length > 1)
      yield textual(position, cost + 1, block.map(editOf), `move this block ${to}`);
  }
  // A line that has lost its first word begins with the space that came after that.
  const end = start + own.length;
  if (!own.endsWith(' ') || around.includes(own) || bench.edits.at(-1)?.end === end) return;
  for (const { word, cost } of starters) {
    const edit = { start: end - 1, end: end - 1, text: word.text };
    if (word.text) yield textual(position, cost + 1, [edit], `insert ${quote(word.text)}`);
  }
}

function firstOfLine({ tokens, bench }: Site, position: number): number {
  let first = position;
  const isBlank = (at: number): boolean =>
    tokens.startAt(at) === tokens.endAt(at) || bench.vocabulary.isLayout(tokens.ruleAt(at));
  while (!tokens.endsAt(first) && isBlank(first)) first++;
  return first;
}

/** Those of the line before and of the blocks around it, the innermost first. */
function indentationsBefore(site: Site, position: number): string[] {
  const { tape, vocabulary } = site.bench;
  const found: string[] = [];
  site.prepare(position);
  for (let at = position - 1; at >= Math.max(0, position - FARTHEST_LINE); at--) {
    const isFirst = at === 0 || vocabulary.isLayout(tape.ruleAt(at - 1));
    if (!isFirst || vocabulary.isLayout(tape.ruleAt(at))) continue;
    const { text } = indentationAt(site, tape.startAt(at));
    if (found.length === 0 || text.length < (found.at(-1) as string).length) found.push(text);
    if (text === '') return found;
  }
  return [...found, ''];
}

/** Where the later lines start that are indented at least as far as this one. */
function linesOfBlock(site: Site, first: number, indentation: string): number[] {
  const { tokens, bench } = site;
  const starts: number[] = [];
  for (let at = first; indentation && at < first + FARTHEST_LINE && !tokens.endsAt(at); at++) {
    if (tokens.ruleAt(at).kind !== bench.code.lexicon.layout?.newline) continue;
    const next = firstOfLine(site, at);
    const { start, text } = indentationAt(site, tokens.startAt(next));
    if (tokens.endsAt(next) || !text.startsWith(indentation)) break;
    starts.push(start);
  }
  return starts;
}

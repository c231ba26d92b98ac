/** Changes that no list of tokens can say: closing bad text, and indenting a line otherwise. */
import { type Edit, quote } from '@portlex/lexer/internal';
import { INVALID } from '../runtime/token-classes.js';
import type { Change, Site } from './site.js';
import { deeper, indentationAt } from './spelling.js';
import type { Proposal } from './vocabulary.js';

const LONGEST_LINE = 2000;
const LONGEST_OPENER = 8;
/** A closer may belong in front of this many signs at the end of its line, as in `f("a);`. */
const MOST_SIGNS_AFTER = 4;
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
  const signs = (
    /[^\p{L}\p{N}]*$/u.exec(line.slice(1).slice(-MOST_SIGNS_AFTER)) as RegExpExecArray
  )[0];
  const places = Array.from({ length: signs.length + 1 }, (_, back) => start + line.length - back);
  // A comment of several lines may be open to the end.
  if (block.lineAt(end) > block.lineAt(start)) places.unshift(end);
  for (const text of closers) {
    for (const [index, at] of places.entries()) {
      const cost = 7 + index / 2 + text.length / 10;
      yield textual(position, cost, [{ start: at, end: at, text }], `insert ${quote(text)}`);
    }
  }
  for (const { index } of [...line.matchAll(/\\/g)].slice(0, MOST_SIGNS_AFTER)) {
    const edit = { start: start + index, end: start + index, text: '\\' };
    yield textual(position, 9, [edit], 'write the backslash twice');
  }
}

/** For text that the lexer could not read: gives it the language's own quotes, or ends the string before it sooner. */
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
  const before = position > site.first ? tokens.tokenAt(position - 1) : undefined;
  if (!before || !/^(['"`]).*\1$/.test(before.text) || before.end === before.start) return;
  const [mark] = before.text;
  for (const { index } of [...before.text.matchAll(/[,:;)\]}]/g)].slice(-MOST_SIGNS_AFTER)) {
    const edit = { start: before.start + index, end: before.start + index, text: mark };
    yield textual(position - 1, 7, [edit], `insert ${quote(mark)}`);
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

/** Says a change of tokens as edits of the text, and in words. */
import { type Edit, quote } from '@portlex/lexer/internal';
import { layoutName } from '../errors/wording.js';
import { innermostBracket } from '../runtime/state.js';
import type { Change, Site } from './site.js';
import type { Word } from './vocabulary.js';

const MOST_WORDS_NAMED = 8;
/** No more of a line is searched than this. */
export const LONGEST_LINE = 2000;
const DEFAULT_INDENT = '    ';

/** Signs that are written straight after the token before them, and those before the next. */
const HUGS_LEFT = /^[,;:.)\]}([]/;
const HUGS_RIGHT = /[.([{]$/;
const NEVER_JOINS = /[\s,;()[\]{}]/;
const WORD_CHARACTER = /[\p{L}\p{N}_$."'`]/u;

/** Whether the two texts might be read as one token, if nothing stood between them. */
function mayJoin(left: string, right: string): boolean {
  const [a, b] = [left.slice(-1), right.slice(0, 1)];
  if (a === '' || b === '' || NEVER_JOINS.test(a) || NEVER_JOINS.test(b)) return false;
  if (a === '.' || b === '.') return /^[\d.]{2}$/.test(a + b);
  return WORD_CHARACTER.test(a) === WORD_CHARACTER.test(b);
}

/** The white space at the start of the line that has `offset`, and where that line starts. */
export function indentationAt(site: Site, offset: number): { start: number; text: string } {
  const { text } = site.bench;
  const { block } = text.place;
  const start = Math.max(block.start, offset - block.columnAt(offset));
  let end = start;
  while (/[ \t]/.test(text.slice(end, end + 1))) end++;
  return { start, text: text.slice(start, end) };
}

export const deeper = (indentation: string): string =>
  indentation + (indentation.endsWith('\t') ? '\t' : DEFAULT_INDENT);

/** The kind of line end that the text uses near `offset`. */
export function lineEndNear(site: Site, offset: number): string {
  const { start } = indentationAt(site, offset);
  const { text } = site.bench;
  const from = Math.max(text.place.block.start, start - 2);
  return /\r\n?|\n/.exec(text.slice(from, offset + 200))?.[0] ?? '\n';
}

/**
 * Ways to write the change, the neatest first. Only lexing tells whether one is right: a space may
 * be needed between two tokens, or be a mistake there.
 */
export function* spellingsOf(change: Change, site: Site): Generator<readonly Edit[], void> {
  if (change.edits) {
    yield change.edits;
    return;
  }
  if (change.until === change.position && change.words.length === 0) return;
  if (change.isSwap) {
    yield* swapsOf(change, site);
    return;
  }
  yield* closersOnOwnLines(change, site);
  const { start, end } = stretchOf(change, site);
  const { text } = site.bench;
  const before = text.slice(Math.max(text.place.block.start, start - 1), start);
  const after = text.slice(end, end + 1);
  const tried = new Set<string>();
  for (const spacing of ['neat', 'tight', 'wide'] as const) {
    const written = write(change, site, { start, before, after, spacing });
    if (tried.has(written) || (written === '' && start === end)) continue;
    tried.add(written);
    yield [{ start, end, text: written }];
  }
}

/** The closer of an indented block gets a line of its own, after any comment on the last. */
function* closersOnOwnLines(
  { position, until, words }: Change,
  site: Site,
): Generator<readonly Edit[], void> {
  const { tokens, bench } = site;
  if (until > position || position <= site.base) return;
  const { block } = bench.text.place;
  const from = tokens.endAt(position - 1);
  const endsLine = block.lineAt(tokens.startAt(position)) > block.lineAt(from);
  if (!endsLine && !tokens.endsAt(position)) return;
  let depth = indentationAt(site, from).text.length;
  let open = innermostBracket(site.stateAt(position)?.scopes);
  let written = '';
  for (const { tokenClass, text, rule } of words) {
    if (bench.vocabulary.isLayout(rule)) return;
    let gap = HUGS_LEFT.test(text) ? '' : ' ';
    if (open?.bracket.closers.has(tokenClass)) {
      const indentation = indentationAt(site, open.openerStart).text;
      // A bracket such as that of `f(a,` opens a block only if it ends its line.
      const after = bench.text.slice(open.openerEnd, open.openerEnd + 2);
      if (indentation.length < depth && (!/^[)\]]/.test(text) || /^ ?[\r\n]/.test(after))) {
        gap = lineEndNear(site, from) + indentation;
        depth = indentation.length;
      }
      open = innermostBracket(open.scopes);
    }
    written += gap + text;
    if (!/^[\r\n]/.test(written)) return;
  }
  const start = from + bench.text.slice(from, from + LONGEST_LINE).search(/[\r\n]|$/);
  yield [{ start, end: start, text: written }];
}

/** One token moves past the other: a sign if there is one, so that a name keeps its place. */
function* swapsOf(
  { position, until, words }: Change,
  site: Site,
): Generator<readonly Edit[], void> {
  const { tokens } = site;
  const [second, first] = words;
  const [start, middle] = [tokens.startAt(position), tokens.endAt(position)];
  const [next, end] = [tokens.startAt(until - 1), tokens.endAt(until - 1)];
  const gap = site.bench.text.slice(middle, next);
  const keepsLayout = /^[ \t]*$/.test(gap);
  for (const space of new Set([keepsLayout && mayJoin(second.text, first.text) ? ' ' : gap, ' '])) {
    const pad = space === ' ' && gap !== ' ' && !site.beginsIndentedLine(position) ? ' ' : '';
    if (!keepsLayout) {
      yield [
        { start, end: middle, text: pad + second.text },
        { start: next, end, text: first.text + pad },
      ];
    } else if (first.exampleOf === undefined) {
      yield [
        { start, end: next, text: pad },
        { start: end, end, text: space + first.text + pad },
      ];
    } else {
      yield [
        { start, end: start, text: pad + second.text + space },
        { start: middle, end, text: pad },
      ];
    }
  }
}

/** The text that the change replaces. For an insertion, that is a place. */
function stretchOf(change: Change, site: Site): { start: number; end: number } {
  const { position, until, words } = change;
  const { tokens, bench } = site;
  if (until > position) {
    let end = tokens.endAt(until - 1);
    // What follows takes over the line's indentation.
    const isIndented = words.length === 0 && site.beginsIndentedLine(position);
    while (isIndented && /[ \t]/.test(bench.text.slice(end, end + 1))) end++;
    return { start: tokens.startAt(position), end };
  }
  const goesWithNext =
    position <= site.base ||
    site.beginsIndentedLine(position) ||
    beginsNextLine(change, site) ||
    // As in `a = ;`, where the space has been left for it.
    (/^ [,;)\]]/.test(bench.text.slice(tokens.endAt(position - 1), tokens.startAt(position) + 1)) &&
      !HUGS_LEFT.test(words[0].text));
  let offset = goesWithNext ? tokens.startAt(position) : tokens.endAt(position - 1);
  const earlier = bench.edits.findLast(({ start }) => start <= offset);
  offset = Math.max(offset, earlier?.end ?? offset);
  return { start: offset, end: offset };
}

/** Between two lines, a word that begins something new goes on the second. */
function beginsNextLine({ position, words: [word] }: Change, site: Site): boolean {
  const { tokens, bench } = site;
  const { block } = bench.text.place;
  if (tokens.endsAt(position) || HUGS_LEFT.test(word.text.replace(/^[([]/, ''))) return false;
  if (block.lineAt(tokens.startAt(position)) === block.lineAt(tokens.endAt(position - 1)))
    return false;
  const state = site.stateAt(position);
  if (!state) return false;
  site.prepare(position);
  const debt = bench.debtOf(state);
  bench.append(word, tokens.startAt(position));
  const after = bench.advance(state, position + 1);
  return after !== undefined && bench.debtOf(after) > debt;
}

interface Surroundings {
  readonly start: number;
  readonly before: string;
  readonly after: string;
  readonly spacing: 'neat' | 'tight' | 'wide';
}

function write(change: Change, site: Site, around: Surroundings): string {
  const { layout } = site.bench.code.lexicon;
  const { start, before, after, spacing } = around;
  const { words, position, until } = change;
  const gap = (left: string, right: string, isWanted: boolean): string => {
    if (spacing === 'tight' || /^\s?$/.test(left.slice(-1)) || /^\s?$/.test(right.slice(0, 1)))
      return '';
    return spacing === 'wide' || mayJoin(left, right) || isWanted ? ' ' : '';
  };
  const levels = layout
    ? [indentationAt(site, Math.max(start - 1, site.tokens.startAt(site.base))).text]
    : [];
  let written = '';
  let breaksLine = false;
  for (const { rule, text } of words) {
    if (rule.kind === layout?.indent) levels.push(deeper(levels.at(-1) as string));
    else if (rule.kind === layout?.dedent && levels.length > 1) levels.pop();
    if (site.bench.vocabulary.isLayout(rule)) {
      breaksLine = true;
      continue;
    }
    const isAtLineStart = written === '' && /[\r\n]/.test(before);
    if (breaksLine) written += (isAtLineStart ? '' : lineEndNear(site, start)) + levels.at(-1);
    breaksLine = false;
    const left = before + written.slice(-1);
    const isApart = !HUGS_LEFT.test(text) && !HUGS_RIGHT.test(left);
    written += gap(left, text, isApart && (written !== '' || until === position)) + text;
  }
  const { block } = site.bench.text.place;
  const next = site.tokens.startAt(until);
  const sharesLine = !site.tokens.endsAt(until) && block.lineAt(next) === block.lineAt(start);
  if (breaksLine && sharesLine) return written + lineEndNear(site, start) + levels.at(-1);
  return written + gap(before + written, after, false);
}

/** For the `help:` line of a frame. */
export function helpFor(change: Change, site: Site): string {
  if (change.help) return change.help;
  const { position, until, words } = change;
  const { tokens, bench } = site;
  const { lexicon } = bench.code;
  const nameOf = ({ rule, text, exampleOf }: Word): string => {
    if (exampleOf === undefined) return layoutName(lexicon, rule.kind) ?? quote(text);
    return `${exampleOf} (such as ${text === '""' ? text : quote(text)})`;
  };
  const written = words.filter(({ rule }) => !bench.vocabulary.isLayout(rule));
  const named = written.length > 0 ? written : words;
  const more =
    named.length > MOST_WORDS_NAMED ? ` and ${named.length - MOST_WORDS_NAMED} more` : '';
  const added = named.slice(0, MOST_WORDS_NAMED).map(nameOf).join(', ') + more;
  const isInsertion = until === position || tokens.endAt(until - 1) === tokens.startAt(position);
  if (isInsertion && words.length > 0) return `insert ${added}`;
  const text = bench.text.slice(tokens.startAt(position), tokens.endAt(until - 1)).trim();
  const removed = text
    ? quote(text)
    : (layoutName(lexicon, tokens.ruleAt(position).kind) ?? 'this');
  return words.length > 0 ? `replace ${removed} with ${added}` : `remove ${removed}`;
}

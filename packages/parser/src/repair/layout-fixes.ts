/** Mends a block that was closed too late or too early, at the place that its indentation suggests. */
import { type Problem, quote } from '@portlex/lexer/internal';
import { attemptsOf, type Failure } from '../runtime/state.js';
import { INVALID } from '../runtime/token-classes.js';
import { beginsLine, COST, isLastOfInput, supplyAt } from './changes.js';
import type { LayoutReader, Misfit } from './layout.js';
import { type Remedy, type Search, tryAsText } from './search.js';
import { type Change, rankOf, Site } from './site.js';

/** How many places that indentation suggests are tried for one mistake. */
const MOST_MISFITS = 6;

/** Whether the mistake may lie in a block that was closed too late or too early, some lines before. */
export function mayBeNesting({ site, mistake }: Search, small: Remedy | undefined): boolean {
  const { bench } = site;
  const { position } = mistake;
  if (site.tokens.classAt(position) === INVALID || position === 0) return false;
  if (!small || isLastOfInput(site, position)) return true;
  const { change } = small;
  if (change.until > change.position) {
    const isSign =
      bench.vocabulary.wordsOf(site.tokens.classAt(position))[0]?.exampleOf === undefined;
    return isSign && beginsLine(site, position) && change.cost > COST.repetition;
  }
  let lineStart = Math.max(site.first, change.position - 1);
  while (lineStart > site.first && !beginsLine(site, lineStart)) lineStart--;
  const [atLineStart, before] = [site.stateAt(lineStart), site.stateAt(change.position)];
  if (!atLineStart || !before) return false;
  site.prepare(change.position);
  const debt = bench.debtOf(atLineStart);
  site.splice(change);
  const after = bench.advance(before, change.position + change.words.length);
  return after !== undefined && bench.debtOf(after) < debt;
}

/** A change at a place that indentation suggests, if it gets as far as `aim`, or leaves less open. */
export function layoutFix(
  reader: LayoutReader,
  search: Search,
  aim: number,
  problem: Problem,
  failure: Failure | undefined,
): { remedy: Remedy; problem: Problem } | undefined {
  const { bench } = search.site;
  const { tape, vocabulary } = bench;
  const { position } = search.mistake;
  const own = rankOf(search.site.tokens, position);
  const debtAt = (at: Failure | undefined): number =>
    at ? Math.min(...attemptsOf(at).map((each) => vocabulary.debtOf(each))) : 0;
  for (let index = 0; index < MOST_MISFITS; index++) {
    const misfit = reader.misfitAt(index);
    if (!misfit) break;
    tape.classAt(misfit.position);
    const opener = { start: tape.startAt(misfit.opener), end: tape.endAt(misfit.opener) };
    const site = new Site(bench, misfit.position - 1);
    const change = changeFor(misfit, site);
    const remedy = change && tryAsText(site, change, search.horizon, own);
    site.restore();
    const { rank = -1, history } = remedy?.trial ?? {};
    const isCloser =
      rank === own &&
      isLastOfInput(search.site, position) &&
      debtAt(history?.failure) < debtAt(failure);
    if (!remedy?.edits || (rank < aim && !isCloser)) continue;
    if (misfit.position >= position) return { remedy, problem };
    const { start, end } = remedy.edits[0];
    const what = quote(
      remedy.change.words.map(({ text }) => text).join(' ') || bench.text.slice(start, end),
    );
    const isMissing = misfit.excess > 0;
    const reason = isMissing
      ? `missing ${what}: by its indentation, the block ends here`
      : `unexpected ${what}: by its indentation, the block goes on`;
    const labels = isMissing ? [{ ...opener, message: 'the block begins here' }] : [];
    const expected = isMissing ? [what] : [];
    const moved = { ...problem, reason, start, end, labels, expected, place: bench.text.place };
    return { remedy, problem: moved };
  }
  return undefined;
}

/** Inserts the closers that are owed in front of a misfit, or removes the one too many. */
function changeFor({ position, excess }: Misfit, site: Site): Change | undefined {
  if (excess < 0) return { position: position - 1, until: position, words: [], cost: 0 };
  const words = supplyAt(site, position, excess)?.words ?? [];
  return words.length > 0 ? { position, until: position, words, cost: 0 } : undefined;
}

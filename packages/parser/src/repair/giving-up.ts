/** Where no small change works, a `recover` around the mistake gives the value of all that it guards. */
import { lexError } from '@portlex/lexer/internal';
import { INVALID } from '../runtime/token-classes.js';
import { LONGEST_DROP, LONGEST_SUPPLY, resumptionsAt, supplyAt } from './changes.js';
import { type Remedy, type Search, tryAsText } from './search.js';
import { Site } from './site.js';

/** How many tokens beyond those that must be dropped anyway may go with the guard's text. */
const LONGEST_EXTRA = 50;
const JUDGED_TOKENS = 30;

/**
 * A change that removes the text of the guard that begins at `from`, if the parse goes on after
 * that guard as well as it does after `dropping`.
 */
export function giveUp(search: Search, from: number, dropping: Remedy): Remedy | undefined {
  const { bench } = search.site;
  const { tape, vocabulary } = bench;
  const { position, until: least } = dropping.change;
  if (least - position <= LONGEST_DROP || !dropping.edits) return undefined;
  const horizon = search.offsetAfter(least, LONGEST_EXTRA + JUDGED_TOKENS);
  const plain = dropping.site.tryText(dropping.change, dropping.edits, horizon);
  const debt = plain?.status === 'paused' ? vocabulary.debtOf(plain.state) : undefined;
  dropping.site.restore();
  const site = new Site(bench, from);
  const { tokens } = site;
  const state = site.stateAt(from);
  const supply = supplyAt(site, from, LONGEST_SUPPLY);
  const start = tokens.startAt(from);
  const error = () =>
    lexError({ reason: '', place: bench.text.place, start, end: start, incomplete: false });
  let found: Remedy | undefined;
  for (
    let until = least;
    plain && state && supply && !found && until <= least + LONGEST_EXTRA;
    until++
  ) {
    site.prepare(from);
    tokens.classAt(until);
    tape.append(INVALID, 0, start, start, undefined);
    tape.follow(tokens, until);
    bench.givenUp.set(from, { start, end: start, error });
    const trial = site.runFrom(state, horizon);
    bench.givenUp.delete(from);
    const aim = Math.min(plain.rank, 2 * search.offsetAfter(until, JUDGED_TOKENS));
    const isLevel =
      trial.status !== 'paused' || debt === undefined || vocabulary.debtOf(trial.state) === debt;
    const goesOn = trial.rank >= aim && trial.rank > 2 * tokens.startAt(until) + 1 && isLevel;
    for (const change of goesOn ? resumptionsAt(site, from, until, supply) : []) {
      const remedy = tryAsText(site, change, horizon, trial.rank);
      if (remedy && remedy.trial.rank >= trial.rank) found = remedy;
      if (found) break;
    }
    if (tokens.endsAt(until)) break;
  }
  site.restore();
  return found;
}

/** Judges the changes at one mistake by how far the parse then gets. */
import type { Edit } from '@portlex/lexer/internal';
import { innermostBracket, type OpenBracket } from '../runtime/state.js';
import { INVALID } from '../runtime/token-classes.js';
import {
  beginsLine,
  FAR,
  isLastOfInput,
  LONGEST_SUPPLY,
  type Mistake,
  resumptionsAt,
  smallChanges,
  supplyAt,
} from './changes.js';
import { type Change, FLAWLESS, rankOf, Site, type Trial } from './site.js';
import { spellingsOf } from './spelling.js';
import type { Workbench } from './workbench.js';

/** A change that lets this many tokens after the mistake be parsed is taken at once. */
const HORIZON = 60;
/** The same, once half of the search's steps are spent. */
const NEAR_HORIZON = 3;
/** One that inserts an opener must go on for this many, if another change might do. */
const LONGEST_INSERTED_GROUP = 1000;
/** One that lets fewer than this be parsed has not mended it. */
const SHORTEST_RUN = 3;
/** An insertion needs one token less, and so does a change as cheap as mending a misspelling. */
const SURE_COST = 8;
/** The same, once the search has used up its steps. */
const SHORTEST_HURRIED_RUN = 24;
/** About what a second change costs. Two small ones are better than one that costs more than both. */
const COST_OF_ANOTHER = 12;
/** A change may cost this much more than another for each token by which it gets further. */
const COST_PER_TOKEN = 4;
/** How far back a site reaches, for the start of the line or of what a filter turned down. */
export const FARTHEST_BACK = 40;
/** After this many texts that did not lex as they were meant to, a change needs no text. */
const MOST_MISSPELLINGS = 8;

/** A change that has been tried. Without `edits`, no text could be found for it. */
export interface Remedy {
  readonly site: Site;
  readonly change: Change;
  readonly edits: readonly Edit[] | undefined;
  readonly trial: Trial;
}

/** Tries a change as text. It takes the first way to write it that gets to `aim` as meant, or else the best. */
export function tryAsText(
  site: Site,
  change: Change,
  horizon: number,
  aim = FLAWLESS,
): Remedy | undefined {
  let best: Remedy | undefined;
  for (const edits of spellingsOf(change, site)) {
    const trial = site.tryText(change, edits, horizon);
    if (!trial) continue;
    const remedy = { site, change, edits, trial };
    if (trial.rank >= aim && site.isAsMeant(change)) return remedy;
    if (trial.rank > (best?.trial.rank ?? -1)) best = remedy;
  }
  return best;
}

export class Search {
  readonly site: Site;
  /** The offset up to which trials are run. */
  readonly horizon: number;
  private readonly changes: Iterator<Change, void>;
  /** The states at the horizon of the changes that were given. Another that ends in one is no better. */
  private readonly outcomes = new Set<string>();

  /** No change is made before position `floor`. */
  constructor(
    private readonly bench: Workbench,
    readonly mistake: Mistake,
    floor: number,
  ) {
    const { position, refusedFrom = position } = mistake;
    const { tape, text } = bench;
    const { block } = text.place;
    let first = Math.max(floor, Math.min(position - FAR, refusedFrom));
    const line = block.lineAt(tape.startAt(Math.max(position - 1, 0)));
    while (first > floor && block.lineAt(tape.startAt(first - 1)) === line) first--;
    const effort = bench.effortAt(tape.startAt(position));
    this.site = new Site(bench, first);
    this.horizon = this.offsetAfter(position, effort > 0.5 ? NEAR_HORIZON : HORIZON);
    this.changes = smallChanges(this.site, mistake);
  }

  /** The likeliest small change that gets to the horizon. Failing that, the one that does best. */
  small(): Remedy | undefined {
    const { site, horizon } = this;
    let cheapest = Number.POSITIVE_INFINITY;
    const tried: { change: Change; remedy?: Remedy | undefined; rank: number; score: number }[] =
      [];
    for (let step = this.changes.next(); !step.done; step = this.changes.next()) {
      const change = step.value;
      const { rank, remedy } = this.judge(change);
      const isFlawless = remedy !== undefined && rank === FLAWLESS;
      if (isFlawless && change.cost > cheapest + COST_OF_ANOTHER) break;
      if (isFlawless && tried.length > 0 && this.staysOpen(remedy)) {
        tried.push({ change, remedy, rank, score: -change.cost });
      } else if (isFlawless) {
        this.outcomes.add(this.outcomeOf(remedy.trial));
        return remedy;
      } else if (rank >= this.leastRankFor(change)) {
        const score = COST_PER_TOKEN * this.tokensUpTo(rank) - change.cost;
        tried.push({ change, remedy, rank, score });
        cheapest = Math.min(cheapest, change.cost);
      }
    }
    for (const { change, remedy, rank } of tried
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_MISSPELLINGS)) {
      const written = remedy ?? tryAsText(site, change, horizon, rank);
      if (written && written.trial.rank >= rank) return written;
    }
    return undefined;
  }

  /**
   * After `small` gave a change that got to the horizon: the others that get there too, but with
   * something else still open. With `all`, also those that end alike.
   */
  *rivals(all: boolean): Generator<Change, void> {
    for (let step = this.changes.next(); !step.done; step = this.changes.next()) {
      const trial = this.glance(step.value)?.trial;
      if (trial?.rank !== FLAWLESS) continue;
      const outcome = this.outcomeOf(trial);
      if (!all && this.outcomes.has(outcome)) continue;
      this.outcomes.add(outcome);
      yield step.value;
    }
  }

  /**
   * Drops tokens from `position` on, and supplies what is missing, until the parse can go on. At the
   * latest, that is at the end of the input. Undefined if nothing can finish what is open there.
   */
  large(site: Site, position: number): Remedy | undefined {
    const { bench, mistake } = this;
    const { tokens } = site;
    const supply = supplyAt(site, position, LONGEST_SUPPLY);
    if (!supply) return undefined;
    const own = rankOf(this.site.tokens, mistake.position);
    let misspellings = 0;
    let until = position;
    for (; !isLastOfInput(site, until); until++) {
      const effort = bench.effortAt(tokens.startAt(until));
      if (effort > 2) continue;
      const from = Math.max(until, position + Number(rankOf(tokens, until) < own));
      const length = effort > 1 ? SHORTEST_HURRIED_RUN : SHORTEST_RUN;
      const horizon = Math.max(
        this.offsetAfter(from, length, site),
        this.offsetAfter(mistake.position, 1),
      );
      for (const change of resumptionsAt(site, position, until, supply)) {
        const trial = site.tryTokens(change, horizon);
        const passes = trial?.rank === FLAWLESS;
        // Only lexing shows what follows a bracket that is closed, but it is slow.
        const isNear = until <= mistake.position + FAR && effort <= 1;
        if (!passes && (!isNear || site.isNeutral(change))) continue;
        const remedy = tryAsText(site, change, horizon);
        if (remedy?.trial.rank === FLAWLESS) return remedy;
        if (passes && ++misspellings > MOST_MISSPELLINGS)
          return { site, change, edits: undefined, trial };
      }
    }
    while (!tokens.endsAt(until)) until++;
    const words = bench.tape.cutoff ? [] : supplyAt(site, position, FLAWLESS)?.words;
    if (!words) return undefined;
    const change = { position, until, words, cost: 0 };
    const remedy = tryAsText(site, change, FLAWLESS);
    if (remedy?.trial.rank === FLAWLESS) return remedy;
    const trial = site.tryTokens(change, FLAWLESS);
    return trial?.rank === FLAWLESS ? { site, change, edits: undefined, trial } : undefined;
  }

  /** The offset up to which a trial must get to have parsed `count` tokens from `position` on. */
  offsetAfter(position: number, count: number, { tokens } = this.site): number {
    let at = position;
    for (let left = count; left > 0; at++) {
      if (tokens.endsAt(at)) return FLAWLESS;
      left -= Number(tokens.endAt(at) > tokens.startAt(at));
    }
    return tokens.endsAt(at) ? FLAWLESS : Math.max(tokens.startAt(at), tokens.endAt(at - 1));
  }

  /** Tries the change in the quickest way that is sound. */
  private glance(change: Change): { trial: Trial; remedy?: Remedy } | undefined {
    const { site, horizon } = this;
    if (site.isNeutral(change)) {
      const trial = site.tryTokens(change, horizon);
      return trial && { trial };
    }
    if (!this.mayBegin(change)) return undefined;
    const remedy = tryAsText(site, change, horizon, 0);
    return remedy && { trial: remedy.trial, remedy };
  }

  /** Whether the tokens up to the end of the line, which an edit seldom changes, parse as far as the mistake. */
  private mayBegin(change: Change): boolean {
    const { site, mistake } = this;
    const { tokens } = site;
    if (change.needsLexing) return true;
    const { block } = this.bench.text.place;
    const line = block.lineAt(tokens.startAt(change.position));
    let end = change.until;
    const isSafe = (at: number): boolean =>
      !tokens.endsAt(at) &&
      tokens.classAt(at) !== INVALID &&
      !this.bench.vocabulary.isLayout(tokens.ruleAt(at)) &&
      block.lineAt(tokens.startAt(at)) === line;
    while (end <= mistake.position + 1 && isSafe(end)) end++;
    const isLayout = change.words.some(({ rule }) => this.bench.vocabulary.isLayout(rule));
    if (end === change.until || isLayout) return true;
    return site.tryTokens(change, tokens.endAt(end - 1))?.rank === FLAWLESS;
  }

  private judge(change: Change): { rank: number; remedy?: Remedy | undefined } {
    const glanced = this.glance(change);
    const rank = glanced?.trial.rank ?? -1;
    if (rank !== FLAWLESS || glanced?.remedy) return { rank, remedy: glanced?.remedy };
    const remedy = tryAsText(this.site, change, this.horizon);
    return { rank: remedy?.trial.rank ?? -1, remedy };
  }

  /** Whether it inserts an opener that is not closed before the next mistake. Much may parse inside one. */
  private staysOpen({ change, edits, trial }: Remedy): boolean {
    const opener = ({ state }: Trial): OpenBracket | undefined => {
      let open = innermostBracket(state.scopes);
      while (open && open.openerStart > (edits?.[0].end ?? 0)) open = innermostBracket(open.scopes);
      return open?.openerStart === open?.openerEnd ? open : undefined;
    };
    if (!edits || !opener(trial)) return false;
    const horizon = this.offsetAfter(this.mistake.position, LONGEST_INSERTED_GROUP);
    return this.site.tryText(change, edits, horizon)?.rank !== FLAWLESS;
  }

  /** How far the parse must get for the change to count as mending the mistake. */
  private leastRankFor({ position, until, cost, needsLexing, isSwap }: Change): number {
    const { mistake, site } = this;
    const respellsBadText = cost < SURE_COST && site.tokens.classAt(position) === INVALID;
    // A line that is moved may have a second mistake in its first token.
    if ((needsLexing && !isSwap) || respellsBadText)
      return rankOf(site.tokens, mistake.position) + 1;
    const count = until === position || cost < SURE_COST ? SHORTEST_RUN - 1 : SHORTEST_RUN;
    const from = Math.max(until, mistake.position);
    // The next line may have a mistake of its own, and an insertion loses nothing.
    const endsLine = until === position && !isLastOfInput(site, from) && beginsLine(site, from + 1);
    return 2 * this.offsetAfter(from, endsLine ? 1 : count);
  }

  private tokensUpTo(rank: number): number {
    const { tokens } = this.site;
    let at = this.mistake.position;
    while (!tokens.endsAt(at) && rankOf(tokens, at) < rank) at++;
    return at - this.mistake.position;
  }

  private outcomeOf({ state }: Trial): string {
    return `${state.frames.depth} ${this.bench.vocabulary.debtOf(state)}`;
  }
}

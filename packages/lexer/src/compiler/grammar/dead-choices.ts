/**
 * Finds choices that are never taken, as `<=` in `alt('<', '<=')`. The longest match counts only
 * between rules. Within one, the first choice that matches is kept if nothing after it can fail.
 */

import { quote } from '../../runtime/errors/quoting.js';
import { Determinizer, unlessOutgrown } from '../automaton/determinize.js';
import { Nfa } from '../automaton/nfa.js';
import { toRegular } from '../automaton/regular.js';
import { fixedTextOf, openingOf } from '../expressions/analysis.js';
import { type Expression, isWordList, isWrapper } from '../expressions/expression.js';
import { alwaysMatches } from '../expressions/lookaround.js';
import { SPARE_STATES } from '../tuning.js';

/** Says what is wrong and what to do, as a predicate. Undefined if every choice can be taken. */
export function deadChoiceIn(pattern: Expression): string | undefined {
  const lastParts = new Set([pattern]);
  for (const part of lastParts) {
    if (isWordList(part)) continue;
    if (part.type === 'alt' && !part.optional) {
      const dead = deadAmong(part.items);
      if (dead.length > 0) return describe(part.items, dead);
    }
    for (const inner of lastPartsOf(part)) lastParts.add(inner);
  }
  return undefined;
}

/** The direct parts after which the whole is sure to succeed. */
function lastPartsOf(part: Expression): readonly Expression[] {
  switch (part.type) {
    case 'alt':
      return part.items;
    case 'seq':
      return part.items.slice(
        Math.max(
          0,
          part.items.findLastIndex((item) => !alwaysMatches(item)),
        ),
      );
    case 'repeat':
      return part.min <= 1 ? [part.item] : [];
    case 'call':
      return [part.target()];
    default:
      return isWrapper(part) || part.type === 'atomic' || part.type === 'filter' ? [part.item] : [];
  }
}

/**
 * The indexes of the choices that an earlier one always comes before. Only regular ones are judged.
 */
function deadAmong(choices: readonly Expression[]): number[] {
  const nfa = new Nfa();
  const entries = choices.flatMap((choice, index) => {
    const regular = openingOf(choice).first !== 0n && toRegular(choice);
    return regular ? nfa.add(index, regular) : [];
  });
  const dfa = unlessOutgrown(() => {
    const built = new Determinizer(nfa, { mostStates: SPARE_STATES + nfa.size, firstMatch: true });
    built.startFor(entries);
    built.buildAll();
    return built;
  });
  if (!dfa || entries.length < 2) return [];
  const { winners } = dfa.resolver;
  return entries.slice(1).flatMap(({ rule }) => (winners.has(rule) ? [] : rule));
}

function describe(choices: readonly Expression[], dead: readonly number[]): string {
  const texts = choices.map(fixedTextOf);
  const nameOf = (index: number): string =>
    texts[index] === undefined ? `choice ${index + 1} of ${choices.length}` : quote(texts[index]);
  const text = texts[dead[0]];
  const rival = texts.findIndex((other) => other !== undefined && text?.startsWith(other));
  const isRepeated = rival >= 0 && rival < dead[0] && texts[rival] === text;
  const cause = rival >= 0 && rival < dead[0] ? nameOf(rival) : 'an earlier choice';
  const remedy = isRepeated ? 'Remove the second' : remedyFor(choices, dead);
  const others = dead.length > 1 ? ` The same holds for ${dead.length - 1} more.` : '';
  return `has a choice that cannot be reached: ${nameOf(dead[0])} is never chosen, because ${cause} matches first.${others} ${remedy}.`;
}

function remedyFor(choices: readonly Expression[], dead: readonly number[]): string {
  if (choices.every((choice) => fixedTextOf(choice) !== undefined)) {
    return 'Use oneOf, which tries the longest first';
  }
  const reordered = [choices[dead[0]], ...choices.toSpliced(dead[0], 1)];
  return deadAmong(reordered).length < dead.length ? 'Put that choice first' : 'Remove that choice';
}

/** Decides what a string in a grammar stands for, and refuses one that no token can be. */
import { either, GrammarError, type Lexicon, quote, type TokenRule } from '@portlex/lexer/internal';
import type { Terminal } from '../compiler/nodes.js';
import { layoutName } from '../errors/wording.js';

const MOST_KINDS_SHOWN = 20;
/** Shorter kinds are one slip away from too many real words. */
const SHORTEST_MISSPELT = 4;

export function terminalFor(lexicon: Lexicon, word: string, text?: string): Terminal {
  const rules = lexicon.visible;
  const ofKind = rules.filter(({ kind }) => kind === word);
  if (text !== undefined && ofKind.length > 0) {
    const givers = giversOf(lexicon, ofKind, text);
    requireListedSpelling(givers, text);
    if (givers.length > 0) return { kind: word, text, name: quote(text) };
    throw new GrammarError(`no token of kind ${quote(word)} can have the text ${quote(text)}.`);
  }
  if (ofKind.length > 0) return { kind: word, text, name: nameOfKind(lexicon, ofKind) };

  const givers = text === undefined ? giversOf(lexicon, rules, word) : [];
  requireListedSpelling(givers, word);
  const isListed = givers.some((rule) => rule.isLiteral || rule.spellingOf);
  const kinds = [...new Set(rules.map(({ kind }) => kind))];
  const meant = kinds.find((kind) => isSlipFor(kind, word));
  const isSkipped = lexicon.rules.some(({ kind, skipped }) => skipped && kind === word);
  if (isListed || (givers.length > 0 && !meant && !isSkipped)) {
    return { kind: undefined, text: word, name: quote(word) };
  }
  const forText = givers[0]
    ? ` For that text, write token(${quote(givers[0].kind)}, ${quote(word)}).`
    : '';
  if (isSkipped) {
    throw new GrammarError(
      `the kind ${quote(word)} is skipped, so a parser never sees it. Take skip off its rule, or leave it out.${forText}`,
    );
  }
  const shown = kinds.slice(0, MOST_KINDS_SHOWN).map(quote);
  if (shown.length < kinds.length) shown.push('another of its kinds');
  const andText =
    givers.length > 0 || text !== undefined ? '' : ', and no token can have that text';
  const orAdd = andText && ', or add that text to a rule';
  const remedy = meant ? `Did you mean ${quote(meant)}?` : `Use ${either(shown)}${orAdd}.`;
  throw new GrammarError(`the lexer has no kind ${quote(word)}${andText}. ${remedy}${forText}`);
}

const giversOf = (lexicon: Lexicon, rules: readonly TokenRule[], text: string): TokenRule[] =>
  text === '' ? [] : rules.filter((rule) => lexicon.mayGive(rule, text));

/** Any other spelling of a keyword that ignores case would fit only the tokens that are written so. */
function requireListedSpelling(givers: readonly TokenRule[], text: string): void {
  const spellings = givers.flatMap(
    (rule) => rule.spellingOf?.(text) ?? (rule.isLiteral ? text : []),
  );
  if (spellings.length === 0 || spellings.includes(text)) return;
  throw new GrammarError(
    `the lexer's keywords spell ${quote(text)} as ${quote(spellings[0])}. Write that, which fits the word in any case.`,
  );
}

/** Its label, or else its only text or its part in indentation, or else the kind itself. */
function nameOfKind(lexicon: Lexicon, rules: readonly TokenRule[]): string {
  const [{ kind, label, fixedText }] = rules;
  if (label !== kind && rules.every((rule) => rule.label === label)) return label;
  if (fixedText?.trim() && rules.every((rule) => rule.fixedText === fixedText)) {
    return quote(fixedText);
  }
  return (
    layoutName(lexicon, kind) ?? (kind.toLowerCase() === kind.toUpperCase() ? quote(kind) : kind)
  );
}

/** Whether `word` is `kind` in another case, or with one letter added, dropped or changed, or two swapped. */
function isSlipFor(kind: string, word: string): boolean {
  if (kind.toLowerCase() === word.toLowerCase()) return true;
  if (kind.length < SHORTEST_MISSPELT) return false;
  let same = 0;
  while (kind[same] === word[same]) same++;
  const [right, typed] = [kind.slice(same), word.slice(same)];
  if (right.slice(1) === typed || right === typed.slice(1)) return true;
  if (typed === `${right[1]}${right[0]}${right.slice(2)}`) return true;
  return kind.length > SHORTEST_MISSPELT && right.slice(1) === typed.slice(1);
}

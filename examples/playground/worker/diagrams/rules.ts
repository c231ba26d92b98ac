/** A diagram for each rule of a lexer. */
import { LexedToken, mayGive, programOf, type TokenRule } from '@portlex/lexer/internal';
import type { LexError, Lexer, Token } from 'portlex';
import type { ProgramBuilder } from '../../../../packages/lexer/src/compiler/grammar/program-builder.js';
import type { Diagram, Shape } from '../../messages.js';
import { shapeOf } from './pattern-shapes.js';

const FALLBACK: Shape = { type: 'set', label: 'text that no other rule matches' };

/** An error token does not keep its rule, so this looks for one with that text and that message. */
function ruleBehindError({ text, value }: Token, lexer: Lexer): TokenRule | undefined {
  const { reason } = value as LexError;
  const found = programOf(lexer)?.rules.find((rule) => {
    const { owner, error } = rule;
    if (owner) return reason.includes(owner.label) && mayGive(rule, text);
    if (error === undefined || !mayGive(rule, text)) return false;
    return reason === (typeof error === 'string' ? error : error(text));
  });
  return found?.owner ?? found;
}

/** The key of the diagram of the rule that matched. A token that no rule makes has no diagram. */
export function diagramOfToken(token: Token, lexer: Lexer): string {
  const behind = token.kind === 'error' ? ruleBehindError(token, lexer) : undefined;
  return `rule ${(behind ?? LexedToken.ruleOf(token as LexedToken)).id}`;
}

/** In the order of definition. A rule that several modes share is listed under the first. */
export function ruleDiagrams(
  lexer: Lexer,
  lineOf: (rule: string, mode: string) => number,
): Diagram[] {
  const program = programOf(lexer);
  if (!program) return [];
  const { drafts } = (program.builder as ProgramBuilder).ruleSet;
  const modeOf = new Map<number, string>();
  for (const { name, rules, fallback } of program.modes.toReversed()) {
    for (const { id } of fallback ? [...rules, fallback] : rules) modeOf.set(id, name);
  }
  return drafts
    .filter(({ rule }) => modeOf.has(rule.id) && !rule.owner)
    .map(({ rule: { id, name, isFallback, skippedTwin }, withEmpty, expression }) => {
      const mode = modeOf.get(id) as string;
      return {
        keys: [id, ...(skippedTwin ? [skippedTwin.id] : [])].map((each) => `rule ${each}`),
        title: mode === 'main' ? name : `${name} (${mode})`,
        group: 'Rules of the lexer',
        line: lineOf(name, mode),
        shape: isFallback ? FALLBACK : shapeOf(withEmpty ?? expression),
      };
    });
}

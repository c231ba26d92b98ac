/** All that depends on the grammar alone. */
import { programOf } from '@portlex/lexer/internal';
import { warningsFor } from '@portlex/parser/internal';
import { type Description, MOST, type Remark } from '../messages.js';
import { nodeDiagrams } from './diagrams/nodes.js';
import { ruleDiagrams } from './diagrams/rules.js';
import type { Grammar } from './load.js';
import { languageOf, rootOf } from './parsers.js';
import { asWritten } from './source/failures.js';
import { Variables } from './variables.js';

type Findings = Omit<Description, 'explanation'>;

const NOTHING: Findings = { warnings: [], diagrams: [] };

function describeLexer({ lexer, places }: Grammar): Findings {
  const rulesByMode = new Map(
    programOf(lexer)?.modes.map(({ name, rules, fallback }) => [
      name,
      new Set([...rules, ...(fallback ? [fallback] : [])].map((rule) => rule.name)),
    ]),
  );
  const lineOf = (rule: string, mode: string): number =>
    places.lineOfRule(rule, mode, rulesByMode.get(mode));
  return {
    warnings: lexer.warnings.map(({ rule, mode, message }) => ({
      message,
      line: lineOf(rule, mode),
    })),
    diagrams: ruleDiagrams(lexer, lineOf),
  };
}

function describeParser(grammar: Grammar): Findings {
  const { parser, parserName } = grammar;
  if (!parser) return NOTHING;
  const variables = new Variables(grammar);
  const warnings = new Map<string, Remark>();
  try {
    warningsFor(languageOf(parser).lexicon, rootOf(parser), ({ message }, choice) => {
      warnings.set(message, { message: asWritten(message), line: variables.lineOf(choice) });
    });
    return {
      warnings: [...warnings.values()],
      diagrams: nodeDiagrams(parserName, parser, variables),
    };
  } catch {
    // A parser that is refused is reported when it runs.
    return NOTHING;
  }
}

export function describeGrammar(grammar: Grammar): Description {
  const [ofLexer, ofParser] = [describeLexer(grammar), describeParser(grammar)];
  const warnings = [...grammar.places.repeatedKeys, ...ofLexer.warnings, ...ofParser.warnings];
  return {
    warnings: warnings.slice(0, MOST.warnings),
    explanation: grammar.lexer.explain(),
    diagrams: [...ofParser.diagrams, ...ofLexer.diagrams].slice(0, MOST.diagrams),
  };
}

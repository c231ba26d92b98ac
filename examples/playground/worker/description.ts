/** All that depends on the grammar alone. */
import { programOf } from '@portlex/lexer/internal';
import { type Node, warningsFor } from '@portlex/parser/internal';
import { type Description, MOST, type Remark } from '../messages.js';
import { nodeDiagrams } from './diagrams/nodes.js';
import { ruleDiagrams } from './diagrams/rules.js';
import type { Grammar } from './load.js';
import { languageOf, nodesFrom, rootOf } from './parsers.js';
import { asWritten } from './source/failures.js';
import { Variables } from './variables.js';

type Findings = Omit<Description, 'explanation'>;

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

/** The warnings of every parser, since one that is being written may not be in use yet. */
function describeParsers(grammar: Grammar): Findings {
  const { parser, parserName, parsers } = grammar;
  const variables = new Variables(grammar);
  const warnings = new Map<string, Remark>();
  const checked = new Set<Node>();
  let diagrams: Findings['diagrams'] = [];
  for (const each of [...(parser ? [parser] : []), ...[...parsers.values()].reverse()]) {
    const root = rootOf(each);
    if (checked.has(root)) continue;
    for (const node of nodesFrom(root)) checked.add(node);
    try {
      warningsFor(languageOf(each).lexicon, root, ({ message }, choice) => {
        warnings.set(message, { message: asWritten(message), line: variables.lineOf(choice) });
      });
      if (each === parser) diagrams = nodeDiagrams(parserName, parser, variables);
    } catch {
      // A parser that is refused is reported when it runs.
    }
  }
  return { warnings: [...warnings.values()], diagrams };
}

export function describeGrammar(grammar: Grammar): Description {
  const [ofLexer, ofParser] = [describeLexer(grammar), describeParsers(grammar)];
  const warnings = [...grammar.places.repeatedKeys, ...ofLexer.warnings, ...ofParser.warnings];
  return {
    warnings: warnings.slice(0, MOST.warnings),
    explanation: grammar.lexer.explain(),
    diagrams: [...ofParser.diagrams, ...ofLexer.diagrams].slice(0, MOST.diagrams),
  };
}

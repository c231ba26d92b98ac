import * as P from '@portlex/lexer';
import { programOf, recordLexer } from '@portlex/lexer/internal';
import * as built from '../src/built/index.js';

/** Records a definition as a build does, and gives the lexer that the built code would have. */
export function builtFrom(rules, options = {}, source = P.defineLexer(rules, options)) {
  const uses = { parsers: true, engines: false };
  const { prints, json, parts } = recordLexer(programOf(source), rules, options, uses);
  const needed = Object.entries(built).filter(([name]) => parts.includes(name));
  built.store(prints, json, ...needed.map(([, part]) => part));
  return built.defineLexer(rules, options);
}

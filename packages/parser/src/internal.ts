/** What the REPL and the playground may use of the parser. It is no part of the API. */
export { Language } from './combinators/language.js';
export { grammarOf, isParser, parser } from './combinators/parser.js';
export { type Node, partsOf } from './compiler/nodes.js';
export { warningsFor } from './compiler/warnings.js';
export { EntryGrammar } from './entries/entry-grammar.js';

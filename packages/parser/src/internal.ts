/** What the REPL may use of the parser. It is no part of the API. */
export { EntryGrammar } from './entries/entry-grammar.js';

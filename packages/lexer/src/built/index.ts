/**
 * What the code of a built grammar imports, besides `combinators/patterns.ts`. All that can be
 * reached from here is published in files of its own, which is what lets a bundler leave out the
 * rest of Portlex. `Lexicon` is here for that reason alone, as a parser needs it.
 */
export { Lexicon } from '../parsing/lexicon.js';
export {
  contexts,
  fallbacks,
  generalMatcher,
  indentation,
  machineRules,
  machineValues,
  storedCode,
} from '../runtime/standalone/parts.js';
export { defineLexer, store } from './define-built.js';

/** What the code of a built grammar imports, besides `combinators/patterns.ts`. */
export { allowFrames } from '../runtime/errors/frames.js';
export {
  contexts,
  fallbacks,
  guardedRules,
  indentation,
  machineRules,
  machineValues,
  storedCode,
} from '../runtime/standalone/parts.js';
export { defineLexer, store } from './define-built.js';

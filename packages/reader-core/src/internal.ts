/** What the other packages share with this one. It is no part of the API. */
export { chunksOfWebStream, isWebStream } from './async/chunk-feed.js';
export { countLeading } from './binary-search.js';
export { deferredRegExp } from './deferred-regexp.js';
export { dispose } from './dispose.js';
/** A built lexer takes it from here, where no reader comes with it. */
export { LimitError } from './errors.js';
export {
  BYTE_ORDER_MARK,
  CR,
  isHighSurrogate,
  isLowSurrogate,
  isSurrogate,
  joinSurrogates,
  LF,
  LOOKBEHIND_UNITS,
  unitsIn,
} from './units.js';

/**
 * What the other packages share with this one. It is no part of the API.
 * `internal/cells` is apart, so that a built lexer does not hold its table.
 */
export { LABEL_PLACE } from './label-place.js';
export { withInvisiblesShown } from './terminal/visible.js';

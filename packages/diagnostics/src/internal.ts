/** What the other packages share with this one. It is no part of the API. */
export { LABEL_PLACE } from './label-place.js';
export { cellsOf } from './terminal/cells.js';

/** What the other packages share with this one. It is no part of the API. */
export { cellsOf } from './terminal/cells.js';

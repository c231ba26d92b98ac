/** What the other packages share with this one. It is no part of the API. */
export { withInvisiblesShown } from './terminal/visible.js';

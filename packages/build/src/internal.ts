/** What the command uses. It is no part of the API. */
export { BuildError } from './build-error.js';
export { bundle } from './bundle.js';

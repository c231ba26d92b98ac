/**
 * What `--frames` and Portlex's own build import. It reaches them through the lexer's entry, so it
 * splits no published file in two, and each further file costs every program time to load.
 */
export { allowFrames, storedTextOf } from '@portlex/lexer/internal';

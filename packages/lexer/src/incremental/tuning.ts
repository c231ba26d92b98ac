/** The tuning constants of documents. They change no token. */

/** An edit lexes at least one piece again, and each piece costs a few objects. */
export const PIECE_UNITS = 128;
/** Passing over more tokens than this is slower than starting another run. */
export const LONGEST_SKIP = 128;
/**
 * Text is joined for a run in chunks of at most this size, since the run may stop at any moment.
 */
export const LARGEST_CHUNK = 4096;

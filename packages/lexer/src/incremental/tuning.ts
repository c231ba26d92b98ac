/** The tuning constants of documents. They change no token. */

/** An edit lexes at least one piece again, and each piece costs a few objects. */
export const PIECE_UNITS = 128;
/** A piece with more units and tokens than this keeps its token objects until the next edit. */
export const COSTLY_PIECE = 4096;
/**
 * Comparing two states can take as long as their stacks are deep. So after they have differed, the
 * stretch that was lexed again must grow by this factor before they are compared once more.
 */
export const GROWTH_BETWEEN_COMPARISONS = 1.25;
/**
 * Text is joined for a run in chunks of at most this size, since the run may stop at any moment.
 */
export const LARGEST_CHUNK = 4096;

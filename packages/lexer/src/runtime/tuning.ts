/**
 * The runtime's tuning constants. They trade time against memory or against other time, and change
 * no token. The limits that a user can meet are in `errors/limits.ts`.
 */

// The stepper

/** The distance between the checkpoints of `BacktrackMemo`. A walk may read this far in vain. */
export const MEMO_SPACING = 32;

// Choosing an engine, and feeding it

/**
 * Setting up `wasm` takes about 4 ms, which `table` loses on this much text before V8 has optimised
 * it.
 */
export const UNITS_THAT_REPAY_WASM = 25_000;
/** Slices start short, since the first input may be all there is. */
export const FIRST_SLICE_UNITS = 256;
/** Each slice is this many times as long as the last, so a long text soon has full ones. */
export const SLICE_GROWTH = 4;
/** Once a slice has been scanned in vain, the next is this short, as it may be wasted too. */
export const SLICE_UNITS_AFTER_WASTE = 48;
/** From then on slices grow slowly, which keeps the waste in proportion to the progress. */
export const SLICE_GROWTH_AFTER_WASTE = 1.5;
/** Scanning this many units again costs less than starting over with short slices. */
export const SHORTEST_WASTE = 16;
/** A scan that gains fewer units than this costs more than the stepper would. */
export const FEWEST_USEFUL_UNITS = 24;
/** After such scans, the stepper takes up to this many tokens before an engine is tried again. */
export const LONGEST_BACK_OFF = 63;
/**
 * An engine may always backtrack this far. It is less than the text that an error keeps around it.
 */
export const FREE_BACKTRACK = 190;
/**
 * A longer backtrack comes out of a budget, to which each unit of progress adds this much. That
 * keeps the time linear.
 */
export const BACKTRACK_PER_UNIT = 32;
/** Below this many units, a loop copies a slice more quickly than a call into the host. */
export const SHORTEST_NATIVE_COPY = 48;

// A table's place in an engine's memory

/** Room is left for a table to grow by this factor, since moving it means copying it all again. */
export const TABLE_GROWTH = 1.4;
/** Room for this many more rows and actions, so that a small table does not move for each. */
export const SPARE_ROWS = 24;
/** Each set of loop exits takes 64 KB, so only a few are reserved ahead. */
export const SPARE_EXIT_SETS = 3;

// Batches

/** Below this many tokens, a loop is quicker than making a view to copy from. */
export const SHORTEST_BULK_COPY = 32;
/** Room in a batch for the dedents of a deep line, beyond what it has for ordinary lines. */
export const SPARE_DEDENTS = 16;
/** Typed arrays are slow to allocate, so short runs take shares of one of this size. */
export const SLAB_TOKENS = 2048;
/** A run that needs more than this gets an array of its own, so as not to use up the slab. */
export const LARGEST_SHARE = 256;
/** Room beyond the first batch, for a few more tokens from the stepper. */
export const SPARE_TOKENS = 4;
/** A token list keeps its arrays and never copies them, so they need not grow beyond this. */
export const LARGEST_TOKEN_PAGE = 1 << 18;

// Sets of characters

/**
 * A loop over this many ASCII characters is the body of a string or a comment, and is often long.
 * Skipping it in bulk has a fixed cost, which the short spans of a narrower set would not repay.
 */
export const FEWEST_LOOP_MEMBERS = 80;
/** The machine tests this many units one by one first, since most spans are over by then. */
export const SHORTEST_SEARCHED = 4;
/** So many units beyond ASCII are classified up front, which lets a loop have them as exits. */
export const MOST_LISTED_UNITS = 64;

// The machine

/** The memo starts only after this many steps, so that ordinary input never pays for it. */
export const FREE_WORK = 2000;
/** Each unit that has been read allows this many more steps without the memo. */
export const WORK_PER_UNIT = 16;
/**
 * The memo is kept in pages of this many offsets, so that those behind the lexer can be dropped.
 */
export const MEMO_PAGE_SIZE = 1024;
/** The log is paged, because copying one long array as it grows costs more than matching does. */
export const LOG_PAGE_BITS = 12;
/** A log this short is copied out for its token, so that its page can be used again. */
export const MOST_SLOTS_COPIED = 64;
/** Comparing a larger pattern with the templates, for each token, would cost more than it saves. */
export const MOST_TEMPLATE_PARTS = 200;
/**
 * A `chain`'s templates are all dropped when their trie has this many nodes, to bound its memory.
 */
export const MOST_TEMPLATE_NODES = 20_000;

// Backreferences

/**
 * There is a memo for each text of a group. Real text leaves only a few kinds of opener unclosed.
 */
export const MOST_MEMOS = 48;
/** The host's searches pass about this many units in the time of one step of the machine. */
export const UNITS_PER_STEP = 8;
/**
 * Indexing a text costs several passes over it, so it waits until it has been searched this often.
 */
export const PASSES_BEFORE_INDEX = 4;
/** It also waits for this many units of repeated search, so that a short text is never indexed. */
export const UNITS_BEFORE_INDEX = 4096;
/** Trying this many places is quicker than telling them apart. */
export const FEW_PLACES = 4;
/**
 * What indexing a place counts as. It is set high, so that the limit on steps also bounds the
 * index's memory.
 */
export const STEPS_PER_PLACE = 8;

/** With this much text ahead, one visit may be enough to repay the DFA of a small regular part. */
export const LONG_TEXT_UNITS = 32_768;

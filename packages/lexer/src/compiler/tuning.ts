/**
 * The compiler's tuning constants. They decide how much is built, and which route a rule takes, but
 * not what it matches. The limits at which a grammar is refused stand beside their checks.
 */

// The DFA

/**
 * A DFA may have this many states more than its NFA has nodes. More than that is taken for blow-up.
 */
export const SPARE_STATES = 4000;
/** The largest rules leave a DFA first, so one with so few states of its own is taken to stay. */
export const MOST_STATES_OF_SMALL_RULE = 64;
/** The threads held by all states together. This bounds the time spent before giving up. */
export const MOST_THREADS = 4_000_000;
/** With more guard classes times rules than this, guards give views: see `exclusions.ts`. */
export const MOST_PLAIN_START_THREADS = 100_000;
/** A state with fewer threads is quicker to make afresh than as a view. */
export const FEWEST_THREADS_OF_VIEW = 16;
/** The tables start this small and double, since a definition builds only a few states. */
export const FIRST_ROWS = 32;
/** Bounds the time that one automaton's lookahead conditions may take. */
export const MOST_CONDITION_STEPS = 300_000;
/** Bounds the call stack that they may take. */
export const MOST_CONDITION_DEPTH = 1500;
/**
 * Each Unicode property doubles the combinations, so beyond this many they are expanded to ranges.
 */
export const MOST_LAZY_PROPERTIES = 5;
/** A counted repeat with more parts than this would take too long to write out as an automaton. */
export const MOST_COUNTED_PARTS = 20_000;

// Engine forms

/**
 * How many levels of `nested` are written out. Deeper comments are rare, and each level adds
 * states.
 */
export const NESTED_LEVELS = 3;
/** The parts that may be written out in place of one rule's `lazy` and `nested`. */
export const MOST_INLINED_PARTS = 2000;
/** Under a lower `maxDepth`, the levels that were written out could pass that limit unnoticed. */
export const LEAST_DEPTH_FOR_INLINING = 64;
/** So much of a huge counted repeat is written out, which serves its short tokens. */
export const PARTS_OF_HUGE_REPEAT = 500;
/** A rule whose form would have more NFA nodes than this gets none, and stays on the machine. */
export const MOST_FORM_NODES = 100_000;

// Prefixes, which only have to rule out most of the places where a rule cannot match

/** A prefix ends after this many parts. */
export const MOST_PREFIX_PARTS = 2000;
/** It follows this many levels of `lazy`. */
export const MOST_PREFIX_CALLS = 4;
/** It writes out a counted repeat of up to this many iterations. */
export const MOST_PREFIX_ITERATIONS = 8;

// RegExps

/**
 * Unfolding copies the rest of a pattern for each text of a group. This bounds the copies in all.
 */
export const MOST_UNFOLDED_COPIES = 16;
/**
 * A repeat such as `(=*)` is unfolded for this many counts beyond its least. Longer ones are rare.
 */
export const UNFOLDED_ITERATIONS = 3;
/** Sets that the host's RegExp has worked out are cached. This bounds the cache. */
export const MOST_HOST_SETS = 100;

// The scan table

/** Each different set of loop exits takes 64 KB of an engine's memory. */
export const MOST_EXIT_SETS = 16;
/** Beyond this, a guess from the grammar's size says little about the rows that texts reach. */
export const MOST_LIKELY_ROWS = 600;
/**
 * A stored state that more characters leave gets no RegExp to skip its loop: its spans are short.
 */
export const MOST_STORED_EXITS = 48;

// The machine's code

/** A counted repeat is written out this many iterations at a time, as a text gets to them. */
export const ITERATIONS_AT_ONCE = 256;
/**
 * With this many branches or iterations, a DFA is quicker than the machine. Such a choice is not
 * searched for a set to skip either, as that takes quadratic time.
 */
export const MANY_CHOICES = 8;

/** A regular part of the machine's code gets a DFA after this many visits, and one more for each of its parts. */
export const VISITS_BEFORE_DFA = 50;
/** One with at most this many parts gets it at once, if a long text lies ahead. */
export const MOST_PARTS_OF_SMALL_DFA = 200;

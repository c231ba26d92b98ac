/** When the moo adapter uses an engine in place of its RegExps. These change no token. */

/**
 * Building the DFA, and V8's optimising the code that runs it, take about as long as the RegExps
 * need for a million units. A caller that stops just after that must not have lost much.
 */
export const UNITS_THAT_REPAY_DFA = 5_000_000;
/** Text that is still to be lexed will surely be quicker, so it counts this many times. */
export const WEIGHT_AT_HAND = 3;
/** A scan that gives fewer tokens costs more than it saves. */
export const FEWEST_USEFUL_TOKENS = 3;

/**
 * Advice for a RegExp whose `^` or `$` failed where it would have held with the `m` flag. It travels
 * among the labels of what a rule expected, marked by a leading NUL, so a stored automaton needs no
 * field for it.
 */

export const isAdvice = (label: string): boolean => label[0] === '\0';

export const START_ANCHOR_ADVICE =
  '\0its ^ matches only at the start of the input. For the start of a line, give the RegExp the m flag';

export const END_ANCHOR_ADVICE =
  '\0its $ matches only at the end of the input. For the end of a line, give the RegExp the m flag';

import type { Place } from '../errors/lex-error.js';
import type { TokenRule } from '../program/token-rule.js';
import { frameAfter } from './mode-stack.js';
import type { StepContext } from './step-context.js';

/** Gives a context the change of mode and the update of a token. If either throws, it has neither. */
export function applyToken(
  context: StepContext,
  rule: TokenRule,
  place: Place,
  start: number,
  end: number,
): void {
  const frame = frameAfter(context.frame, rule, place, start, end, context.program.maxDepth);
  const { update, kind } = rule;
  if (update) {
    const { block } = place;
    const text = block.text.slice(start - block.start, end - block.start);
    context.state = update(context.state, { kind, text, previous: context.previous?.kind });
  }
  if (rule.changesMode) context.frame = frame;
}

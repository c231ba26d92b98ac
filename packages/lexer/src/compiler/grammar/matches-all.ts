import { Input } from '../../runtime/input/input.js';
import { CallingMachine } from '../../runtime/machine/calling-machine.js';
import { toRegular } from '../automaton/regular.js';
import { mayEndWith } from '../expressions/analysis.js';
import type { DraftRule } from './draft-rule.js';

/** False for a rule that is not regular, since checking a lexer must not run the user's code. */
export function matchesAll({ rule, expression }: DraftRule, text: string): boolean {
  const last = text.charCodeAt(text.length - 1);
  if (!mayEndWith(expression, last) || !toRegular(expression)) return false;
  const machine = new CallingMachine(Input.over(text, 0), rule.codeBuilder);
  machine.begin(rule.code, 0);
  return machine.resume() === 'matched' && machine.offset === text.length;
}

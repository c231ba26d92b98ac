import { HeldText } from '../input/held-text.js';
import { type CodeBuilder, codeOf, otherOf } from '../program/code.js';
import { type Instruction, Op, ScopeKind } from '../program/instruction.js';
import { ASCII_SIZE } from '../program/ranges.js';
import type { TokenRule } from '../program/token-rule.js';
import { Machine } from './machine.js';

const selfContained = new WeakMap<Instruction, boolean>();

/** Whether the code's result on a text depends on neither the text around it nor user code. */
function isSelfContained(code: Instruction, builder: CodeBuilder): boolean {
  const parts = new Set([code]);
  for (const part of parts) {
    const { op, scope, callback, next } = part;
    const looksAround = op === Op.Peek || op === Op.Behind || scope === ScopeKind.Ahead;
    if (looksAround || callback) return false;
    parts.add(next).add(otherOf(builder, part) ?? next);
  }
  return true;
}

/** False only if no token of the rule can have this text. It runs none of the user's code. */
export function mayGive(rule: TokenRule, text: string): boolean {
  if (rule.isFallback) return true;
  if (rule.fixedText !== undefined && !rule.spellingOf) return rule.fixedText === text;
  const code = codeOf(rule.codeBuilder, rule.code);
  const unit = text.charCodeAt(0);
  if (unit < ASCII_SIZE && ((code.first >> BigInt(unit)) & 1n) === 0n) return false;
  if (!selfContained.has(code)) selfContained.set(code, isSelfContained(code, rule.codeBuilder));
  if (!selfContained.get(code)) return true;
  const machine = new Machine(new HeldText(text, 0), rule.codeBuilder);
  machine.begin(rule.code, 0);
  return machine.resume() === 'matched' && machine.offset === text.length;
}

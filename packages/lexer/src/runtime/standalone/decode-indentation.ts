import type { Indentation } from '../program/program.js';
import type { TokenRule } from '../program/token-rule.js';
import type { IndentationData } from './program-data.js';

export function decodeIndentation(
  [tabSize, first, mask]: IndentationData,
  rules: readonly TokenRule[],
): Indentation {
  const [indent, dedent, lastNewline] = rules.slice(first);
  return { tabSize, indent, dedent, lastNewline, triviaStarts: BigInt(`0x${mask}`) };
}

import type { LineStartHook } from '@portlex/reader-core';
import { promptGlyphs, widthOfGlyphs } from './display/glyphs.js';

/** What the line-start hook saw. */
export interface PromptState {
  /** The line about to be read, zero-based. */
  readonly line: number;
  /** `'\n'` for the primary prompt. */
  readonly readState: string;
  /** A word for what is open, such as `string`, `comment` or `list`. Empty if there is none. */
  readonly label: string;
}

/** A template, or a function whose result is shown as it is. */
export type Prompt = string | ((state: PromptState) => string);

export interface PromptOptions {
  /** Default: `'> '`. */
  readonly prompt?: Prompt | undefined;
  /** For lines on which something is open. Default: dots as wide as the primary prompt. */
  readonly continuation?: Prompt | undefined;
}

const LABELS: Record<string, string> = { '"': 'string', '|': 'comment', '(': 'list' };
const DIRECTIVE = /%(?:(\d{0,3})P(.)|(.?))/gsu;

export const labelOf = (readState: string): string => LABELS[readState] ?? '';

/** The columns of a prompt's last line. Colours take none. */
const widthOf = (text: string): number => widthOfGlyphs(promptGlyphs(text).at(-1) ?? []);

function fieldsOf({ line, readState, label }: PromptState): Record<string, string> {
  return { N: `${line + 1}`, S: readState === '\n' ? '' : readState, M: label, '%': '%' };
}

function expand(template: string, state: PromptState, primaryWidth: number): string {
  const fields = fieldsOf(state);
  const fill = (padding: (width: string, filler: string) => string): string =>
    template.replace(DIRECTIVE, (directive, width, filler, letter) => {
      if (filler !== undefined) return padding(width, filler);
      if (Object.hasOwn(fields, letter)) return fields[letter];
      const known = '%N, %S, %M, %%, or %P and a character to pad with';
      throw new SyntaxError(`unknown ${directive} in the prompt "${template}"; use ${known}`);
    });
  let used = widthOf(fill(() => ''));
  return fill((width, filler) => {
    const missing = Math.max(0, (width === '' ? primaryWidth : Number(width)) - used);
    const padding = filler.repeat(missing / (widthOf(filler) || 1));
    used += widthOf(padding);
    return padding;
  });
}

/** As wide as the primary prompt, so that the lines of an entry are aligned. It has the label if that fits. */
function dotted(label: string, width: number): string {
  const shown = widthOf(label) + 2 <= width ? label : '';
  return width < 2 ? '.'.repeat(width) : `${shown}${'.'.repeat(width - widthOf(shown) - 1)} `;
}

/** Gives a function from states to prompts. A faulty template throws here, not when first needed. */
export function prompter({
  prompt = '> ',
  continuation,
}: PromptOptions): (state: PromptState) => string {
  for (const template of [prompt, continuation]) {
    if (typeof template === 'string') expand(template, { line: 0, readState: '\n', label: '' }, 0);
  }
  let primaryWidth = 0;
  return (state) => {
    const isPrimary = state.readState === '\n';
    const chosen = isPrimary ? prompt : continuation;
    if (chosen === undefined) return dotted(state.label, primaryWidth);
    const text =
      typeof chosen === 'string'
        ? expand(chosen, state, isPrimary ? 0 : primaryWidth)
        : chosen(state);
    if (isPrimary) primaryWidth = widthOf(text);
    return text;
  };
}

/** An `onLineStart` hook, for a reader or a feeder, that gives `write` one prompt for each line. */
export function promptHook(
  write: (prompt: string) => void,
  options: PromptOptions = {},
): LineStartHook {
  const promptFor = prompter({ ...options, continuation: options.continuation ?? '%M%P... ' });
  return ({ line, readState }, revisited) => {
    if (!revisited) write(promptFor({ line, readState, label: labelOf(readState) }));
  };
}

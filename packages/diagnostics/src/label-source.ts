/** Finds the source that a label belongs to, which need not be that of its diagnostic. */
import type { TextBlock } from '@portlex/reader-core';
import type { Diagnostic, Label, SourcedLabel } from './diagnostic.js';
import { LABEL_PLACE } from './label-place.js';
import { isReaderOrBlock, type SourceText } from './source-text.js';

export const UNNAMED = '<input>';

/** So much text on each side of a label is compared, to tell two named inputs apart. */
const COMPARED_UNITS = 200;

export type NamedSource = Pick<Diagnostic, 'source' | 'name'>;

interface Placed {
  readonly [LABEL_PLACE]?: { readonly name: string; readonly block: TextBlock };
}

/** Undefined if the label is in `text`, which is the diagnostic's own source and has this `name`. */
export function otherSourceOf(
  label: Label,
  text: SourceText,
  name: string,
): NamedSource | undefined {
  if (isSourced(label)) {
    return { source: label.source, name: typeof label.name === 'string' ? label.name : undefined };
  }
  const place = (label as Placed)[LABEL_PLACE];
  if (!place) return undefined;
  // A diagnostic may give a token's input another name, or show it as it was before comments were
  // blanked out. So neither a name nor the text around the token is proof by itself.
  const isRenamed = place.name !== name && place.name !== UNNAMED;
  const margin = isRenamed ? COMPARED_UNITS : 0;
  const { block } = place;
  const start = Math.max(
    block.start,
    Math.min(label.start, Math.max(text.start, label.start - margin)),
  );
  const end = Math.min(block.end, Math.max(label.end, Math.min(text.end, label.end + margin)));
  const own = block.text.slice(start - block.start, end - block.start);
  const isSame = label.end <= text.end && text.slice(start, end) === own;
  return isSame ? undefined : { source: block, name: place.name };
}

export const isSourced = (label: Label): label is SourcedLabel =>
  'source' in label && isReaderOrBlock(label.source);

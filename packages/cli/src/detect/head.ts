import type { Reader } from '@portlex/reader-core';

const MOST_UNITS = 1 << 13;

/** The start of the text, which stays unread. On a pipe it waits only for the first piece. */
export function headOf(reader: Reader): string {
  const mark = reader.mark();
  try {
    reader.peek();
    return reader.readText(Math.min(MOST_UNITS, reader.heldEnd - reader.offset));
  } finally {
    reader.reset(mark);
    mark.release();
  }
}

/** The white space and the comments, as in JavaScript, at the start of a text. */
export const leadingComments = (text: string): string =>
  (/^(?:#!.*)?(?:\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$))*/.exec(text) as string[])[0];

export const afterComments = (text: string): string => text.slice(leadingComments(text).length);

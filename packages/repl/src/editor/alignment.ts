/** A closer that starts a line, such as `)` or `end`, moves under the start of its opener's line. */
import { type Aftermath, type EditorState, type Surroundings, splice } from './state.js';
import { indentationAt, lineStart } from './text.js';

/**
 * For text that has just been typed, from the offset `from` up to the cursor. A line that has moved
 * goes back if its word turns out to be another, as when `end` becomes `endless`.
 */
export function aligned(
  state: EditorState,
  from: number,
  { language, isPlain }: Surroundings,
  { outdented }: Aftermath,
): EditorState {
  const { text, cursor } = state;
  const start = lineStart(text, cursor);
  const own = indentationAt(text, start);
  const isInFirstWord = /^\S*$/.test(text.slice(start + own.length, from));
  if (isPlain || start === 0 || !isInFirstWord || (own === '' && outdented === undefined))
    return state;
  const head = language.headOf(text, start);
  if (!head || head.end <= from || head.end > cursor) return state;
  const indentation = head.indentation ?? outdented ?? own;
  const moved = splice(state, start, start + own.length, indentation);
  const after = head.indentation === undefined ? {} : { outdented: outdented ?? own };
  return {
    ...moved,
    cursor: cursor + indentation.length - own.length,
    after: { ...state.after, ...after },
  };
}

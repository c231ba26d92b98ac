/** What Tab does with the words that are offered. */
import { type Completion, type EditorState, splice } from './state.js';
import { characterAfter } from './text.js';

function sharedStart(words: readonly string[], fold = (word: string): string => word): string {
  const [first] = words;
  let end = 0;
  const isShared = (start: string): boolean => words.every((word) => fold(word).startsWith(start));
  while (end < first.length && isShared(fold(first.slice(0, characterAfter(first, end))))) {
    end = characterAfter(first, end);
  }
  return first.slice(0, end);
}

/** Adds what all the words start with, and lists them if there are several. */
export function completed(state: EditorState, { prefix, words, problem }: Completion): EditorState {
  const { cursor, menu } = state;
  if (words.length === 0) return { ...state, menu: undefined, problem };
  let shared = sharedStart(words);
  // Words that were matched in any case need not agree even on the prefix.
  if (shared.length < prefix.length) {
    shared = prefix + sharedStart(words, (word) => word.toLowerCase()).slice(prefix.length);
  }
  const page = menu && shared.length <= prefix.length ? menu.page + 1 : 0;
  return {
    ...splice(state, cursor - prefix.length, cursor, shared),
    menu: words.length > 1 ? { prefix: shared, words, page } : undefined,
  };
}

/** The list stays, and narrows, while the word is typed or erased. */
export function narrowed(state: EditorState, found: Completion | undefined): EditorState {
  const stays = found && found.prefix !== '' && found.words.length > 0;
  return { ...state, menu: stays ? { ...found, page: 0 } : undefined };
}

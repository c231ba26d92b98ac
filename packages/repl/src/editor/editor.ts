/** The line editor. It does no input or output: a key and a state go in, and a state comes out. */
import { aligned } from './alignment.js';
import { commandFor, isInIndentation, redo, undo } from './commands.js';
import { completed, narrowed } from './completion.js';
import { endSearch, searchStep } from './history.js';
import type { Key } from './keys.js';
import {
  type Aftermath,
  type Completion,
  type EditorState,
  insert,
  type Surroundings,
  splice,
} from './state.js';
import { indentationAt, lineStart } from './text.js';

export interface Step {
  readonly state: EditorState;
  /** What the key asks of the world outside the editor. */
  readonly request?: 'submit' | 'interrupt' | 'end' | 'clear' | 'suspend' | 'edit';
  /** Words that are yet to come. They must be dropped if another key comes first. */
  readonly later?: Promise<EditorState> | undefined;
  /** The part of the key that is still to be taken. */
  readonly rest?: Key | undefined;
}

type Burst = Extract<Key, { type: 'burst' }>;

const UNDOS_KEPT = 500;
/** Each undo holds a copy of the entry, so a very long one has fewer. */
const UNITS_OF_UNDOS = 20_000_000;

/** Takes back indentation that the editor added, and that nothing has followed. */
const unindented = (state: EditorState, { indented = 0 }: Aftermath): EditorState =>
  indented > 0 ? splice(state, state.cursor - indented, state.cursor) : state;

function openLine(state: EditorState, around: Surroundings, previous: Aftermath): EditorState {
  const opened = insert(unindented(state, previous), '\n');
  if (around.isPlain) return opened;
  const { text, cursor } = opened;
  const indentation =
    previous.indented === undefined
      ? around.language.indentation(text, cursor)
      : state.text.slice(state.cursor - previous.indented, state.cursor);
  // Where the rest of the line has white space of its own, that counts towards it.
  const missing = indentation.slice(indentationAt(text, cursor).length);
  return { ...insert(opened, missing), after: { indented: missing.length } };
}

function enter(
  state: EditorState,
  around: Surroundings,
  previous: Aftermath,
  pasted?: Burst,
): Step {
  const bare = unindented(state, previous);
  const arrival = pasted ? 'pasted' : 'typed';
  const { ends, problem } = around.language.verdict(`${bare.text}\n`, bare.text.length, arrival);
  if (ends) return { state: bare, request: 'submit' };
  // One line on its own may have been typed quickly. If more follows, the indentation is taken back.
  const indents = !pasted || (!pasted.continues && !pasted.text.slice(0, -1).includes('\n'));
  const opened = indents ? openLine(state, around, previous) : insert(state, '\n');
  return { state: { ...opened, problem } };
}

function type(state: EditorState, text: string, around: Surroundings, previous: Aftermath): Step {
  const typed: EditorState = { ...insert(state, text), after: { kind: 'typing' } };
  return { state: aligned(typed, state.cursor, around, previous) };
}

/** Gives the state that `apply` makes of the words at the cursor, now or later. Undefined if there is no completion. */
function withWords(
  state: EditorState,
  { language }: Surroundings,
  apply: (found: Completion) => EditorState,
): Step | undefined {
  const found = language.complete(state.text, state.cursor);
  return found instanceof Promise
    ? { state, later: found.then(apply) }
    : found && { state: apply(found) };
}

/**
 * An unmarked paste cannot be told from fast typing, so each of its line breaks acts as Enter, but
 * adds no indentation. In the middle of an entry only the last one does.
 */
function burst(state: EditorState, key: Burst, around: Surroundings, previous: Aftermath): Step {
  const base = key.continues || /^[ \t\n]/.test(key.text) ? unindented(state, previous) : state;
  const { text, cursor } = insert(base, key.text);
  if (cursor === text.length) {
    let end = text.indexOf('\n', base.cursor);
    for (; end >= 0 && end < cursor - 1; end = text.indexOf('\n', end + 1)) {
      if (!around.language.verdict(text, end, 'followed').ends) continue;
      const rest: Key = { type: 'burst', text: text.slice(end + 1), continues: true };
      return { state: { ...base, text: text.slice(0, end), cursor: end }, request: 'submit', rest };
    }
  }
  const line = key.text.endsWith('\n') ? key.text.slice(0, -1) : key.text;
  const added = insert(base, line);
  // A word or a line on its own may have been typed quickly.
  const isTyped = !key.continues && /^\S.*$/.test(line);
  const placed = isTyped ? aligned(added, base.cursor, around, previous) : added;
  return line === key.text ? { state: placed } : enter({ ...placed, after: {} }, around, {}, key);
}

function press(state: EditorState, name: string, around: Surroundings, previous: Aftermath): Step {
  const { text, cursor } = state;
  switch (name) {
    case 'enter':
      return enter(state, around, previous);
    case 'ctrl-j':
      // A terminal that obeys no escape sequences may be a program, which ends its lines so.
      if (around.isPlain) return enter(state, around, previous);
      return { state: openLine(state, around, previous) };
    case 'alt-enter':
      return { state: openLine(state, around, previous) };
    case 'tab': {
      const apply = (found: Completion): EditorState =>
        aligned(completed(state, found), cursor, around, previous);
      const completion = isInIndentation(state) ? undefined : withWords(state, around, apply);
      if (completion) return completion;
      break;
    }
    case 'ctrl-x':
      return { state: { ...state, after: { isAfterCtrlX: true } } };
    case 'ctrl-e':
      if (previous.isAfterCtrlX) return { state, request: 'edit' };
      break;
    case 'ctrl-c':
      return { state, request: 'interrupt' };
    case 'ctrl-l':
      return { state, request: 'clear' };
    case 'ctrl-z':
      return { state, request: 'suspend' };
    case 'ctrl-d':
      if (cursor < text.length || text.slice(lineStart(text, cursor)).trim() !== '') break;
      return { state, request: 'end' };
  }
  return { state: commandFor(name, around)?.(state, around, previous) ?? state };
}

function act(state: EditorState, key: Key, around: Surroundings, previous: Aftermath): Step {
  switch (key.type) {
    case 'press':
      return press(state, key.name, around, previous);
    case 'character':
      return type(state, key.text, around, previous);
    case 'burst':
      return burst(state, key, around, previous);
    case 'paste':
      return {
        state: insert(/^[ \t]/.test(key.text) ? unindented(state, previous) : state, key.text),
      };
    default:
      return { state };
  }
}

/** Typing is undone a word at a time, and erasing a run at a time. */
function recorded(before: EditorState, state: EditorState, key: Key): EditorState {
  if (state.text === before.text) return state;
  const { kind } = state.after;
  const startsWord = key.type === 'character' && key.text === ' ';
  if (
    kind &&
    kind !== 'kill' &&
    kind === before.after.kind &&
    !startsWord &&
    before.undos.length > 0
  )
    return state;
  return undoable(before, state);
}

export function undoable({ text, cursor, undos }: EditorState, state: EditorState): EditorState {
  const kept = Math.min(UNDOS_KEPT, Math.ceil(UNITS_OF_UNDOS / text.length) + 1);
  return { ...state, undos: [...undos.slice(1 - kept), { text, cursor }], redos: [] };
}

function withMenu(state: EditorState, around: Surroundings): Step {
  const { text, cursor, after } = state;
  const isInWord =
    (after.kind === 'typing' || after.kind === 'erasing') && /\S/.test(text.charAt(cursor - 1));
  const found = isInWord ? withWords(state, around, (words) => narrowed(state, words)) : undefined;
  return found ?? { state: narrowed(state, undefined) };
}

export function step(before: EditorState, key: Key, around: Surroundings): Step {
  const { search, after: previous } = before;
  const fresh: EditorState = { ...before, after: {}, problem: undefined };
  if (search) {
    // A line break or a tab ends the search, also when it comes in one read with the query.
    const cut = key.type === 'burst' ? key.text.search(/[\t\n]/) : -1;
    if (key.type === 'burst' && cut > 0) {
      const { state } = step(fresh, { ...key, text: key.text.slice(0, cut) }, around);
      return { state, rest: { ...key, text: key.text.slice(cut) } };
    }
    const state = cut === 0 ? undefined : searchStep(fresh, search, key, around.history);
    if (state) return { state };
    const ended = endSearch(fresh, search, around.history);
    if (cut === 0) return { state: { ...ended, cursor: ended.text.length }, rest: key };
    return { state: ended, rest: key.type === 'press' && key.name === 'tab' ? undefined : key };
  }
  const result = act(fresh, key, around, previous);
  const name = key.type === 'press' ? key.name : '';
  const command = commandFor(name, around);
  const state =
    command === undo || command === redo ? result.state : recorded(before, result.state, key);
  const keepsMenu = !state.menu || name === 'tab' || name === 'ctrl-l';
  const later = result.later?.then((done) => recorded(before, done, key));
  return { ...result, ...(keepsMenu ? { state, later } : withMenu(state, around)) };
}

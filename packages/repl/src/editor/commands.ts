/** What each named key does to the text. Keys that end an entry are in editor.ts. */
import { moveByRow } from '../display/layout.js';
import { type Direction, recall, startSearch, suggestion } from './history.js';
import { type Aftermath, type EditorState, insert, type Surroundings, splice } from './state.js';
import {
  characterAfter,
  characterBefore,
  indentationAt,
  lineEnd,
  lineStart,
  wordAfter,
  wordBefore,
} from './text.js';

/** `previous` is what the key before this one left. */
type Command = (state: EditorState, around: Surroundings, previous: Aftermath) => EditorState;
type Motion = (text: string, cursor: number) => number;

const KILLS_KEPT = 32;

const move =
  (motion: Motion): Command =>
  (state) => ({ ...state, cursor: motion(state.text, state.cursor) });

function erase(state: EditorState, to: number): EditorState {
  const erased = splice(state, Math.min(state.cursor, to), Math.max(state.cursor, to));
  return { ...erased, after: { kind: 'erasing' } };
}

const kill =
  (motion: Motion): Command =>
  (state, _around, previous) => {
    const { text, cursor, kills } = state;
    const to = motion(text, cursor);
    if (to === cursor) return state;
    const [joined, older] = previous.kind === 'kill' ? [kills[0], kills.slice(1)] : ['', kills];
    const killed = to < cursor ? text.slice(to, cursor) + joined : joined + text.slice(cursor, to);
    return {
      ...erase(state, to),
      kills: [killed, ...older].slice(0, KILLS_KEPT),
      after: { kind: 'kill' },
    };
  };

/** At the edge of a line, killing takes the line break. */
const killLineStart = kill((text, at) => Math.min(lineStart(text, at), Math.max(0, at - 1)));
const killLineEnd = kill((text, at) => Math.max(lineEnd(text, at), Math.min(text.length, at + 1)));

const yank: Command = (state) =>
  state.kills.length === 0 ? state : { ...insert(state, state.kills[0]), after: { yanked: 0 } };

const yankOlder: Command = (state, _around, previous) => {
  if (previous.yanked === undefined) return state;
  const { cursor, kills } = state;
  const yanked = (previous.yanked + 1) % kills.length;
  const from = cursor - kills[previous.yanked].length;
  return { ...splice(state, from, cursor, kills[yanked]), after: { yanked } };
};

/** In the indentation of a block, it goes back one level. */
const backspace: Command = (state, { language: { blockIndent }, isPlain }) => {
  const { text, cursor } = state;
  const before = text.slice(lineStart(text, cursor), cursor);
  const isAtLevel = blockIndent > 0 && !isPlain && /^ +$/.test(before);
  const level = before.length % blockIndent || blockIndent;
  return erase(state, isAtLevel ? cursor - level : characterBefore(text, cursor));
};

const transpose: Command = (state) => {
  const { text, cursor } = state;
  const middle = cursor === lineEnd(text, cursor) ? characterBefore(text, cursor) : cursor;
  if (middle <= lineStart(text, cursor)) return state;
  const [from, to] = [characterBefore(text, middle), characterAfter(text, middle)];
  return splice(state, from, to, text.slice(middle, to) + text.slice(from, middle));
};

const right: Command = (state, around) => {
  const rest = suggestion(state, around);
  return rest
    ? insert(state, rest)
    : { ...state, cursor: characterAfter(state.text, state.cursor) };
};

const vertical =
  (direction: Direction): Command =>
  (state, around, { goal }) => {
    const moved = moveByRow(state, direction, goal, around);
    if (!moved) return recall(state, around.history, direction);
    return { ...state, cursor: moved.cursor, after: { goal: moved.goal } };
  };

const page =
  (direction: Direction): Command =>
  (state, around) => {
    const { text } = state;
    let cursor = lineStart(text, state.cursor);
    for (let lines = 1; lines < around.rows; lines++) {
      if (direction < 0) cursor = lineStart(text, Math.max(0, cursor - 1));
      else cursor = Math.min(text.length, lineEnd(text, cursor) + 1);
    }
    return { ...state, cursor };
  };

/** Whether Tab can only mean indentation here. */
export function isInIndentation({ text, cursor }: EditorState): boolean {
  const start = lineStart(text, cursor);
  return start > 0 && cursor <= start + indentationAt(text, cursor).length;
}

/** What Tab does where it does not complete. */
const tab: Command = (state, { language }) => {
  const { text, cursor } = state;
  if (!isInIndentation(state) || indentationAt(text, cursor).includes('\t'))
    return insert(state, '\t');
  const step = language.blockIndent || 2;
  return insert(state, ' '.repeat(step - ((cursor - lineStart(text, cursor)) % step)));
};

export const undo: Command = (state) => {
  const { text, cursor, undos, redos } = state;
  if (undos.length === 0) return state;
  return {
    ...state,
    ...undos.at(-1),
    undos: undos.slice(0, -1),
    redos: [...redos, { text, cursor }],
  };
};

export const redo: Command = (state) => {
  const { text, cursor, undos, redos } = state;
  if (redos.length === 0) return state;
  return {
    ...state,
    ...redos.at(-1),
    redos: redos.slice(0, -1),
    undos: [...undos, { text, cursor }],
  };
};

const BINDINGS: [keys: string, Command][] = [
  ['left ctrl-b', move(characterBefore)],
  ['right ctrl-f', right],
  ['ctrl-left alt-left alt-b', move(wordBefore)],
  ['ctrl-right alt-right alt-f', move(wordAfter)],
  ['home ctrl-a', move(lineStart)],
  ['end ctrl-e', move(lineEnd)],
  ['ctrl-home alt-<', move(() => 0)],
  ['ctrl-end alt->', move((text) => text.length)],
  ['up ctrl-p', vertical(-1)],
  ['down ctrl-n', vertical(1)],
  ['ctrl-up alt-p', (state, { history }) => recall(state, history, -1)],
  ['ctrl-down alt-n', (state, { history }) => recall(state, history, 1)],
  ['pageup', page(-1)],
  ['pagedown', page(1)],
  ['ctrl-r', startSearch],
  ['backspace', backspace],
  ['delete ctrl-d', (state) => erase(state, characterAfter(state.text, state.cursor))],
  ['ctrl-w alt-backspace', kill(wordBefore)],
  ['alt-d alt-delete ctrl-delete', kill(wordAfter)],
  ['ctrl-u', killLineStart],
  ['ctrl-k ctrl-shift-delete', killLineEnd],
  ['ctrl-y', yank],
  ['alt-y', yankOlder],
  ['ctrl-t', transpose],
  ['ctrl-_', undo],
  ['ctrl-^ alt-/', redo],
  ['tab', tab],
];

const COMMANDS = new Map(
  BINDINGS.flatMap(([keys, command]) => keys.split(' ').map((key) => [key, command] as const)),
);

/** These leave the cursor at the end of the text. */
const PLAIN_KEYS = ['backspace', 'ctrl-w', 'ctrl-u', 'ctrl-y', 'tab'];

export function commandFor(key: string, { isPlain }: Surroundings): Command | undefined {
  return isPlain && !PLAIN_KEYS.includes(key) ? undefined : COMMANDS.get(key);
}

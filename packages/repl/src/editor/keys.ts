/** Turns what a terminal sends into keys, however it is cut into reads. */
import { characterAfter } from './text.js';

export type Key =
  /** A key with a name, such as `enter`, `ctrl-a` or `alt-left`. */
  | { readonly type: 'press'; readonly name: string }
  /** One typed character. */
  | { readonly type: 'character'; readonly text: string }
  /** A bracketed paste. */
  | { readonly type: 'paste'; readonly text: string }
  /**
   * Text that came faster than anyone types: a paste in a terminal that does not mark them. It
   * `continues` if it came soon after such a paste.
   */
  | { readonly type: 'burst'; readonly text: string; readonly continues?: boolean }
  /** The terminal's answer to a query for the cursor's position. Both are zero-based. */
  | { readonly type: 'position'; readonly row: number; readonly column: number };

const ESC = '\x1b';
const [PASTE_START, PASTE_END] = [`${ESC}[200~`, `${ESC}[201~`];
const TEXT = /[\t\r\n\P{Cc}]+/uy;
/** After an escape: a control sequence, the Linux console's F1 to F5, or the short form of a key. */
const SEQUENCE = /\[\[[A-E]|\[([0-?]*)[ -#%-/]*([@-~$])|O(\d?)([@-~])/y;
const UNFINISHED_SEQUENCE = /(?:\[\[|\[[0-?]{0,64}[ -#%-/]{0,4}|O\d?)?$/y;

const CONTROLS: Record<string, string> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
  [ESC]: 'escape',
};
const BY_LETTER: Record<string, string> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  H: 'home',
  F: 'end',
  M: 'enter',
};
const BY_NUMBER: Record<string, string> = {
  1: 'home',
  3: 'delete',
  4: 'end',
  5: 'pageup',
  6: 'pagedown',
  7: 'home',
  8: 'end',
};

const press = (name: string): Key => ({ type: 'press', name });
const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

function nameOfCharacter(character: string): string {
  const unit = character.charCodeAt(0);
  const name = unit < 0x20 ? `ctrl-${String.fromCharCode(unit + 0x40)}` : character;
  return CONTROLS[character] ?? name.toLowerCase();
}

function keyOfSequence(parameters: string, final: string, hasAlt: boolean): Key {
  const [first, second = '1', third] = parameters.split(';');
  if (final === 'R')
    return { type: 'position', row: Number(first) - 1, column: Number(second) - 1 };
  // Terminals that tell Shift-Enter from Enter send one of these two forms.
  if ((final === 'u' && first === '13') || (first === '27' && third === '13')) {
    return press(second === '1' ? 'enter' : 'alt-enter');
  }
  // rxvt marks Shift and Ctrl by the final character.
  const isNumbered = '~$^'.includes(final);
  const base = isNumbered ? BY_NUMBER[first] : BY_LETTER[final];
  const bits = final === '^' ? 4 : Number(second) - 1;
  const alt = hasAlt || bits & 0b1010 ? 'alt-' : '';
  const ctrl = bits & 4 ? (bits & 1 ? 'ctrl-shift-' : 'ctrl-') : '';
  return press(ctrl + alt + (base ?? 'unknown'));
}

export class KeyDecoder {
  /** The end of the last read, where it may be the start of a sequence or of a surrogate pair. */
  #held = '';
  /** The bracketed paste so far. */
  #pasted: string | undefined;
  #endedInCR = false;

  /** Whether an Escape key waits to be told from the start of a sequence. See `flush`. */
  get isWaiting(): boolean {
    return this.#held.startsWith(ESC) && this.#pasted === undefined;
  }

  /** `isPasting` says that a burst is under way, so that even a lone tab or line end is part of it. */
  write(read: string, isPasting = false): Key[] {
    // If the end of a paste never comes, Ctrl-C is the way out.
    if (read === '\x03' && this.#pasted !== undefined) return [...this.flush(), press('ctrl-c')];
    let input = this.#held + (this.#endedInCR && read[0] === '\n' ? read.slice(1) : read);
    if (read !== '') this.#endedInCR = read.endsWith('\r');
    this.#held = /[\ud800-\udbff]/.test(input.slice(-1)) ? input.slice(-1) : '';
    if (this.#held) input = input.slice(0, -1);
    const keys: Key[] = [];
    for (let at = 0; at < input.length; ) {
      if (this.#pasted !== undefined) at = this.#readPaste(input, at, keys);
      else if (input[at] === ESC) at = this.#readEscape(input, at, keys);
      else at = this.#readText(input, at, keys, isPasting);
    }
    return keys;
  }

  /** Gives up waiting for the rest of a sequence or a paste. */
  flush(): Key[] {
    const [held, pasted] = [this.#held, this.#pasted];
    this.#held = '';
    this.#pasted = undefined;
    if (pasted !== undefined) return [{ type: 'paste', text: withLineFeeds(pasted) }];
    return held.endsWith(ESC) ? [press('escape')] : [];
  }

  #readPaste(input: string, at: number, keys: Key[]): number {
    const end = input.indexOf(PASTE_END, at);
    if (end >= 0) {
      keys.push({ type: 'paste', text: withLineFeeds(this.#pasted + input.slice(at, end)) });
      this.#pasted = undefined;
      return end + PASTE_END.length;
    }
    const last = input.lastIndexOf(ESC);
    const cut = last >= at && PASTE_END.startsWith(input.slice(last)) ? last : input.length;
    this.#pasted += input.slice(at, cut);
    this.#held = input.slice(cut) + this.#held;
    return input.length;
  }

  #readEscape(input: string, at: number, keys: Key[]): number {
    if (input.startsWith(PASTE_START, at)) {
      this.#pasted = '';
      return at + PASTE_START.length;
    }
    // Some terminals send Alt as one more escape before a sequence.
    const hasAlt = input[at + 1] === ESC;
    const body = at + (hasAlt ? 2 : 1);
    UNFINISHED_SEQUENCE.lastIndex = body;
    if (UNFINISHED_SEQUENCE.test(input)) {
      this.#held = input.slice(at) + this.#held;
      return input.length;
    }
    SEQUENCE.lastIndex = body;
    const match = input.startsWith(PASTE_START, at + 1) ? null : SEQUENCE.exec(input);
    if (match) {
      const [, parameters, final, modifier, letter] = match;
      keys.push(keyOfSequence(parameters ?? `1;${modifier || 1}`, final ?? letter ?? '?', hasAlt));
      return SEQUENCE.lastIndex;
    }
    const character = String.fromCodePoint(input.codePointAt(at + 1) as number);
    keys.push(press(hasAlt ? 'escape' : `alt-${nameOfCharacter(character)}`));
    return at + 1 + (hasAlt ? 0 : character.length);
  }

  #readText(input: string, at: number, keys: Key[], isPasting: boolean): number {
    TEXT.lastIndex = at;
    const run = TEXT.exec(input)?.[0];
    if (run === undefined) {
      keys.push(press(nameOfCharacter(input[at])));
      return at + 1;
    }
    const text = withLineFeeds(run);
    const isOneCharacter =
      text.length === 1 || (text.length < 32 && characterAfter(text, 0) === text.length);
    if (isPasting) keys.push({ type: 'burst', text });
    else if (run === '\n') keys.push(press('ctrl-j'));
    else if (/^(?:\t+|\n+)$/.test(text)) for (const each of text) keys.push(press(CONTROLS[each]));
    else keys.push({ type: isOneCharacter ? 'character' : 'burst', text });
    return at + run.length;
  }
}

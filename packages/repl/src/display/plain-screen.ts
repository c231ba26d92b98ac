import type { EditorState } from '../editor/state.js';
import { characterAt, commonPrefixLength, lineStart } from '../editor/text.js';
import { footerOf } from './footer.js';
import { promptGlyphs, textOfGlyphs, widthOfGlyphs } from './glyphs.js';
import type { Screen } from './screen.js';
import { type Scene, transcript } from './view.js';

/** For `TERM=dumb`. It only adds text, and rubs it out with backspaces within the last line. */
export class PlainScreen implements Screen {
  #shown = '';
  #footer = '';
  #state: EditorState | undefined;
  /** Other output has left a line unfinished. The entry stays away until that ends, or a key comes. */
  #isMidLine = false;

  begin(): string {
    this.#shown = '';
    this.#footer = '';
    return '';
  }

  draw(state: EditorState, scene: Scene): string {
    if (this.#isMidLine && state === this.#state) return '';
    this.#state = state;
    const footer = footerOf(state, scene).map(textOfGlyphs).join('\r\n');
    // A list cannot be taken away again, so it is not repeated as it narrows.
    const isNew = footer !== '' && footer !== this.#footer && !state.after.kind;
    this.#footer = footer;
    const output = this.finish(state, scene);
    if (!isNew) return output;
    return `${output}\r\n${footer}\r\n${this.#shown.slice(lineStart(this.#shown, this.#shown.length))}`;
  }

  finish(state: EditorState, scene: Scene): string {
    const [old, shown] = [this.#shown, transcript(state, { ...scene, hasColor: false })];
    const lineBreak = this.#isMidLine ? '\r\n' : '';
    this.#shown = shown;
    this.#isMidLine = false;
    const common = commonPrefixLength(old, shown);
    const same = Math.min(characterAt(old, common)[0], characterAt(shown, common)[0]);
    const gone = old.slice(same);
    if (gone.includes('\n')) return `\r\n${shown.slice(lineStart(shown, same))}`;
    return lineBreak + '\b \b'.repeat(widthOfGlyphs(promptGlyphs(gone)[0])) + shown.slice(same);
  }

  erase(): string {
    return (this.#shown === '' ? '' : '\r\n') + this.begin();
  }

  resume(output: string): string {
    if (output !== '') this.#isMidLine = !output.endsWith('\n');
    return '';
  }

  clear(): string {
    return this.erase();
  }

  resize(): string {
    return '';
  }

  locate(): string {
    return '';
  }
}

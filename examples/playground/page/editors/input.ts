import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { insertTab } from '@codemirror/commands';
import { type Diagnostic, lintKeymap, setDiagnostics } from '@codemirror/lint';
import type { Extension, Text } from '@codemirror/state';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import type { Completions, Highlight, Mistake, Span } from '../../messages.js';
import { element } from '../dom.js';
import { fixLabel } from '../reports.js';
import { shareTabKey } from '../tab-key.js';
import { Editor, type EditorListener, Layer } from './editor.js';
import { keptLineEnds } from './line-ends.js';

const TOKENS = new Layer();
const CHOSEN = new Layer(EditorView.outerDecorations);

interface InputListener extends EditorListener {
  /** The user has clicked a token, in which this is the first unit. */
  onPoint(span: Span): void;
  complete(offset: number): Promise<Completions | undefined>;
}

export class InputEditor extends Editor {
  #mistakes: readonly Mistake[] = [];
  /** The text in which they were found. */
  #checked: Text | undefined;

  constructor(
    parent: HTMLElement,
    label: string,
    private readonly listener: InputListener,
  ) {
    super(parent, label, listener);
    shareTabKey(this.view.contentDOM.parentElement as HTMLElement);
    // The cursor cannot say which token was meant: a click on its right half lands after it.
    parent.addEventListener('click', ({ target }) => {
      const token = (target as Element).closest('.token');
      if (!token || !this.view.state.selection.main.empty) return;
      const start = this.view.posAtDOM(token);
      listener.onPoint({ start, end: start + 1 });
    });
  }

  protected extensions(): Extension {
    return [
      TOKENS,
      CHOSEN,
      keptLineEnds,
      autocompletion({ override: [(context) => this.#complete(context)], icons: false }),
      keymap.of([
        { key: 'Tab', run: (view) => acceptCompletion(view) || insertTab(view) },
        { key: 'Mod-.', run: () => this.#fixNearest() },
        ...lintKeymap,
      ]),
      EditorView.contentAttributes.of({ 'aria-describedby': 'input-keys' }),
    ];
  }

  get selection(): Span {
    const { from, to } = this.view.state.selection.main;
    return { start: from, end: to };
  }

  get hasFocus(): boolean {
    return this.view.hasFocus;
  }

  /** For a keyboard without the key. */
  typeTab(): void {
    insertTab(this.view);
    this.view.focus();
  }

  highlight(highlights: readonly Highlight[]): void {
    const marks = highlights.map(({ start, end, kind, category }) =>
      Decoration.mark({ class: `token ${category}`, attributes: { title: kind } }).range(
        start,
        end,
      ),
    );
    this.view.dispatch({ effects: TOKENS.effect.of(Decoration.set(marks)) });
  }

  /** Marks a span in place of the last one, and leaves the cursor and the focus where they are. */
  mark(span: Span | undefined): void {
    const { from, to } = this.rangeOf(span ?? { start: 0, end: 0 });
    const marks = from < to ? [Decoration.mark({ class: 'chosen' }).range(from, to)] : [];
    const scroll = span ? [EditorView.scrollIntoView(from)] : [];
    this.view.dispatch({ effects: [CHOSEN.effect.of(Decoration.set(marks)), ...scroll] });
  }

  underline(mistakes: readonly Mistake[]): void {
    const { state } = this.view;
    this.#mistakes = mistakes;
    this.#checked = state.doc;
    const diagnostics = mistakes.map(
      (mistake): Diagnostic => ({
        ...this.rangeOf(mistake),
        severity: 'error',
        message: mistake.frame,
        renderMessage: () => element('pre', '', mistake.frame),
        actions:
          mistake.fix.length > 0
            ? [{ name: fixLabel(mistake), apply: () => this.fix(mistake) }]
            : [],
      }),
    );
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Does nothing if the text has changed since, as the offsets would be wrong. */
  fix(mistake: Mistake): void {
    const { state } = this.view;
    if (state.doc !== this.#checked || !this.#mistakes.includes(mistake)) return;
    const changes = state.changes(
      mistake.fix.map((edit) => ({ ...this.rangeOf(edit), insert: edit.text })),
    );
    const selection = { anchor: changes.mapPos(mistake.fix[0].end, 1) };
    this.view.dispatch({ changes, selection, scrollIntoView: true, userEvent: 'fix' });
    this.view.focus();
  }

  #fixNearest(): boolean {
    const { head } = this.view.state.selection.main;
    const distance = ({ start, end }: Span): number => Math.max(start - head, head - end, 0);
    const fixable = this.#mistakes.filter(({ fix }) => fix.length > 0);
    const [nearest] = fixable.sort((a, b) => distance(a) - distance(b));
    if (nearest) this.fix(nearest);
    return true;
  }

  async #complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { pos, explicit, state } = context;
    if (!explicit && !context.matchBefore(/[\p{L}\p{N}_$]$/u)) return null;
    const { start = pos, words = [] } = (await this.listener.complete(pos)) ?? {};
    const typed = state.sliceDoc(Math.min(start, pos), pos);
    const isWhole = words.some(({ text }) => text.toLowerCase() === typed.toLowerCase());
    // After a whole word, Enter must still open a line.
    if (start > pos || (!explicit && (typed === '' || isWhole))) return null;
    const options = words.map(({ text, kind }) => ({
      label: text,
      detail: kind === text ? '' : kind,
    }));
    return { from: start, options, filter: false };
  }
}

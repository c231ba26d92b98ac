/** What the two editors share. */
import { EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { minimalSetup } from 'codemirror';
import type { Span } from '../../messages.js';
import { insertLine } from './line-ends.js';

/** Decorations that are replaced all at once, and follow edits until then. */
export class Layer {
  readonly effect = StateEffect.define<DecorationSet>();
  readonly extension: Extension;

  constructor(facet: typeof EditorView.outerDecorations = EditorView.decorations) {
    this.extension = StateField.define<DecorationSet>({
      create: () => Decoration.none,
      update: (marks, { effects, changes }) =>
        effects.find((effect) => effect.is(this.effect))?.value ?? marks.map(changes),
      provide: (field) => facet.from(field),
    });
  }
}

export interface EditorListener {
  onChange(): void;
  /** The user has moved the cursor or the selection. */
  onMove(): void;
}

export abstract class Editor {
  protected readonly view: EditorView;
  readonly #common: Extension;

  constructor(parent: HTMLElement, label: string, { onChange, onMove }: EditorListener) {
    this.view = new EditorView({ parent });
    this.#common = [
      keymap.of([{ key: 'Enter', run: insertLine, shift: insertLine }]),
      minimalSetup,
      lineNumbers(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged) onChange();
        else if (transactions.some((each) => each.isUserEvent('select'))) onMove();
      }),
    ];
  }

  protected abstract extensions(): Extension;

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts a new history. */
  open(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: [this.extensions(), this.#common] }));
    this.view.scrollDOM.scrollTop = 0;
  }

  /** Can be undone. */
  replace(insert: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  select(span: Span): void {
    const { from, to } = this.rangeOf(span);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  /** As much of it as is in the text. */
  protected rangeOf({ start, end }: Span): { from: number; to: number } {
    const { length } = this.view.state.doc;
    return { from: Math.min(start, length), to: Math.min(end, length) };
  }
}

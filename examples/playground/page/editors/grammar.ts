import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { streamParser } from 'portlex/codemirror';
import { typescript } from 'portlex/languages/typescript';
import type { Remark } from '../../messages.js';
import { Editor, Layer } from './editor.js';

/** The grammar is coloured by the TypeScript lexer, through the CodeMirror adapter. */
const COLOURS: Extension = [
  StreamLanguage.define(
    streamParser(typescript, { languageData: { commentTokens: { line: '//' } } }),
  ),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, class: 'keyword' },
      { tag: tags.string, class: 'string' },
      { tag: tags.number, class: 'number' },
      { tag: tags.comment, class: 'comment' },
      { tag: tags.atom, class: 'constant' },
      { tag: [tags.operator, tags.punctuation], class: 'punctuation' },
    ]),
  ),
];

const LAYERS = { 'failure-line': new Layer(), 'warning-line': new Layer() };

export class GrammarEditor extends Editor {
  protected extensions(): Extension {
    return [COLOURS, Object.values(LAYERS)];
  }

  /** That of the cursor, counted from 1. */
  get line(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  goToLine(line: number): void {
    const { doc } = this.view.state;
    const { from } = doc.line(Math.min(line, doc.lines));
    this.select({ start: from, end: from });
  }

  markLines(remarks: readonly Remark[], className: keyof typeof LAYERS): void {
    const { doc } = this.view.state;
    const marks = remarks
      .filter(({ line }) => line >= 1 && line <= doc.lines)
      .map(({ line, message }) =>
        Decoration.line({ class: className, attributes: { title: message } }).range(
          doc.line(line).from,
        ),
      );
    this.view.dispatch({ effects: LAYERS[className].effect.of(Decoration.set(marks, true)) });
  }
}

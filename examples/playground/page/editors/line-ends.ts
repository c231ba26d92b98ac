/** Keeps line ends and indentation as the user gave them, since a lexer can tell the difference. */
import {
  EditorSelection,
  EditorState,
  type Extension,
  RangeSet,
  type Text,
} from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const splitsPair = (doc: Text, at: number): boolean =>
  at > 0 && doc.sliceString(at - 1, at + 1) === '\r\n';

/** A CR stays in the text as a visible character, so offsets in the editor are those of the lexer. */
export const keptLineEnds: Extension = [
  EditorState.lineSeparator.of('\n'),
  // One key crosses or erases a CRLF.
  EditorView.atomicRanges.of(({ state: { doc, selection } }) => {
    const { from, to } = doc.lineAt(selection.main.head);
    const ends = [from - 1, to].filter((at) => splitsPair(doc, at));
    return RangeSet.of(ends.map((at) => Decoration.mark({}).range(at - 1, at + 1)));
  }),
  // The end of a line is in front of its CR.
  EditorState.transactionFilter.of((transaction) => {
    const { selection, newDoc } = transaction;
    const { anchor, head } = transaction.newSelection.main;
    const [from, to] = [anchor, head].map((at) => at - Number(splitsPair(newDoc, at)));
    if (!selection || (from === anchor && to === head)) return transaction;
    return [transaction, { selection: EditorSelection.single(from, to), sequential: true }];
  }),
];

/** Opens a line with the indentation of this one, and the line end of this one or the one before. */
export function insertLine(view: EditorView): boolean {
  const { doc, selection } = view.state;
  const line = doc.lineAt(selection.main.from);
  const [indentation] = /^[ \t]*/.exec(doc.sliceString(line.from, selection.main.from)) ?? [];
  const lineEnd = splitsPair(doc, line.to < doc.length ? line.to : line.from - 1) ? '\r\n' : '\n';
  view.dispatch(view.state.replaceSelection(lineEnd + indentation), {
    scrollIntoView: true,
    userEvent: 'input',
  });
  return true;
}

// The mistakes in a file, and the edits that mend them.
import type { LexError } from 'portlex';
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from 'vscode-languageserver';
import type { LuaFile } from './lua-file.js';

const rangeOf = ({ positions }: LuaFile, { offset, end }: LexError): Range =>
  positions.rangeOf({ start: offset, end });

const diagnosticOf = (file: LuaFile, error: LexError): Diagnostic => ({
  source: 'lua',
  severity: DiagnosticSeverity.Error,
  range: rangeOf(file, error),
  message: error.reason,
  // The first label is the error's own place. The others are such as the bracket that is open.
  relatedInformation: error.diagnostic.labels?.slice(1).map((label) => ({
    location: { uri: file.uri, range: file.positions.rangeOf(label) },
    message: label.message ?? error.reason,
  })),
});

export const diagnostics = (file: LuaFile): Diagnostic[] =>
  file.tree.errors.map((error) => diagnosticOf(file, error));

/** The fixes on the lines of `range`. That of a missing `;` is on the line before its error. */
export function quickFixes(file: LuaFile, range: Range): CodeAction[] {
  const { uri, positions } = file;
  const isNear = ({ start, end }: Range): boolean =>
    end.line >= range.start.line && start.line <= range.end.line;
  return file.tree.errors.flatMap((error) => {
    if (!error.fix) return [];
    const edits = error.fix.map((edit) => ({ range: positions.rangeOf(edit), newText: edit.text }));
    if (!isNear(rangeOf(file, error)) && !edits.some((edit) => isNear(edit.range))) return [];
    return {
      title: error.diagnostic.help ?? error.reason,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(file, error)],
      edit: { changes: { [uri]: edits } },
    };
  });
}

// A language server for the Lua example. An editor starts it as:
//   node scripts/example.mjs language-server
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createConnection, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { completions } from './completion.js';
import { diagnostics, quickFixes } from './diagnostics.js';
import { foldingRanges } from './folding.js';
import { LuaFile } from './lua-file.js';
import { outline } from './outline.js';
import { LEGEND, semanticTokens } from './semantic-tokens.js';

if (process.argv.length <= 2) process.argv.push('--stdio');
const connection = createConnection();
const files = new Map<string, LuaFile>();

/** The library hands over waiting messages one in each turn, so edits that have piled up get one check. */
async function checkSoon(uri: string): Promise<void> {
  const version = files.get(uri)?.version;
  await nextTurn();
  await nextTurn();
  const file = files.get(uri);
  if (file?.version !== version) return;
  await connection.sendDiagnostics({ uri, version, diagnostics: file ? diagnostics(file) : [] });
}

/** Makes the handler of a request about a file. For a file that is not open, the answer is null. */
const about =
  <Request extends { textDocument: { uri: string } }, Answer>(
    answer: (file: LuaFile, request: Request) => Answer,
  ) =>
  (request: Request): Answer | null => {
    const file = files.get(request.textDocument.uri);
    return file ? answer(file, request) : null;
  };

connection.onInitialize(() => ({
  capabilities: {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    codeActionProvider: true,
    completionProvider: { triggerCharacters: ['.', ':'] },
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true },
  },
}));

connection.onDidOpenTextDocument(({ textDocument: { uri, text, version } }) => {
  files.set(uri, new LuaFile(uri, text, version));
  checkSoon(uri);
});
connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
  files.get(uri)?.change(contentChanges, version);
  checkSoon(uri);
});
connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
  files.delete(uri);
  checkSoon(uri);
});

connection.onCodeAction(about((file, { range }) => quickFixes(file, range)));
connection.onCompletion(about(completions));
connection.onDocumentSymbol(about(outline));
connection.onFoldingRanges(about(foldingRanges));
connection.languages.semanticTokens.on(about(semanticTokens));
connection.listen();

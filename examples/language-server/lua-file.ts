// An open file: its tokens, which follow each edit, and its tree, which is made when it is needed.
import { LspPositions, type Token } from 'portlex';
import { type LexedDocument, lexDocument } from 'portlex/incremental';
import { type TreeNode, type TreeResult, treeOf } from 'portlex/parser';
import type { TextDocumentContentChangeEvent } from 'vscode-languageserver';
import { chunk } from '../lua/grammar.js';
import { lexer } from '../lua/lexer.js';

export type Part = TreeNode | Token;

/** Nothing here recurses, so no file is too deep. */
export const PARSE_OPTIONS = { maxDepth: Infinity };

export class LuaFile {
  readonly document: LexedDocument;
  positions: LspPositions;
  #tree: TreeResult | undefined;

  constructor(
    readonly uri: string,
    text: string,
    public version: number,
  ) {
    this.document = lexDocument(lexer, text, { keepSkipped: true });
    this.positions = new LspPositions(text);
  }

  get tree(): TreeResult {
    this.#tree ??= treeOf(chunk, this.document, PARSE_OPTIONS);
    return this.#tree;
  }

  /** The range of each change is in the text that the change before it has left. */
  change(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    const { document } = this;
    for (const change of changes) {
      const start = 'range' in change ? this.positions.offsetAt(change.range.start) : 0;
      const end =
        'range' in change ? this.positions.offsetAt(change.range.end) : document.textLength;
      document.edit({ start, end, text: change.text });
      this.positions = new LspPositions(document.slice());
    }
    this.version = version;
    this.#tree = undefined;
  }

  /** Every node and token in order, with the nodes around it, the outermost first. */
  *parts(): Generator<[Part, readonly TreeNode[]]> {
    // A long sum is a deep tree, so this does not recurse.
    const around = [this.tree.root];
    const visited = [0];
    while (around.length > 0) {
      const depth = around.length - 1;
      const part = around[depth].children[visited[depth]++];
      if (!part) {
        around.pop();
        continue;
      }
      yield [part, around];
      if ('children' in part) visited[around.push(part) - 1] = 0;
    }
  }
}

import type { LexError, LexerInput, TokenList } from '@portlex/lexer';
import { WholeText } from '@portlex/lexer/internal';
import { grammarOf, type ParseOptions, type Parser } from '../combinators/parser.js';
import type { Node } from '../compiler/nodes.js';
import { type Repaired, runRepair } from '../repair/repairer.js';
import type { Observer } from '../runtime/machine.js';
import { Entry } from '../runtime/state.js';
import { buildTree } from './build.js';
import type { TreeNode } from './leaves.js';

export interface TreeResult {
  readonly ok: boolean;
  /** Built when it is first read, so that the errors alone come sooner. */
  readonly root: TreeNode;
  readonly errors: readonly LexError[];
}

/** Logs each node when it is complete, with the entries that were logged since its mark inside it. */
const NODE_LOGGER: Observer = {
  begin: (_name, _position, log) => log,
  complete: (name, before, from, to, log) =>
    new Entry(name, from, to, log, before as Entry | undefined, before as Entry | undefined),
};

const BUILD: unique symbol = /* @__PURE__ */ Symbol('build');

/**
 * All results share this getter. V8 keeps a getter among its old objects, so with one of its own
 * each tree would outlive the quick collections, and take twice the time.
 */
const ROOT: PropertyDescriptor = {
  enumerable: true,
  get(this: { [BUILD]: () => TreeNode }): TreeNode {
    return this[BUILD]();
  },
};

/**
 * The tree of the parser's named nodes, for any text. Its leaves are all the tokens, skipped ones
 * included. It repairs as `repair` does, and what a fix removes is in nodes named `error`.
 */
export function treeOf(
  parser: Parser<unknown>,
  input: LexerInput | TokenList,
  options?: ParseOptions,
): TreeResult {
  const { language, root } = grammarOf('treeOf', parser);
  let repaired: Repaired | undefined = runRepair({
    program: language.programFor(root, 'nodes'),
    maxDepth: language.depthLimit(options),
    text: new WholeText(language.lexicon, input, options),
    makesValue: false,
    observer: NODE_LOGGER,
  });
  const errors = repaired.errors();
  let tree: TreeNode;
  const build = (): TreeNode => {
    if (repaired) {
      tree = buildTree(repaired, isNamed(root));
      repaired.bench.tape.close();
      repaired = undefined;
    }
    return tree;
  };
  const result = { ok: errors.length === 0, errors } as Omit<TreeResult, 'root'> as TreeResult;
  return Object.defineProperties(result, { root: ROOT, [BUILD]: { value: build } });
}

/** Whether all that the parser matches is one named node. */
function isNamed(root: Node): boolean {
  for (let item: Node | undefined = root; item; ) {
    if (item.type === 'named') return item.name !== undefined;
    if (item.type === 'loop' || item.type === 'recover' || item.type === 'lookahead') return false;
    const parts: Node[] =
      item.type === 'seq' ? item.items.filter(({ type }) => type !== 'step' && type !== 'end') : [];
    if (item.type === 'lazy') item = item.get();
    else item = 'item' in item ? item.item : parts.length === 1 ? parts[0] : undefined;
  }
  return false;
}

/**
 * Makes `chain` cheap. Its function builds a new pattern for each token, but nearly always one of
 * the same shape, in which only literals and functions differ. So each shape is compiled once, as
 * a template with numbered slots for those, and a token's own are bound to the slots.
 */

import { isSurrogate } from '@portlex/reader-core/internal';
import type { CodeBuilder } from '../program/code.js';
import type { Instruction } from '../program/instruction.js';
import { ASCII_SIZE } from '../program/ranges.js';
import type { Syntax } from '../program/syntax.js';
import { MOST_TEMPLATE_NODES, MOST_TEMPLATE_PARTS } from '../tuning.js';

/** A node of a trie, in which each path spells a shape. */
class ShapeNode {
  code: Instruction | undefined = undefined;
  /** The way last taken from here, which is nearly always the next one too. */
  lastKey: unknown = undefined;
  last: ShapeNode | undefined = undefined;
  others: Map<unknown, ShapeNode> | undefined = undefined;
}

/**
 * Whether a literal can be bound to a slot. One character, or a text with a surrogate, compiles to
 * other code.
 */
export function fitsSlot(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (isSurrogate(text.charCodeAt(i))) return false;
  return text.length > 1;
}

class Templates {
  /** After `codeFor`: what to bind to the slots. */
  bindings: unknown[] = [];
  private root = new ShapeNode();
  private steps = 0;
  private at = this.root;
  private partsLeft = 0;

  constructor(private readonly chain: Instruction) {}

  codeFor(syntax: Syntax, builder: CodeBuilder): Instruction {
    const { chain } = this;
    if (this.steps > MOST_TEMPLATE_NODES) {
      this.root = new ShapeNode();
      this.steps = 0;
    }
    this.bindings = [];
    this.at = this.root;
    this.partsLeft = MOST_TEMPLATE_PARTS;
    this.follow(syntax, chain.folding !== 'none');
    const { at, bindings } = this;
    if (this.partsLeft < 0) return builder.buildChosen(chain, syntax, false);
    at.code ??= builder.buildChosen(chain, syntax, true);
    // Compiling calls the functions of `lazy`, which may have come here again.
    this.bindings = bindings;
    return at.code;
  }

  private follow(syntax: Syntax, foldsCase: boolean): void {
    if (--this.partsLeft < 0) return;
    this.step(syntax.type);
    switch (syntax.type) {
      case 'literal': {
        const { text } = syntax;
        const isBound = !foldsCase && fitsSlot(text);
        if (isBound) this.bindings.push(text);
        // The program's shortcuts depend on a literal's first character.
        this.step(isBound ? Math.min(text.charCodeAt(0), ASCII_SIZE) : text);
        return;
      }
      case 'seq':
      case 'alt':
        this.step('optional' in syntax && syntax.optional ? -1 : syntax.items.length);
        for (const item of syntax.items) this.follow(item, foldsCase);
        return;
      case 'chars':
        this.step(syntax.negate ? ~syntax.ranges.length : syntax.ranges.length);
        for (const bound of syntax.ranges) this.step(bound);
        return;
      case 'regexp':
        this.step(syntax.regexp.source);
        this.step(syntax.regexp.flags);
        this.step(syntax.reading?.captures === true);
        return;
      case 'lazy':
        this.step(syntax.identity ?? syntax);
        return;
      case 'custom':
        this.bindings.push(syntax.callback);
        return;
      case 'nothing':
        return;
      case 'map':
      case 'chain':
      case 'filter':
        this.bindings.push(syntax.callback);
        break;
      case 'repeat':
        this.step(syntax.greedy ? syntax.min : ~syntax.min);
        this.step(syntax.max);
        break;
      case 'ahead':
      case 'behind':
        this.step(syntax.negate);
        break;
      case 'label':
        this.step(syntax.label);
        break;
      case 'caseless':
        this.step(syntax.folding);
        break;
    }
    this.follow(syntax.item, foldsCase || syntax.type === 'caseless');
  }

  private step(key: unknown): void {
    const { at } = this;
    if (at.lastKey !== key) {
      if (at.last) at.others = (at.others ?? new Map()).set(at.lastKey, at.last);
      at.last = at.others?.get(key);
      at.lastKey = key;
    }
    if (!at.last) {
      at.last = new ShapeNode();
      this.steps++;
    }
    this.at = at.last;
  }
}

const templatesByChain = /* @__PURE__ */ new WeakMap<Instruction, Templates>();

/** The templates of one `chain`, which all runs share. */
export function templatesOf(chain: Instruction): Templates {
  let templates = templatesByChain.get(chain);
  if (!templates) {
    templates = new Templates(chain);
    templatesByChain.set(chain, templates);
  }
  return templates;
}

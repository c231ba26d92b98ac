/** The tokens of the text as it is, matched up with those that the parser took. */
import type { Token } from '@portlex/lexer';
import { LexedToken } from '@portlex/lexer/internal';
import type { Tape } from '../repair/tape.js';
import { INVALID } from '../runtime/token-classes.js';

/** A child that has a `kind` is a token. */
export interface TreeNode {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly children: readonly (TreeNode | Token)[];
}

type Children = (TreeNode | Token)[];

/** A node that is being built. */
export interface Draft {
  name: string;
  start: number;
  end: number;
  children: Children;
}

/** Gives every leaf once, in order. */
export class Leaves {
  /** Where the leaves so far end. */
  offset: number;
  private readonly take: () => Token | undefined;
  private next: Token | undefined;
  /** Errors with only skipped text between them share a node. */
  private lastError: Draft | undefined = undefined;

  constructor(private readonly tape: Tape) {
    const { text } = tape;
    this.offset = text.start.offset;
    this.take = text.everyToken(this.offset, text.place.block.end);
    this.next = this.take();
  }

  /** Whether the token at `position` is in the text, and not one that a fix made or changed. */
  isReal(position: number): boolean {
    const { tape } = this;
    const holder = tape.holderAt(position);
    if (!(holder instanceof LexedToken))
      return holder !== undefined && tape.classAt(position) !== INVALID;
    return holder.text === tape.text.slice(holder.start, holder.end);
  }

  /** The token at `position`, which is real. The leaves before it must have been given. */
  tokenAt(position: number): Token {
    const { tape, next } = this;
    this.offset = tape.endAt(position);
    const isSame = next?.end === this.offset && next.start === tape.startAt(position);
    if (!isSame || next.kind !== tape.ruleAt(position).kind || next.skipped)
      return tape.tokenAt(position);
    this.next = this.take();
    return next;
  }

  /** Adds the leaves up to `end` that the parser did not take: skipped ones, and errors. */
  addUpTo(end: number, children: Children): void {
    while (this.offset < end) {
      let { next } = this;
      while (next && (next.end <= this.offset || next.start === next.end)) next = this.take();
      if (next && next.start === this.offset && next.end <= end) {
        this.next = this.take();
        this.add(next, children);
        continue;
      }
      // A fix has changed how the text here is lexed, as by closing a comment.
      this.next = next;
      const take = this.tape.text.everyToken(this.offset, end);
      for (let token = take(); token; token = take()) {
        if (token.end > token.start) this.add(token, children);
      }
    }
  }

  private add(token: Token, children: Children): void {
    const { start, end } = token;
    this.offset = end;
    if (token.skipped || (token.kind !== 'error' && token.text.trim() === '')) {
      children.push(token);
      return;
    }
    let index = children.length - 1;
    while (index >= 0 && 'kind' in children[index] && (children[index] as Token).skipped) index--;
    const last = this.lastError;
    if (!last || last !== children[index]) {
      this.lastError = { name: 'error', start, end, children: [token] };
      children.push(this.lastError);
      return;
    }
    for (const between of children.splice(index + 1)) last.children.push(between);
    last.children.push(token);
    last.end = end;
  }
}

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

/** A class, because V8 may come to allocate a literal that survives as old, which is slower. */
export class Branch implements TreeNode {
  constructor(
    readonly name: string,
    readonly start: number,
    public end: number,
    readonly children: (TreeNode | Token)[],
  ) {}
}

/** Adds every leaf once, in order, to the children of the nodes that are open. */
export class Leaves {
  /** Those of all the open nodes, the outermost node's first. */
  readonly children: (TreeNode | Token)[] = [];
  /** Where the leaves so far end. */
  offset: number;
  /** The next of the parser's tokens. */
  private position = 0;
  private readonly take: () => Token | undefined;
  /** The next of the text's own tokens. */
  private next: Token | undefined;
  /** Errors with only skipped text between them share a node. */
  private lastError: Branch | undefined = undefined;

  /** With `isUnchanged`, no fix was made, so the parser's tokens are those that are not skipped. */
  constructor(
    private readonly tape: Tape,
    private readonly isUnchanged: boolean,
  ) {
    const { text } = tape;
    this.offset = text.start.offset;
    this.take = text.everyToken(this.offset, text.place.block.end);
    this.next = this.take();
  }

  /** Begins a node, and gives what `close` needs. */
  open(): number {
    this.lastError = undefined;
    return this.children.length;
  }

  close(name: string, first: number): void {
    const { children, offset } = this;
    const own = children.slice(first);
    while (children.length > first) children.pop();
    children.push(new Branch(name, own.length > 0 ? own[0].start : offset, offset, own));
  }

  /** Adds the parser's tokens before position `to`, with all the text in front of each. */
  addTokensUpTo(to: number): void {
    const { tape, children } = this;
    for (; this.isUnchanged && this.position < to; this.next = this.take()) {
      const token = this.next as Token;
      children.push(token);
      this.offset = token.end;
      if (!token.skipped) this.position++;
    }
    for (; this.position < to; this.position++) {
      const { position } = this;
      const start = tape.startAt(position);
      const end = tape.endAt(position);
      if (!this.isReal(position)) {
        if (end > start) this.addTextUpTo(end);
        continue;
      }
      if (this.offset < start) this.addTextUpTo(start);
      const { next } = this;
      const isSame =
        next?.end === end &&
        next.start === start &&
        !next.skipped &&
        next.kind === tape.ruleAt(position).kind;
      children.push(isSame ? next : tape.tokenAt(position));
      if (isSame) this.next = this.take();
      this.offset = end;
    }
  }

  /** Adds the text in front of the next token that is not inserted, if that is before position `to`. */
  addTextBefore(to: number): void {
    const { tape } = this;
    if (this.isUnchanged) {
      for (; this.position < to && this.next?.skipped; this.next = this.take()) this.add(this.next);
      return;
    }
    for (let at = this.position; at < to; at++) {
      if (tape.startAt(at) === tape.endAt(at) && !this.isReal(at)) continue;
      this.addTextUpTo(tape.startAt(at));
      return;
    }
  }

  /** Adds the leaves up to the offset `end` that the parser did not take: skipped ones, and errors. */
  addTextUpTo(end: number): void {
    while (this.offset < end) {
      let { next } = this;
      while (next && (next.end <= this.offset || next.start === next.end)) next = this.take();
      if (next && next.start === this.offset && next.end <= end) {
        this.next = this.take();
        this.add(next);
        continue;
      }
      // A fix has changed how the text here is lexed, as by closing a comment.
      this.next = next;
      const take = this.tape.text.everyToken(this.offset, end);
      for (let token = take(); token; token = take()) {
        if (token.end > token.start) this.add(token);
      }
    }
  }

  /** Whether the token at `position` is in the text, and not one that a fix made or changed. */
  private isReal(position: number): boolean {
    const { tape } = this;
    const holder = tape.holderAt(position);
    if (holder instanceof LexedToken)
      return holder.text === tape.text.slice(holder.start, holder.end);
    return tape.classAt(position) !== INVALID;
  }

  private add(token: Token): void {
    const { children, lastError } = this;
    const { start, end } = token;
    this.offset = end;
    if (token.skipped || (token.kind !== 'error' && token.text.trim() === '')) {
      children.push(token);
      return;
    }
    let index = children.length - 1;
    while (index >= 0 && (children[index] as Token).skipped) index--;
    if (!lastError || lastError !== children[index]) {
      this.lastError = new Branch('error', start, end, [token]);
      children.push(this.lastError);
      return;
    }
    for (const between of children.splice(index + 1)) lastError.children.push(between);
    lastError.children.push(token);
    lastError.end = end;
  }
}

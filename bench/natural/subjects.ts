// The timed loops. Only types are imported from the libraries, so a process loads just its own.
import type moo from 'moo';
import type { Lexer, LexOptions } from 'portlex';
import { Digest, type Subject } from '../harness/index.js';
import { type Scanner, Sink } from '../lexers/sink.js';

export interface Twin {
  default: moo.Lexer;
  /** moo cannot drop tokens, so this names those that the Portlex grammar skips. */
  isSkipped(type: string | undefined): boolean;
}

/** Kinds to compare under another name, or with `null` not at all. */
type Kinds = Record<string, string | null>;

export interface Check {
  kinds?: Kinds;
  /** A kind that must occur, to show that the rule being measured fires. */
  needs?: string;
}

export class CheckedDigest extends Digest {
  readonly seen = new Set<string>();

  constructor(private readonly kinds: Kinds = {}) {
    super();
  }

  override add(kind: string, ...fields: (number | string)[]): void {
    this.seen.add(kind);
    const name = this.kinds[kind];
    if (name !== null) super.add(name ?? kind, ...fields);
  }
}

export function subject(scan: Scanner, source: string, { kinds, needs }: Check = {}): Subject {
  // Decoded afresh, it is one flat string, as a file's text would be.
  const bytes = Buffer.from(source);
  const text = bytes.toString();
  const sink = new Sink();
  return {
    bytes: bytes.length,
    run: () => scan(text, sink),
    result() {
      const digest = new CheckedDigest(kinds);
      scan(text, new Sink(digest));
      if (needs && !digest.seen.has(needs)) throw new Error(`the input has no "${needs}" token`);
      return digest;
    },
  };
}

export function tokenize(lexer: Lexer, options?: LexOptions): Scanner {
  return (text, sink) => {
    const list = lexer.tokenize(text, options);
    if (!sink.digest) return;
    for (let i = 0; i < list.length; i++) sink.span(list.kindAt(i), list.startAt(i), list.endAt(i));
  };
}

export function tokens(lexer: Lexer): Scanner {
  return (text, sink) => {
    for (const token of lexer.tokens(text)) {
      sink.token(token.kind, token.text, token.line, token.column);
    }
  };
}

/** While timed it only calls `next()` and keeps nothing, which is moo's fastest use. */
export function mooNext({ default: lexer, isSkipped }: Twin): Scanner {
  return (text, sink) => {
    lexer.reset(text);
    if (!sink.digest) {
      while (lexer.next());
      return;
    }
    for (let token = lexer.next(); token; token = lexer.next()) {
      if (isSkipped(token.type)) continue;
      sink.span(token.type as string, token.offset, token.offset + token.text.length);
    }
  };
}

export function mooTokens({ default: lexer, isSkipped }: Twin): Scanner {
  return (text, sink) => {
    lexer.reset(text);
    for (let token = lexer.next(); token; token = lexer.next()) {
      if (isSkipped(token.type)) continue;
      sink.token(token.type as string, token.text, token.line - 1, token.col - 1);
    }
  };
}

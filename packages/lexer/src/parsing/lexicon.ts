/** All that a parser may know of a lexer. */

import { type Compiled, compiledOf } from '../runtime/compiled.js';
import type { Lexer, LexerInput, LexOptions } from '../runtime/lexer.js';
import { mayGive } from '../runtime/machine/may-give.js';
import { codeOf } from '../runtime/program/code.js';
import type { ParsableProgram, StepProgram } from '../runtime/program/program.js';
import type { TokenRule } from '../runtime/program/token-rule.js';
import type { Context } from '../runtime/scanning/context.js';
import type { Run, TokenSource } from '../runtime/scanning/token-source.js';
import { listContentsOf } from '../runtime/tokens/list-contents.js';
import { BaseTokenStream, type TokenStream } from '../runtime/tokens/token-stream.js';
import { ListSource, StreamSource } from './sources.js';

/** A document has a method under this key, so that a parser need not import documents. */
export const DOCUMENT_TEXT: unique symbol = Symbol('document text');

export interface DocumentText {
  readonly lexer: object;
  readonly text: string;
  readonly options: LexOptions;
}

export const documentTextOf = (input: unknown): DocumentText | undefined =>
  (input as { [DOCUMENT_TEXT]?(): DocumentText } | undefined)?.[DOCUMENT_TEXT]?.();

export const isTokenStream = (input: unknown): input is TokenStream =>
  BaseTokenStream.runOf(input) !== undefined;

/** The kinds that a lexer with `indentation` gives. */
export interface LayoutKinds {
  readonly newline: string;
  readonly indent: string;
  readonly dedent: string;
}

export class Lexicon {
  readonly program: ParsableProgram;
  /** By id. */
  readonly rules: readonly TokenRule[];
  /** The rules whose tokens a parser can match. */
  readonly visible: readonly TokenRule[];
  readonly layout: LayoutKinds | undefined;

  private constructor(
    readonly lexer: Lexer,
    readonly compiled: Compiled,
  ) {
    const { program } = compiled;
    this.program = program;
    const { rules, error, indentation } = program;
    this.rules = rules;
    this.visible = rules.filter((rule) => !rule.skipped && !rule.isError && rule !== error);
    this.layout = indentation && {
      newline: indentation.lastNewline.kind,
      indent: indentation.indent.kind,
      dedent: indentation.dedent.kind,
    };
  }

  /** Undefined for anything but a lexer from this copy of the library. */
  static of(lexer: Lexer): Lexicon | undefined {
    const compiled = compiledOf(lexer);
    return compiled && new Lexicon(lexer, compiled);
  }

  /** False only if no token of the rule can have this text. It runs none of the user's code. */
  mayGive(rule: TokenRule, text: string): boolean {
    const { builder } = this.program;
    const words = builder.isWordList(rule) ? builder.spellingsOf(rule) : undefined;
    return words ? words.includes(rule.spellingOf?.(text) ?? text) : mayGive(rule, text);
  }

  /**
   * Whether it can match on no character, and so only at the end, as `rule(eof, { empty: true })`.
   */
  marksEnd({ codeBuilder, codeWithEmpty, changesMode }: TokenRule): boolean {
    if (changesMode || !codeWithEmpty) return false;
    return codeOf(codeBuilder, codeWithEmpty).first === 0n;
  }

  /** Every text of the rule, if it is only a choice of literals. */
  spellingsOf(rule: TokenRule): readonly string[] | undefined {
    return this.program.builder.spellingsOf(rule);
  }

  /**
   * Short texts for the rule's tokens. Those that need a certain context come last, and may be
   * wrong.
   */
  examplesOf(rule: TokenRule): readonly string[] {
    const samples = this.program.builder.samplesOf(rule);
    const sure = samples.filter((text) => this.gives(rule, text));
    return sure.length > 0 ? sure : samples;
  }

  /** Whether this text, by itself, is one token of the rule's kind in a mode that has the rule. */
  gives(rule: TokenRule, text: string): boolean {
    return this.program.modes.some(({ name: mode, rules, fallback }) => {
      if (!rules.includes(rule) && rule !== fallback) return false;
      try {
        const token = this.lexer.tokens(text, { mode, recover: true, keepSkipped: true }).next();
        return token?.kind === rule.kind && token.text === text;
      } catch {
        // The user's functions need not be ready for a text that is out of its context.
        return false;
      }
    });
  }

  /** Whether the mode of this context has the rule, and the rule's `after` and `notAfter` allow it there. */
  allows(rule: TokenRule, { mode, previous }: Context): boolean {
    const { rules, fallback } = this.program.modes[mode];
    const isInMode = rules.includes(rule) || rule === fallback;
    return isInMode && this.program.builder.mayFollow(rule, previous);
  }

  /** The tokens of a text, bytes, a reader, a token stream, a token list or a document. */
  open(input: unknown, options: LexOptions | undefined): TokenSource {
    const streamed = BaseTokenStream.runOf(input);
    if (streamed) {
      this.requireOwn(streamed.program, 'token stream');
      return new StreamSource(input as TokenStream, streamed);
    }
    const list = listContentsOf(input);
    if (list) {
      this.requireOwn(list.scanner.program, 'token list');
      return new ListSource(list);
    }
    if (Array.isArray(input)) {
      throw new TypeError(
        'a parser cannot read an array of tokens. Give it the text, a list from lexer.tokenize(text), or a token stream from lexer.tokens(text).',
      );
    }
    const document = documentTextOf(input);
    if (document) this.requireOwn(compiledOf(document.lexer)?.program, 'document');
    const settings = { ...(document?.options ?? options), recover: true, keepSkipped: false };
    const stream = this.lexer.tokens(document?.text ?? (input as LexerInput), settings);
    return BaseTokenStream.runOf(stream) as Run;
  }

  requireOwn(program: StepProgram | undefined, what: string): void {
    if (program === this.program) return;
    throw new TypeError(`that ${what} is from another lexer than the parser`);
  }
}

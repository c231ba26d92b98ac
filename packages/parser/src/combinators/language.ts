import type { Lexer, Token } from '@portlex/lexer';
import { GrammarError, isTokenStream, Lexicon, quote } from '@portlex/lexer/internal';
import { compile, type Marks, type ParserProgram } from '../compiler/compile.js';
import { flag, inOrder, type Node, node, step } from '../compiler/nodes.js';
import { inOrderWith } from '../errors/report.js';
import { RecoveringHistory } from '../recovery/recovering-history.js';
import { Machine } from '../runtime/machine.js';
import { Op, Then } from '../runtime/program.js';
import { initialState } from '../runtime/state.js';
import { TokenBuffer } from '../runtime/token-buffer.js';
import { terminalFor } from './terminals.js';

const DEFAULT_MAX_DEPTH = 10_000;

interface Settings {
  readonly maxDepth?: number | undefined;
}

function checkDepth(maxDepth: number): number {
  if (maxDepth >= 1 && Math.floor(maxDepth) === maxDepth) return maxDepth;
  const got = typeof maxDepth === 'string' ? quote(maxDepth) : maxDepth;
  throw new RangeError(`maxDepth must be a whole number above zero, but got ${got}`);
}

/** What the parsers of one `parsersFor` share: the lexer, and the programs compiled so far. */
export class Language {
  readonly lexicon: Lexicon;
  private readonly maxDepth: number;
  private readonly programs = new WeakMap<Node, Partial<Record<Marks | 'stream', ParserProgram>>>();

  /** By a stream's token: the parser that last recovered in front of it without moving. */
  private readonly stalled = new WeakMap<object, Node>();

  constructor(lexer: Lexer, { maxDepth = DEFAULT_MAX_DEPTH, ...others }: Settings) {
    const lexicon = Lexicon.of(lexer);
    if (!lexicon) {
      const remedy =
        typeof lexer?.tokens === 'function'
          ? ' of the same copy of Portlex. For a built lexer, define its parsers in its grammar, and build with --bundle'
          : '';
      throw new TypeError(`parsersFor needs a lexer made by defineLexer${remedy}`);
    }
    const [unknown] = Object.keys(others);
    if (unknown) throw new TypeError(`parsersFor has no option ${quote(unknown)}. Use maxDepth.`);
    this.lexicon = lexicon;
    this.maxDepth = checkDepth(maxDepth);
  }

  token(word: string, text?: string): { node: Node; description: string } {
    if (typeof word !== 'string' || !(text === undefined || typeof text === 'string')) {
      throw new TypeError('token needs a kind or a text, or both, as strings');
    }
    const terminal = terminalFor(this.lexicon, word, text);
    const item = node({ type: 'token', terminal, hasValue: true });
    return { node: item, description: quote(text ?? word) };
  }

  depthLimit(options: Settings | undefined): number {
    return checkDepth(options?.maxDepth ?? this.maxDepth);
  }

  parse(root: Node, input: unknown, options?: Settings): object {
    const maxDepth = this.depthLimit(options);
    const isStream = isTokenStream(input);
    const program = this.programFor(root, isStream ? 'stream' : 'none');
    const tokens = new TokenBuffer(this.lexicon.open(input, options as object), program.classes);
    const machine = new Machine(tokens, maxDepth);
    const history = new RecoveringHistory(program, tokens, machine);
    const { status, state } = machine.run(initialState(program), history, true);
    const isAccepted = status === 'accepted';
    tokens.finish(isAccepted ? state.position : (history.failure?.position ?? 0));
    const isClean = history.errors.length === 0 && state.log === undefined;
    const errors = isClean ? [] : inOrderWith(history.errors, state.log);
    if (isStream && isAccepted && state.position === 0 && history.errors.length > 0) {
      this.noteStall(root, tokens.holderAt(0) && tokens.tokenAt(0));
    }
    tokens.close();
    return { ok: errors.length === 0, value: isAccepted ? state.value : undefined, errors };
  }

  /** For all of an input, with these marks; or for one match at the start of a stream. */
  programFor(root: Node, use: Marks | 'stream'): ParserProgram {
    let programs = this.programs.get(root);
    if (!programs) {
      programs = {};
      this.programs.set(root, programs);
    }
    programs[use] ??=
      use === 'stream'
        ? compile(this.lexicon, inOrder(root), 'none')
        : compile(this.lexicon, toTheEnd(root), use);
    return programs[use];
  }

  /** To stay put once is right, as for a missing item. To do so again is a loop that never ends. */
  private noteStall(root: Node, token: Token | undefined): void {
    if (!token) return;
    if (this.stalled.get(token) === root) {
      throw new GrammarError(
        `recovery has twice stopped in front of ${quote(token.text || token.kind)} at ${token.line + 1}:${token.column + 1} without reading a token, so a loop over this parser would never end. Consume that token between the calls, or list it under through.`,
      );
    }
    this.stalled.set(token, root);
  }
}

const toTheEnd = (root: Node): Node =>
  inOrder(root, flag(Then.Push), node({ type: 'end' }), step(Op.Pop));

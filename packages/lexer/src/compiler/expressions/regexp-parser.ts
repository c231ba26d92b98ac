/**
 * Reads the source of a RegExp. The host has accepted it, so nothing is checked here. That makes
 * this a twentieth of the size of a validating parser, which would take longer to load and run than
 * all the rest of defining a lexer. The tests hold it to regexpp.
 */

import { isHighSurrogate, joinSurrogates, unitsIn } from '@portlex/reader-core/internal';

export interface Character {
  readonly type: 'character';
  readonly value: number;
}

/** `raw` is its source. Only the host knows the members of a `hostClass`. */
export type ClassNode = { readonly raw: string } & (
  | { readonly type: 'class'; readonly negate: boolean; readonly members: readonly Member[] }
  | { readonly type: 'any' | 'digit' | 'space' | 'word'; readonly negate: boolean }
  | { readonly type: 'hostClass' }
);

export type Member =
  Character | ClassNode | { readonly type: 'range'; readonly low: number; readonly high: number };

export type Alternatives = readonly (readonly RegExpNode[])[];

/** `index` is 0 unless it captures. `adds` and `removes` are its modifier flags. */
export interface GroupNode {
  readonly type: 'group';
  readonly alternatives: Alternatives;
  readonly index: number;
  readonly name: string | undefined;
  readonly adds: string;
  readonly removes: string;
}

export type RegExpNode =
  | Character
  | ClassNode
  | GroupNode
  | {
      readonly type: 'lookahead' | 'lookbehind';
      readonly alternatives: Alternatives;
      readonly negate: boolean;
    }
  | { readonly type: 'start' | 'end' | 'boundary'; readonly negate: boolean }
  | { readonly type: 'backreference'; readonly raw: string; readonly target: number | string }
  | {
      readonly type: 'repeat';
      readonly item: RegExpNode;
      readonly min: number;
      readonly max: number;
      readonly greedy: boolean;
    };

/** How a RegExp is to be read, where that is not the usual way. */

const CONTROLS = 'tnvfr';
const FIRST_CONTROL = 9;
const BACKSPACE = 8;
const CLASS_ESCAPES = ['digit', 'space', 'word'] as const;

const character = (value: number): Character => ({ type: 'character', value });

const nameOf = (source: string): string =>
  source.replace(/\\u(?:\{(\w+)\}|(\w{4}))/g, (_, long, short) =>
    String.fromCodePoint(Number.parseInt(long ?? short, 16)),
  );

export function parseRegExp(regexp: RegExp): Alternatives {
  return new Parser(regexp.source, regexp.flags).alternatives();
}

class Parser {
  private at = 0;
  private behindClassCount = 0;
  private readonly hasSets: boolean;
  private readonly isUnicode: boolean;
  private emptyMatch: RegExpExecArray | undefined = undefined;

  constructor(
    private readonly source: string,
    flags: string,
  ) {
    this.hasSets = flags.includes('v');
    this.isUnicode = this.hasSets || flags.includes('u');
  }

  /** Up to the end, or through a closing parenthesis. */
  alternatives(): Alternatives {
    let nodes: RegExpNode[] = [];
    const all = [nodes];
    while (this.at < this.source.length && !this.skip(')')) {
      if (this.skip('|')) {
        nodes = [];
        all.push(nodes);
      } else {
        nodes.push(this.repeated(this.atom()));
      }
    }
    return all;
  }

  private skip(text: string): boolean {
    const isNext = this.source.startsWith(text, this.at);
    if (isNext) this.at += text.length;
    return isNext;
  }

  /** `sticky` must have that flag. */
  private take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.source);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  private takeThrough(end: string): string {
    const from = this.at;
    this.at = this.source.indexOf(end, from) + 1;
    return this.source.slice(from, this.at - 1);
  }

  private repeated(item: RegExpNode): RegExpNode {
    const sign = this.source[this.at];
    let min = sign === '+' ? 1 : 0;
    let max = sign === '?' ? 1 : Number.POSITIVE_INFINITY;
    if (sign === '*' || sign === '+' || sign === '?') {
      this.at++;
    } else {
      const counts = sign === '{' && this.take(/\{(\d+)(?:,(\d*))?\}/y);
      if (!counts) return item;
      min = Number(counts[1]);
      if (counts[2] !== '') max = Number(counts[2] ?? min);
    }
    return { type: 'repeat', item, min, max, greedy: !this.skip('?') };
  }

  private atom(): RegExpNode {
    switch (this.source[this.at++]) {
      case '(':
        return this.group();
      case '[':
        return this.characterClass();
      case '.':
        return { type: 'any', negate: false, raw: '.' };
      case '^':
        return { type: 'start', negate: false };
      case '$':
        return { type: 'end', negate: false };
      case '\\':
        if (this.skip('b')) return { type: 'boundary', negate: false };
        if (this.skip('B')) return { type: 'boundary', negate: true };
        return this.backreference() ?? this.escape(false);
      default:
        this.at--;
        return this.character();
    }
  }

  private character(): Character {
    const { source, at } = this;
    const value = this.isUnicode ? (source.codePointAt(at) as number) : source.charCodeAt(at);
    this.at += unitsIn(value);
    return character(value);
  }

  private group(): RegExpNode {
    let modifiers: string | undefined;
    let name: string | undefined;
    if (this.skip('?')) {
      const type = this.skip('<') ? 'lookbehind' : 'lookahead';
      const negate = this.skip('!');
      if (negate || this.skip('=')) return { type, negate, alternatives: this.alternatives() };
      if (type === 'lookbehind') name = nameOf(this.takeThrough('>'));
      else modifiers = this.takeThrough(':');
    }
    const index = modifiers === undefined ? ++this.behindClassCount : 0;
    const [adds = '', removes = ''] = modifiers?.split('-') ?? [];
    return { type: 'group', alternatives: this.alternatives(), index, name, adds, removes };
  }

  /** Without a Unicode flag, an escape that refers to no group is a character. */
  private backreference(): RegExpNode | undefined {
    const start = this.at;
    if (!'k123456789'.includes(this.source[start])) return undefined;
    const [text] = this.take(/\d+|k<[^>]*>/y) ?? [];
    const refers =
      text !== undefined &&
      (this.isUnicode || (text[0] === 'k' ? this.groups().groups : +text < this.groups().length));
    if (refers) {
      const target = text[0] === 'k' ? nameOf(text.slice(2, -1)) : Number(text);
      return { type: 'backreference', raw: `\\${text}`, target };
    }
    this.at = start;
    return undefined;
  }

  private groups(): RegExpExecArray {
    this.emptyMatch ??= new RegExp(`|${this.source}`).exec('') as RegExpExecArray;
    return this.emptyMatch;
  }

  /** After the backslash. */
  private escape(isInClass: boolean): Character | ClassNode {
    const start = this.at - 1;
    const letter = this.source[this.at++];
    const kind = 'dswDSW'.indexOf(letter);
    if (kind >= 0) return { type: CLASS_ESCAPES[kind % 3], negate: kind >= 3, raw: `\\${letter}` };
    if (CONTROLS.includes(letter)) return character(FIRST_CONTROL + CONTROLS.indexOf(letter));
    if (letter === 'b') return character(BACKSPACE);
    if (this.isUnicode && 'pPq'.includes(letter)) {
      while (!this.skip('}')) this.member();
      return { type: 'hostClass', raw: this.source.slice(start, this.at) };
    }
    const code = this.codeAfter(letter, isInClass);
    if (code !== undefined) return character(code);
    // A `\c` with no letter after it is a backslash, and then a `c`.
    this.at = letter === 'c' ? start : start + 1;
    return this.character();
  }

  private codeAfter(letter: string, isInClass: boolean): number | undefined {
    const digits = (sticky: RegExp, base: number): number | undefined => {
      const match = this.take(sticky);
      return match ? Number.parseInt(match[1], base) : undefined;
    };
    if (letter === 'x') return digits(/([\da-f]{2})/iy, 16);
    if (letter === 'u') {
      if (this.isUnicode && this.skip('{')) return Number.parseInt(this.takeThrough('}'), 16);
      const unit = digits(/([\da-f]{4})/iy, 16);
      if (unit === undefined || !this.isUnicode || !isHighSurrogate(unit)) return unit;
      const low = digits(/\\u([dD][c-fC-F][\da-fA-F]{2})/y, 16);
      return low === undefined ? unit : joinSurrogates(unit, low);
    }
    if (letter === 'c') {
      const control = this.take(isInClass ? /\w/y : /[a-z]/iy);
      return control ? control[0].charCodeAt(0) % 32 : undefined;
    }
    if (letter < '0' || letter > '7') return undefined;
    this.at--;
    return digits(/([0-3][0-7]{0,2}|[4-7][0-7]?)/y, 8);
  }

  /** After the bracket. */
  private characterClass(): ClassNode {
    const { source } = this;
    const start = this.at - 1;
    const negate = this.skip('^');
    const members: Member[] = [];
    let hasOperator = false;
    while (!this.skip(']')) {
      if (this.hasSets && (this.skip('--') || this.skip('&&'))) hasOperator = true;
      const low = this.member();
      const afterDash = source[this.at + 1];
      if (source[this.at] !== '-' || afterDash === ']' || (this.hasSets && afterDash === '-')) {
        members.push(low);
        continue;
      }
      const dash = this.character();
      const high = this.member();
      if (low.type !== 'character' || high.type !== 'character') members.push(low, dash, high);
      else members.push({ type: 'range', low: low.value, high: high.value });
    }
    const raw = source.slice(start, this.at);
    return hasOperator ? { type: 'hostClass', raw } : { type: 'class', negate, members, raw };
  }

  private member(): Character | ClassNode {
    if (this.skip('\\')) return this.escape(true);
    return this.hasSets && this.skip('[') ? this.characterClass() : this.character();
  }
}

/**
 * A faulty entry lasts as long as it would without its mistakes, or its later lines would run on
 * their own. The lexer and `brackets` tell part of that. This asks `parse` for the rest.
 */
import type { Token } from '@portlex/lexer';
import { Lexicon } from '@portlex/lexer/internal';
import { lineEnd, lineStart } from '../editor/text.js';
import { Entry, type EntryStart, type Syntax } from './entry.js';
import { type Grammar, unlessThrown } from './grammar.js';
import type { BracketPair } from './nesting.js';
import { Outline } from './outline.js';

type AnySyntax = Syntax<Token, unknown>;

/** A parser may know these as brackets though the `brackets` option leaves them out. */
const USUAL_BRACKETS: readonly BracketPair[] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];
/** Most languages take one of these for an operand. */
const OPERANDS = ['x', '1'];
/** A line that needs more edits than this is left out. */
const MOST_EDITS = 8;

export class Mender {
  /** The entry so far with its mistakes edited out, and how much of the real one that stands for. */
  #mended = '';
  #length = 0;

  constructor(
    private readonly syntax: AnySyntax,
    private readonly start: EntryStart,
    private readonly grammar: Grammar | undefined,
  ) {}

  /** `text` is whole lines. At each call, it goes on from that of the call before. */
  isUnfinished(text: string): boolean {
    const { grammar, start } = this;
    const repaired = unlessThrown(() => grammar?.isUnfinished(text, start.mode), undefined);
    return repaired ?? (this.#isInUsualBracket(text) || this.#wantsMoreOnceEdited(text));
  }

  #isInUsualBracket(text: string): boolean {
    const outline = new Outline({ ...this.syntax, brackets: USUAL_BRACKETS }, this.start);
    outline.update(text);
    return outline.line(outline.indexAt(text.length)).nesting.bracket !== undefined;
  }

  /** Code written by hand cannot be repaired. It can only be tried on the text with a token changed. */
  #wantsMoreOnceEdited(text: string): boolean {
    this.#mended += text.slice(this.#length);
    this.#length = text.length;
    let best = this.#try(this.#mended);
    for (let [line, edits] = [-1, 0]; best.mistake; this.#mended = best.text) {
      const start = lineStart(best.text, best.mistake.start);
      [line, edits] = [start, start === line ? edits + 1 : 1];
      const next = edits > MOST_EDITS ? best : this.#bestEdit(best.text, best.mistake);
      // Several tokens may be missing at one place.
      const isNewMistake = next.left === best.left && next.mistake?.reason !== best.mistake.reason;
      if (next.left < best.left || isNewMistake) {
        best = next;
      } else {
        best = this.#try(
          best.text.slice(0, start) + best.text.slice(lineEnd(best.text, start) + 1),
        );
        edits = 0;
      }
    }
    return best.wantsMore;
  }

  /** The edit after which `parse` gets furthest, and of those the likeliest. */
  #bestEdit(text: string, { start, end, reason }: Mistake): Trial {
    // A space at the start of a line would be indentation.
    const before = text.slice(0, start) + (text[start - 1]?.trim() ? ' ' : '');
    const put = (word: string, to: number): Trial =>
      this.#try(before + (word && `${word} `) + text.slice(to).replace(/^[ \t]+/, ''));
    const replaced = ['', ...OPERANDS].map((word) => put(word, end));
    // An entry that is whole without its bad token, or with an operand for it, has nothing open.
    const whole = replaced.find(({ left, wantsMore }) => left < 0 && !wantsMore);
    if (whole) return whole;
    const wanted = Array.from(reason.split('found')[0].matchAll(/"(\S+?)"/g), ([, word]) => word);
    const isSeparator = (word: string): boolean => /^[;,:=]$/.test(word);
    const trials = [
      ...[...wanted.filter(isSeparator), ...OPERANDS].map((word) => put(word, start)),
      ...replaced,
      ...this.#respellings(text, start, end).map((each) => this.#try(each)),
      ...wanted.filter((word) => !isSeparator(word)).map((word) => put(word, start)),
    ];
    return trials.reduce((one, other) => (other.left < one.left ? other : one));
  }

  /** The text with a keyword of the same initial in place of the first word on the mistake's line. */
  #respellings(text: string, start: number, end: number): string[] {
    const first = lineStart(text, start);
    const [head, blanks, word] = /^([ \t]*)(\p{L}*)/u.exec(text.slice(first, end)) as string[];
    return this.#keywords()
      .filter((each) => each[0].toLowerCase() === word[0]?.toLowerCase() && each !== word)
      .map((each) => text.slice(0, first) + blanks + each + text.slice(first + head.length));
  }

  #keywords(): readonly string[] {
    const lexicon = Lexicon.of(this.syntax.lexer);
    return lexicon?.visible.flatMap((rule) => lexicon.spellingsOf(rule) ?? []) ?? [];
  }

  #try(text: string): Trial {
    const entry = new Entry(this.syntax, this.start);
    const outcome = unlessThrown(() => entry.add(text), undefined);
    if (outcome && outcome.status !== 'invalid') {
      return { text, left: -1, wantsMore: outcome.status === 'incomplete' };
    }
    // An exception has no place, so the newest line gets the blame.
    const last = Math.max(0, text.trimEnd().length - 1);
    const { offset, end, reason } = outcome?.error ?? { offset: last, end: last, reason: '' };
    const start = Math.min(offset, text.length - 1);
    // A line end stays, whatever is put in front of it.
    const mistake = {
      start,
      end: Math.min(Math.max(end, start + 1), lineEnd(text, start)),
      reason,
    };
    const left = outcome ? text.length - start : Infinity;
    return { text, left, wantsMore: false, mistake: text.trim() === '' ? undefined : mistake };
  }
}

interface Mistake {
  readonly start: number;
  readonly end: number;
  readonly reason: string;
}

interface Trial {
  readonly text: string;
  /** How much of the text `parse` did not get through. */
  readonly left: number;
  readonly wantsMore: boolean;
  readonly mistake?: Mistake | undefined;
}

/** Runs the simplest patterns that a `chain` can choose, such as `seq(until(tag), tag)`, as they are. */
import type { Callback, Syntax } from '../syntax.js';

export type Transform = Callback<unknown>;

const LONE_SURROGATE = /[\ud800-\udfff]/u;
const MOST_PARTS = 32;

/** A literal to pass, and whether to pass all that comes before it too. */
interface Passage {
  readonly text: string;
  readonly searches: boolean;
}

/** A pattern of literals, and of `until`s that are each followed by their end. */
export class Delimited {
  private constructor(
    private readonly model: Syntax,
    private readonly steps: readonly Passage[],
  ) {}

  static from(model: Syntax): Delimited | undefined {
    const steps: Passage[] = [];
    const parts = [model];
    let awaited: string | undefined;
    for (let count = 0, part = parts.pop(); part; part = parts.pop()) {
      if (++count > MOST_PARTS) return undefined;
      if (part.type === 'seq') {
        parts.push(...part.items.slice(0, MOST_PARTS).reverse());
      } else if (part.type === 'until' && part.item.type === 'literal' && awaited === undefined) {
        awaited = part.item.text;
      } else if (part.type === 'literal' && (awaited ?? part.text) === part.text) {
        if (LONE_SURROGATE.test(part.text)) return undefined;
        steps.push({ text: part.text, searches: awaited !== undefined });
        awaited = undefined;
      } else if (WRAPPERS.includes(part.type) && 'item' in part) {
        parts.push(part.item);
      } else {
        return undefined;
      }
    }
    return awaited === undefined ? new Delimited(model, steps) : undefined;
  }

  /** Whether `syntax` differs from it only in its `map` functions, which are added to `maps`. */
  fits(syntax: Syntax, maps: Transform[], model = this.model): boolean {
    let ours = model as Wrapper;
    let theirs = syntax as Wrapper;
    for (; ; ours = ours.item as Wrapper, theirs = theirs.item as Wrapper) {
      const { type } = theirs;
      if (type !== ours.type) return false;
      if (type === 'literal') return theirs.text === (ours as typeof theirs).text;
      if (type === 'map') maps.push(theirs.run);
      if (type !== 'seq') continue;
      const { items } = theirs;
      const models = (ours as typeof theirs).items;
      if (models.length !== items.length) return false;
      for (let i = 0; i < items.length; i++)
        if (!this.fits(items[i], maps, models[i])) return false;
      return true;
    }
  }

  /** The index where a match at `start` ends, or -1 if `text` holds none. */
  endIn(text: string, start: number): number {
    let index = start;
    for (const { text: literal, searches } of this.steps) {
      if (searches) index = text.indexOf(literal, index);
      if (searches ? index < 0 : !text.startsWith(literal, index)) return -1;
      index += literal.length;
    }
    return index;
  }

  /** The value of the match at `start`, with the functions that `fits` gave. */
  valueIn(text: string, start: number, maps: readonly Transform[]): unknown {
    let index = start;
    let nextMap = 0;
    /** Gives the values that a part leaves. A map whose value is not wanted is not called. */
    const pass = (part: Syntax, isWanted: boolean): unknown[] => {
      const from = index;
      if (part.type === 'seq') return part.items.flatMap((item) => pass(item, isWanted));
      if (part.type === 'literal') {
        index += part.text.length;
      } else if (part.type === 'until') {
        index = text.indexOf((part.item as Syntax & { text: string }).text, index);
      } else {
        const map = part.type === 'map' && isWanted ? maps[nextMap] : undefined;
        if (part.type === 'map') nextMap++;
        const keeps = part.type !== 'drop' && part.type !== 'text';
        const values = pass((part as Wrapper).item, isWanted && keeps);
        if (part.type === 'drop') return [];
        if (part.type === 'list') return [values];
        if (keeps) return map ? [map(values[0])] : values;
      }
      return [text.slice(from, index)];
    };
    return pass(this.model, true)[0];
  }
}

type Wrapper = Syntax & { readonly item: Syntax };

const WRAPPERS: readonly string[] = ['map', 'list', 'text', 'drop', 'label'];

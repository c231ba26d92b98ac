/** Shows any value, on one line or as an outline. */
import { LexedToken } from '@portlex/lexer/internal';
import { MOST } from '../messages.js';
import type { Branches } from './outline.js';
import { cell, clipped, describeThrown } from './wording.js';

type Entry = readonly [key: string, value: unknown];

/** Stands for the value of a getter that threw. */
class Thrown {
  constructor(readonly error: unknown) {}
}

/** An entry of a `Map`, which is shown apart if its key has parts of its own. */
class MapEntry {
  constructor(
    readonly key: unknown,
    readonly value: unknown,
  ) {}
}

const TOKEN_FIELDS = ['kind', 'text', 'value', 'start', 'end'];
const DEEPEST_PREVIEW = 8;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isList = (value: unknown): value is ArrayLike<unknown> & Iterable<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && Symbol.iterator in value);

function read(object: object, key: PropertyKey): unknown {
  try {
    return Reflect.get(object, key);
  } catch (error) {
    return new Thrown(error);
  }
}

/** Undefined for a value that is written by its parts. */
function plainText(value: unknown, room: number): string | undefined {
  if (typeof value === 'string') return JSON.stringify(clipped(value, room));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${value.name || '(anonymous)'}]`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Thrown) return `throws ${describeThrown(value.error)}`;
  if (value instanceof LexedToken) return `${value.kind} ${plainText(value.text, room)}`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  return value instanceof Error || value instanceof RegExp ? String(value) : undefined;
}

/** Made one at a time, since a preview wants only the first few. */
function* entriesOf(value: object): Generator<Entry> {
  let index = 0;
  if (value instanceof Map) {
    for (const [key, item] of value) {
      yield isObject(key) ? [String(index), new MapEntry(key, item)] : [preview(key), item];
      index++;
    }
  } else if (isList(value) || value instanceof Set) {
    for (const item of value) yield [String(index++), item];
  } else if (!(value instanceof Thrown)) {
    const isShown = (key: PropertyKey): boolean =>
      Object.prototype.propertyIsEnumerable.call(value, key);
    const keys =
      value instanceof LexedToken ? TOKEN_FIELDS : Reflect.ownKeys(value).filter(isShown);
    for (const key of keys) {
      const isBare = typeof key === 'symbol' || /^[\w$]+$/.test(key);
      yield [isBare ? String(key) : JSON.stringify(key), read(value, key)];
    }
  }
}

function classOf(value: object): string {
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  if (value instanceof Map || value instanceof Set) return `${name}(${value.size}) `;
  return name === 'Object' || name === 'Array' ? '' : `${name} `;
}

/** On one line of about `room` units. `…` stands for whatever is left out. */
export function preview(value: unknown, room: number = MOST.cell, outer: unknown[] = []): string {
  const plain = plainText(value, Math.max(room, 1));
  if (plain !== undefined || !isObject(value)) return plain ?? '';
  if (outer.includes(value)) return '[Circular]';
  const inner = (item: unknown, left: number): string => preview(item, left, [...outer, value]);
  if (value instanceof MapEntry)
    return `${inner(value.key, room / 2)} => ${inner(value.value, room / 2)}`;
  const [open, close] = isList(value) ? '[]' : '{}';
  const link = value instanceof Map ? ' => ' : ': ';
  let text = classOf(value) + open;
  let comma = '';
  for (const [key, item] of entriesOf(value)) {
    text += comma;
    if (text.length >= room || outer.length >= DEEPEST_PREVIEW) return `${text}…${close}`;
    if (!(isList(value) || value instanceof Set || item instanceof MapEntry)) text += key + link;
    text += inner(item, room - text.length);
    comma = ', ';
  }
  return text + close;
}

/** A value where it stands in another. */
export interface Field {
  readonly key: string;
  readonly value: unknown;
  readonly outer?: Field;
}

/** A string that is too long for one row unfolds into pieces of this length. */
const PIECE = MOST.cell / 2;

function isCircular({ value, outer }: Field): boolean {
  if (!isObject(value)) return false;
  let field = outer;
  while (field && field.value !== value) field = field.outer;
  return field !== undefined;
}

function piecesOf(text: string): Entry[] {
  const pieces = text.matchAll(new RegExp(`.{1,${PIECE}}`, 'gsu'));
  return Array.from(pieces, (piece) => [`at ${piece.index}`, piece[0]]);
}

export const VALUE_BRANCHES: Branches<Field> = {
  hasChildren(field) {
    const { value } = field;
    if (typeof value === 'string') return value.length > MOST.cell;
    return isObject(value) && !entriesOf(value).next().done && !isCircular(field);
  },
  childrenOf(outer) {
    const entries =
      typeof outer.value === 'string' ? piecesOf(outer.value) : entriesOf(outer.value as object);
    return Array.from(entries, ([key, value]) => ({ key, value, outer }));
  },
  startsOpen: ({ value }) => isObject(value) && !(value instanceof LexedToken),
  describe(field) {
    const { key, value } = field;
    const [start, end] = ['start', 'end'].map((name) => isObject(value) && read(value, name));
    const hasSpan = typeof start === 'number' && typeof end === 'number';
    return {
      label: cell(key),
      detail: isCircular(field) ? '[Circular]' : cell(preview(value)),
      match: hasSpan ? { start, end, diagram: '' } : undefined,
    };
  },
};

/** The list without the zeros at its end. */
export function trimmed<List extends readonly unknown[]>(list: List): List {
  return list.slice(0, list.findLastIndex((item) => item !== 0) + 1) as readonly unknown[] as List;
}

export const listOrZero = <T>(list: readonly T[]): readonly T[] | 0 => (list.length > 0 ? list : 0);

/** Numbers values from 0, so that those with the same JSON share a number. */
export class Numbering<Value> {
  readonly values: Value[] = [];
  private readonly numbers = new Map<string, number>();

  of(value: Value): number {
    const key = JSON.stringify(value);
    if (!this.numbers.has(key)) this.numbers.set(key, this.values.push(value) - 1);
    return this.numbers.get(key) as number;
  }
}

/** The same choices on every run, from a xorshift generator with a fixed seed. */
export class Random {
  #state = 0x2545f491;

  below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) % limit;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }
}

/** Joins generated lines until they fill a megabyte, or 30 KB in a smoke run. */
export function generate(smoke: boolean, line: (random: Random, index: number) => string): string {
  const random = new Random();
  const lines: string[] = [];
  for (let left = smoke ? 30_000 : 1_000_000; left > 0; ) {
    const next = `${line(random, lines.length)}\n`;
    lines.push(next);
    left -= next.length;
  }
  return lines.join('');
}

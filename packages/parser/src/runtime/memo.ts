/** Results by position. Positions that no choice can return to are dropped as the parse goes on. */
export class Memo<Entry> {
  private readonly entries = new Map<number, Entry>();
  private keptFrom = 0;

  get(position: number): Entry | undefined {
    return this.entries.size === 0 ? undefined : this.entries.get(position);
  }

  set(position: number, entry: Entry): void {
    this.entries.set(position, entry);
  }

  forgetBefore(keep: number): void {
    const { entries, keptFrom } = this;
    if (keep <= keptFrom) return;
    this.keptFrom = keep;
    if (keep - keptFrom < entries.size) {
      for (let position = keptFrom; position < keep; position++) entries.delete(position);
    } else {
      for (const position of entries.keys()) if (position < keep) entries.delete(position);
    }
  }
}

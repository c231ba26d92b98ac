import { IGNORED, type Omissions } from '../folders/search.js';
import { counted } from '../io/progress.js';
import type { Terminal } from '../io/terminal.js';

const MOST_FOLDERS_NAMED = 5;

/** The counts in the last line of `check`. */
export class Summary implements Omissions {
  errors = 0;
  checked = 0;
  failed = 0;
  passedOver = 0;
  #unlisted = 0;
  readonly #reasons: Map<string, number>;
  readonly #foldersLeft: string[] = [];

  /** `usualReason` for passing over a file is listed first. */
  constructor(
    private readonly terminal: Terminal,
    usualReason: string,
  ) {
    this.#reasons = new Map([usualReason, IGNORED].map((reason) => [reason, 0]));
  }

  passOver(reason: string): void {
    this.passedOver++;
    this.#reasons.set(reason, (this.#reasons.get(reason) ?? 0) + 1);
  }

  leaveOut(folderName: string): void {
    this.#foldersLeft.push(folderName);
  }

  cannotList(error: unknown): void {
    this.#unlisted++;
    this.terminal.reportFailure(error);
  }

  /** It starts with "0 errors" only if nothing failed. */
  describe(hasSearched: boolean): string {
    const failures = [
      this.failed > 0 && `${counted(this.failed, 'file')} could not be read`,
      this.#unlisted > 0 && `${counted(this.#unlisted, 'folder')} could not be read`,
    ].filter(Boolean);
    const checked = `${counted(this.checked, 'file')} checked`;
    const counts =
      this.errors === 0 && failures.length > 0
        ? [...failures, checked]
        : [counted(this.errors, 'error'), checked, ...failures];
    if (hasSearched || this.passedOver > 0) counts.push(this.#describeFiles());
    if (this.#foldersLeft.length > 0) counts.push(this.#describeFolders());
    return counts.join(', ');
  }

  #describeFiles(): string {
    const reasons = [...this.#reasons].flatMap(([why, count]) => (count ? `${count} ${why}` : []));
    const why = reasons.length > 0 ? ` (${reasons.join(', ')})` : '';
    return `${counted(this.passedOver, 'file')} passed over${why}`;
  }

  #describeFolders(): string {
    const names = [...new Set(this.#foldersLeft)];
    const shown = names
      .slice(0, MOST_FOLDERS_NAMED)
      .concat(names.length > MOST_FOLDERS_NAMED ? '...' : []);
    return `${counted(this.#foldersLeft.length, 'folder')} left out (${shown.join(', ')})`;
  }
}

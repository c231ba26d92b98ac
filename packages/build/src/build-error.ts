/** A grammar cannot be built. Each of `complaints` names a cause and its place. */
export class BuildError extends Error {
  /** The files of the grammar, as far as they are known. A change to one may mend it. */
  files: readonly string[] = [];

  constructor(readonly complaints: readonly string[]) {
    super(complaints.join('\n'));
  }
}

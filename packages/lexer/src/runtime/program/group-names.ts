type Texts = (string | undefined)[];

/** The name and the index of each of a RegExp's named groups. */
export type GroupNames = readonly (readonly [name: string, index: number])[];

/** The one `map` that the compiler makes itself. It keeps `groupNames`, so that it can be stored. */
export interface GroupNamer {
  (texts: unknown): unknown;
  readonly groupNames: GroupNames;
}

/** Adds `groups` to the texts of a match, as `exec` does. */
export function groupNamer(groupNames: GroupNames): GroupNamer {
  const name = (texts: unknown): unknown => {
    let groups: Record<string, string | undefined> | undefined;
    for (const [name, index] of groupNames) {
      groups ??= Object.create(null) as Record<string, undefined>;
      groups[name] ??= (texts as Texts)[index];
    }
    return Object.assign(texts as Texts, { groups });
  };
  return Object.assign(name, { groupNames });
}

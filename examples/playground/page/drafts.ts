/** The presets and the links that were opened in this tab, with the user's edits to each. */
import type { Draft, Preset } from '../messages.js';

/** Put in by the build. */
declare const PRESETS: readonly Preset[];

const LINKS_KEY = 'links';

function stored<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

function store(key: string, value: unknown): boolean {
  try {
    sessionStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export class Drafts {
  readonly #links = stored<Preset[]>(LINKS_KEY) ?? [];
  readonly #edits = new Map<string, Draft>();

  get presets(): readonly Preset[] {
    return [...PRESETS, ...this.#links];
  }

  /** A link is a preset whose id is its fragment. */
  addLink(id: string, draft: Draft): Preset {
    const known = this.#links.find((link) => link.id === id);
    if (known) return known;
    const title = `Shared link${this.#links.length > 0 ? ` ${this.#links.length + 1}` : ''}`;
    const link = { ...draft, id, title };
    this.#links.push(link);
    store(LINKS_KEY, this.#links);
    return link;
  }

  draftOf(preset: Preset): Draft {
    const draft = this.#edits.get(preset.id) ?? stored<Draft>(preset.id) ?? preset;
    this.#edits.set(preset.id, draft);
    return draft;
  }

  isEdited(preset: Preset): boolean {
    const { grammar, input, parser } = this.draftOf(preset);
    // The grammar's editor reads every line end as LF.
    const isSameGrammar =
      grammar === preset.grammar || grammar === preset.grammar.replace(/\r\n?/g, '\n');
    return !isSameGrammar || input !== preset.input || parser !== preset.parser;
  }

  /** False if the browser has no room, so that the edits will not outlast a reload. */
  save({ id }: Preset, draft: Draft): boolean {
    this.#edits.set(id, draft);
    return store(id, draft);
  }
}

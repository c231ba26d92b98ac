/** Draws the rows of an outline that the worker holds: see worker/outline.ts. It is one tab stop. */
import type { OutlineCommand, OutlineName, OutlinePage, OutlineRow } from '../messages.js';
import { button, byId, element, ROW_KEYS, scrollToRow } from './dom.js';
import type { MatchActions } from './tokens.js';

/** In a deep outline the indentation starts this many levels above the chosen row, and stops below it. */
const LEVELS_ABOVE = 10;
const MOST_INDENT = 20;
const VERBS = new Map(
  Object.entries({ ArrowRight: 'in', ArrowLeft: 'out', '*': 'unfold' } as const),
);

export class OutlineView {
  readonly #panel: HTMLElement;
  readonly #list = element('div', 'outline');
  readonly #earlier = button('', () => this.#turn(-1), 'action');
  readonly #later = button('', () => this.#turn(this.#page?.rows.length ?? 0), 'action');
  readonly #note = element('p', '');
  #page: OutlinePage | undefined;

  constructor(
    private readonly name: OutlineName,
    private readonly navigate: (command: OutlineCommand) => Promise<OutlinePage | undefined>,
    private readonly actions: MatchActions,
  ) {
    this.#panel = byId(name);
    this.#panel.append(this.#note, this.#earlier, this.#list, this.#later);
    // The arrow keys go past the ends of a page.
    this.#earlier.tabIndex = this.#later.tabIndex = -1;
    Object.assign(this.#list, { role: 'tree', ariaLabel: `The ${name}`, tabIndex: 0 });
    this.#list.onkeydown = (event) => {
      const at = ROW_KEYS.get(event.key);
      const verb = VERBS.get(event.key);
      if (event.altKey || !(at || verb || event.key === 'Enter')) return;
      event.preventDefault();
      if (at) void this.#obey({ verb: 'move', at });
      else if (verb) void this.#obey({ verb });
      else void this.#obey({ verb: 'move', at: 0 }, actions.edit);
    };
  }

  /** Says why there is nothing to show. */
  clear(note: string): void {
    this.show({ rows: [], first: 0, chosen: 0, rowCount: 0 });
    this.#note.textContent = note;
  }

  show(page: OutlinePage): void {
    this.#page = page;
    const { rows, first, chosen, rowCount } = page;
    const base = Math.max((rows[chosen - first]?.level ?? 0) - LEVELS_ABOVE, 1);
    this.#list.replaceChildren(...rows.map((row, at) => this.#draw(row, first + at, base)));
    this.#list.setAttribute('aria-activedescendant', `${this.name}-${chosen}`);
    this.#list.hidden = rows.length === 0;
    this.#note.hidden = rows.length > 0;
    for (const [more, count, where] of [
      [this.#earlier, first, 'above'],
      [this.#later, rowCount - first - rows.length, 'below'],
    ] as const) {
      more.hidden = count <= 0;
      more.textContent = `${count.toLocaleString('en')} more ${where}`;
    }
    this.scrollToChosen();
  }

  scrollToChosen(): void {
    const row = this.#list.querySelector('[aria-selected=true]');
    if (row) scrollToRow(row);
  }

  #draw(row: OutlineRow, index: number, base: number): HTMLElement {
    const twisty = element('span', 'twisty');
    twisty.ariaHidden = 'true';
    const label = element('span', row.label === 'error' ? 'label error' : 'label', row.label);
    const line = element('div', '', twisty, label, ' ', element('span', 'detail', row.detail));
    const indent = Math.max(0, Math.min(row.level - base, MOST_INDENT));
    if (base + indent !== row.level || base > 1) {
      label.before(element('small', 'level', `level ${row.level.toLocaleString('en')} `));
    }
    line.style.setProperty('--indent', String(indent));
    Object.assign(line, {
      id: `${this.name}-${index}`,
      role: 'treeitem',
      ariaLevel: row.level,
      ariaPosInSet: row.position,
      ariaSetSize: row.siblingCount,
      ariaExpanded: row.isOpen ?? null,
      ariaSelected: index === this.#page?.chosen,
    });
    line.onclick = ({ target, detail: clicks }) =>
      this.#obey({ verb: target === twisty || clicks === 2 ? 'toggle' : 'choose', at: index });
    return line;
  }

  /** Chooses the row at an offset from the first that is drawn. */
  #turn(offset: number): void {
    this.#list.focus({ preventScroll: true });
    void this.#obey({ verb: 'choose', at: Math.max((this.#page?.first ?? 0) + offset, 0) });
  }

  async #obey(command: OutlineCommand, then = this.actions.choose): Promise<void> {
    const page = await this.navigate(command);
    if (!page) return;
    this.show(page);
    const { match } = page.rows[page.chosen - page.first] ?? {};
    if (match) then(match);
  }
}

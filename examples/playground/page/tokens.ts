/** The table of tokens, a page at a time. It is one tab stop, and the arrow keys choose a row. */
import type { Match, Row, TokenPage, TokenPlace } from '../messages.js';
import { button, byId, counted, element, ROW_KEYS, scrollToRow } from './dom.js';

export interface MatchActions {
  /** Marks its text, and shows its diagram. */
  choose(match: Match): void;
  /** Also selects that text, and moves the focus there. */
  edit(match: Match): void;
}

export class TokenTable {
  readonly #table = byId<HTMLTableElement>('token-table');
  readonly #body = byId('rows');
  #page: TokenPage = { rows: [], first: 0, tokenCount: 0 };
  /** An index in the page. */
  #chosen = -1;

  constructor(
    private readonly pageAt: (place: TokenPlace) => Promise<TokenPage | undefined>,
    private readonly actions: MatchActions,
  ) {
    this.#table.onkeydown = async (event) => {
      const step = ROW_KEYS.get(event.key);
      if (!(step || event.key === 'Enter')) return;
      event.preventDefault();
      const { first, rows, tokenCount } = this.#page;
      const index = Math.max(0, Math.min(first + this.#chosen + (step ?? 0), tokenCount - 1));
      if (!rows[index - first]) await this.#turnTo({ index });
      const row = this.#page.rows[index - this.#page.first];
      if (!row) return;
      this.#setChosen(index - this.#page.first);
      if (step) actions.choose(row);
      else actions.edit(row);
    };
  }

  show(page: TokenPage): void {
    const { rows, first, tokenCount } = page;
    this.#setChosen(-1);
    this.#page = page;
    this.#body.replaceChildren(...rows.map((row, index) => this.#draw(row, index)));
    byId('token-count').textContent = counted(rows.length, tokenCount, first);
  }

  /** Shows the row of a token that was chosen elsewhere. */
  async follow({ start, end }: Match): Promise<void> {
    const { rows, first, tokenCount } = this.#page;
    const isBefore = first > 0 && start < rows[0]?.start;
    const isAfter = first + rows.length < tokenCount && start > rows[rows.length - 1]?.start;
    if (isBefore || isAfter) await this.#turnTo({ offset: start });
    this.#setChosen(this.#page.rows.findIndex((row) => row.start === start && row.end === end));
  }

  scrollToChosen(): void {
    const line = this.#body.children[this.#chosen];
    if (line) scrollToRow(line, this.#table.tHead?.offsetHeight);
  }

  async #turnTo(place: TokenPlace): Promise<void> {
    const page = await this.pageAt(place);
    if (page) this.show(page);
  }

  #draw(row: Row, index: number): HTMLElement {
    const position = button(row.position, () => this.actions.edit(row));
    position.tabIndex = -1;
    const line = element(
      'tr',
      row.skipped ? 'skipped' : '',
      element('td', 'position', position),
      element('td', 'kind', row.kind),
      element('td', row.category, row.text),
      element('td', 'value', row.value),
    );
    line.id = `token-${index}`;
    line.onclick = () => {
      this.#setChosen(index);
      this.actions.choose(row);
    };
    return line;
  }

  #setChosen(index: number): void {
    this.#body.children[this.#chosen]?.removeAttribute('aria-selected');
    this.#chosen = index;
    const line = this.#body.children[index];
    line?.setAttribute('aria-selected', 'true');
    if (line) this.#table.setAttribute('aria-activedescendant', line.id);
    else this.#table.removeAttribute('aria-activedescendant');
    this.scrollToChosen();
  }
}

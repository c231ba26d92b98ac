/** The table of tokens. It is one tab stop, and the arrow keys choose a row. */
import type { Lexing, Match, Row } from '../messages.js';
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
  #rows: readonly Row[] = [];
  #chosen = -1;

  constructor(private readonly actions: MatchActions) {
    this.#table.onkeydown = (event) => {
      const step = ROW_KEYS.get(event.key);
      const index = Math.max(0, Math.min(this.#chosen + (step ?? 0), this.#rows.length - 1));
      const row = this.#rows[index];
      if (!row || !(step || event.key === 'Enter')) return;
      event.preventDefault();
      this.#setChosen(index);
      if (step) actions.choose(row);
      else actions.edit(row);
    };
  }

  show({ rows, tokenCount }: Lexing): void {
    this.#setChosen(-1);
    this.#rows = rows;
    this.#body.replaceChildren(...rows.map((row, index) => this.#draw(row, index)));
    byId('token-count').textContent = counted(rows.length, tokenCount);
  }

  /** Shows the row of a token that was chosen elsewhere. */
  follow(token: Match | undefined): void {
    this.#setChosen(
      this.#rows.findIndex(({ start, end }) => start === token?.start && end === token.end),
    );
  }

  scrollToChosen(): void {
    const line = this.#body.children[this.#chosen];
    if (line) scrollToRow(line, this.#table.tHead?.offsetHeight);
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

/** Everything from the grammar or the input goes into the page as text, never as markup. */

/** Padding and a scroll bar. */
const FRAME_MARGINS = 40;
const FEWEST_COLUMNS = 30;

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

export function element(
  tag: string,
  className: string,
  ...children: (string | Node)[]
): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(label: string, onClick: () => void, className = ''): HTMLElement {
  const made = element('button', className, label);
  made.onclick = onClick;
  return made;
}

export function counted(shown: number, total: number, first = 0): string {
  const [from, to, all] = [first + 1, first + shown, total].map((each) =>
    each.toLocaleString('en'),
  );
  if (first > 0) return `${from} to ${to} of ${all}`;
  return shown < total ? `first ${to} of ${all}` : all;
}

/** How many characters of code fit across the list of errors. */
export function columnsOfFrames(): number {
  const sample = element('pre', 'ruler', 'x'.repeat(100));
  const pane = byId('frames').parentElement as HTMLElement;
  pane.append(sample);
  const columns = (100 * (pane.clientWidth - FRAME_MARGINS)) / sample.offsetWidth;
  sample.remove();
  return Math.max(Math.floor(columns), FEWEST_COLUMNS);
}

/** Scrolls only the row's panel. `scrollIntoView` would also move a phone's page away from the input. */
export function scrollToRow(row: Element, inset = 0): void {
  const panel = row.closest('[role=tabpanel]') as HTMLElement;
  const { top, bottom } = row.getBoundingClientRect();
  const edge = panel.getBoundingClientRect().top;
  panel.scrollTop += Math.min(top - edge - inset, Math.max(bottom - edge - panel.clientHeight, 0));
}

/** How many rows a key moves by, in a list. */
export const ROW_KEYS: ReadonlyMap<string, number> = new Map(
  Object.entries({ ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -1e9, End: 1e9 }),
);

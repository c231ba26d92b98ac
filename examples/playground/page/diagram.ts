/** The picker of rules and nodes, and the railroad diagram of the chosen one. The library sets labels as text. */
import railroad, { type Part } from '@prantlf/railroad-diagrams/lib/index.mjs';
import type { Diagram, Match, Shape } from '../messages.js';
import { element } from './dom.js';

const NO_RULE =
  'No rule matched this. It is stray text, or a token that the lexer adds, such as an indent.';
const PADDING = 12;
/** What the library puts between two parts of a sequence. */
const GAP = 20;
/** About what the ends of a diagram and the curves between its rows add to its width. */
const MARGIN = 130;

/** Breaks the outermost sequence into rows. The library gets the size of rows inside a choice wrong. */
function wrapped(parts: readonly Part[], width: number): Part {
  const rows: Part[][] = [];
  let room = 0;
  for (const part of parts) {
    if (part.width + GAP > room) {
      rows.push([]);
      room = width;
    }
    rows[rows.length - 1].push(part);
    room -= part.width + GAP;
  }
  const sequences = rows.map((row) => railroad.Sequence(...row));
  return sequences.length > 1 ? railroad.Stack(...sequences) : (sequences[0] ?? railroad.Skip());
}

function partOf({ type, label = '', items = [] }: Shape): Part {
  const [first = railroad.Skip(), ...rest] = items.map(partOf);
  switch (type) {
    case 'literal':
      return railroad.Terminal(label);
    case 'set':
      return railroad.NonTerminal(label);
    case 'sequence':
      return railroad.Sequence(first, ...rest);
    case 'choice':
      return railroad.Choice(0, first, ...rest);
    case 'optional':
      return railroad.Optional(first);
    case 'loop':
      return railroad.OneOrMore(first, label ? railroad.Comment(label) : rest[0]);
    case 'group':
      return railroad.Group(first, label);
    default:
      return railroad.Comment(label || ' ');
  }
}

const isSame = (a: Diagram, b: Diagram | undefined): boolean =>
  a.title === b?.title && a.group === b.group;

export class DiagramView {
  #diagrams: readonly Diagram[] = [];
  /** The last that the user chose. */
  #chosen: Diagram | undefined;

  constructor(
    private readonly picker: HTMLSelectElement,
    private readonly canvas: HTMLElement,
  ) {
    picker.onchange = () => this.#choose(picker.selectedIndex);
  }

  /** The chosen one stays chosen if it is still there. */
  show(diagrams: readonly Diagram[]): void {
    this.#diagrams = diagrams;
    this.picker.replaceChildren();
    diagrams.forEach(({ title, group }, index) => {
      if (group !== diagrams[index - 1]?.group) {
        this.picker.append(Object.assign(element('optgroup', ''), { label: group }));
      }
      this.picker.lastElementChild?.append(new Option(title));
    });
    this.picker.selectedIndex = Math.max(
      diagrams.findIndex((each) => isSame(each, this.#chosen)),
      0,
    );
    this.#draw();
  }

  /** Chooses the first that is written on a line of the grammar, if any is. */
  chooseAt(line: number): void {
    const index = this.#diagrams.findIndex((each) => each.line === line);
    if (index >= 0) this.#choose(index);
  }

  /** Chooses whatever made a match, or nothing if no rule did. */
  chooseFor({ diagram }: Match): void {
    if (diagram !== '')
      this.#choose(this.#diagrams.findIndex(({ keys }) => keys.includes(diagram)));
  }

  #choose(index: number): void {
    if (index >= 0 && this.#diagrams[index] === this.#chosen) return;
    this.#chosen = this.#diagrams[index];
    this.picker.selectedIndex = index;
    this.#draw();
  }

  #draw(): void {
    const diagram = this.#diagrams[this.picker.selectedIndex];
    if (!diagram) {
      this.canvas.replaceChildren(element('p', '', NO_RULE));
      return;
    }
    const width = (this.canvas.parentElement?.clientWidth ?? 0) - MARGIN;
    const { type, items = [] } = diagram.shape;
    const parts = (type === 'sequence' ? items : [diagram.shape]).map(partOf);
    const svg = railroad.Diagram(wrapped(parts, width)).format(PADDING).toSVG();
    svg.role = 'img';
    svg.ariaLabel = `Railroad diagram of ${diagram.title}`;
    this.canvas.replaceChildren(svg);
  }
}

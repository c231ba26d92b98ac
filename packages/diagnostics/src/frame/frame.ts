/** Puts a frame together: heading, a location and a snippet for each source, and notes. */
import type { RenderOptions, Severity } from '../diagnostic.js';
import { clamp } from '../numbers.js';
import { locationOf, type Resolved, titleOf } from '../resolve.js';
import { cellsOf, textOf, widthOf, wrap } from '../terminal/cells.js';
import { paint, standardError, supportsColor } from '../terminal/color.js';
import { visible } from '../terminal/visible.js';
import { layOut } from './layout.js';
import { BAR_WIDTH, LANE_WIDTH, type Look, Snippet } from './snippet.js';

const DEFAULT_WIDTH = 100;
const NARROWEST = 20;
/** Columns of source that lanes must leave: the widest symbol between two ellipses. */
const LEAST_ROOM = 12;
const MOST_LANES = 8;

const BOLD = '1';
const INVERSE = '7';
const GUTTER = '1;34';
const SEVERITY_STYLES: Record<Severity, string> = { error: '1;31', warning: '1;33', note: '1;32' };

/** Keeps the end of a location, where the file's own name and the position are. */
function clipStart(text: string, width: number): string {
  const cells = cellsOf(text);
  let excess = widthOf(cells) - width;
  if (excess <= 0) return text;
  let from = 0;
  for (; excess >= 0 && from < cells.length; from++) excess -= cells[from].width;
  return `…${textOf(cells.slice(from))}`;
}

/** Notes and help, with a note for each label whose text is gone. */
function footnotesOf({ inputs, labels, notes, help }: Resolved): [title: string, text: string][] {
  const lost = labels
    .filter(({ line }) => line === null)
    .map(({ input, start, message }) => {
      const where = input === inputs[0] ? '' : ` of ${input.name}`;
      return `at offset ${start}${where}, no longer held${message && `: ${message}`}`;
    });
  const footnotes = [...lost, ...notes].map((note): [string, string] => ['note', note]);
  return help === undefined ? footnotes : [...footnotes, ['help', help]];
}

export function drawFrame(resolved: Resolved, options: RenderOptions): string {
  const { inputs, severity, labels, main } = resolved;
  const ink = (options.color ?? supportsColor()) ? paint : (plain: string): string => plain;
  const asked = options.width ?? (standardError()?.columns || DEFAULT_WIDTH);
  const width = clamp(asked, NARROWEST, Number.MAX_SAFE_INTEGER);
  const proseWidth = options.width === undefined ? Infinity : width;
  const style = SEVERITY_STYLES[severity];

  const context = clamp(options.context ?? 0, 0, Infinity);
  const digitsOf = (line: number): number => String(line + 1).length;
  const held = labels.filter(({ line }) => line !== null);
  const lastLine = held.reduce(
    (most, { input, end }) => Math.max(most, input.text.lineAt(end)),
    inputs[0].text.lineAt(inputs[0].text.start),
  );
  const spare = width - digitsOf(lastLine + context + 1) - BAR_WIDTH - LEAST_ROOM;
  const parts = inputs.flatMap((input, index) => {
    const own = held.filter((label) => label.input === input);
    if (index > 0 && own.length === 0) return [];
    const layout = layOut(input.text, own, context, clamp(spare / LANE_WIDTH, 0, MOST_LANES));
    return { input, layout, first: index === 0 ? main : own[0] };
  });
  const digits = parts.reduce(
    (most, { layout }) => Math.max(most, digitsOf(layout.lines.at(-1)?.line.number ?? 0)),
    1,
  );
  const indent = ' '.repeat(digits);
  const bar = ink(`${indent} |`, GUTTER);

  const title = visible(titleOf(resolved));
  const heading = wrap(`${title}: ${visible(resolved.message)}`, proseWidth).map((row, index) => {
    const split = index === 0 ? title.length : 0;
    return ink(row.slice(0, split), style) + ink(row.slice(split), BOLD);
  });
  const look: Look = {
    width,
    digits,
    tabWidth: clamp(options.tabWidth ?? 4, 1, 8),
    pen: (drawn, { primary }) => ink(drawn, primary ? style : GUTTER),
    gutter: (drawn) => ink(drawn, GUTTER),
    symbol: (drawn) => ink(drawn, INVERSE),
  };
  const body = parts.flatMap(({ input, layout, first }, index) => {
    const location = clipStart(
      visible(locationOf(input, first)),
      proseWidth - digits - '--> '.length,
    );
    const { rows } = new Snippet(input.text, layout, look);
    return [
      ...(index > 0 ? [bar] : []),
      `${indent}${ink(index > 0 ? ':::' : '-->', GUTTER)} ${location}`,
      ...(rows.length > 0 ? [bar, ...rows] : []),
    ];
  });
  const footer = footnotesOf(resolved).flatMap(([kind, note]) => {
    const hanging = `${indent} = ${kind}: `.length;
    const lead = `${indent} ${ink('=', GUTTER)} ${ink(kind, BOLD)}: `;
    return note
      .split(/\r?\n/)
      .flatMap((line) => wrap(visible(line), proseWidth - hanging))
      .map((row, index) => ((index === 0 ? lead : ' '.repeat(hanging)) + row).trimEnd());
  });
  return [...heading, ...body, ...(footer.length > 0 ? [bar, ...footer] : [])].join('\n');
}

// Rows in aligned columns, as pieces of text that the REPL colours.
import { visible } from 'portlex';
import type { ColoredText } from 'portlex/repl';
import type { Rows, Value } from './database.js';

function cellOf(value: Value): ColoredText {
  if (value === null) return { text: 'NULL', category: 'constant' };
  // The REPL would show control characters itself, but here they must be counted in the width.
  if (typeof value === 'string') return { text: visible(value), category: 'string' };
  if (value instanceof Uint8Array) return { text: `x'${Buffer.from(value).toString('hex')}'` };
  return { text: String(value), category: 'number' };
}

export function tableOf({ columns, values }: Rows): ColoredText[] {
  const header = columns.map((name): ColoredText => ({ text: visible(name), category: 'keyword' }));
  const rows = [header, ...values.map((row) => row.map(cellOf))];
  const widths = columns.map((_, at) =>
    rows.reduce((most, row) => Math.max(most, row[at].text.length), 0),
  );
  return rows
    .flatMap((row) =>
      row.flatMap((cell, at) => {
        const gap = `${' '.repeat(widths[at] - cell.text.length)} | `;
        return [cell, { text: at < row.length - 1 ? gap : '\n' }];
      }),
    )
    .slice(0, -1);
}

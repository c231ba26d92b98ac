import type { Encoded } from '@portlex/lexer/internal';
import { HEADER, literalOf } from './source-text.js';

/** The build puts the result of `scripts/drivers.mjs` here. */
declare const DRIVERS_JSON: string;

/** `entry` names the function in `body` that takes a program's data and gives its lexer. */
interface Driver {
  readonly body: string;
  readonly entry: string;
}

/** The text of a standalone lexer. All that comes from the grammar is in one JSON value. */
export function moduleOf({ data, driver }: Encoded): string {
  const { body, entry }: Driver = JSON.parse(DRIVERS_JSON)[driver];
  return `${HEADER}${body}\nexport default ${entry}(${literalOf(data)});\n`;
}

/** The `defineLexer` of a built grammar. It finds the tables that were made for its rules. */
import type { Definition } from '../combinators/read-definition.js';
import { GrammarError } from '../compiler/grammar-error.js';
import { BuiltLexer } from '../runtime/built/built-lexer.js';
import { quote } from '../runtime/errors/quoting.js';
import type { BoundData } from '../runtime/standalone/bound-data.js';
import { decodeBound } from '../runtime/standalone/decode-bound.js';
import { decodeDfa } from '../runtime/standalone/decode-dfa.js';
import type { Parts } from '../runtime/standalone/parts.js';
import { type Outline, outlineOf } from './outline.js';

interface Stored {
  readonly prints: readonly number[];
  /** A `BoundData`, which is parsed only if the lexer is used. */
  readonly json: string;
  readonly parts: Parts;
}

const stored: Stored[] = [];

/** Each built lexer is handed in before the grammar runs. */
export function store(prints: readonly number[], json: string, ...parts: Parts[]): void {
  stored.push({ prints, json, parts: Object.assign({}, ...parts) });
}

export function defineLexer(
  rules: object,
  options: Definition & { defer?: boolean } = {},
): BuiltLexer {
  let outline = options.defer ? undefined : outlineOf(rules, options);
  let found = outline && storedFor(outline);
  return new BuiltLexer(() => {
    outline ??= outlineOf(rules, options);
    found ??= storedFor(outline);
    const { json, parts } = found;
    const data: BoundData = JSON.parse(json);
    return {
      program: decodeBound(data, parts, decodeDfa(data[0][2]), outline.functions, options.state),
      parts,
    };
  });
}

/** If there is none, it blames the first difference from the lexer that is most like this one. */
function storedFor({ prints, subjects }: Outline): Stored {
  let same = 0;
  for (const each of stored) {
    const differing = prints.findIndex((print, index) => print !== each.prints[index]);
    if (differing < 0) return each;
    same = Math.max(same, differing);
  }
  const [mode, rule] = subjects[same];
  const inMode = mode === undefined ? 'an option of defineLexer' : `mode ${quote(mode)}`;
  throw new GrammarError(
    `${rule === undefined ? '' : `rule ${quote(rule)} in `}${inMode} is not as it was when the lexer was built, so it depends on run-time data. Write the data into the grammar, or keep the pattern fixed and test the data in a filter or a when.`,
  );
}

// How well `repair` does on faulty files. These are counts, so they are the same on every machine.
import { repair } from 'portlex/parser';
import { edited, type Faulty, fixed, type Language, seeded, slipAt } from './mistakes.js';

const TOKENS_APART = 15;
/** The second mistake counts as found by an error this many tokens or fewer from where it alone is reported. */
const SLACK = 3;

export interface Quality {
  readonly oneError: number;
  readonly hasValue: number;
  readonly isAccepted: number;
  readonly isRestored: number;
  readonly findsSecond: number;
}

/** Each is a share of the files. `onMiss` hears of every file that falls short. */
export function qualityOf(
  language: Language,
  faulty: readonly Faulty[],
  onMiss: (measure: keyof Quality, text: string, file: Faulty) => void = () => {},
): Quality {
  const { lexer, parser, isValid = () => true } = language;
  const counts = {
    oneError: [0, 0],
    hasValue: [0, 0],
    isAccepted: [0, 0],
    isRestored: [0, 0],
    findsSecond: [0, 0],
  };
  const textsOf = (text: string): string =>
    [...lexer.tokens(text, { recover: true })].map((token) => token.text.trim()).join(' ');
  const random = seeded(2);
  for (const file of faulty) {
    const count = (measure: keyof Quality, holds: boolean, text = file.text): void => {
      counts[measure][0] += Number(holds);
      counts[measure][1]++;
      if (!holds) onMiss(measure, text, file);
    };
    const { value, errors } = repair(parser, file.text);
    const mended = fixed(file.text, errors);
    count('oneError', errors.length === 1);
    count('hasValue', value !== undefined);
    count('isAccepted', parser.parse(mended).ok && isValid(mended));
    count('isRestored', textsOf(mended) === textsOf(file.valid));

    const { valid, tokens, edit } = file;
    const index = file.index + TOKENS_APART;
    for (let tries = 0; index < tokens.length && tries < 5; tries++) {
      const second = slipAt(valid, tokens, index, random);
      const [alone] = repair(parser, edited(valid, [second])).errors;
      if (!alone) continue;
      const text = edited(valid, [edit, second]);
      const growthOf = (each: typeof edit): number => each.text.length - (each.end - each.start);
      const from = Math.min(tokens[index - SLACK].start, alone.offset) + growthOf(edit);
      const last = tokens.findIndex(({ start }) => start + growthOf(second) >= alone.offset);
      const to =
        (tokens[last < 0 ? tokens.length : Math.max(last, index) + SLACK]?.end ?? valid.length) +
        growthOf(edit) +
        Math.max(0, growthOf(second));
      const both = repair(parser, text).errors;
      count(
        'findsSecond',
        both.length > 1 && both.some(({ offset }) => offset >= from && offset <= to),
        text,
      );
      break;
    }
  }
  const shares = Object.entries(counts).map(([measure, [held, all]]) => [measure, held / all]);
  return Object.fromEntries(shares);
}

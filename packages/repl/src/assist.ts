/** Highlighting and completion. Both lex the line being typed after the entry's earlier lines. */
import { type Category, categoryOf, colorize } from '@portlex/diagnostics';
import type { LexError, Lexer } from '@portlex/lexer';

/** The entry is lexed anew at each key, so a longer one gets no help. */
const MAX_ASSISTED_UNITS = 20_000;

interface Earlier {
  readonly text: string;
  readonly mode: string;
}

interface LinePart {
  readonly text: string;
  readonly category: Category | undefined;
}

/** Cuts `line` at its token boundaries. */
function partsOf(lexer: Lexer, { text, mode }: Earlier, line: string): LinePart[] {
  if (text.length + line.length > MAX_ASSISTED_UNITS) return [{ text: line, category: undefined }];
  const feeder = lexer.feeder({ recover: true, keepSkipped: true, mode });
  const certain = feeder.write(text + line);
  const { open } = feeder;
  return [...certain, ...feeder.end()]
    .filter(({ start, end }) => end > Math.max(start, text.length))
    .map((token) => {
      // A string that is still being typed is not a mistake.
      const isUnfinished = token.kind === 'error' && (token.value as LexError).incomplete;
      const kind = isUnfinished && open?.offset === token.start ? open.kind : token.kind;
      const inLine = token.text.slice(Math.max(0, text.length - token.start));
      return { text: inLine, category: categoryOf(kind) };
    });
}

export function highlightLine(lexer: Lexer, earlier: Earlier, line: string): string {
  return partsOf(lexer, earlier, line)
    .map(({ text, category }) => colorize(text, category))
    .join('');
}

/** The candidates and the text that they extend, as `node:readline` wants them. */
export function completions(
  lexer: Lexer,
  earlier: Earlier,
  beforeCursor: string,
  complete: (prefix: string) => Iterable<string>,
): [string[], string] {
  const { text = '', category } = partsOf(lexer, earlier, beforeCursor).at(-1) ?? {};
  if (category === 'string' || category === 'comment') return [[], ''];
  const startsWord = category === 'punctuation' || category === 'operator' || text.trim() === '';
  const prefix = startsWord ? '' : text;
  const words = [...new Set(complete(prefix))].filter((word) => word.startsWith(prefix));
  return [words.sort(), prefix];
}

/** A grammar can forge its worker's replies. These give the page only the types and sizes it expects. */
import {
  type AnswerTo,
  type Edit,
  type Highlight,
  type Match,
  type Mistakes,
  MOST,
  type OutlinePage,
  type Query,
  type Remark,
  type Shape,
  type Span,
  type TokenPage,
} from '../messages.js';

type Fields = Readonly<Record<string, unknown>>;

const CATEGORY = /^(?:keyword|string|number|constant|operator|comment|punctuation|name|error)$/;
/** In all the diagrams of a grammar. */
const MOST_PARTS = 500_000;

export function text(value: unknown, longest: number = MOST.cell): string {
  if (typeof value !== 'string') return '';
  return value.length > longest ? `${value.slice(0, longest)}…` : value;
}

const count = (value: unknown): number =>
  Number.isSafeInteger(value) ? Math.max(value as number, 0) : 0;

const list = (value: unknown, most: number): unknown[] =>
  Array.isArray(value) ? value.slice(0, most) : [];

const records = (value: unknown, most: number): Fields[] => list(value, most).map(Object);

const optional = <Checked>(
  value: unknown,
  check: (fields: Fields) => Checked,
): Checked | undefined => (value ? check(Object(value)) : undefined);

export const remark = ({ message, line }: Fields): Remark => ({
  message: text(message, MOST.message),
  line: count(line),
});

export const remarks = (value: unknown): Remark[] => records(value, MOST.warnings).map(remark);

const span = ({ start, end }: Fields): Span => ({
  start: count(start),
  end: Math.max(count(start), count(end)),
});

const match = (fields: Fields): Match => ({ ...span(fields), diagram: text(fields.diagram) });

const highlight = (fields: Fields): Highlight => ({
  ...span(fields),
  kind: text(fields.kind),
  category: CATEGORY.exec(text(fields.category))?.[0] ?? '',
});

/** Only those that lie in the input, in order and without overlap. */
function inOrder<Each extends Span>(spans: readonly Each[], inputLength: number): Each[] {
  let reached = 0;
  return spans.filter(({ start, end }) => {
    const fits = reached <= start && end <= inputLength;
    if (fits) reached = end;
    return fits;
  });
}

/** All of its edits or none, since part of a fix would damage the input. */
function fix(value: unknown, inputLength: number): Edit[] {
  const given = records(value, MOST.edits + 1);
  const edits = given.map((edit) => ({ ...span(edit), text: text(edit.text, MOST.report) }));
  const size = edits.reduce((sum, edit) => sum + edit.text.length, 0);
  const isWhole = inOrder(edits, inputLength).length === given.length;
  return isWhole && given.length <= MOST.edits && size <= MOST.report ? edits : [];
}

const mistakes = (fields: Fields, inputLength: number): Mistakes => ({
  mistakes: records(fields.mistakes, MOST.mistakes).map((mistake) => ({
    ...span(mistake),
    frame: text(mistake.frame, MOST.message),
    help: text(mistake.help),
    fix: fix(mistake.fix, inputLength),
  })),
  mistakeCount: count(fields.mistakeCount),
});

const tokenPage = (page: Fields): TokenPage => ({
  rows: records(page.rows, MOST.rows).map((row) => ({
    ...highlight(row),
    ...match(row),
    position: text(row.position),
    text: text(row.text),
    value: text(row.value),
    skipped: row.skipped === true,
  })),
  tokenCount: count(page.tokenCount),
  first: count(page.first),
});

const outlinePage = (page: Fields): OutlinePage => ({
  rows: records(page.rows, MOST.outlineRows).map((row) => ({
    label: text(row.label),
    detail: text(row.detail),
    match: optional(row.match, match),
    level: count(row.level),
    position: count(row.position),
    siblingCount: count(row.siblingCount),
    isOpen: typeof row.isOpen === 'boolean' ? row.isOpen : undefined,
  })),
  first: count(page.first),
  chosen: count(page.chosen),
  rowCount: count(page.rowCount),
});

function shape(root: unknown, all: { left: number }): Shape {
  // The worker's own limit leaves out the parts that it adds around others.
  let left = MOST.shapes * 4;
  function part({ type, label, items }: Fields): Shape {
    const parts = records(items, Math.min(left, all.left));
    left -= parts.length;
    all.left -= parts.length;
    return { type: text(type) as Shape['type'], label: text(label), items: parts.map(part) };
  }
  return part(Object(root));
}

const CHECKS: { [Type in Query]: (answer: Fields, inputLength: number) => AnswerTo<Type> } = {
  load: ({ parsers, parser }) => ({
    parsers: list(parsers, MOST.parsers).map((name) => text(name)),
    parser: text(parser),
  }),
  describe({ warnings, explanation, diagrams }) {
    const parts = { left: MOST_PARTS };
    return {
      warnings: remarks(warnings),
      explanation: text(explanation, MOST.report),
      diagrams: records(diagrams, MOST.diagrams).map((diagram) => ({
        keys: list(diagram.keys, 2).map((key) => text(key)),
        title: text(diagram.title),
        group: text(diagram.group),
        line: count(diagram.line),
        shape: shape(diagram.shape, parts),
      })),
    };
  },
  lex: (lexing, inputLength) => ({
    highlights: inOrder(
      records(lexing.highlights, MOST.highlights)
        .map(highlight)
        .filter(({ start, end }) => start < end),
      inputLength,
    ),
    ...tokenPage(lexing),
    ...mistakes(lexing, inputLength),
  }),
  tokens: tokenPage,
  parse: (parsing, inputLength) => ({
    tree: outlinePage(Object(parsing.tree)),
    value: outlinePage(Object(parsing.value)),
    thrown: optional(parsing.thrown, remark),
    ...mistakes(parsing, inputLength),
  }),
  trace: ({ lines }) => ({ lines: text(lines, MOST.report) }),
  locate: ({ token, tree }) => ({
    token: optional(token, match),
    tree: optional(tree, outlinePage),
  }),
  navigate: outlinePage,
  complete: ({ start, words }) => ({
    start: count(start),
    words: records(words, MOST.completions).map((word) => ({
      text: text(word.text),
      kind: text(word.kind),
    })),
  }),
};

export const checkAnswer = <Type extends Query>(
  type: Type,
  answer: unknown,
  inputLength: number,
): AnswerTo<Type> => CHECKS[type](Object(answer), inputLength);

import { mayEndWith, openingOf } from '../compiler/expressions/analysis.js';
import type { Expression } from '../compiler/expressions/expression.js';
import {
  type DraftRule,
  draftRule,
  type RuleSet,
  subjectOf,
} from '../compiler/grammar/draft-rule.js';
import { matchesAll } from '../compiler/grammar/matches-all.js';
import { blaming, GrammarError } from '../compiler/grammar-error.js';
import { CodeTable } from '../compiler/machine-code/code-table.js';
import { emptyBeforeOf } from '../compiler/machine-code/shortcuts.js';
import { either, quote } from '../runtime/errors/quoting.js';
import { DEFAULT_MAX_DEPTH } from '../runtime/machine/machine.js';
import type { FirstMask } from '../runtime/program/first-mask.js';
import { type Indentation, MAIN_MODE, type Mode } from '../runtime/program/program.js';
import type { TokenRule } from '../runtime/program/token-rule.js';
import { readRule, type Surroundings } from './read-rule.js';

/**
 * A rule's id has 12 bits, and the lexer adds rules of its own: at most one for each, and five
 * more.
 */
const MAX_RULES = 2000;
const LINE_FEED_MASK = 1n << 10n;

type RuleTable = Readonly<Record<string, unknown>>;

export interface IndentationOptions {
  /** The kind of the rule that matches a line terminator. */
  readonly newline: string;
  /** A tab reaches the next multiple of this. Default: 8. */
  readonly tabSize?: number;
}

export interface Definition {
  readonly modes?: Readonly<Record<string, RuleTable>> | undefined;
  readonly state?: unknown;
  readonly indentation?: IndentationOptions | undefined;
  readonly maxDepth?: number | undefined;
}

/** Checks everything that can be told from each rule by itself. */
export function readDefinition(main: RuleTable, definition: Definition): RuleSet {
  const { maxDepth = DEFAULT_MAX_DEPTH } = definition;
  if (definition.modes && Object.hasOwn(definition.modes, MAIN_MODE)) {
    throw new GrammarError(`the first argument is the mode "main". Give this one another name.`);
  }
  requireCount('maxDepth', maxDepth);
  const tables = [[MAIN_MODE, main] as const, ...Object.entries(definition.modes ?? {})];
  const list = new RuleList();
  const surroundings: Surroundings = {
    codes: list.codes,
    modeNames: tables.map(([name]) => name),
    reservedKinds: definition.indentation ? ['error', 'indent', 'dedent'] : ['error'],
  };
  const modes = tables.map(([name, table]): Mode => {
    const written = list.readMode(name, table, surroundings);
    const [fallback, second] = written.filter((rule) => rule.isFallback);
    if (second) {
      throw new GrammarError(
        `${subjectOf(second.name, name)} is a second fallback, after ${quote(fallback.name)}. Keep one.`,
      );
    }
    const rules = written.filter((rule) => !rule.isFallback);
    rules.sort((a, b) => Number(b.isLiteral) - Number(a.isLiteral));
    const empties = rules.filter((rule) => rule.codeWithEmpty);
    const emptyBefore = empties.reduce(
      (mask, { id }) => mask | emptyBeforeOf(list.drafts[id].withEmpty as Expression),
      0n,
    );
    return { name, rules, fallback, empties, emptyBefore };
  });
  const indentation =
    definition.indentation && readIndentation(definition.indentation, modes, list);
  const error = list.make('error', false);
  const byteOrderMark = list.make('byteOrderMark', true);
  checkGuards(modes, list.drafts);
  const { drafts, codes } = list;
  const rules = drafts.map(({ rule }) => rule);
  const settings = { initialState: definition.state, maxDepth };
  return { drafts, codes, rules, modes, indentation, error, byteOrderMark, ...settings };
}

class RuleList {
  readonly drafts: DraftRule[] = [];
  readonly codes = new CodeTable();
  /** A rule spread into several modes is compiled once, and its DFA states are shared. */
  private readonly shared = new Map<unknown, Map<string, TokenRule[]>>();

  readMode(mode: string, table: RuleTable, surroundings: Surroundings): TokenRule[] {
    const isTable = typeof table === 'object' && table !== null && !Array.isArray(table);
    if (!isTable || Object.keys(table).length === 0) {
      throw new GrammarError(`mode ${quote(mode)} needs an object with at least one named rule.`);
    }
    return Object.entries(table).flatMap(([name, definition]) => {
      const named = this.shared.get(definition) ?? new Map<string, TokenRule[]>();
      let rules = named.get(name);
      if (rules) return rules;
      const id = this.drafts.length;
      if (id >= MAX_RULES) {
        throw new GrammarError(`a lexer can have ${MAX_RULES} rules. Join literals with oneOf.`);
      }
      const drafts = blaming(
        () => subjectOf(name, mode),
        () => readRule(id, name, definition, surroundings),
      );
      rules = drafts.map(({ rule }) => rule);
      this.shared.set(definition, named.set(name, rules));
      this.drafts.push(...drafts);
      return rules;
    });
  }

  /** A rule for tokens that no pattern matches. */
  make(name: string, skipped: boolean, kind = name): TokenRule {
    const draft = draftRule(this.codes, this.drafts.length, name, skipped, { kind });
    this.drafts.push(draft);
    return draft.rule;
  }
}

function readIndentation(
  { newline, tabSize = 8 }: IndentationOptions,
  modes: readonly Mode[],
  list: RuleList,
): Indentation {
  requireCount('tabSize', tabSize);
  const { drafts } = list;
  const firstOf = ({ id }: TokenRule): FirstMask => openingOf(drafts[id].expression).first;
  const rules = drafts.map(({ rule }) => rule);
  const newlines = rules.filter(
    (rule) => rule.kind === newline && !rule.skipped && !rule.isFallback,
  );
  if (newlines.length === 0) {
    throw new GrammarError(
      `indentation needs "newline" to be the kind of a rule that matches line ends and is not skipped, but got ${quote(String(newline))}.`,
    );
  }
  const rival = modes[0].rules.find(
    (rule) => rule.skipped && !rule.isGuarded && firstOf(rule) & LINE_FEED_MASK,
  );
  if (rival) {
    throw new GrammarError(
      `${subjectOf(rival.name, MAIN_MODE)} skips line ends, which hides them from indentation. Leave them to ${quote(newline)}.`,
    );
  }
  const greedy = newlines.find((rule) =>
    ['\n ', '\n\t'].some((text) => matchesAll(drafts[rule.id], text)),
  );
  if (greedy) {
    throw new GrammarError(
      `rule ${quote(greedy.name)} takes the next line's indentation along with the line end. Make it stop at the line end.`,
    );
  }
  for (const rule of newlines) rule.skippedTwin = list.make(rule.name, true, newline);
  for (const rule of rules.filter(({ pop, skippedTwin }) => pop && !skippedTwin)) {
    rule.mayCloseLine = [0x0a, 0x0d].some((unit) => mayEndWith(drafts[rule.id].expression, unit));
  }
  const trivia = rules.filter((rule) => rule.skipped || rule.skippedTwin);
  return {
    tabSize,
    triviaStarts: trivia.reduce((mask, rule) => mask | firstOf(rule), 0n),
    indent: list.make('indent', false),
    dedent: list.make('dedent', false),
    lastNewline: list.make(newline, false),
  };
}

function checkGuards(modes: readonly Mode[], drafts: readonly DraftRule[]): void {
  const visible = drafts.map(({ rule }) => rule).filter((rule) => !rule.skipped && !rule.owner);
  const known = new Set(visible.flatMap((rule) => [rule.kind, rule.name]));
  const checked = new Set<number>();
  for (const mode of modes) {
    for (const { id, name } of [...mode.rules, ...(mode.fallback ? [mode.fallback] : [])]) {
      const { after, notAfter } = drafts[id];
      if ((!after && !notAfter) || checked.has(id)) continue;
      checked.add(id);
      const named = [...(after ?? []), ...(notAfter ?? [])];
      const unknown = named.filter((each) => each !== null && !known.has(each));
      if (unknown.length === 0) continue;
      throw new GrammarError(
        `${subjectOf(name, mode.name)} is guarded by ${either(unknown.map((each) => quote(String(each))))}, which no token can be. Name a kind or a rule that is not skipped.`,
      );
    }
  }
}

function requireCount(option: string, value: number): void {
  if (Number.isInteger(value) && value > 0) return;
  throw new GrammarError(`${option} must be a whole number above zero, but got ${value}.`);
}

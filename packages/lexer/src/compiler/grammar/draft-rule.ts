import { quote } from '../../runtime/errors/quoting.js';
import type { Grammar } from '../../runtime/program/program.js';
import type { Callback, Syntax } from '../../runtime/program/syntax.js';
import {
  NO_MODE,
  type TextStep,
  type TokenRule,
  type ValueSource,
} from '../../runtime/program/token-rule.js';
import type { MachineReason } from '../automaton/engine-form.js';
import { EMPTY, type Expression, isWordList, isWrapper } from '../expressions/expression.js';
import { splitLeadingLookbehind } from '../expressions/lookbehind.js';
import type { CodeTable } from '../machine-code/code-table.js';

/**
 * A rule while it is being compiled: the data that a run will get, and what only the compiler
 * needs.
 */
export interface DraftRule {
  readonly rule: TokenRule;
  readonly expression: Expression;
  /** What an engine is to match: `expression` without the rule's `filters` and `precededBy`. */
  readonly withoutPredicates: Expression;
  /** The names and kinds in its guards. `null` is the start of the input. */
  readonly after: ReadonlySet<string | null> | undefined;
  readonly notAfter: ReadonlySet<string | null> | undefined;
  /** Why an engine may have to leave its token to the stepper. */
  machineReasons: readonly MachineReason[];
  /** For a rule that may match the empty string: its pattern, of which `expression` is the rest. */
  withEmpty?: Expression;
  /** The pattern as it was written, for a rule that the user wrote. */
  syntax?: Syntax;
}

/** A rule's options, with its modes as indexes. */
export type DraftOptions = Partial<
  Pick<
    TokenRule,
    'kind' | 'push' | 'switch' | 'pop' | 'mustClose' | 'when' | 'update' | 'readState' | 'error'
  >
> &
  Partial<Record<'after' | 'notAfter', readonly (string | null)[] | undefined>>;

/** A definition that has been read and checked, rule by rule. `drafts` are by id. */
export interface RuleSet extends Grammar {
  readonly drafts: readonly DraftRule[];
  readonly codes: CodeTable;
}

export function draftRule(
  codes: CodeTable,
  id: number,
  name: string,
  skipped: boolean,
  options: DraftOptions,
  expression: Expression = { type: 'text', item: EMPTY },
): DraftRule {
  const { kind = name, push = NO_MODE, pop = false, when, update, readState, error } = options;
  const { switch: switched = NO_MODE, mustClose = false } = options;
  const found: Filter[] = [];
  const unfiltered = withoutFilters(expression, found);
  const filters = found.map(({ item, accept }) => ({ value: valueSourceOf(item, codes), accept }));
  const opening = splitLeadingLookbehind(unfiltered);
  const changesMode = push !== NO_MODE || switched !== NO_MODE || pop;
  const rule: TokenRule = {
    id,
    name,
    kind,
    skipped,
    label: kind,
    isLiteral: false,
    fixedText: undefined,
    isFallback: false,
    spellingOf: undefined,
    codeBuilder: codes,
    code: codes.add(expression, false),
    codeWithValue: codes.add(expression, true),
    codeWithEmpty: undefined,
    value: valueSourceOf(unfiltered, codes),
    filters,
    precededBy: opening && codes.add(opening.test, false),
    onMachine: false,
    guardClass: 0,
    allowedAfter: [],
    isGuarded: Boolean(options.after ?? options.notAfter ?? when),
    when,
    hasPredicate: when !== undefined || filters.length > 0 || opening !== undefined,
    push,
    switch: switched,
    pop,
    mustClose,
    changesMode,
    update,
    changesContext: changesMode || update !== undefined,
    readState,
    error,
    owner: undefined,
    isError: error !== undefined,
    skippedTwin: undefined,
    mayCloseLine: false,
  };
  const after = options.after && new Set(options.after);
  const notAfter = options.notAfter && new Set(options.notAfter);
  return {
    rule,
    expression,
    withoutPredicates: opening?.rest ?? unfiltered,
    after,
    notAfter,
    machineReasons: [],
  };
}

export function allowEmpty(draft: DraftRule, whole: Expression, codes: CodeTable): void {
  draft.withEmpty = whole;
  draft.rule.codeWithEmpty = codes.add(whole, true);
}

/** Whether `after` and `notAfter` allow it. `previous` is undefined at the start of input. */
export function mayFollow({ after, notAfter }: DraftRule, previous?: TokenRule): boolean {
  if (!after && !notAfter) return true;
  const kind = previous ? previous.kind : null;
  const name = previous ? previous.name : null;
  return (
    (!after || after.has(kind) || after.has(name)) && !notAfter?.has(kind) && !notAfter?.has(name)
  );
}

export const subjectOf = (name: string, mode: string): string =>
  `rule ${quote(name)} in mode ${quote(mode)}`;

interface Filter {
  readonly item: Expression;
  readonly accept: Callback<unknown>;
}

/** Takes off the filters that judge the whole match, and adds them to `filters`. */
function withoutFilters(expression: Expression, filters: Filter[]): Expression {
  if (expression.type === 'filter') {
    const item = withoutFilters(expression.item, filters);
    filters.push({ item, accept: expression.callback });
    return item;
  }
  const wraps = isWrapper(expression) || expression.type === 'atomic';
  if (!wraps || isWordList(expression)) return expression;
  const item = withoutFilters(expression.item, filters);
  return item === expression.item ? expression : { ...expression, item };
}

function valueSourceOf(expression: Expression, codes: CodeTable): ValueSource {
  return { fromText: stepsFromText(expression), code: codes.add(expression, true) };
}

/** Spares the machine where the value is the text, or is made from that alone. */
function stepsFromText(expression: Expression): TextStep[] | undefined {
  switch (expression.type) {
    case 'literal':
    case 'set':
    case 'text':
      return [];
    case 'label':
    case 'atomic':
      return stepsFromText(expression.item);
    case 'alt':
      return expression.items.every((item) => stepsFromText(item)?.length === 0) ? [] : undefined;
    case 'map':
      return stepsFromText(expression.item)?.concat(expression.callback);
    case 'spanned':
      return stepsFromText(expression.item)?.concat('spanned');
    default:
      return undefined;
  }
}

/** Turns a program into the data that `runtime/standalone/decode-bound.ts` reads. */

import { codeOf } from '../../runtime/program/code.js';
import type { WholeDfa } from '../../runtime/program/dfa.js';
import type { GroupNamer, GroupNames } from '../../runtime/program/group-names.js';
import type { Program } from '../../runtime/program/program.js';
import { spellersIn } from '../../runtime/program/spelling.js';
import type { TokenRule, ValueSource } from '../../runtime/program/token-rule.js';
import type {
  BindingData,
  BoundData,
  FactData,
  ValueData,
} from '../../runtime/standalone/bound-data.js';
import type { PartName } from '../../runtime/standalone/parts.js';
import type { ProgramBuilder } from '../grammar/program-builder.js';
import { encodeProgram, partsToMatch, type RuleCode, wholeDfaOf } from './encode.js';
import { CodeEncoder } from './encode-code.js';
import { listOrZero, trimmed } from './lists.js';

/** What the program will be run by, besides the stepper. Each needs more of it to be stored. */
export interface Uses {
  readonly parsers: boolean;
  readonly engines: boolean;
}

/** `functions` are all that its definition has. It must have no `chain` and no `custom`. */
export function encodeBound(
  program: Program,
  functions: readonly object[],
  uses: Uses,
): { data: BoundData; parts: PartName[]; dfa: WholeDfa } {
  const dfa = wholeDfaOf(program);
  const encoder = new BindingEncoder(program, functions, uses);
  const ruleCode = program.rules.map((rule) => encoder.codeOf(rule));
  const bindings = program.rules.map((rule) => encoder.bindingOf(rule));
  const data = encodeProgram(program, dfa, encoder.code, ruleCode);
  const facts = uses.parsers ? program.rules.map((rule) => encoder.factsOf(rule)) : [];
  const parts = new Set(partsToMatch(program));
  if (encoder.code.finish()) parts.add('storedCode');
  if (bindings.some(([value]) => typeof value === 'number' && value > 0))
    parts.add('machineValues');
  return {
    data: [data, bindings, encoder.groupNames, facts, program.builder.lookbehind()],
    parts: [...parts],
    dfa,
  };
}

class BindingEncoder {
  readonly code: CodeEncoder;
  readonly groupNames: GroupNames[] = [];
  private readonly builder: ProgramBuilder;
  private readonly ids: Map<object, number>;

  constructor(
    program: Program,
    functions: readonly object[],
    private readonly uses: Uses,
  ) {
    this.builder = program.builder as ProgramBuilder;
    this.ids = new Map(functions.map((callback, index) => [callback, index + 1]));
    this.code = new CodeEncoder(this.builder.code, (callback) => this.idOf(callback));
  }

  codeOf(rule: TokenRule): RuleCode {
    const isRun = rule.onMachine || (this.uses.parsers && this.needsCodeForParser(rule));
    return [isRun ? this.stored(rule, rule.code) : 0, this.stored(rule, rule.codeWithEmpty)];
  }

  bindingOf(rule: TokenRule): BindingData {
    const { syntax } = this.builder.ruleSet.drafts[rule.id];
    const { value, isError, onMachine, filters, error } = rule;
    const { engines } = this.uses;
    return trimmed<BindingData>([
      isError ? 0 : this.valueOf(rule, value),
      onMachine && !isError && !value.fromText ? this.stored(rule, rule.codeWithValue) : 0,
      this.idOf(rule.when),
      this.idOf(rule.update),
      typeof error === 'function' ? this.idOf(error) : 0,
      listOrZero(syntax ? spellersIn(syntax).map((speller) => this.idOf(speller)) : []),
      listOrZero(
        filters.map(
          ({ accept, value }) =>
            [this.idOf(accept), engines ? this.valueOf(rule, value) : 0] as const,
        ),
      ),
      engines ? this.stored(rule, rule.precededBy) : 0,
    ]);
  }

  factsOf(rule: TokenRule): FactData {
    const { builder } = this;
    const { previousByGuardClass } = builder.whole().automaton.plan;
    const barred = previousByGuardClass.flatMap((previous, guardClass) =>
      builder.mayFollow(rule, previous) ? [] : guardClass,
    );
    return trimmed<FactData>([
      builder.samplesOf(rule),
      builder.spellingsOf(rule) ?? 0,
      Number(builder.isWordList(rule)),
      listOrZero(barred),
    ]);
  }

  /** Whether `Lexicon#mayGive` can be asked about it, and must then run its code. */
  private needsCodeForParser(rule: TokenRule): boolean {
    if (rule.skipped || rule.isError || rule.isFallback || rule.kind === 'error') return false;
    return (
      !this.builder.isWordList(rule) && (rule.fixedText === undefined || Boolean(rule.spellingOf))
    );
  }

  private valueOf(rule: TokenRule, { fromText, code }: ValueSource): ValueData {
    if (!fromText) return this.stored(rule, code);
    return listOrZero(fromText.map((step) => (step === 'spanned' ? 0 : this.idOf(step))));
  }

  private stored(rule: TokenRule, id: number | undefined): number {
    return id ? this.code.add(rule, codeOf(this.builder.code, id)) : 0;
  }

  private idOf(callback: object | undefined): number {
    if (!callback) return 0;
    if (!this.ids.has(callback)) {
      const { groupNames } = callback as Partial<GroupNamer>;
      if (!groupNames) throw new Error('a rule has a function that its definition does not show');
      this.groupNames.push(groupNames);
      this.ids.set(callback, this.ids.size + 1);
    }
    return this.ids.get(callback) as number;
  }
}

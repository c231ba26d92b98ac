import type { CodeBuilder } from '../../runtime/program/code.js';
import { Outgrown } from '../../runtime/program/dfa.js';
import type { Builder, Program, Warning } from '../../runtime/program/program.js';
import type { ScanTable } from '../../runtime/program/scan-table.js';
import { isMatchedSeparately, type TokenRule } from '../../runtime/program/token-rule.js';
import { dfaOf } from '../automaton/lone-dfa.js';
import { minimize } from '../automaton/minimize.js';
import { isWordList, isWrapper } from '../expressions/expression.js';
import { lookbehindOf } from '../expressions/lookbehind.js';
import { samplesOf, spellingsOf } from '../expressions/samples.js';
import { TableBuilder } from '../table/table-builder.js';
import { MOST_STATES_OF_SMALL_RULE } from '../tuning.js';
import { mayFollow, type RuleSet } from './draft-rule.js';
import { explain } from './explain.js';
import { type Fitted, fit } from './fit.js';
import type { LexerAutomaton } from './lexer-automaton.js';
import { warningsFor } from './warnings.js';

/** Builds the parts of one program that wait until they are needed. */
export class ProgramBuilder implements Builder {
  private table: ScanTable | undefined = undefined;
  private fitted: Fitted | undefined = undefined;
  private readonly smallRules = new Set<TokenRule>();
  readonly program: Program;
  readonly code: CodeBuilder;

  constructor(
    parts: Omit<Program, 'automaton' | 'builder' | 'stepperReadsAsEngine'>,
    private automaton: LexerAutomaton,
  ) {
    this.code = automaton.plan.ruleSet.codes;
    this.program = { ...parts, automaton, builder: this, stepperReadsAsEngine: false };
    this.use(automaton);
  }

  get ruleSet(): RuleSet {
    return this.automaton.plan.ruleSet;
  }

  scanTable(): ScanTable {
    this.table ??= new TableBuilder(this.program, this.automaton);
    return this.table;
  }

  refit(): void {
    this.use(this.whole().automaton);
  }

  requireRoomFor(rule: TokenRule): void {
    const { plan } = this.automaton;
    const regular = plan.regulars.get(rule);
    if (this.fitted || !regular || this.smallRules.has(rule)) return;
    if ((dfaOf(regular)?.info.length ?? Infinity) <= MOST_STATES_OF_SMALL_RULE)
      this.smallRules.add(rule);
    else if (this.whole().automaton.plan !== plan) throw new Outgrown();
  }

  /** The whole automaton. If rules had to be left out of it, it also becomes the program's. */
  whole(): Fitted {
    const wanted = this.automaton.plan;
    this.fitted ??= fit(wanted);
    if (this.fitted.automaton.plan !== wanted) this.use(this.fitted.automaton);
    return this.fitted;
  }

  lookbehind(): number {
    const patterns = this.ruleSet.drafts.map((draft) => draft.withEmpty ?? draft.expression);
    return Math.max(...patterns.map(lookbehindOf));
  }

  samplesOf({ id }: TokenRule): string[] {
    return samplesOf(this.ruleSet.drafts[id].expression);
  }

  spellingsOf({ id, fixedText }: TokenRule): readonly string[] | undefined {
    return spellingsOf(this.ruleSet.drafts[id].expression) ?? (fixedText ? [fixedText] : undefined);
  }

  isWordList({ id, spellingOf }: TokenRule): boolean {
    let inner = this.ruleSet.drafts[id].expression;
    while (isWrapper(inner) && !isWordList(inner)) inner = inner.item;
    return isWordList(inner) && (inner.words.folding === 'none' || spellingOf !== undefined);
  }

  mayFollow({ id }: TokenRule, previous: TokenRule | undefined): boolean {
    return mayFollow(this.ruleSet.drafts[id], previous);
  }

  compiled(): Program {
    return this.program;
  }

  warnings(): Warning[] {
    return warningsFor(this.whole().automaton);
  }

  explain(): string {
    const { automaton } = this.whole();
    return explain(this.ruleSet, minimize(automaton.whole()));
  }

  private use(automaton: LexerAutomaton): void {
    const { program } = this;
    const { ruleSet, engineForms } = automaton.plan;
    if (automaton !== this.automaton) this.table = undefined;
    this.automaton = program.automaton = automaton;
    program.stepperReadsAsEngine = !ruleSet.rules.some(isMatchedSeparately);
    for (const draft of ruleSet.drafts) {
      const { rule } = draft;
      if (isMatchedSeparately(rule) && !rule.isFallback && !engineForms.has(rule))
        draft.machineReasons = ['size'];
    }
  }
}

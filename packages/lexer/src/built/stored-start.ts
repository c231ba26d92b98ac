/**
 * Starts a lexer from a stored program, with all of its methods and both engines. Only the scan
 * table is still built as the text needs it. It is for the large shipped languages on Node.
 */
import { startWith } from '../combinators/define-lexer.js';
import { engineFactsOf } from '../compiler/grammar/engine-facts.js';
import { TableBuilder } from '../compiler/table/table-builder.js';
import type { TableSource } from '../compiler/table/table-source.js';
import type { Program } from '../runtime/program/program.js';
import type { ScanTable } from '../runtime/program/scan-table.js';
import { isMatchedSeparately } from '../runtime/program/token-rule.js';
import type { BoundData } from '../runtime/standalone/bound-data.js';
import { type BoundProgram, decodeBound } from '../runtime/standalone/decode-bound.js';
import { indentation, machineValues, storedCode } from '../runtime/standalone/parts.js';
import { LazyDfa } from './lazy-dfa.js';
import { outlineOf } from './outline.js';

/**
 * The first line of a stored text. `skipping` has a 1 for each state in which a skipped rule may be
 * under way. The states of the DFA follow, one on each line.
 */
export type Stored = readonly [prints: readonly number[], skipping: string, data: BoundData];

/** `read` is called at the lexer's first use. If its text is missing or out of date, the lexer is compiled. */
export function startFromStored(lexer: object, read: () => string | undefined): void {
  startWith(lexer, (rules, options, compile) => {
    const text = read();
    if (text === undefined) return undefined;
    const lines = text.split('\n');
    const [storedPrints, skipping, data]: Stored = JSON.parse(lines[0]);
    const { prints, functions } = outlineOf(rules, options);
    if (`${prints}` !== `${storedPrints}`) return undefined;
    const decoders = { ...indentation, ...storedCode, ...machineValues };
    const dfa = new LazyDfa(data[0][2], lines.slice(1));
    return forEngines(
      decodeBound(data, decoders, dfa, functions, options.state),
      skipping,
      compile,
    );
  });
}

function forEngines(
  bound: BoundProgram<LazyDfa>,
  skipping: string,
  compile: () => Program,
): Program {
  const { rules, guardClassCount } = bound;
  const { dfa, starts: stored } = bound.automaton;
  const starts: (number | undefined)[] = new Array(stored.length);
  const automaton: TableSource = {
    ...bound.automaton,
    starts,
    buildStart: (index) => (starts[index] ??= dfa.reach(stored[index] as number)),
    guardClassCount,
    nodeCount: dfa.mostStates,
    maySkip: (state) => skipping[state] === '1',
  };
  let table: ScanTable | undefined;
  let source: Program | undefined;
  const compiled = (): Program => (source ??= compile());
  const program: Program = {
    ...bound,
    ...engineFactsOf(bound, rules.filter((rule) => rule.hasPredicate && !rule.isFallback).length),
    automaton,
    stepperReadsAsEngine: !rules.some(isMatchedSeparately),
    builder: {
      ...bound.builder,
      scanTable: () => (table ??= new TableBuilder(program, automaton)),
      compiled,
      warnings: () => compiled().builder.warnings(),
      explain: () => compiled().builder.explain(),
    },
  };
  return program;
}

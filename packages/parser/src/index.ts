export type { ParseOptions, Parser, ParserResult, Recovery } from './combinators/parser.js';
export { parsersFor } from './combinators/parsers-for.js';
export type { OperatorLevel, Parsers } from './combinators/types.js';
export type { ParserWarning } from './compiler/warnings.js';
export { type Expected, type ExpectedToken, expectedAt } from './expected-at.js';
export { type RepairResult, repair } from './repair/repair.js';
export { trace } from './trace.js';
export type { TreeNode } from './tree/leaves.js';
export { type TreeResult, treeOf } from './tree/tree-of.js';

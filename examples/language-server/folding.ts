// The blocks, tables, strings and comments that span several lines.
import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import type { LuaFile, Part } from './lua-file.js';

const BLOCKS = /^(Function|Do|While|Repeat|For|TableConstructor)|Clause$/;
const isCloser = (part: Part): boolean => 'kind' in part && /^(end|until|})$/.test(part.text);

export function foldingRanges(file: LuaFile): FoldingRange[] {
  const lineAt = (offset: number): number => file.positions.positionAt(offset).line;
  const ranges: FoldingRange[] = [];
  for (const [part] of file.parts()) {
    const isComment = 'kind' in part && part.kind === 'longComment';
    if (!('kind' in part ? isComment || part.kind === 'string' : BLOCKS.test(part.name))) continue;
    // The line with the closer stays in view.
    const closer = 'kind' in part ? undefined : part.children.find(isCloser);
    const startLine = lineAt(part.start);
    const endLine = closer ? lineAt(closer.start) - 1 : lineAt(part.end);
    const kind = isComment ? FoldingRangeKind.Comment : undefined;
    if (endLine > startLine) ranges.push({ startLine, endLine, kind });
  }
  return ranges;
}

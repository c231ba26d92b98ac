import { type Diagnostic, type Label, renderDiagnostic } from '@portlex/diagnostics';
import { LABEL_PLACE } from '@portlex/diagnostics/internal';
import { drawFramesWith, type Problem } from './lex-error.js';
import { helpForLookAlike } from './look-alikes.js';

function labelsOf({ place, start, end, breakdown }: Problem): Label[] {
  if (!breakdown) return [{ start, end }];
  const { offset, message } = breakdown;
  if (offset === start) return [{ start, end, message }];
  const opener = { start, end, message: 'starts here' };
  // In a stream, a rule may have given up beyond the text that was kept.
  return offset > place.block.end ? [opener] : [opener, { start: offset, end: offset, message }];
}

function diagnosticOf(problem: Problem): Diagnostic {
  const { reason, place, start, breakdown, notes } = problem;
  const labels = [...labelsOf(problem), ...(problem.labels ?? [])].map((label) =>
    Object.defineProperty({ ...label }, LABEL_PLACE, { value: place }),
  );
  const { block, name } = place;
  const found = block.text[(breakdown?.offset ?? start) - block.start];
  const help = [helpForLookAlike(found), problem.help].filter(Boolean).join('; ');
  return {
    source: block,
    name,
    severity: 'error',
    message: reason,
    labels,
    ...(notes && { notes }),
    ...(help && { help }),
  };
}

/**
 * Gives every `LexError` its `diagnostic` and its `frame`. Whatever can make an error calls this
 * first, except a built lexer that is to stay small.
 */
export function allowFrames(): void {
  drawFramesWith({ diagnosticOf, render: renderDiagnostic });
}

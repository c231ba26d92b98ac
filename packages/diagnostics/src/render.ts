import type { Diagnostic, RenderOptions } from './diagnostic.js';
import { drawFrame } from './frame/frame.js';
import { locationOf, type Resolved, resolve, titleOf } from './resolve.js';
import { visible } from './terminal/visible.js';

function shortForm(resolved: Resolved): string {
  const title = titleOf(resolved);
  const prefix = title === 'error' ? '' : `${title}: `;
  return visible(`${locationOf(resolved.inputs[0], resolved.main)}: ${prefix}${resolved.message}`);
}

function jsonForm(resolved: Resolved): string {
  const { inputs, severity, code, message, main, notes, help } = resolved;
  const { name } = inputs[0];
  const labels = resolved.labels.map(({ input, ...label }) =>
    input === inputs[0] ? label : { name: input.name, ...label },
  );
  const { start = null, end = null, line = null, column = null } = main ?? {};
  const data = { name, severity, code, message, start, end, line, column, labels, notes, help };
  return visible(JSON.stringify(data));
}

/** Draws a code frame, or a one-line form. The result is terminal-safe and has no final newline. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { format = 'frame' } = options;
  const resolved = resolve(diagnostic);
  if (format === 'frame') return drawFrame(resolved, options);
  if (format === 'short') return shortForm(resolved);
  if (format === 'json') return jsonForm(resolved);
  throw new RangeError(`format must be 'frame', 'short' or 'json', not ${format}`);
}

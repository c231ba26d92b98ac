/** The lists of what is wrong: remarks on the grammar, and mistakes in the input. */
import type { Mistake, Mistakes, Remark } from '../messages.js';
import { button, byId, counted, element } from './dom.js';

export function showRemarks(
  id: 'failure' | 'warnings',
  remarks: readonly Remark[],
  goToLine: (line: number) => void,
): void {
  const prefix = id === 'warnings' ? 'warning: ' : '';
  const drawn = remarks.map(({ message, line }) => {
    const link = line > 0 ? [button(`line ${line}`, () => goToLine(line))] : [];
    return element('div', '', ...link, prefix + message);
  });
  byId(id).hidden = remarks.length === 0;
  byId(id).replaceChildren(...drawn);
}

export const fixLabel = ({ help }: Mistake): string => `Fix: ${help}`;

export function showMistakes(
  { mistakes, mistakeCount }: Mistakes,
  fix: (mistake: Mistake) => void,
): void {
  byId('error-count').textContent = counted(mistakes.length, mistakeCount);
  byId('error-count').classList.toggle('alarm', mistakeCount > 0);
  const drawn = mistakes.map((mistake, index) => {
    const [message, ...rest] = mistake.frame.split(/(?=\n *-->)/);
    const frame = element('pre', 'frame', element('strong', '', message), rest.join(''));
    if (mistake.fix.length === 0) return frame;
    const fixer = button(fixLabel(mistake), () => fix(mistake), 'action');
    // A fix brings the next to the top, so one tab stop is enough.
    fixer.tabIndex = mistakes.findIndex((each) => each.fix.length > 0) === index ? 0 : -1;
    return element('div', '', fixer, frame);
  });
  byId('frames').replaceChildren(...(mistakeCount > 0 ? drawn : [element('p', '', 'No errors.')]));
}

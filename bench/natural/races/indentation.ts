// What the `indentation` option costs.
import type { Race } from '../../harness/index.js';
import { INPUTS } from '../inputs/index.js';
import { subject, tokenize } from '../subjects.js';

const kinds = { newline: null, indent: null, dedent: null };

export const indentationRace = (): Race => ({
  measure: 'indentation',
  workload: 'indented',
  contenders: {
    async without() {
      const { defineLexer } = await import('portlex');
      const { rules } = await import('../grammars/indented.js');
      return subject(tokenize(defineLexer(rules)), INPUTS.indented(), { kinds });
    },
    async with() {
      const { default: lexer } = await import('../grammars/indented.js');
      return subject(tokenize(lexer), INPUTS.indented(), { kinds, needs: 'indent' });
    },
  },
  targets: [
    { label: 'indentation against none', of: 'with', against: ['without'], atLeast: 0.667 },
  ],
});

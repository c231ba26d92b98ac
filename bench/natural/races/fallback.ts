// "Everything else is text", in both libraries.
import type { Race } from '../../harness/index.js';
import { INPUTS } from '../inputs/index.js';
import { mooNext, subject, type Twin, tokenize } from '../subjects.js';

const race = (name: 'template' | 'markdown', twin: () => Promise<Twin>): Race => ({
  measure: 'fallback',
  workload: name,
  contenders: {
    moo: async () => subject(mooNext(await twin()), INPUTS[name]()),
    async portlex() {
      const { WITH_FALLBACK } = await import('../variants/fallback.js');
      return subject(tokenize(WITH_FALLBACK[name]()), INPUTS[name]());
    },
  },
  targets: [
    { label: 'fallback() against moo.fallback', of: 'portlex', against: ['moo'], atLeast: 5 },
  ],
});

export const fallbackRaces = (): Race[] => [
  race('template', () => import('../grammars/template.moo.js')),
  race('markdown', () => import('../grammars/markdown.moo.js')),
];

// Each grammar, as a newcomer wrote it, against its moo twin.
import type { Race } from '../../harness/index.js';
import { INPUTS } from '../inputs/index.js';
import { PAIRS } from '../pairs.js';
import { mooNext, mooTokens, subject, tokenize, tokens } from '../subjects.js';

const MEASURES = [
  {
    measure: 'tokenize',
    ours: tokenize,
    theirs: mooNext,
    targets: [
      { label: 'tokenize against moo, mean', atLeast: 10, geometricMean: true },
      { label: 'tokenize against moo, each', atLeast: 5 },
    ],
  },
  {
    measure: 'tokens',
    ours: tokens,
    theirs: mooTokens,
    targets: [{ label: 'tokens against moo', atLeast: 2 }],
  },
];

export const twinRaces = (smoke: boolean): Race[] =>
  MEASURES.flatMap(({ measure, ours, theirs, targets }) =>
    PAIRS.map(({ name, grammar, twin, check }) => ({
      measure,
      workload: name,
      contenders: {
        moo: async () => subject(theirs(await twin()), INPUTS[name](smoke), check),
        portlex: async () => subject(ours((await grammar()).default), INPUTS[name](smoke), check),
      },
      targets: targets.map((target) => ({ ...target, of: 'portlex', against: ['moo'] })),
    })),
  );

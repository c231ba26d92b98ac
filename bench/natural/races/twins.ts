// Each grammar, as a newcomer wrote it, against its moo twin.
import type { Lexer } from 'portlex';
import type { Race } from '../../harness/index.js';
import { INPUTS } from '../inputs/index.js';
import {
  type Check,
  mooNext,
  mooTokens,
  subject,
  type Twin,
  tokenize,
  tokens,
} from '../subjects.js';

interface Pair {
  name: keyof typeof INPUTS;
  grammar(): Promise<{ default: Lexer }>;
  twin(): Promise<Twin>;
  check?: Check;
}

const PAIRS: Pair[] = [
  {
    name: 'template',
    grammar: () => import('../grammars/template.js'),
    twin: () => import('../grammars/template.moo.js'),
  },
  {
    name: 'log',
    grammar: () => import('../grammars/log.js'),
    twin: () => import('../grammars/log.moo.js'),
  },
  {
    name: 'c',
    grammar: () => import('../grammars/c.js'),
    twin: () => import('../grammars/c.moo.js'),
  },
  {
    name: 'indented',
    grammar: () => import('../grammars/indented.js'),
    twin: () => import('../grammars/indented.moo.js'),
    // moo gives every line end and no indentation, and has one kind for all brackets.
    check: {
      kinds: { newline: null, indent: null, dedent: null, open: 'bracket', close: 'bracket' },
    },
  },
  {
    name: 'sql',
    grammar: () => import('../grammars/sql.js'),
    twin: () => import('../grammars/sql.moo.js'),
  },
  {
    name: 'rust',
    grammar: () => import('../grammars/rust.js'),
    twin: () => import('../grammars/rust.moo.js'),
  },
];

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

// Each grammar and its moo twin. Neither is loaded until it is asked for.
import type { Lexer } from 'portlex';
import type { INPUTS } from './inputs/index.js';
import type { Check, Twin } from './subjects.js';

interface Pair {
  name: keyof typeof INPUTS;
  grammar(): Promise<{ default: Lexer }>;
  twin(): Promise<Twin>;
  check?: Check;
}

export const PAIRS: Pair[] = [
  {
    name: 'template',
    grammar: () => import('./grammars/template.js'),
    twin: () => import('./grammars/template.moo.js'),
  },
  {
    name: 'log',
    grammar: () => import('./grammars/log.js'),
    twin: () => import('./grammars/log.moo.js'),
  },
  {
    name: 'c',
    grammar: () => import('./grammars/c.js'),
    twin: () => import('./grammars/c.moo.js'),
  },
  {
    name: 'indented',
    grammar: () => import('./grammars/indented.js'),
    twin: () => import('./grammars/indented.moo.js'),
    // moo gives every line end and no indentation, and has one kind for all brackets.
    check: {
      kinds: { newline: null, indent: null, dedent: null, open: 'bracket', close: 'bracket' },
    },
  },
  {
    name: 'sql',
    grammar: () => import('./grammars/sql.js'),
    twin: () => import('./grammars/sql.moo.js'),
  },
  {
    name: 'rust',
    grammar: () => import('./grammars/rust.js'),
    twin: () => import('./grammars/rust.moo.js'),
  },
];

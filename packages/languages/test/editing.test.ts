import * as languages from '@portlex/languages';
import fc from 'fast-check';
import { test } from 'vitest';
import { runs } from '../../lexer/test/arbitraries.js';
import { checkSession, sessions, textsOf } from '../../lexer/test/editing.js';
import { COMMON, PARTS } from './random-texts.js';

const LEXERS = Object.entries(languages).filter(([name]) => name in PARTS);

test.each(LEXERS)('an edited %s document has the tokens of lexing afresh', (name, lexer) => {
  const parts = [...COMMON, ...PARTS[name]];
  const property = fc.property(sessions(textsOf(parts, 60), textsOf(parts, 3)), (session) =>
    checkSession(lexer, session),
  );
  fc.assert(property, runs(60));
});

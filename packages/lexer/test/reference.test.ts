import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slowRuns } from './arbitraries.js';
import { checkSession, sessions, textsOf } from './editing.js';
import { define, grammars, PARTS } from './grammars.js';
import { referenceTokens } from './reference.js';
import { chunksOf, cutAt, ENGINES, lex } from './support.js';

const spans = (tokens) =>
  tokens.map(({ kind, start, end, skipped }) => ({ kind, start, end, skipped }));

test('modes, guards, commit, fallback, indentation and recovery are as the manual says', () => {
  const cuts = fc.array(fc.nat(), { maxLength: 3 });
  const property = fc.property(grammars, textsOf(PARTS, 16), cuts, (grammar, input, at) => {
    const lexer = define(grammar);
    fc.pre(lexer !== undefined);
    const expected = referenceTokens(grammar, input);
    const chunkings = [cutAt(input, at), chunksOf(input, 1)];
    expect(spans(lex(lexer, input, { recover: true, keepSkipped: true }, chunkings))).toEqual(
      expected,
    );
    expect(spans(lex(lexer, input, { recover: true }, []))).toEqual(
      expected.filter(({ skipped }) => !skipped),
    );
  });
  fc.assert(property, slowRuns(400));
});

test('over several slices, the engines give what single characters do', () => {
  const property = fc.property(
    grammars,
    textsOf(PARTS, 400),
    fc.boolean(),
    (grammar, input, keepSkipped) => {
      const lexer = define(grammar);
      fc.pre(lexer !== undefined);
      const options = { recover: true, keepSkipped };
      const feeder = lexer.feeder(options);
      const expected = [
        ...chunksOf(input, 1).flatMap((unit) => feeder.write(unit)),
        ...feeder.end(),
      ];
      for (const engine of ENGINES) {
        expect(spans([...lexer.tokenize(input, { ...options, engine })])).toEqual(spans(expected));
        // Restoring the state starts again after the last token, so it shows any that is stale.
        const tokens = lexer.tokens(input, { ...options, engine });
        const taken = Array.from(tokens, (token, i) => {
          if (i % 5 === 4) tokens.restore(tokens.save());
          return token;
        });
        expect(spans(taken)).toEqual(spans(expected));
      }
    },
  );
  fc.assert(property, slowRuns(100));
});

test('and so do edits', () => {
  const property = fc.property(
    grammars,
    sessions(textsOf(PARTS, 30), textsOf(PARTS, 2)),
    (grammar, session) => {
      const lexer = define(grammar);
      fc.pre(lexer !== undefined);
      checkSession(lexer, session);
    },
  );
  fc.assert(property, slowRuns(100));
});

// From text to equal values, for JSON and for a language of assignments with eight levels of operators.
// Then whole front ends.
import { type Race, runSuite, type SetUp } from '../harness/index.js';
import { frontEnds } from './front-ends.js';
import { INPUTS, type Input } from './inputs.js';
import type { Parse } from './values.js';

type Library = Record<Input['language'], () => Parse>;

const PEERS: Record<string, () => Promise<Library>> = {
  chevrotain: () => import('./chevrotain.js'),
  parsimmon: () => import('./parsimmon.js'),
  peggy: () => import('./peggy.js'),
  'nearley with moo': () => import('./nearley.js'),
};

function race(input: Input, smoke: boolean): Race {
  const contender =
    (make: () => Promise<Parse>): SetUp =>
    async () => {
      const parse = await make();
      // Read back from bytes, so that each library gets the flat string that a file would give.
      const bytes = Buffer.from(input.text(smoke));
      const text = bytes.toString();
      return { bytes: bytes.length, run: () => parse(text) };
    };
  const contenders: Race['contenders'] = {};
  if (input.language === 'json') contenders['JSON.parse'] = contender(async () => JSON.parse);
  for (const [name, load] of Object.entries({ ...PEERS, portlex: () => import('./portlex.js') })) {
    contenders[name] = contender(async () => (await load())[input.language]());
  }
  const target = { of: 'portlex', against: Object.keys(PEERS) };
  return {
    measure: `parse ${input.language}`,
    workload: input.name,
    contenders,
    targets: [
      { label: 'parsers, on average', ...target, atLeast: 2.5, geometricMean: true },
      { label: 'parsers, on each', ...target, atLeast: 1 },
    ],
  };
}

await runSuite({
  name: 'parsers',
  races: ({ smoke }) => [...INPUTS.map((input) => race(input, smoke)), ...frontEnds(smoke)],
});

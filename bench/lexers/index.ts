import { runSuite } from '../harness/index.js';
import { commandRaces } from './races/command.js';
import { parseRaces } from './races/parse.js';
import { sameRuleRaces } from './races/same-rules.js';
import { shippedRaces } from './races/shipped.js';
import { streamingRaces } from './races/streaming.js';

await runSuite({
  name: 'lexers',
  races: ({ smoke }) =>
    [sameRuleRaces, shippedRaces, streamingRaces, parseRaces, commandRaces].flatMap((races) =>
      races(smoke),
    ),
});

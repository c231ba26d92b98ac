// Grammars written the obvious way, from the manual alone. Their rules must not be tuned.
import { runSuite } from '../harness/index.js';
import { callbackRace } from './races/callbacks.js';
import { delimitedRaces } from './races/delimited.js';
import { fallbackRaces } from './races/fallback.js';
import { indentationRace } from './races/indentation.js';
import { oneMoreRuleRaces } from './races/one-more-rule.js';
import { twinRaces } from './races/twins.js';

await runSuite({
  name: 'natural',
  races: ({ smoke }) => [
    ...twinRaces(smoke),
    ...oneMoreRuleRaces(smoke),
    indentationRace(),
    callbackRace(),
    ...delimitedRaces(smoke),
    ...fallbackRaces(),
  ],
});

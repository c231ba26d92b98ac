// From sending an edit to the example language server until its diagnostics arrive, on 100 KB of
// Lua that has a mistake. The peer is luaparse, which only parses the valid file.
import { LUAPARSE_OPTIONS } from '../../examples/lua/luaparse.js';
import { type Race, runSuite } from '../harness/index.js';
import { KINDS, type Kind, luaText, mistakesIn } from './mistakes.js';

const UNITS = 100_000;
const PLACES = 40;

const race = (kind: Kind, smoke: boolean): Race => ({
  measure: 'edit to diagnostics',
  workload: kind,
  differentResults: true,
  targets: [
    {
      label: "at most 4 times luaparse's time for the valid file",
      of: 'server',
      against: ['luaparse'],
      atLeast: 0.25,
    },
  ],
  contenders: {
    async luaparse() {
      const { parse } = (await import('luaparse')).default;
      const text = luaText(UNITS);
      return { run: () => parse(text, LUAPARSE_OPTIONS).body.length };
    },
    async server() {
      const { Client } = await import('./client.js');
      const text = luaText(UNITS);
      const mistakes = await mistakesIn(text, kind, smoke ? 2 : PLACES);
      const client = await Client.open([process.argv[1], '--stdio'], text);
      const meanSeconds = async (): Promise<number> => {
        let total = 0;
        for (const edit of mistakes) total += await client.secondsToReport(edit);
        return total / mistakes.length;
      };
      await meanSeconds();
      return { run: () => mistakes.length, ownTiming: meanSeconds };
    },
  },
});

if (process.argv.includes('--stdio')) await import('../../examples/language-server/main.js');
else
  await runSuite({ name: 'server', races: ({ smoke }) => KINDS.map((kind) => race(kind, smoke)) });

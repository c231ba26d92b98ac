// `tokenize` against the two fastest peers, each in a browser of its own.
import { buildSync } from 'esbuild';
import { launchChromium } from '../../examples/playground/test/browser.js';
import { type Race, runSuite, type SetUp, type Subject } from '../harness/index.js';
import { load, WORKLOADS, type Workload } from '../lexers/workloads.js';
import type { PageJob } from './page.js';

declare const bench: typeof import('./page.js');

/** The browser stays open for as long as the harness gives this process turns. */
async function inBrowser(job: PageJob): Promise<Subject> {
  const [script] = buildSync({
    entryPoints: ['bench/chromium/page.ts'],
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    globalName: 'bench',
    write: false,
  }).outputFiles;
  const browser = await launchChromium();
  process.once('disconnect', () => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: script.text });
  const digest = await page.evaluate((given) => bench.setUp(given), job);
  return { run: () => digest, ownTiming: () => page.evaluate(() => bench.takeTurn()) };
}

function race(workload: Workload, smoke: boolean): Race {
  const contender =
    (choice: Pick<PageJob, 'library' | 'engine'>): SetUp =>
    async () => {
      const { text, bytes } = load(workload, smoke);
      return { bytes, ...(await inBrowser({ ...choice, language: workload.language, text })) };
    };
  const against = ['moo', 'chevrotain'];
  return {
    measure: 'spans',
    workload: workload.name,
    contenders: {
      moo: contender({ library: 'moo' }),
      chevrotain: contender({ library: 'chevrotain' }),
      portlex: contender({ library: 'portlex' }),
      'portlex table': contender({ library: 'portlex', engine: 'table' }),
    },
    targets: [
      { label: 'tokenize', of: 'portlex', against },
      { label: 'table engine', of: 'portlex table', against },
    ],
  };
}

await runSuite({
  name: 'chromium',
  races: ({ smoke }) => WORKLOADS.map((workload) => race(workload, smoke)),
});

// `repair` on real files with one mistake each, and then on garbage.
import { repair } from 'portlex/parser';
import { type Race, runSuite } from '../harness/index.js';
import { ASSIGNMENT_VARIABLE } from '../harness/race.js';
import { LANGUAGES } from './languages.js';
import { type Faulty, faultyFiles, type Language, seeded } from './mistakes.js';
import { qualityOf } from './quality.js';

const YARDSTICK_BYTES = 50_000;
const TURNS = 5;
const GARBAGE_BYTES = 100_000;

function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** For each file, the time that its mistake adds, as a multiple of the time to parse 50 KB. In order. */
function addedTimes({ parser, files }: Language, faulty: readonly Faulty[]): number[] {
  const bytes = files.reduce((sum, { length }) => sum + length, 0);
  const yardstick = files.toSorted(
    (a, b) => Math.abs(a.length - YARDSTICK_BYTES) - Math.abs(b.length - YARDSTICK_BYTES),
  )[0];
  const fastest = (work: () => unknown): number =>
    Math.min(...Array.from({ length: TURNS }, () => secondsOf(work)));
  // The one file stands for all of them, and is timed beside each, since this machine's speed drifts.
  const share =
    fastest(() => files.map((text) => parser.parse(text).ok)) /
    fastest(() => parser.parse(yardstick));
  return faulty
    .map(({ text, valid }) => {
      const added = fastest(() => repair(parser, text)) - fastest(() => parser.parse(valid));
      return added / ((fastest(() => parser.parse(yardstick)) * share * YARDSTICK_BYTES) / bytes);
    })
    .sort((a, b) => a - b);
}

function reportQuality(smoke: boolean): void {
  const count = smoke ? 20 : 1000;
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const columns = Object.entries(LANGUAGES).map(([name, load]) => {
    const language = load();
    const faulty = faultyFiles(language, count, 1);
    const quality = qualityOf(language, faulty);
    const added = smoke ? [0] : addedTimes(language, faulty);
    const at = (share: number): string => added[Math.floor(share * added.length)].toFixed(2);
    const figures = {
      'exactly one error (96%)': percent(quality.oneError),
      'a value (100%)': percent(quality.hasValue),
      'the fixed text is accepted (99%)': percent(quality.isAccepted),
      'the fixed text has the original tokens': percent(quality.isRestored),
      'a second mistake is found (95%)': percent(quality.findsSecond),
      'added time, in parses of 50 KB: median': at(0.5),
      'the same, 95th percentile (1)': at(0.95),
    };
    return [name, figures as Record<string, string>] as const;
  });
  console.log(`On ${count} faulty files of each language, with the targets in brackets:`);
  const rows = Object.keys(columns[0][1]).map((row) => [
    row,
    Object.fromEntries(columns.map(([name, figures]) => [name, figures[row]])),
  ]);
  console.table(Object.fromEntries(rows));
}

const GARBAGE: Record<string, (language: Language, size: number) => string> = {
  'random characters'(_, size) {
    const random = seeded(1);
    return Array.from({ length: size }, () =>
      String.fromCharCode(random(20) ? 32 + random(95) : 10),
    ).join('');
  },
  'random tokens'({ lexer, files }, size) {
    const random = seeded(1);
    const texts = files
      .slice(0, 30)
      .flatMap((text) => [...lexer.tokens(text)].map((token) => token.text.slice(0, 12)));
    let text = '';
    while (text.length < size) text += texts[random(texts.length)] + (random(9) ? ' ' : '\n');
    return text;
  },
  'a mistake on every other line': (_, size) => 'x = = 1\ny = f(2)\n'.repeat(size / 17),
};

function garbageRace(name: string, kind: string, smoke: boolean): Race {
  const contender = (size: number) => () => {
    const language = LANGUAGES[name]();
    const text = GARBAGE[kind](language, smoke ? size / 100 : size);
    return { bytes: text.length, run: () => repair(language.parser, text).errors.length };
  };
  return {
    measure: 'repair on garbage',
    workload: `${name}, ${kind}`,
    differentResults: true,
    freshRuns: 1,
    heapLimit: 256,
    contenders: { small: contender(GARBAGE_BYTES), large: contender(10 * GARBAGE_BYTES) },
    targets: [
      { label: 'speed at ten times the size', of: 'large', against: ['small'], atLeast: 0.83 },
    ],
  };
}

const words = process.argv.slice(2).filter((word) => word !== '--smoke');
if (process.env[ASSIGNMENT_VARIABLE] === undefined && words.length === 0) {
  reportQuality(process.argv.includes('--smoke'));
}
await runSuite({
  name: 'repair',
  races: ({ smoke }) =>
    Object.keys(LANGUAGES).flatMap((name) =>
      Object.keys(GARBAGE).map((kind) => garbageRace(name, kind, smoke)),
    ),
});

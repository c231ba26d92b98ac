// A suite's program runs once to direct the races, and again for each contender, so that no
// library warms, pollutes or fills the heap of another.
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ratioChart } from './chart.js';
import { type Assignment, serveContender } from './contender.js';
import { ASSIGNMENT_VARIABLE, measureRace } from './race.js';
import { memoryRows, ratioRows } from './ratios.js';
import { formatMeasurement, memoryTable, ratioTable } from './report.js';
import type { Race, RaceResult, Suite } from './types.js';

/** A file that all the processes of this run share, in a folder that is removed afterwards. */
export const scratchPath = (name: string): string => join(dirname(process.argv[1]), name);

/** The contenders for which every filter word occurs in the measure, workload, name or target. */
function select(race: Race, words: string[]): string[] {
  const matches = (name: string): boolean =>
    words.every((word) =>
      `${race.measure} ${race.workload} ${name}`.toLowerCase().includes(word.toLowerCase()),
    );
  const needed = race.targets
    .filter((target) => matches(target.label))
    .flatMap((target) => [target.of, ...target.against]);
  return Object.keys(race.contenders).filter((name) => matches(name) || needed.includes(name));
}

async function runRace(
  race: Race,
  index: number,
  names: string[],
  smoke: boolean,
): Promise<RaceResult> {
  console.log(`\n${race.measure}: ${race.workload}`);
  const measurements = await measureRace(race, index, names, smoke);
  for (const [name, measurement] of Object.entries(measurements)) {
    console.log(`  ${name.padEnd(32)}${smoke ? 'ok' : formatMeasurement(measurement)}`);
  }
  return { race, measurements };
}

function report(name: string, results: RaceResult[], smoke: boolean): void {
  const ratios = ratioRows(results);
  const memory = memoryRows(results);
  if (!smoke && ratios.length > 0) console.log(`\n${ratioTable(ratios)}`);
  if (!smoke && memory.length > 0) console.log(`\n${memoryTable(memory)}`);
  const machine = { node: process.version, cpu: cpus()[0]?.model, cores: cpus().length };
  const races = results.map(({ race: { measure, workload }, measurements }) => ({
    measure,
    workload,
    measurements,
  }));
  const folder = join('bench', 'results');
  const stem = join(folder, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${stem}.json`, JSON.stringify({ machine, ratios, memory, races }, null, 2));
  writeFileSync(`${stem}.svg`, ratioChart(ratios));
  console.log(`\nSaved ${stem}.json and ${stem}.svg`);
}

async function direct(suite: Suite): Promise<void> {
  const { values, positionals: words } = parseArgs({
    options: { smoke: { type: 'boolean' } },
    allowPositionals: true,
  });
  const smoke = values.smoke === true;
  const results: RaceResult[] = [];
  const fail = (message: string): void => {
    console.error(message);
    process.exitCode = 1;
  };
  const chosen = suite
    .races({ smoke })
    .map((race, index) => ({ race, index, names: select(race, words) }))
    .filter(({ names }) => names.length > 0);
  if (chosen.length === 0) fail(`Nothing in "${suite.name}" matches: ${words.join(' ')}`);
  for (const { race, index, names } of chosen) {
    let cleanUp: (() => void) | undefined;
    try {
      cleanUp = race.prepare?.();
      results.push(await runRace(race, index, names, smoke));
    } catch (error) {
      fail(`${race.measure}: ${race.workload}: ${(error as Error).message}`);
    } finally {
      cleanUp?.();
    }
  }
  // A smoke or filtered run must not overwrite the figures of a whole one.
  const suffix = smoke ? '.smoke' : words.length > 0 ? '.partial' : '';
  if (results.length > 0) report(suite.name + suffix, results, smoke);
}

/** Call once, from `bench/NAME/index.ts`. The exit status is 1 if a contender fails or disagrees. */
export async function runSuite(suite: Suite): Promise<void> {
  const assigned = process.env[ASSIGNMENT_VARIABLE];
  if (assigned === undefined) return direct(suite);
  const assignment: Assignment = JSON.parse(assigned);
  const race = suite.races({ smoke: assignment.smoke })[assignment.race];
  await serveContender(race, assignment);
}

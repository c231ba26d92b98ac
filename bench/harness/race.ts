// Times one race. A shared machine's speed drifts by half from second to second, so contenders
// stay alive side by side and take short turns: whatever slows one then slows them all.
import { type ChildProcess, fork } from 'node:child_process';
import type { Assignment, Report } from './contender.js';
import type { Measurement, Race, RaceResult } from './types.js';

export const ASSIGNMENT_VARIABLE = 'PORTLEX_BENCH_ASSIGNMENT';

const ROUNDS = 16;
/** One whose passes are slow, and so vary little, sits out the rounds after this much time. */
const MOST_SECONDS_EACH = 12;

/** The directing process's handle on a contender's. */
class Contender {
  readonly reports: Report[] = [];
  secondsSpent = 0;
  private readonly child: ChildProcess;
  private readonly exited: Promise<undefined>;

  constructor(
    readonly assignment: Assignment,
    { heapLimit }: Race,
  ) {
    this.child = fork(process.argv[1], {
      env: { ...process.env, [ASSIGNMENT_VARIABLE]: JSON.stringify(assignment) },
      execArgv: [...process.execArgv, ...(heapLimit ? [`--max-old-space-size=${heapLimit}`] : [])],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.exited = new Promise((resolve) => this.child.once('exit', () => resolve(undefined)));
  }

  async nextReport(): Promise<Report> {
    const message = new Promise<Report>((resolve) => this.child.once('message', resolve));
    const report = await Promise.race([message, this.exited]);
    if (!report) throw new Error(`"${this.assignment.contender}" failed`);
    this.reports.push(report);
    return report;
  }

  async takeTurn(): Promise<void> {
    const start = performance.now();
    this.child.send('turn');
    await this.nextReport();
    this.secondsSpent += (performance.now() - start) / 1000;
  }

  async end(): Promise<void> {
    if (this.child.connected) this.child.disconnect();
    await this.exited;
  }
}

/** The mean of the middle half. A median would jump between a machine's fast and slow spells. */
export function middleMean(values: number[]): number {
  const quarter = Math.floor((values.length + 1) / 4);
  const middle = values.toSorted((a, b) => a - b).slice(quarter, values.length - quarter);
  return middle.reduce((sum, value) => sum + value) / middle.length;
}

function summarise(reports: Report[]): Measurement {
  const times = reports.flatMap(({ seconds }) => seconds ?? []);
  return {
    ...reports[0],
    seconds: middleMean(times),
    bestSeconds: Math.min(...times),
    peakMegabytes: Math.max(...reports.map(({ peakMegabytes }) => peakMegabytes)),
  };
}

/** Throws if a contender fails, or if its result differs from the first one's. */
export async function measureRace(
  race: Race,
  index: number,
  names: string[],
  smoke: boolean,
): Promise<RaceResult['measurements']> {
  const started: Contender[] = [];
  let expected: string | undefined;
  const start = async (name: string): Promise<Contender> => {
    const contender = new Contender({ race: index, contender: name, smoke, expected }, race);
    started.push(contender);
    const { fingerprint } = await contender.nextReport();
    if (!race.differentResults) expected ??= fingerprint;
    return contender;
  };
  try {
    if (!race.freshRuns) for (const name of names) await start(name);
    for (let round = 0; round < (smoke ? 1 : (race.freshRuns ?? ROUNDS)); round++) {
      for (const [place, name] of names.entries()) {
        if (race.freshRuns) await (await start(name)).end();
        else if (started[place].secondsSpent < MOST_SECONDS_EACH) await started[place].takeTurn();
      }
    }
  } finally {
    await Promise.all(started.map((contender) => contender.end()));
  }
  const reportsOf = (name: string): Report[] =>
    started.flatMap(({ assignment, reports }) => (assignment.contender === name ? reports : []));
  return Object.fromEntries(names.map((name) => [name, summarise(reportsOf(name))]));
}

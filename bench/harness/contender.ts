// The side of the harness that runs inside a contender's own process.
import { createHash } from 'node:crypto';
import type { Measurement, Race, Subject } from './types.js';

export interface Assignment {
  race: number;
  contender: string;
  smoke: boolean;
  /** The reference's fingerprint. A contender that gives another is not timed. */
  expected?: string;
}

/** What a contender says once it is set up, and again after each turn. */
export type Report = Omit<Measurement, 'seconds' | 'bestSeconds'> & { seconds?: number };

const WARM_UP_SECONDS = 0.3;
const TURN_SECONDS = 0.1;

function fingerprintOf(result: unknown): string {
  const json = JSON.stringify(result);
  if (json === undefined) throw new Error('the contender gave no result to compare');
  return json.length <= 80 ? json : createHash('sha256').update(json).digest('hex');
}

async function timeOnce(work: () => unknown): Promise<{ seconds: number; value: unknown }> {
  const start = performance.now();
  const value = await work();
  return { seconds: (performance.now() - start) / 1000, value };
}

async function timeWithBenny(subject: Subject, smoke: boolean): Promise<number> {
  const { default: benny } = await import('benny');
  const options = smoke
    ? { minSamples: 1, maxTime: 0.001, minTime: 0.001 }
    : { minSamples: 1, maxTime: TURN_SECONDS, minTime: TURN_SECONDS / 5 };
  const pass = (): void => void subject.run();
  const summary = await benny.suite('', benny.add('pass', pass, options));
  return summary.results[0].details.median;
}

/** Sets up and checks the contender. It then takes a timed turn for each message that it gets. */
export async function serveContender(race: Race, assignment: Assignment): Promise<void> {
  const { contender, expected, smoke } = assignment;
  const subject = await race.contenders[contender]();
  const cold = race.freshRuns ? await timeOnce(() => subject.run()) : undefined;
  const checkStart = performance.now();
  const fingerprint = fingerprintOf(
    subject.result ? await subject.result() : cold ? cold.value : subject.run(),
  );
  if (expected !== undefined && fingerprint !== expected) {
    throw new Error(`results differ: "${contender}" gave ${fingerprint}, not ${expected}`);
  }
  if (!(smoke || cold || subject.ownTiming)) {
    while (performance.now() - checkStart < 1000 * WARM_UP_SECONDS) subject.run();
  }
  const send = (seconds: number | undefined): void => {
    const peakMegabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
    process.send?.({ seconds, bytes: subject.bytes, peakMegabytes, fingerprint } satisfies Report);
  };
  process.on('message', async () => {
    send(await (subject.ownTiming?.() ?? timeWithBenny(subject, smoke)));
  });
  send(cold?.seconds);
}

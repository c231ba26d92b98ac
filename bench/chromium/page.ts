// Runs inside the browser, where benny's timers and Node's buffers are not at hand.
import { Digest } from '../harness/digest.js';
import { DRIVERS } from '../lexers/drivers/index.js';
import { type Language, RULES } from '../lexers/rules.js';
import { Sink } from '../lexers/sink.js';

export interface PageJob {
  library: keyof typeof DRIVERS;
  engine?: 'table';
  language: Language;
  text: string;
}

/** A page's clock is coarse, so a turn repeats the pass for at least this long. */
const TURN_MS = 100;
const WARM_UP_TURNS = 3;

let pass: () => void;

/** Readies the page for `takeTurn`. Gives the digest of the tokens. */
export async function setUp(job: PageJob): Promise<unknown> {
  const rules = RULES[job.language];
  const scan = job.engine
    ? (await DRIVERS.portlex()).spans(rules, job.engine)
    : (await DRIVERS[job.library]()).spans(rules);
  const digest = new Digest();
  scan(job.text, new Sink(digest));
  const sink = new Sink();
  pass = () => scan(job.text, sink);
  for (let turn = 0; turn < WARM_UP_TURNS; turn++) takeTurn();
  return digest.toJSON();
}

/** Gives the seconds for one pass. */
export function takeTurn(): number {
  const start = performance.now();
  let passes = 0;
  for (; performance.now() - start < TURN_MS; passes++) pass();
  return (performance.now() - start) / passes / 1000;
}

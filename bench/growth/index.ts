// Work that is easily made quadratic, at one size and at ten times that size.
import { type Race, runSuite, type SetUp } from '../harness/index.js';
import { CALLS } from './calls.js';
import { INPUTS } from './inputs.js';
import type { Workload } from './workload.js';

/** Ten times the input may take twelve times as long. */
const LEAST_SPEED_KEPT = 0.833;

const HEAP_MEGABYTES = 256;

function raceFor(workload: Workload, smoke: boolean): Race {
  const atSize =
    (size: number): SetUp =>
    async () => {
      const { text, run, expected } = await workload.setUp(size);
      const checked = (): number => {
        const count = run();
        if (count !== expected) throw new Error(`the count is ${count}, and not ${expected}`);
        return count;
      };
      return { run: checked, bytes: text.length };
    };
  const size = workload.size / (smoke ? 100 : 1);
  return {
    measure: 'growth',
    workload: workload.name,
    differentResults: true,
    heapLimit: HEAP_MEGABYTES,
    contenders: { tenth: atSize(size / 10), whole: atSize(size) },
    targets: [
      {
        label: 'speed kept at 10× the input',
        of: 'whole',
        against: ['tenth'],
        atLeast: LEAST_SPEED_KEPT,
      },
    ],
  };
}

await runSuite({
  name: 'growth',
  races: ({ smoke }) => [...INPUTS, ...CALLS].map((each) => raceFor(each, smoke)),
});

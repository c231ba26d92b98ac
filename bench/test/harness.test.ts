import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/workspace.mjs';
import { scratchFolder } from '../../test/project.js';
import { ratioChart } from '../harness/chart.js';
import { Digest } from '../harness/digest.js';
import { middleMean } from '../harness/race.js';
import { ratioRows } from '../harness/ratios.js';
import { ratioTable } from '../harness/report.js';

const result = (workload, ours, target) => ({
  race: {
    workload,
    targets: [{ label: 'a<b', of: 'ours', against: ['slow', 'quick'], ...target }],
  },
  measurements: {
    ours: { seconds: ours, bestSeconds: 1 },
    slow: { seconds: 100, bestSeconds: 5 },
    quick: { seconds: 8, bestSeconds: 6 },
  },
});
const rows = (target) => ratioRows([result('x', 1, target), result('y', 4, target)]);

test('a ratio is taken against the fastest peer, and judged on every workload', () => {
  expect(rows({ atLeast: 3 })).toMatchObject([
    { met: false, cells: [{ ratio: 8, bestRatio: 5, peer: 'quick' }, { ratio: 2 }] },
  ]);
  expect(ratioTable(rows({ atLeast: 3 }))).toMatch(/8\.00×.*met.*\n.*2\.00×.*MISSED/);
  expect(ratioChart(rows({ atLeast: 3 }))).toContain('a&#60;b');
});

test('a geometric mean is judged as a whole', () => {
  expect(rows({ atLeast: 3, geometricMean: true })).toMatchObject([
    { met: true, geometricMean: 4 },
  ]);
});

test('a time is the mean of the middle half of its turns', () => {
  expect(middleMean([100, 2, 0, 4, 3, 90, 1, 5])).toBe(3.5);
  expect([[7], [1, 3], [9, 1, 2]].map(middleMean)).toEqual([7, 2, 2]);
});

test('a digest depends on order and on where strings end', () => {
  const hash = (...fields) => {
    const digest = new Digest();
    digest.add(...fields);
    return digest.toJSON().hash;
  };
  expect(new Set([hash(1, 2), hash(2, 1), hash('ab', 'c'), hash('a', 'bc')]).size).toBe(4);
});

const cwd = scratchFolder();

test('a contender that disagrees fails its race and is never timed', () => {
  const contents = `import { runSuite } from './index.js';
    const giving = (value, seconds) => () => ({ run: () => value, ownTiming: () => seconds });
    const race = (workload, theirs) => ({
      measure: 'sum', workload, contenders: { ours: giving(1, 1), theirs: giving(theirs, 3) },
      targets: [{ label: 'sum', of: 'ours', against: ['theirs'] }],
    });
    await runSuite({ name: 'toy', races: () => [race('wrong', 2), race('right', 1)] });`;
  const outfile = join(cwd, 'suite.mjs');
  const stdin = { contents, resolveDir: fromRoot('bench', 'harness') };
  buildSync({ stdin, outfile, bundle: true, format: 'esm', packages: 'external' });
  const { status, stderr } = spawnSync(process.execPath, [outfile], { cwd, encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stderr).toContain('results differ: "theirs" gave 2, not 1');
  const { ratios } = JSON.parse(readFileSync(join(cwd, 'bench/results/toy.json'), 'utf8'));
  expect(ratios[0].cells).toEqual([{ workload: 'right', ratio: 3, bestRatio: 3, peer: 'theirs' }]);
});

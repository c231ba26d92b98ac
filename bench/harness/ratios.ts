import type { Measurement, RaceResult, Target } from './types.js';

export interface RatioRow {
  label: string;
  atLeast?: number;
  /** `bestRatio` sets fastest turn against fastest turn. */
  cells: { workload: string; ratio: number; bestRatio: number; peer: string }[];
  geometricMean?: number;
  /** Undefined when the row has no target. */
  met?: boolean;
}

export interface MemoryRow {
  label: string;
  megabytes: number;
  limit: number;
  met: boolean;
}

const speedOf = ({ bytes = 1, seconds }: Measurement): number => bytes / seconds;
const bestSpeedOf = ({ bytes = 1, bestSeconds }: Measurement): number => bytes / bestSeconds;

/** One row for each target label, with a cell for each workload where both sides ran. */
export function ratioRows(results: RaceResult[]): RatioRow[] {
  const byLabel = new Map<string, { target: Target; cells: RatioRow['cells'] }>();
  for (const { race, measurements } of results) {
    for (const target of race.targets) {
      if (![target.of, ...target.against].every((name) => name in measurements)) continue;
      const speed = (name: string): number => speedOf(measurements[name]);
      const peer = target.against.reduce((a, b) => (speed(b) > speed(a) ? b : a));
      const row = byLabel.get(target.label) ?? { target, cells: [] };
      const best = (name: string): number => bestSpeedOf(measurements[name]);
      row.cells.push({
        workload: race.workload,
        ratio: speed(target.of) / speed(peer),
        bestRatio: best(target.of) / Math.max(...target.against.map(best)),
        peer,
      });
      byLabel.set(target.label, row);
    }
  }
  return [...byLabel.values()].map(({ target: { label, atLeast, geometricMean }, cells }) => {
    const ratios = cells.map((cell) => cell.ratio);
    const mean = ratios.reduce((a, b) => a * b) ** (1 / ratios.length);
    const judged = geometricMean ? mean : Math.min(...ratios);
    const met = atLeast === undefined ? undefined : judged >= atLeast;
    return { label, atLeast, cells, geometricMean: geometricMean ? mean : undefined, met };
  });
}

export function memoryRows(results: RaceResult[]): MemoryRow[] {
  return results.flatMap(({ race, measurements }) =>
    Object.entries(race.peakMemoryLimits ?? {})
      .filter(([name]) => name in measurements)
      .map(([name, limit]) => {
        const megabytes = measurements[name].peakMegabytes;
        return { label: `${name}, ${race.workload}`, megabytes, limit, met: megabytes < limit };
      }),
  );
}

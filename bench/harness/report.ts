import type { MemoryRow, RatioRow } from './ratios.js';
import type { Measurement } from './types.js';

export const formatRatio = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

const verdict = (met?: boolean): string => (met === undefined ? '' : met ? 'met' : 'MISSED');

export function formatMeasurement({ seconds, bytes, peakMegabytes }: Measurement): string {
  const time =
    seconds < 1e-3 ? `${(seconds * 1e6).toFixed(2)} µs` : `${(seconds * 1e3).toFixed(2)} ms`;
  const speed = bytes === undefined ? '' : `${(bytes / seconds / 1e6).toFixed(1)} MB/s`;
  return `${time.padStart(12)}${speed.padStart(14)}${peakMegabytes.toFixed(0).padStart(7)} MB peak`;
}

/** A Markdown table that also lines up in a terminal. */
function table(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

export function ratioTable(rows: RatioRow[]): string {
  const body = rows.flatMap(({ label, atLeast, cells, geometricMean }) => {
    const judge = (ratio: number): string[] =>
      atLeast === undefined ? ['', ''] : [`≥ ${atLeast}×`, verdict(ratio >= atLeast)];
    const lines = cells.map(({ workload, peer, ratio, bestRatio }) => [
      ...[label, workload, peer, formatRatio(bestRatio), formatRatio(ratio)],
      ...(geometricMean === undefined ? judge(ratio) : ['', '']),
    ]);
    if (geometricMean === undefined) return lines;
    const mean = [label, 'geometric mean', '', '', formatRatio(geometricMean)];
    return [...lines, [...mean, ...judge(geometricMean)]];
  });
  return table([['measure', 'workload', 'against', 'best turns', 'ratio', 'target', ''], ...body]);
}

export function memoryTable(rows: MemoryRow[]): string {
  const body = rows.map(({ label, megabytes, limit, met }) => [
    label,
    `${megabytes.toFixed(0)} MB`,
    `< ${limit} MB`,
    verdict(met),
  ]);
  return table([['peak memory', 'measured', 'target', ''], ...body]);
}

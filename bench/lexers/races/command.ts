// The command writing jsonl to a file, against only writing the same bytes, and only lexing.
import { execFileSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { type Race, scratchPath } from '../../harness/index.js';
import { MDN, MIME_DB } from '../workloads.js';

/** What the command writes at a time. */
const WRITE_SIZE = 1 << 16;

/** Gives the size of what was written. */
function intoFile(path: string, write: (fd: number) => void): number {
  const fd = openSync(path, 'w');
  write(fd);
  closeSync(fd);
  return statSync(path).size;
}

export function commandRaces(smoke: boolean): Race[] {
  const workload = smoke ? MIME_DB : MDN;
  const [sample, output] = [scratchPath('sample.jsonl'), scratchPath('output.jsonl')];
  const command = (format: string, path: string): number =>
    intoFile(path, (fd) => {
      const args = [join('dist', 'bin.js'), 'tokens', workload.path, '--format', format];
      execFileSync(process.execPath, args, { stdio: ['ignore', fd, 'inherit'] });
    });
  /** The last output is removed ahead of the timing, because that takes as long as writing it. */
  const afresh = (run: () => number) => {
    rmSync(output, { force: true });
    return { run };
  };
  return [
    {
      measure: 'command',
      workload: workload.name,
      freshRuns: 7,
      differentResults: true,
      prepare() {
        command('jsonl', sample);
        return () => {
          for (const path of [sample, output]) rmSync(path, { force: true });
        };
      },
      contenders: {
        'writing alone'() {
          const bytes = readFileSync(sample);
          return afresh(() =>
            intoFile(output, (fd) => {
              for (let at = 0; at < bytes.length; ) {
                at += writeSync(fd, bytes, at, Math.min(WRITE_SIZE, bytes.length - at));
              }
            }),
          );
        },
        count: () => afresh(() => command('count', output)),
        jsonl: () => afresh(() => command('jsonl', output)),
      },
      targets: [
        { label: 'jsonl against writing alone', of: 'jsonl', against: ['writing alone'] },
        { label: 'jsonl against count', of: 'jsonl', against: ['count'] },
      ],
    },
  ];
}

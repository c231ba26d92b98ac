// A file read through a window, against the same text already in a string.
import { appendFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import type { Reader } from 'portlex';
import { type Race, scratchPath } from '../../harness/index.js';
import { DRIVERS } from '../drivers/index.js';
import { RULES } from '../rules.js';
import { JAPANESE, load, MDN, MIME_DB, type Workload } from '../workloads.js';

/** Gives the number of tokens, and their total length, over all the inputs. */
async function counter(): Promise<(inputs: (string | Reader)[]) => number[]> {
  const lexer = (await DRIVERS.portlex()).lexerOf(RULES.json);
  return (inputs) => {
    let count = 0;
    let length = 0;
    for (const input of inputs) {
      const cursor = lexer.cursor(input);
      for (; cursor.next() !== undefined; count++) length += cursor.end - cursor.start;
    }
    return [count, length];
  };
}

/** The file holds `copies` of the workload. They may not fit one string, so are lexed in turn. */
function streamingRace(name: string, workload: Workload, copies: number, smoke: boolean): Race {
  const path = scratchPath(`streamed-${workload.name}-${copies}.json`);
  return {
    measure: 'streaming',
    workload: name,
    prepare() {
      const bytes = Buffer.from(load(workload, smoke).text);
      writeFileSync(path, '');
      for (let copy = 0; copy < copies; copy++) appendFileSync(path, bytes);
      return () => rmSync(path);
    },
    contenders: {
      async memory() {
        const count = await counter();
        const texts = new Array(copies).fill(load(workload, smoke).text);
        return { bytes: statSync(path).size, run: () => count(texts) };
      },
      async file() {
        const count = await counter();
        const { openFile } = await import('portlex/node');
        const run = (): number[] => {
          const reader = openFile(path, { keepFullLines: false });
          const result = count([reader]);
          reader.close();
          return result;
        };
        return { bytes: statSync(path).size, run };
      },
    },
    targets: [{ label: 'streamed file', of: 'file', against: ['memory'], atLeast: 0.6 }],
  };
}

export function streamingRaces(smoke: boolean): Race[] {
  const copies = smoke ? 5 : Math.ceil(2e9 / statSync(MIME_DB.path).size);
  const huge = streamingRace('2 GB of mime-db', MIME_DB, copies, smoke);
  return [
    ...[MDN, JAPANESE].map((workload) => streamingRace(workload.name, workload, 1, smoke)),
    { ...huge, freshRuns: 3, peakMemoryLimits: { file: 150 } },
  ];
}

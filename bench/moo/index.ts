// The same moo definitions under both imports. Tokens come from `next()` and are not kept.
import type moo from 'moo';
import { type Race, runSuite, type SetUp, type Subject } from '../harness/index.js';
import { RULES, type Rule } from '../lexers/rules.js';
import { type Scanner, Sink, scannerSubject } from '../lexers/sink.js';
import { load, MIME_DB, WORKLOADS, type Workload } from '../lexers/workloads.js';

function tokens(rules: Rule[], library: typeof moo): Scanner {
  const definitions: Record<string, moo.Rule> = {};
  let type: moo.TypeMapper | undefined;
  for (const rule of rules) {
    // Keywords stand just before the rule for names.
    if ('keywordsOf' in rule) {
      type = library.keywords({ [rule.kind]: rule.literals });
      continue;
    }
    const match = 'pattern' in rule ? rule.pattern : rule.literals;
    definitions[rule.kind] = { match, lineBreaks: rule.multiline, type };
    type = undefined;
  }
  const lexer = library.compile(definitions);
  return (text, sink) => {
    lexer.reset(text);
    for (let token = lexer.next(); token; token = lexer.next()) {
      sink.token(token.type as string, token.text, token.line - 1, token.col - 1);
    }
  };
}

type Library = typeof moo;

function race(measure: string, workload: string, setUp: (library: Library) => Subject): Race {
  const contender =
    (library: () => Promise<{ default: unknown }>): SetUp =>
    async () =>
      setUp((await library()).default as Library);
  return {
    measure,
    workload,
    contenders: {
      moo: contender(() => import('moo')),
      'portlex/moo': contender(() => import('portlex/moo')),
    },
    targets: [{ label: measure, of: 'portlex/moo', against: ['moo'], atLeast: 0.833 }],
  };
}

const warm = (workload: Workload, smoke: boolean): Race =>
  race('warm', workload.name, (library) =>
    scannerSubject(tokens(RULES[workload.language], library), load(workload, smoke)),
  );

/** mime-db's JSON, repeated up to `units`, and cut at line ends into inputs of about `piece`. */
function inputs(units: number, piece: number): string[] {
  const { text } = load(MIME_DB, false);
  const all = text.repeat(Math.ceil(units / text.length) + 1);
  const pieces: string[] = [];
  for (let from = 0; from < units; ) {
    const to = all.indexOf('\n', Math.min(from + piece, units)) + 1;
    pieces.push(Buffer.from(all.slice(from, to)).toString());
    from = to;
  }
  return pieces;
}

/** From compiling to the last token, in a process that has only imported the library. */
function firstUse(units: number, piece: number): Race {
  const measure = piece < units ? `first use, in inputs of ${piece}` : 'first use, one input';
  const setUp = (library: Library): Subject => {
    const texts = inputs(units, piece);
    return {
      run() {
        const [scan, sink] = [tokens(RULES.json, library), new Sink()];
        for (const text of texts) scan(text, sink);
        return sink.total;
      },
    };
  };
  return { ...race(measure, `${units / 1000} KB`, setUp), freshRuns: 7 };
}

const TOTALS = [30_000, 300_000, 1_200_000, 2_500_000, 5_000_000, 12_000_000];

await runSuite({
  name: 'moo',
  races: ({ smoke }) => [
    ...WORKLOADS.map((workload) => warm(workload, smoke)),
    ...[30, 2000, Number.POSITIVE_INFINITY].flatMap((piece) =>
      TOTALS.slice(0, smoke ? 1 : undefined).map((units) => firstUse(units, piece)),
    ),
  ],
});

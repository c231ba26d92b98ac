import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

/** Shows the exit status, and unless `isProse` also the output. Prose may be reworded. */
function portlex(args: string, input = '', isProse = false): void {
  const command = ['../node_modules/portlex/dist/bin.js', ...args.split(' ')];
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: '' };
  const { status, stdout } = spawnSync(process.execPath, command, { input, env });
  console.log(`$ ${args}: ${status}\n${isProse ? '' : stdout}`);
}

writeFileSync('good.json', '[1, "a"]');
writeFileSync('bad.json', '[1, ?]');
writeFileSync('latin.csv', Buffer.from('é;b\n', 'latin1'));
writeFileSync(
  'words.mjs',
  "import { defineLexer } from 'portlex'; export default defineLexer({ word: /\\w+/, rest: /\\W/ });",
);
portlex('tokens good.json');
portlex('tokens bad.json --recover --format jsonl');
portlex('tokens latin.csv --encoding windows-1252 --separator ; --format=table');
portlex('tokens --grammar ./words.mjs', 'a b');
for (const name of ['json', 'jsonc', 'css', 'javascript', 'python', 'scheme', 'csv', 'tsv']) {
  portlex(`tokens --lang ${name} --format count`, '1 2');
}
portlex('check good.json --format frame', '', true);
portlex('check good.json bad.json --format short');
portlex('check --lang json --format json', '?');
portlex('check missing.json', '', true);
portlex('highlight good.json --format ansi');
portlex('highlight good.json --format html');
portlex('explain json', '', true);
portlex('explain --grammar ./words.mjs', '', true);
portlex('repl --lang scheme', '(a\nb)\n');
for (const flag of ['-h', '--help', '-v', '--version', 'check --help']) portlex(flag, '', true);

import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Shows the exit status, and unless `isProse` also the output. Prose may be reworded. */
function portlex(args: string, input = '', isProse = false): void {
  const command = ['../node_modules/portlex/dist/bin.js', ...args.split(' ')];
  const { status, stdout } = spawnSync(process.execPath, command, { input });
  console.log(`$ ${args}: ${status}\n${isProse ? '' : stdout}`);
}

mkdirSync('tree');
writeFileSync('tree/good.ts', 'let a: B<C<D>> = 1;');
writeFileSync('tree/bad.json', '[?]');
writeFileSync(
  'grammar.ts',
  `import { defineLexer, rule, skip } from 'portlex';
  const word: RegExp = /\\w+/;
  export default defineLexer({ space: skip(' '), word, open: rule('(', { push: 'main' }) });`,
);
for (const name of ['jsx', 'typescript', 'tsx', 'kawa']) {
  portlex(`tokens --lang ${name} --format count`, '1 2');
}
portlex('tokens --lang csv --trim --escape \\ --separator |', ' a | b\\|c');
portlex('tokens --grammar ./grammar.ts', 'a (');
portlex('check tree --format short');
portlex('check tree --ext ts,tsx', '', true);
portlex('build json --out json.mjs', '', true);
portlex('build grammar.ts --out built.mjs', '', true);
portlex('build grammar.ts --out built.mjs --check', '', true);
portlex('build css --out built.mjs --check', '', true);

console.log(readFileSync('built.d.mts', 'utf8').includes('word'));
for (const file of ['json.mjs', 'built.mjs']) {
  const module = await import(pathToFileURL(resolve(file)).href);
  for (const token of module.default.tokens('1 ?', {
    recover: true,
    keepSkipped: true,
    name: 'f',
  })) {
    const { kind, text, start, end, line, column } = token;
    console.log(kind, text, start, end, line, column, kind === 'error' ? token.value.message : '');
  }
}

// The page of the Chromium test: a JSON REPL and then one for Lua, written as a user would write them.
import { Terminal } from '@xterm/xterm';
import { json } from 'portlex/languages/json';
import { classifyInput, runRepl } from 'portlex/repl/browser';
import { LUA } from './grammars.js';

const syntax = {
  lexer: json,
  brackets: [
    ['[', ']'],
    ['{', '}', 'object'],
  ],
};
const terminal = new Terminal({ cols: 50, rows: 14 });
terminal.open(document.body);
terminal.focus();

const load = () => JSON.parse(localStorage.getItem('history') ?? '[]');
runRepl({
  ...syntax,
  terminal,
  evaluate: (_tokens, { text }) => JSON.parse(text),
  history: {
    load,
    add: (entry) => localStorage.setItem('history', JSON.stringify([...load(), entry])),
  },
}).then(() =>
  runRepl({
    ...LUA,
    terminal,
    prompt: 'lua> ',
    evaluate: (_tree, { ask }) => ask('Secret: ', { secret: true }),
    format: (secret) => [{ text: `${secret.length}`, category: 'number' }],
  }),
);
Object.assign(window, { terminal, classify: (text) => classifyInput(text, syntax).status });

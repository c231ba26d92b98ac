/** Serves one grammar, for the input or for the REPL. The page starts a new worker for another. */
import type { Notice, Question, Reply } from '../messages.js';
import { log, printTo, replaceConsole } from './printing.js';
import { keepPrinted, replyTo } from './queries.js';
import { RemoteTerminal, startRepl } from './repl.js';
import { describeThrown, FRAMES } from './wording.js';

/** Enough to reach from inside the library to the line of the grammar that called it. */
const STACK_FRAMES = 50;

const terminal = new RemoteTerminal();
const reply = (value: Reply | string): void => postMessage(JSON.stringify(value));

addEventListener('message', async ({ data }: MessageEvent<Question | Notice>) => {
  if (data.type === 'keys' || data.type === 'resize') return terminal.receive(data);
  if ('request' in data) {
    FRAMES.width = data.columns;
    return reply(await replyTo(data.type, data.request));
  }
  if (data.type === 'repl') await startRepl(terminal, data.setup, data.size);
  reply(await terminal.takeOutput());
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  log(`Unhandled rejection: ${describeThrown(event.reason)}`);
});
addEventListener('error', (event) => {
  event.preventDefault();
  log(event.message);
});

// A nested worker would have no network either, but a grammar could start them without end.
Reflect.deleteProperty(globalThis, 'Worker');
replaceConsole();
printTo(keepPrinted);
Error.stackTraceLimit = STACK_FRAMES;
reply('ready');

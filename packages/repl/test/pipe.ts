// A REPL on streams that are no terminal.
import { Readable, Writable } from 'node:stream';
import { scheme } from '@portlex/languages/scheme';
import { runRepl } from '@portlex/repl';

const LISP = { lexer: scheme, brackets: [['(', ')']] };

export const echo = (tokens) => tokens.map(({ text }) => text).join(' ');

export function sink(properties = {}) {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: '' }, properties);
}

export async function piped(chunks, options = {}) {
  const [output, errorOutput] = [sink(), sink()];
  const streams = { input: Readable.from(chunks), output, errorOutput, color: false };
  const status = await runRepl({ ...LISP, evaluate: echo, ...streams, ...options });
  return { status, out: output.text, errors: errorOutput.text };
}

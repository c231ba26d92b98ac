import moo from 'moo';
import { op, string } from './indented-patterns.js';

// moo makes no indent or dedent tokens, so it has less to do.
export default moo.compile({
  space: { match: /[ \t]+|\\\n/, lineBreaks: true },
  comment: /#.*/,
  newline: { match: '\n', lineBreaks: true },
  name: /\w+/,
  string: { match: string, lineBreaks: true },
  op,
  bracket: /[()[\]{}]/,
});

export const isSkipped = (type: string | undefined): boolean =>
  type === 'space' || type === 'comment';

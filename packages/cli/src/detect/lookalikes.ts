/** Files that are named as one of our languages, but are in another. All their errors would be false. */
import { familyOf, type Language, pathToMatch } from '../languages.js';
import { afterComments, leadingComments } from './head.js';

interface Lookalike {
  readonly name: string;
  /** Of the languages that it is taken for. Default: any. */
  readonly family?: string;
  /** Takes the start of the text, and the file's `pathToMatch`. */
  fits(head: string, path: string): boolean;
}

function hasFlowPragma(head: string): boolean {
  const afterDirective = afterComments(head).replace(/^(['"])use \w+\1;?/, '');
  return /@(?:no)?flow(?![\w/-])/.test(leadingComments(head) + leadingComments(afterDirective));
}

const LOOKALIKES: readonly Lookalike[] = [
  { name: 'Flow', family: 'javascript', fits: hasFlowPragma },
  { name: 'Git LFS', fits: (head) => head.startsWith('version https://git-lfs.github.com/spec/') },
  // Qt's translations end in `.ts`.
  { name: 'XML', family: 'typescript', fits: (head) => /^<(?:\?xml |!DOCTYPE TS>)/.test(head) },
  {
    name: 'YAML',
    family: 'json',
    fits: (head, path) =>
      path.endsWith('/.eslintrc') && /^(?:---|#|\w+:)/.test(afterComments(head)),
  },
  {
    name: 'Salt',
    family: 'scheme',
    fits: (head, path) => path.endsWith('.sls') && /^\s*(?:#[# \r\n]|\{[%#{]|[\w/-].*:)/.test(head),
  },
  {
    name: "tree-sitter's query language",
    family: 'scheme',
    fits: (_, path) =>
      /\/(?:highlights|injections)\.scm$/.test(path) ||
      /\/queries\/(?:[^/]+\/)?(?:folds|indents|locals|tags|textobjects)\.scm$/.test(path),
  },
];

/** What a file is really in, if that is not `language`. */
export function lookalikeOf(language: Language, head: string, file: string): string | undefined {
  const [own, path] = [familyOf(language), pathToMatch(file)];
  return LOOKALIKES.find(({ family = own, fits }) => family === own && fits(head, path))?.name;
}

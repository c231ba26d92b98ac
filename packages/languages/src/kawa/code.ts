/** The rules for Kawa outside the text of templates. */
import { alt, between, followedBy, pattern, seq } from '@portlex/lexer';
import {
  anyCase,
  blockComment,
  boolean,
  datumComment,
  foldCase,
  IN_COMMENT,
  IN_STRING,
  label,
  lineComment,
  reference,
  shebang,
} from '../scheme/lexemes.js';
import {
  arrayTag,
  bitVector,
  character,
  constant,
  delimited,
  finalColon,
  hashWord,
  IN_NAME,
  IN_REGEX,
  mistakeIn,
  type Names,
  namesWith,
  propertyStart,
  regex,
  space,
  string,
} from './atoms.js';
import { number } from './numbers.js';
import { literals, mapValues, opener, type Specs } from './specs.js';
import { templateOpeners } from './templates.js';

const [plain, folded] = [(text: string) => text, foldCase].map(namesWith);

/** A number would also be a name, so it comes first. */
const atoms: Specs = {
  number: {
    pattern: delimited(number),
    commented: seq(followedBy(/#(?:[bodxei]|\d+r)/i), hashWord),
  },
  name: { pattern: plain.name, folded: folded.name, ...IN_NAME },
  keyword: { pattern: plain.keyword, folded: folded.keyword, readState: '|' },
  boolean: { pattern: delimited(boolean) },
  character: { pattern: character },
  string: { pattern: string, ...IN_STRING },
  regex: { pattern: regex, ...IN_REGEX },
  constant: { pattern: constant },
  bitVector: { pattern: bitVector },
  reference: { pattern: reference },
};

/** The kinds that can end a datum. A colon that touches one starts a property. */
const DATUM_ENDS = [
  ...Object.keys(atoms),
  ...') ] templateEnd xmlEnd xmlComment xmlCdata xmlInstruction'.split(' '),
];
/** The `#` is the end of a block comment. */
const SEPARATOR = String.raw`(?:[\t-\r\x85\p{Z}]|#)`;
const [apart, touching] = ['=', '!'].map((sign) => new RegExp(`(?<${sign}${SEPARATOR})`, 'u'));
/** A name that starts with a colon, where a datum has come before. */
const apartFromDatum = ({ colonName }: Names) =>
  alt(between(apart, colonName, ''), finalColon.text());

export const propertyColon = seq(':', followedBy(propertyStart)).text();
export const dot = delimited(pattern('.'));

export const code: Specs = {
  space: { pattern: space, skipped: true },
  lineComment: { pattern: lineComment, kind: 'comment', skipped: true },
  comment: { pattern: blockComment, skipped: true, ...IN_COMMENT },
  shebang: { pattern: shebang, kind: 'comment', skipped: true },
  datumComment: { ...opener(datumComment, 'commented datum', '|', 'comment'), skipped: true },
  ...Object.fromEntries(
    ['#!fold-case', '#!no-fold-case'].map((text, index) => [
      text,
      { pattern: delimited(anyCase(text)), kind: 'directive', skipped: true, folds: index === 0 },
    ]),
  ),
  '.': { pattern: dot },
  ...mapValues(atoms, (spec) => ({ ...spec, isDatum: true })),
  ':': { pattern: seq(touching, propertyColon).text(), after: DATUM_ENDS },
  colonName: {
    pattern: plain.colonName,
    folded: folded.colonName,
    kind: 'name',
    isDatum: true,
    notAfter: DATUM_ENDS,
  },
  colonNameApart: {
    pattern: apartFromDatum(plain),
    folded: apartFromDatum(folded),
    kind: 'name',
    after: DATUM_ENDS,
  },
  label: { pattern: label },
  arrayTag: { pattern: arrayTag },
  '#u8(': { pattern: anyCase('#u8(') },
  ...literals(..."( ) [ ] #( ' ` , ,@ #' #` #, #,@ @ @: ::".split(' ')),
  ...templateOpeners,
  mistake: { pattern: hashWord, error: mistakeIn },
};

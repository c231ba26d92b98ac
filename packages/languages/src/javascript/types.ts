/**
 * TypeScript's types. The lexer must know when it is in one, because `>>` there is two closing
 * brackets, and a `/` after a type divides.
 *
 * No token marks where a type ends, so a type cannot simply be a mode. Instead its tokens have
 * rules of their own, each allowed only after certain others. In `let a: B.C<D> = 1` they are
 *
 *     :    an annotation, after which a type may start
 *     B    typeName, allowed where a type may start
 *     .    typeDot, allowed after a token of `TYPE_END`
 *     C    typeName, allowed after typeDot
 *     <D>  brackets, which push the mode `type`; the `>` is typeClose, which is in `TYPE_END`
 *     =    no rule for types allows this, so it is ordinary code again
 *
 * Inside brackets the end is known, so there a type has modes, in which each `<` and `>` is a
 * bracket.
 */
import { alt, oneOf, rule, skip } from '@portlex/lexer';
import {
  anyWord,
  backtick,
  before,
  close,
  lineBreak,
  name,
  namesAndLiterals,
  newLine,
  operator,
  punctuation,
  substitutionOpen,
  template,
  templateText,
  trivia,
  words,
} from './common.js';
import { type Changes, type Extension, layered } from './extension.js';
import * as literal from './literals.js';
import { likelyRegex, parameters } from './type-lookahead.js';

/** The rules whose token can be the last of a type. */
export const TYPE_END = words(`
  typeName typeKeyword numericType typeString typeNumber typeBigint typeClose parametersClose`);

export const openType = { ...punctuation, push: 'type' } as const;

const inBrackets = {
  ...trivia,
  valueKeyword: rule(anyWord('const extends false import in new null this true typeof void'), {
    kind: 'keyword',
    notAfter: ['dot'],
  }),
  ...namesAndLiterals,
  dot: rule('.', punctuation),
  separator: rule(anyWord(', ; : @'), punctuation),
  otherOperator: rule(anyWord('? | & = => ... + - * / % ! ~ ^'), operator),
  typeOpen: rule(anyWord('( [ { <'), openType),
  typeTemplateOpen: rule(backtick, { ...template, push: 'typeTemplate' }),
};

/** A mode for a type in brackets, whose closer is a token of the rule `closer`. */
export const typeUntil = (closer: string): Changes => ({
  [closer]: rule(anyWord(') ] } >'), close),
  ...inBrackets,
});

/**
 * A mode for a type that lasts until one of the rules in `ends` matches. In faulty code, a closing
 * bracket or a `;` also ends it.
 */
export const typeBefore = (ends: Changes): Changes =>
  layered(ends, { strayClose: rule(anyWord(') ] } > ;'), close) }, inBrackets);

const conditionOpen = { kind: 'keyword', push: 'typeCondition' } as const;
const typeConditionOpen = rule('extends', conditionOpen);
const typeThen = rule('?', { ...operator, switch: 'typeBranch' });

export const types: Extension = {
  previous: {
    operand: TYPE_END,
    type: words(
      'typePrefix typeModifier typeSign typeInfix predicate typeArrow typeParametersClose',
    ),
    property: ['typeDot'],
  },
  code: ({ type }) => {
    const first = { after: type };
    const next = { after: TYPE_END };
    return {
      typePrefix: rule(anyWord('typeof new import'), { kind: 'keyword', ...first }),
      // `require` is here for `import a = require('b')`, which is read as a type alias.
      typeModifier: rule(
        /(?:keyof|readonly|unique|infer|abstract|asserts)(?=[ \t(])|require(?=\()/,
        {
          ...name,
          ...first,
        },
      ),
      typeSign: rule(anyWord('| & -'), { ...operator, ...first }),
      // `const` and `default` are here for `a as const` and `export { a as default }`.
      typeKeyword: rule(anyWord('void null this true false const default'), {
        kind: 'keyword',
        ...first,
      }),
      // These take no type arguments, so `a as number < b` compares.
      numericType: rule(anyWord('number bigint any'), { ...name, ...first }),
      typeName: rule(literal.plainName, { ...name, after: [...type, 'typeDot'] }),
      typeString: rule(literal.string, { kind: 'string', ...first }),
      typeNumber: rule(literal.number, { kind: 'number', ...first }),
      typeBigint: rule(literal.bigint, { kind: 'bigint', ...first }),
      typeTemplateOpen: rule(backtick, { ...template, ...first, push: 'typeTemplate' }),
      parametersOpen: rule(before('(', parameters), { ...openType, ...first, push: 'parameters' }),
      parenthesisOpen: rule(/\(/, { ...openType, ...first }),
      typeOpen: rule(oneOf('[', '{'), { ...openType, ...first }),
      typeParametersOpen: rule('<', { ...openType, ...first, push: 'typeParameters' }),

      typeInfix: rule(oneOf('|', '&'), { ...operator, ...next }),
      predicate: rule(/is(?=\s)/, { ...name, ...next }),
      typeDot: rule('.', { ...punctuation, ...next }),
      typeIndexOpen: rule('[', { ...openType, ...next }),
      typeConditionOpen: rule('extends', { ...conditionOpen, ...next }),
      typeArrow: rule('=>', { ...operator, after: ['parametersClose'] }),
      // A line break ends the type if the next line starts with `[`, `<` or a RegExp, since those
      // begin a statement or a member.
      breakAfterType: skip(before(lineBreak, alt(/\[|<[^\s<=]/, likelyRegex)), {
        ...newLine,
        ...next,
      }),
    };
  },
  modes: () => ({
    type: typeUntil('typeClose'),
    /** The parameters of a function type. `=>` and another type follow them. */
    parameters: typeUntil('parametersClose'),
    /** The type parameters at the start of a function type. Its parameters follow them. */
    typeParameters: typeUntil('typeParametersClose'),
    /** In `A extends B ? C : D`, from `extends` to `?`, and from there to `:`. */
    typeCondition: typeBefore({
      typeThen,
      typeArrow: rule('=>', { ...operator, switch: 'typeResult' }),
    }),
    typeBranch: typeBefore({ typeConditionOpen, annotation: rule(':', close) }),
    /** The result of a function type in `B`, which can have a condition of its own. */
    typeResult: typeBefore({ typeThen, typeConditionOpen }),
    typeTemplate: {
      template: templateText,
      typeOpen: rule(substitutionOpen, openType),
      typeClose: rule('`', { kind: 'backtick', pop: true }),
    },
    lineStart: {
      groupOpen: rule('[', { ...punctuation, switch: 'group' }),
      regex: rule(literal.regex, { pop: true }),
    },
  }),
};

/** Characters that word processors, web pages and other keyboards put in place of ASCII ones. */

import { quote } from './quoting.js';

/** By the ASCII text that they look like. */
const LOOK_ALIKES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  '"': {
    '\u201c': 'left double quotation mark',
    '\u201d': 'right double quotation mark',
    '\u201e': 'double low-9 quotation mark',
    '\u2033': 'double prime',
  },
  "'": {
    '\u00b4': 'acute accent',
    '\u2018': 'left single quotation mark',
    '\u2019': 'right single quotation mark',
    '\u201a': 'single low-9 quotation mark',
    '\u2032': 'prime',
  },
  ' ': {
    '\u00a0': 'no-break space',
    '\u2002': 'en space',
    '\u2003': 'em space',
    '\u2007': 'figure space',
    '\u2009': 'thin space',
    '\u202f': 'narrow no-break space',
    '\u3000': 'ideographic space',
  },
  '-': {
    '\u2010': 'hyphen',
    '\u2011': 'non-breaking hyphen',
    '\u2013': 'en dash',
    '\u2014': 'em dash',
    '\u2212': 'minus sign',
  },
  ';': { '\u037e': 'Greek question mark', '\u061b': 'Arabic semicolon' },
  ',': { '\u060c': 'Arabic comma', '\u3001': 'ideographic comma' },
  '.': { '\u2024': 'one dot leader', '\u3002': 'ideographic full stop' },
  ':': { '\u2236': 'ratio', '\ua789': 'modifier letter colon' },
  '/': { '\u2044': 'fraction slash', '\u2215': 'division slash' },
  '*': { '\u00d7': 'multiplication sign', '\u2217': 'asterisk operator' },
  '<': { '\u2039': 'single left-pointing angle quotation mark' },
  '>': { '\u203a': 'single right-pointing angle quotation mark' },
  '...': { '\u2026': 'horizontal ellipsis' },
};

/** The fullwidth forms of `!` to `~` lie this far above them. */
const FULLWIDTH_SHIFT = 0xfee0;

/** A line of help if the character is one of those. */
export function helpForLookAlike(character: string | undefined): string | undefined {
  const unit = character?.charCodeAt(0) ?? 0;
  const help = (name: string, ascii: string): string =>
    `U+${unit.toString(16).toUpperCase().padStart(4, '0')} (${name}) looks like ${quote(ascii)}, but is a different character`;
  if (unit >= 0xff01 && unit <= 0xff5e) {
    return help('a fullwidth form', String.fromCharCode(unit - FULLWIDTH_SHIFT));
  }
  for (const [ascii, names] of Object.entries(LOOK_ALIKES)) {
    if (character && Object.hasOwn(names, character)) return help(names[character], ascii);
  }
  return undefined;
}

import { defineLexer, fallback } from 'portlex';
import { markup } from '../grammars/markdown.js';
import { make } from '../grammars/template.js';

export const WITH_FALLBACK = {
  template: () => make(fallback()),
  markdown: () => defineLexer({ ...markup, text: fallback() }),
};

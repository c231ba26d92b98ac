import moo from 'moo';

export default moo.compile({
  fence: { match: /^```[^]*?\n```/, lineBreaks: true },
  heading: /^#{1,6} .*/,
  listMarker: /^[ \t]*(?:[-*+]|\d+\.) /,
  code: /`[^`\n]+`/,
  strong: /\*\*[^*\n]+\*\*/,
  emphasis: /\*[^*\s][^*\n]*\*/,
  link: /\[[^\]\n]*\]\([^)\n]*\)/,
  text: moo.fallback,
});

export const isSkipped = (): boolean => false;

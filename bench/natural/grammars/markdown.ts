/** The markup. Everything else is text, which `fallback()` or recovery supplies. */
export const markup = {
  fence: /^```[^]*?\n```/m,
  heading: /^#{1,6} .*/m,
  listMarker: /^[ \t]*(?:[-*+]|\d+\.) /m,
  code: /`[^`\n]+`/,
  strong: /\*\*[^*\n]+\*\*/,
  emphasis: /\*[^*\s][^*\n]*\*/,
  link: /\[[^\]\n]*\]\([^)\n]*\)/,
};

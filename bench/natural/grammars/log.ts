import { defineLexer, newline, pattern, skip } from 'portlex';

export const rules = {
  space: skip(/ +/),
  newline,
  ipv4: /\b\d{1,3}(?:\.\d{1,3}){3}\b/,
  ipv6: /\b[\da-f]*:[\da-f:]+\b/,
  date: pattern(/\[.*?\]/).map((t) => t.slice(1, -1)),
  request: /"(?:GET|POST|PUT|HEAD|DELETE) .*? HTTP\/\d\.\d"/,
  quoted: /"(?:[^"\\]|\\.)*"/,
  number: pattern(/\b\d+\b/).map(Number),
  dash: '-',
  word: /\b[A-Za-z_][\w.-]*/,
};

export default defineLexer(rules);

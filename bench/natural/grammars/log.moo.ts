import moo from 'moo';

export const rules = (): moo.Rules => ({
  space: / +/,
  newline: { match: /\r?\n/, lineBreaks: true },
  ipv4: /\b\d{1,3}(?:\.\d{1,3}){3}\b/,
  ipv6: /\b[\da-f]*:[\da-f:]+\b/,
  date: /\[.*?\]/,
  request: /"(?:GET|POST|PUT|HEAD|DELETE) .*? HTTP\/\d\.\d"/,
  quoted: { match: /"(?:[^"\\]|\\.)*"/, lineBreaks: true },
  number: /\b\d+\b/,
  dash: '-',
  word: /\b[A-Za-z_][\w.-]*/,
});

export default moo.compile(rules());

export const isSkipped = (type: string | undefined): boolean => type === 'space';

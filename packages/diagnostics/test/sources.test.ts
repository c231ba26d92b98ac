import { DiagnosticCollector, defineLexer, Reader, renderDiagnostic, skip } from 'portlex';
import { expect, test } from 'vitest';

const lexer = defineLexer({ space: skip(/\s+/), name: /\w+/ });
const [MAIN, LIBRARY] = ['let x\nuse x', `${'\n'.repeat(10)}let x`];
const tokenOf = (text, name, index) => lexer.tokenize(text, { name }).at(index);
const render = (diagnostic, options = {}) =>
  renderDiagnostic({ message: 'twice', ...diagnostic }, { color: false, ...options });
const inMain = (...labels) => ({
  source: MAIN,
  name: 'main',
  message: 'twice',
  labels: [{ start: 4, end: 5 }, ...labels],
});

const FRAME = `error: twice
  --> main:1:5
   |
 1 | let x
   |     ^
   |
  ::: library:11:5
   |
11 | let x
   |     -`;

test.each([
  ['a reader that it names', { start: 14, end: 15, source: Reader.from(LIBRARY), name: 'library' }],
  ['a reader', { start: 14, end: 15, source: Reader.from(LIBRARY, { name: 'library' }) }],
  ['a token', tokenOf(LIBRARY, 'library', 1)],
  ['an error', tokenOf(LIBRARY, 'library', 1).error('first').diagnostic.labels[0]],
])('a label from %s is drawn in its own text', (_, label) => {
  expect(render(inMain(label))).toBe(FRAME);
  const problems = new DiagnosticCollector();
  problems.add(inMain(label));
  expect(problems.render({ color: false })).toBe(`${FRAME}\n\n1 error`);
  const { name, labels } = JSON.parse(render(inMain(label), { format: 'json' }));
  expect([name, ...labels.map((each) => each.name)]).toEqual(['main', undefined, 'library']);
});

test('a token with the same text and offsets is told apart by its input', () => {
  expect(render(inMain(tokenOf('let x y', 'other', 1)))).toContain('::: other:1:5');
});

test('the primary label gives the position, in whichever text it is', () => {
  const label = {
    start: 14,
    end: 15,
    source: Reader.from(LIBRARY),
    name: 'library',
    primary: true,
  };
  expect(render(inMain(label), { format: 'short' })).toBe('library:11:5: twice');
  expect(render(inMain(label))).toMatch(/--> library:11:5\n[\s\S]*::: main:1:5\n/);
  const problems = new DiagnosticCollector();
  problems.add(inMain(label));
  expect(problems.render({ color: false })).toBe(`${render(inMain(label))}\n\n1 error`);
});

test('the collector keeps the text of a reader that is then closed', () => {
  const source = Reader.from(LIBRARY, { name: 'library' });
  const problems = new DiagnosticCollector();
  problems.add(inMain({ start: 14, end: 15, source }));
  source.close();
  expect(problems.render({ color: false })).toContain(FRAME);
});

test.each([
  ['a token under another name', tokenOf(MAIN, 'old name', 3)],
  ['a token of the text with parts blanked out', tokenOf(MAIN.replace('let', '   '), undefined, 2)],
  ['a label that names the same source', { start: 10, end: 11, source: MAIN }],
  ['a node whose source is a module', { start: 10, end: 11, source: 'fs', name: 'x' }],
  ['a finding whose source is a tool', { start: 10, end: 11, source: 'typescript-eslint' }],
  ['a node whose source is a node', { start: 10, end: 11, source: { type: 'Literal' } }],
])('%s stays in the text of the diagnostic', (_, label) => {
  expect(render(inMain(label))).toBe(render(inMain({ start: 10, end: 11 })));
});

// A lexer by brute force, written from the manual alone. It gives what `recover` and `keepSkipped` do.
import { matchLength } from './arbitraries.js';

/**
 * A rule is `{ name, sticky, literal, skipped, options }`, and may have `passes(text)` for a filter.
 * One with no `sticky` is a fallback. A committed one has `commit`, a sticky RegExp, and `viable`,
 * which matches as much as could still begin the rule.
 */
export function referenceTokens({ modes, state, indentation }, input) {
  const run = { input, modes, stack: [{ mode: 'main' }], state, tokens: [], empties: [] };
  const blocks = indentation && { levels: [{ width: 0, length: 0 }], atLineStart: true };
  for (let offset = 0; offset < input.length; ) {
    const [start, wasInMode] = [offset, run.stack.length > 1];
    offset = blocks && !wasInMode ? takeIndented(run, blocks, offset) : take(run, offset);
    if (
      blocks &&
      wasInMode &&
      run.stack.length === 1 &&
      input.slice(start, offset).at(-1) === '\n'
    ) {
      Object.assign(blocks, { atLineStart: true, hasToken: false });
    }
  }
  while (takeAtEnd(run, blocks));
  return run.tokens;
}

function takeAtEnd(run, blocks) {
  const end = run.input.length;
  const { push, pop, switch: switched, error } = winner(run, end)?.rule.options ?? {};
  const unclosed = run.stack.findLastIndex(({ opener }) => opener?.options.mustClose);
  if (push || pop || switched || error) take(run, end);
  else if (unclosed >= 0) {
    run.stack.length = unclosed;
    give(run, 'error', end, end);
  } else if (blocks?.hasToken) {
    blocks.hasToken = false;
    give(run, 'newline', end, end);
  } else if (blocks?.levels.length > 1) {
    blocks.levels.pop();
    give(run, 'dedent', end, end);
  } else if (winner(run, end)) take(run, end);
  else return false;
  return true;
}

function give(run, kind, start, end, skipped = false) {
  run.tokens.push({ kind, start, end, skipped });
  if (!skipped) run.previous = kind;
  return end;
}

function isAllowed({ options: { after, notAfter, when } }, state, previous) {
  if (after && !after.includes(previous ?? null)) return false;
  return !notAfter?.includes(previous ?? null) && (!when || when(state, previous));
}

/** Once at a place, or again to pop an outer mode. */
function mayBeEmpty({ empties, stack }, rule, offset) {
  const { empty, pop } = rule.options;
  const earlier = empties.filter((each) => each.rule === rule && each.offset === offset);
  if (!pop) return empty && earlier.length === 0;
  return empty && stack.length > 1 && earlier.every(({ depth }) => depth > stack.length);
}

/** The longest match. On a tie a literal wins, and then the earlier rule. */
function winner(run, start, previous = run.previous) {
  const matches = [];
  for (const rule of run.modes[run.stack.at(-1).mode]) {
    if (!rule.sticky || !isAllowed(rule, run.state, previous)) continue;
    const end = start + matchLength(rule.sticky, run.input, start);
    if (rule.passes?.(run.input.slice(start, end)) ?? true) matches.push({ rule, end });
    if (rule.commit) {
      matches.push({
        rule,
        end: start + matchLength(rule.commit, run.input, start),
        hasFailed: true,
      });
    }
  }
  const rank = ({ rule }) => (rule.literal ? 0 : 1);
  return matches
    .filter(({ rule, end }) => end > start || (end === start && mayBeEmpty(run, rule, start)))
    .sort((a, b) => b.end - a.end || rank(a) - rank(b))[0];
}

/** Where nothing wins, the length of the longest match that a filter turns down, or 0. */
function longestRefused(run, start, previous) {
  const filtered = run.modes[run.stack.at(-1).mode].filter(
    (rule) => rule.passes && isAllowed(rule, run.state, previous),
  );
  return Math.max(0, ...filtered.map(({ sticky }) => matchLength(sticky, run.input, start)));
}

/** What comes next: a rule's match, or else text that none matches. */
function next(run, start) {
  const match = winner(run, start);
  if (match) return match;
  const rule = run.modes[run.stack.at(-1).mode].find(
    (each) => !each.sticky && isAllowed(each, run.state, run.previous),
  );
  const previous = rule?.skipped ? run.previous : (rule?.name ?? 'error');
  let end = start;
  const passed = (before) => (rule ? 0 : longestRefused(run, end, before));
  do
    end +=
      passed(end === start ? run.previous : previous) ||
      String.fromCodePoint(run.input.codePointAt(end)).length;
  while (end < run.input.length && !winner(run, end, previous));
  return { rule, end };
}

function take(run, start, isLineEndSkipped = run.stack.length > 1) {
  const { rule, end, hasFailed } = next(run, start);
  if (!rule) return give(run, 'error', start, end);
  if (hasFailed) {
    return give(
      run,
      'error',
      start,
      Math.max(end, start + matchLength(rule.viable, run.input, start)),
    );
  }
  if (rule.endsLines && isLineEndSkipped) return give(run, rule.name, start, end, true);
  const { push, pop, switch: switched, update, error } = rule.options;
  if (pop && run.stack.length === 1 && !error) return give(run, 'error', start, end);
  const { previous } = run;
  if (end === start) run.empties.push({ rule, offset: start, depth: run.stack.length });
  if (update) run.state = update(run.state, { text: run.input.slice(start, end), previous });
  if (switched) run.stack.at(-1).mode = switched;
  if (push) run.stack.push({ mode: push, opener: rule });
  if (pop && run.stack.length > 1) run.stack.pop();
  return give(run, error ? 'error' : rule.name, start, end, rule.skipped === true);
}

function indentAt(input, offset) {
  const [space] = /^[ \t]*/.exec(input.slice(offset));
  const width = [...space].reduce(
    (sum, unit) => (unit === '\t' ? sum + 8 - (sum % 8) : sum + 1),
    0,
  );
  return { width, length: space.length };
}

const counts = ({ rule }) => !rule?.skipped && !rule?.endsLines;

function takeIndented(run, blocks, start) {
  const { levels } = blocks;
  if (blocks.atLineStart) {
    blocks.atLineStart = false;
    blocks.indent = indentAt(run.input, start);
    const { width, length } = blocks.indent;
    const isDeeper = width > levels.at(-1).width && length > levels.at(-1).length;
    if (isDeeper && start + length < run.input.length && counts(next(run, start + length))) {
      levels.push(blocks.indent);
      blocks.hasToken = true;
      return give(run, 'indent', start, start + length);
    }
  }
  const match = next(run, start);
  if (match.rule?.endsLines) {
    const isBlank = !blocks.hasToken;
    Object.assign(blocks, { atLineStart: true, hasToken: false });
    return take(run, start, isBlank);
  }
  if (blocks.hasToken || !counts(match)) {
    const end = take(run, start);
    const { push, pop, switch: switched } = match.rule?.options ?? {};
    const isBare = !blocks.hasToken && blocks.indent.width === 0 && !(push || pop || switched);
    if (isBare && end > start && run.input[end - 1] === '\n') blocks.atLineStart = true;
    return end;
  }

  const { width, length } = blocks.indent;
  const level = levels.at(-1);
  if (width < level.width && width <= levels.at(-2).width) {
    levels.pop();
    return give(run, 'dedent', start, start);
  }
  blocks.hasToken = true;
  if (width === level.width && length === level.length) return start;
  if (width < level.width) levels[levels.length - 1] = blocks.indent;
  const opens = width > level.width && length > level.length;
  if (opens) levels.push(blocks.indent);
  return give(run, opens ? 'indent' : 'error', start, start);
}

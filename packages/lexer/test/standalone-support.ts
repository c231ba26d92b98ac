/** All that a standalone lexer must share with its source: the tokens, and then any error. */
export function outcomeOf(lexer, input, options = {}) {
  const fieldsOf = ({
    name,
    message,
    reason,
    offset,
    end,
    line,
    column,
    incomplete,
    expected,
  }) => ({
    ...{ name, message, reason, offset, end, line, column, incomplete, expected },
  });
  const outcome = [];
  try {
    for (const token of lexer.tokens(input, options)) {
      const { kind, text, start, end, line, column } = token;
      outcome.push({ kind, text, start, end, line, column });
      if (kind === 'error') outcome.push(fieldsOf(token.value));
    }
  } catch (error) {
    outcome.push(fieldsOf(error));
  }
  return outcome;
}

export const OPTIONS = [{}, { recover: true }, { recover: true, keepSkipped: true, name: 'a\nb' }];

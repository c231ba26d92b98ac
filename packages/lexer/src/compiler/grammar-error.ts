/** A fault in a combinator or a lexer's definition, as opposed to one in its input. */
export class GrammarError extends Error {
  override readonly name = 'GrammarError';
}

/**
 * Runs `action`, putting `subject` in front of its complaint. The compiler's inner layers word
 * their errors as predicates ("repeats something…"), since they do not know whose pattern it is.
 */
export function blaming<T>(subject: () => string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof GrammarError) throw new GrammarError(`${subject()} ${error.message}`);
    throw error;
  }
}

/**
 * A RegExp that is made when it is first asked for. A literal with a Unicode property would have
 * that looked up while its module is parsed, which adds up to milliseconds for every program.
 */
export function deferredRegExp(source: string, flags: string): () => RegExp {
  let regExp: RegExp | undefined;
  return () => (regExp ??= new RegExp(source, flags));
}

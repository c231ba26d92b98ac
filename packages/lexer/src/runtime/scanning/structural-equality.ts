/**
 * Compares arrays, Maps and other objects by content, and Sets by membership. It uses no
 * recursion, since user state is often a long linked list.
 */
export function structurallyEqual(left: unknown, right: unknown): boolean {
  const pending: [unknown, unknown][] = [[left, right]];
  const compared = new Map<object, Set<object>>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return false;
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));
    const [ours, theirs] = [entriesOf(a), entriesOf(b)];
    if (ours.size !== theirs.size || (ours.size === 0 && mayHideContent(a))) return false;
    for (const [key, value] of ours) {
      if (!theirs.has(key)) return false;
      pending.push([value, theirs.get(key)]);
    }
  }
  return true;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** As a Date does. Unequal is the safe answer for those. */
function mayHideContent(value: object): boolean {
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
  return !isCollection && ![null, Object.prototype].includes(Object.getPrototypeOf(value));
}

function entriesOf(value: object): ReadonlyMap<unknown, unknown> {
  if (value instanceof Map) return value;
  return new Map<unknown, unknown>(value instanceof Set ? value.entries() : Object.entries(value));
}

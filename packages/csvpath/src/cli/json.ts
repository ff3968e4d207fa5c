/** JSON for any plain value. What JSON lacks is written as text, and a big integer with all of its digits. */
export function toJson(value: unknown, enclosing: readonly object[] = []): string {
  if (value === undefined || value === null) return 'null';
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'function') return '"[function]"';
  if (typeof value === 'object')
    return enclosing.includes(value) ? '"[circular]"' : objectToJson(value, enclosing);
  const isLacking = typeof value === 'symbol' || (typeof value === 'number' && !Number.isFinite(value));
  return JSON.stringify(isLacking ? String(value) : value);
}

function objectToJson(object: object, enclosing: readonly object[]): string {
  const inner = (item: unknown): string => toJson(item, [...enclosing, object]);
  if ('toJSON' in object && typeof object.toJSON === 'function') return inner(object.toJSON());
  if (object instanceof RegExp) return inner(String(object));
  if (Array.isArray(object) || object instanceof Set) return `[${Array.from(object, inner).join(',')}]`;
  const entries: [unknown, unknown][] = object instanceof Map ? [...object] : Object.entries(object);
  return `{${entries.map(([key, item]) => `${JSON.stringify(String(key))}:${inner(item)}`).join(',')}}`;
}

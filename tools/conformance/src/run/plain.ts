/** A value as `--vars` prints it and JSON reads it back, so that a case holds for library and command alike. */
export function asJson(value: unknown, enclosing: readonly object[] = []): unknown {
  if (value === undefined || value === null) return null;
  if (typeof value === 'bigint') return Number(value);
  if (typeof value === 'function') return '[function]';
  if (typeof value === 'symbol' || value instanceof RegExp) return String(value);
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : String(value);
  if (typeof value !== 'object') return value;
  if (enclosing.includes(value)) return '[circular]';
  const inner = (item: unknown): unknown => asJson(item, [...enclosing, value]);
  if ('toJSON' in value && typeof value.toJSON === 'function') return inner(value.toJSON());
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, inner);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, item]) => [String(key), inner(item)]));
}

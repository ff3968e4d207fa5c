import { checkSize } from '../../base/active.js';

/** The text of each container so far. One that is shared many times over is written once. */
type Texts = Map<object, string>;

/** JSON for any plain value. What JSON lacks is written as text, and a big integer with all of its digits. */
export function toJson(value: unknown): string {
  return valueToJson(value, new Map());
}

function valueToJson(value: unknown, texts: Texts): string {
  if (value === undefined || value === null) return 'null';
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'function') return '"[function]"';
  if (typeof value === 'object') return recall(value, texts) ?? remember(value, texts);
  const isLacking = typeof value === 'symbol' || (typeof value === 'number' && !Number.isFinite(value));
  return JSON.stringify(isLacking ? String(value) : value);
}

/** Only repetition can make a text far larger than its value, so only that meets the limit. */
function recall(object: object, texts: Texts): string | undefined {
  const text = texts.get(object);
  checkSize('string', text?.length ?? 0);
  return text;
}

function remember(object: object, texts: Texts): string {
  texts.set(object, '"[circular]"');
  const text = objectToJson(object, (item) => valueToJson(item, texts));
  texts.set(object, text);
  return text;
}

function objectToJson(object: object, inner: (item: unknown) => string): string {
  if ('toJSON' in object && typeof object.toJSON === 'function') return inner(object.toJSON());
  if (object instanceof RegExp) return inner(String(object));
  if (Array.isArray(object) || object instanceof Set) return `[${Array.from(object, inner).join(',')}]`;
  const entries: [unknown, unknown][] = object instanceof Map ? [...object] : Object.entries(object);
  return `{${entries.map(([key, item]) => `${JSON.stringify(String(key))}:${inner(item)}`).join(',')}}`;
}

// The `key: value` fields of an outer comment.
import type { Comment } from './syntax.js';

export interface Field {
  readonly at: number;
  /** All up to the next key, or nothing if that is only white space. */
  readonly value: string | null;
}

export function readFields(comments: readonly Comment[]): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const { at, text } of comments) {
    // A bare colon ends a value too, which lets prose follow a field.
    const keys = [...text.matchAll(/(?<![\w\u00C0-\uFFFF-])([\w\u00C0-\uFFFF-]*):/g)];
    keys.forEach(({ 0: whole, 1: key, index }, place) => {
      const value = text.slice(index + whole.length, keys[place + 1]?.index).trim();
      if (key !== '') fields.set(key, { at: at + 1 + index, value: value === '' ? null : value });
    });
  }
  return fields;
}

/** The `id` or `name` among a csvpath's fields. */
export function identityIn(metadata: ReadonlyMap<string, string | null>): string | undefined {
  const key = ['id', 'Id', 'ID', 'name', 'Name', 'NAME'].find((name) => metadata.has(name));
  return (key && metadata.get(key)) ?? undefined;
}

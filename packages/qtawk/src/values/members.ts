// How the core reads and writes the elements of an array, and the fields of the record. A number among the keys has
// been converted already.
import { LvalueError, type Members } from '@lvalue/core';
import { InputRecord } from '../library/record.js';
import { toKey, toNumberQuickly } from './convert.js';
import { show } from './show.js';
import { Table } from './table.js';

function notAnArray(value: unknown): LvalueError {
  return new LvalueError('type', `cannot use ${show(value)} as an array`);
}

export function members({ scalarsBecomeArrays }: { scalarsBecomeArrays: boolean }): Members {
  return {
    get(container, key, run) {
      if (container instanceof Table) return container.get(toKey(key, run));
      return container instanceof InputRecord ? container.value(toNumberQuickly(key, run)) : undefined;
    },
    set(container, key, value, run) {
      if (container instanceof Table) container.set(toKey(key, run), value);
      else (container as InputRecord).set(toNumberQuickly(key, run), value);
    },
    remove: (container, key, run) => asTable(container).delete(toKey(key, run)),
    refill: (container, contents) => asTable(container).refill(asTable(contents)),
    copy: (value) => (value instanceof Table ? value.copy() : value),
    open(value) {
      if (value instanceof Table || value instanceof InputRecord) return value;
      if (value === undefined || scalarsBecomeArrays) return new Table();
      throw notAnArray(value);
    },
  };
}

function asTable(value: unknown): Table {
  if (value instanceof Table) return value;
  throw notAnArray(value);
}

const NO_ELEMENTS = new Table();

/** A value to look for subscripts in. A scalar has none, and `strict` makes it an error to ask. */
export function asArray(value: unknown, strict: boolean): Table {
  if (value instanceof Table) return value;
  if (strict && value !== undefined) throw notAnArray(value);
  return NO_ELEMENTS;
}

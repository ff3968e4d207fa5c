import { stockOf, type Types, type ValueType } from '@lvalue/core';
import { index, withItem } from './operators/indexing.js';
import { truthOf, typeOf } from './values/inspect.js';
import { fromPlain, toPlain } from './values/plain.js';
import { show, textOf } from './values/print.js';
import { SAVING } from './values/saving.js';
import type { TypeName } from './values/signature.js';
import type { Value } from './values/value.js';

/** No operator converts a value. Any value can be tested for truth, and any can be printed. */
const row: ValueType<Value> = {
  to: { bool: truthOf, string: textOf },
  toPlain,
};

const table: Record<TypeName, ValueType<Value>> = {
  null: row,
  bool: row,
  number: { ...row, ...SAVING.number },
  complex: { ...row, ...SAVING.complex },
  string: row,
  list: { ...row, ...SAVING.list },
  hash: { ...row, ...SAVING.hash },
  range: { ...row, ...SAVING.range },
  regex: { ...row, ...SAVING.regex },
  datetime: { ...row, ...SAVING.datetime },
  duration: { ...row, ...SAVING.duration },
  fn: row,
};

export const types: Types<Value> = {
  empty: null,
  typeOf,
  table,
  stock: stockOf(table),
  explicit: { number: 'number(x)', string: 'string(x)', bool: 'bool(x)' },
  fromPlain,
  show: (value) => show(value),
  members: {
    get: index,
    with: (container, key, value) => withItem(container, key as Value, value),
  },
};

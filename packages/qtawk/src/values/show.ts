import { UserFunction } from '../library/functions.js';
import { InputRecord } from '../library/record.js';
import { Table } from './table.js';
import { Character, NumericString, Regex, WholeFloat } from './values.js';

const MOST_ELEMENTS = 8;
const DEEPEST = 3;

/** A value as a program would write it. */
export function show(value: unknown): string {
  return value instanceof Table ? showTable(value, 1) : showScalar(value);
}

function showScalar(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number') return String(value);
  if (value instanceof WholeFloat) return `${value.value}.0`;
  if (value instanceof NumericString) return JSON.stringify(value.text);
  if (value instanceof Character) return `'${JSON.stringify(value.text).slice(1, -1)}'`;
  if (value instanceof Regex) return `/${value.source}/`;
  if (value instanceof InputRecord) return JSON.stringify(value.text(0));
  return value instanceof UserFunction ? `function ${value.signature.name}` : 'no value';
}

function showTable(table: Table, depth: number): string {
  const keys = depth > DEEPEST ? [] : table.keys().slice(0, MOST_ELEMENTS);
  const elements = keys.map((key) => {
    const item = table.get(key);
    return `${showScalar(key)}: ${item instanceof Table ? showTable(item, depth + 1) : showScalar(item)}`;
  });
  if (table.size > keys.length) elements.push(`... ${table.size - keys.length} more`);
  return `[${elements.join(', ')}]`;
}

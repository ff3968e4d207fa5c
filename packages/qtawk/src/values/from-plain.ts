// A host's values as awk's.
import { LvalueError, type HostWalk } from '@lvalue/core';
import { expectRawBytes } from './bytes.js';
import { keyOfText, Table } from './table.js';
import { NumericString } from './values.js';

export function fromPlain(plain: unknown, walk: HostWalk): unknown {
  if (typeof plain === 'string') return expectRawBytes(plain);
  if (typeof plain === 'number' || typeof plain === 'boolean' || typeof plain === 'bigint')
    return Number(plain);
  if (plain === null || plain === undefined) return undefined;
  if (plain instanceof NumericString) return plain;
  if (typeof plain !== 'object') {
    const hint = typeof plain === 'function' ? 'give it in the option functions' : undefined;
    throw new LvalueError('type', `awk has no value for a JavaScript ${typeof plain}`, { hint });
  }
  // A list is numbered from 1, as `split` does.
  if (Array.isArray(plain))
    return tableOf(
      Array.from(plain, (item, index) => [index + 1, item]),
      walk,
    );
  if (plain instanceof Map) return tableOf(plain, walk);
  if (plain instanceof Date && Number.isNaN(plain.getTime()))
    throw new LvalueError('type', 'awk has no value for an invalid date');
  if (plain instanceof RegExp)
    throw new LvalueError('type', 'awk has no value for a JavaScript RegExp', { hint: 'give its source' });
  const simpler = walk.simplify(plain);
  return simpler === plain ? tableOf(Object.entries(plain), walk) : walk.next(simpler);
}

/** The walk is not told to keep it, and so refuses a container that holds itself, as no array can. */
function tableOf(entries: Iterable<readonly [unknown, unknown]>, walk: HostWalk): Table {
  const table = new Table();
  for (const [key, item] of entries) {
    if (Object(key) === key) throw new LvalueError('type', 'an object cannot be a subscript');
    table.set(keyOfText(String(key)), walk.next(item));
  }
  return table;
}

export function losesFromPlain(plain: unknown): string | undefined {
  if (plain instanceof RegExp && /[imsuvy]/.test(plain.flags)) return 'loses its flags';
  if (typeof plain !== 'bigint') return undefined;
  const number = Number(plain);
  return Number.isFinite(number) && BigInt(number) === plain ? undefined : `is held as ${number}`;
}

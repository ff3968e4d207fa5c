// The value types, their conversions, and what a tracking key or an index reaches.
import {
  checkSize,
  LvalueError,
  setOwn,
  type Members,
  type Run,
  type Types,
  type ValueType,
  type Walk,
} from '@lvalue/core';
import { sessionOf } from './run/session.js';
import { readDate } from './values/date-spellings.js';
import { Moment } from './values/moment.js';
import { readInteger, readNumber, readSimpleNumber, truncate } from './values/numbers.js';
import { describe, represent, toText } from './values/text.js';
import {
  detached,
  isBlank,
  isFalsy,
  type Dictionary,
  type Key,
  type Stack,
  type Value,
} from './values/value.js';

function typeOf(value: Value): string {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return 'float';
  if (typeof value === 'bigint') return 'int';
  if (typeof value === 'boolean') return 'bool';
  if (value instanceof Moment) return 'date';
  return value === null ? 'None' : Array.isArray(value) ? 'stack' : 'dictionary';
}

function cannotRead(value: Value, what: string): never {
  throw new LvalueError('type', `${describe(value)} is not ${what}`);
}

/** An empty cell counts as zero. How marks and dates are meant depends on the file that is being read. */
const fromString: ValueType['to'] = {
  float: (text: string, run: Run) =>
    readSimpleNumber(text) ??
    readNumber(text, run.state(sessionOf).conventions) ??
    (isBlank(text) ? 0 : cannotRead(text, 'a number')),
  int: (text: string, run: Run) =>
    readInteger(text, run.state(sessionOf).conventions) ??
    (isBlank(text) ? 0n : cannotRead(text, 'a number')),
  date: (text: string, run: Run) =>
    readDate(text, run.state(sessionOf).conventions) ?? cannotRead(text, 'a date'),
};

const stack: ValueType<Stack> = {
  copy(items, walk) {
    const copy = walk.keep<unknown[]>([]);
    for (const item of items) copy.push(walk.next(item));
    return copy as Stack;
  },
};

const dictionary: ValueType<Dictionary> = {
  copy(entries, walk) {
    const copy = walk.keep<Dictionary>(new Map());
    for (const [key, item] of entries) copy.set(key, walk.next(item) as Value);
    return copy;
  },
  toPlain(entries, walk) {
    const object = walk.keep<Record<string, unknown>>({});
    for (const [key, item] of entries)
      setOwn(object, typeof key === 'boolean' ? String(key) : toText(key), walk.next(item));
    return object;
  },
};

function fromPlain(plain: unknown, walk: Walk): Value {
  if (plain === undefined || plain === null) return null;
  if (typeof plain === 'number') return Number.isSafeInteger(plain) ? BigInt(plain) : plain;
  if (typeof plain === 'string' || typeof plain === 'boolean' || typeof plain === 'bigint') return plain;
  if (plain instanceof Date && plain.getUTCFullYear() >= 1 && plain.getUTCFullYear() <= 9999)
    return Moment.inUtc(plain.getTime());
  if (Array.isArray(plain)) return stack.copy?.(plain as Stack, walk) as Stack;
  if (typeof plain !== 'object' || plain instanceof Date)
    throw new LvalueError(
      'type',
      `CsvPath has no value for this ${plain instanceof Date ? 'date' : typeof plain}`,
    );
  const entries = walk.keep<Dictionary>(new Map());
  for (const [key, item] of plain instanceof Map ? plain : Object.entries(plain))
    entries.set(keyOf(walk.next(key) as Value), walk.next(item) as Value);
  return entries;
}

/** A `Map` tells objects apart by identity, so a date is keyed by its text. */
export function keyOf(value: Value): Key {
  if (typeof value !== 'object') return value;
  if (value === null || value instanceof Moment) return toText(value);
  throw new LvalueError('type', `a ${typeOf(value)} cannot be a key`);
}

/** A stack is indexed by an int. A tracking key is text, so `@s.0` finds nothing there. */
const members: Members<Value> = {
  get(container, key) {
    if (container instanceof Map) return container.get(key as Key) ?? null;
    return Array.isArray(container) && typeof key === 'bigint' ? (container[Number(key)] ?? null) : null;
  },
  set(container, key, value) {
    if (container instanceof Map) {
      const { size } = container;
      container.set(detached(key as Key), detached(value));
      if (container.size > size) checkSize('container', container.size);
    } else if (Array.isArray(container) && typeof key === 'bigint' && key >= 0 && key <= container.length) {
      checkSize('container', Number(key) + 1);
      container[Number(key)] = detached(value);
    } else {
      const holder = `the ${typeOf(container)} ${describe(container)}`;
      throw new LvalueError('type', `cannot set the key ${describe(key as Key)} of ${holder}`);
    }
  },
  remove(container, key) {
    if (container instanceof Map) container.delete(key as Key);
    else if (Array.isArray(container)) container.splice(Number(key), 1);
  },
  refill(container, contents) {
    if (!Array.isArray(container) || !Array.isArray(contents))
      throw new LvalueError('type', 'only a stack can be refilled, and only from a stack');
    contents.forEach((item, index) => (container[index] = item));
    container.length = contents.length;
  },
  open: (value) => (value === null || (typeof value !== 'object' && isFalsy(value)) ? new Map() : value),
};

export const types: Types<Value> = {
  empty: null,
  typeOf,
  table: {
    None: {},
    bool: { to: { float: Number, int: (flag: boolean) => BigInt(flag) } },
    int: {
      to: { float: (int: bigint) => Number(int) },
      toPlain: (int) => (Number.isSafeInteger(Number(int)) ? Number(int) : int),
    },
    float: { to: { int: (float: number) => truncate(float) ?? cannotRead(float, 'a whole number') } },
    string: { to: fromString },
    date: {
      toPlain: (moment) => (moment as Moment).toString('T'),
      save: ({ wall, microsecond, hasTime, offset }: Moment) => [wall, microsecond, hasTime, offset],
      restore: Moment.restore,
    },
    stack: stack as ValueType<Value>,
    dictionary: dictionary as ValueType<Value>,
  },
  fromPlain,
  show: (value) =>
    typeof value === 'string'
      ? JSON.stringify(value)
      : value instanceof Moment
        ? toText(value)
        : represent(value),
  members,
};

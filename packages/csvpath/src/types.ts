// The value types, their conversions, and what a tracking key or an index reaches.
import {
  checkSize,
  dropsDigits,
  LvalueError,
  setOwn,
  stockOf,
  type HostWalk,
  type Members,
  type Run,
  type Types,
  type ValueType,
} from '@lvalue/core';
import { sessionOf } from './run/session.js';
import { asText } from './values/convert.js';
import { readDate } from './values/date-spellings.js';
import { Moment } from './values/moment.js';
import { readInteger, readNumber, readSimpleNumber, truncate } from './values/numbers.js';
import { describe, represent, toText } from './values/text.js';
import {
  detached,
  isBlank,
  hasContent,
  holdsNothing,
  isPresent,
  spellsTrue,
  typeOf,
  type Dictionary,
  type Key,
  type Stack,
  type Value,
} from './values/value.js';

function cannotRead(value: Value, what: string): never {
  throw new LvalueError('type', `${describe(value)} is not ${what}`);
}

/** What `asbool` asks, what `increase` and `equals()` take for something, and what `exists()` and a header's vote ask. */
const TRUTHS = { bool: spellsTrue, truthy: hasContent, present: isPresent };

/** Any value has a text and the three truths. */
const fromAny = { ...TRUTHS, string: (value: Value) => toText(value) };

function lostDigits(numeral: string, float: number): string | undefined {
  return dropsDigits(numeral, float) ? `loses digits as the float ${toText(float)}` : undefined;
}

function lostFraction(float: number, int: bigint): string | undefined {
  return Number.isInteger(float) ? undefined : `loses its fraction as the int ${int}`;
}

const lostOfString: ValueType['loses'] = {
  float: lostDigits,
  int(text: string, int: bigint, run: Run) {
    const float = readNumber(text, run.state(sessionOf).conventions) ?? 0;
    if (Number.isSafeInteger(Math.trunc(float))) return lostFraction(float, int) ?? lostDigits(text, float);
    // A long whole number is read digit by digit, and any other by way of a float.
    const isWhole = text
      .replace(/\.0*\s*$/, '')
      .replace(/\D/g, '')
      .endsWith(String(int).replace('-', ''));
    return isWhole ? undefined : lostDigits(text, float);
  },
};

/** An empty cell counts as zero. How marks and dates are meant depends on the file that is being read. */
const fromString: ValueType['to'] = {
  ...TRUTHS,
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
  to: fromAny,
  copy(items, walk) {
    const copy = walk.keep<unknown[]>([]);
    for (const item of items) copy.push(walk.next(item));
    return copy as Stack;
  },
};

const dictionary: ValueType<Dictionary> = {
  to: fromAny,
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

function fromPlain(plain: unknown, walk: HostWalk): Value {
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
      { hint: typeof plain === 'function' ? 'give it in the option functions' : undefined },
    );
  if (plain instanceof RegExp)
    throw new LvalueError('type', 'CsvPath has no value for this RegExp', { hint: 'give its source' });
  const simpler = plain instanceof Map ? plain : walk.simplify(plain);
  if (simpler !== plain) return walk.next(simpler) as Value;
  const entries = walk.keep<Dictionary>(new Map());
  for (const [key, item] of plain instanceof Map ? plain : Object.entries(plain))
    entries.set(keyOf(walk.next(key) as Value, toText), walk.next(item) as Value);
  return entries;
}

/** A `Map` tells objects apart by identity, so a date is keyed by its text. */
export function keyOf(value: Value, textOf = asText): Key {
  if (typeof value !== 'object') return value;
  if (value === null || value instanceof Moment) return textOf(value);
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
  open: (value) => (value === null || (typeof value !== 'object' && holdsNothing(value)) ? new Map() : value),
};

const table: Types<Value>['table'] = {
  None: { to: fromAny },
  bool: {
    to: {
      float: Number,
      int: (flag: boolean) => BigInt(flag),
      string: fromAny.string,
      truthy: hasContent,
      present: isPresent,
    },
  },
  int: {
    to: { ...fromAny, float: (int: bigint) => Number(int) },
    loses: { float: (int: bigint, float: number) => lostDigits(String(int), float) },
    toPlain: (int) => (Number.isSafeInteger(Number(int)) ? Number(int) : int),
  },
  float: {
    to: { ...fromAny, int: (float: number) => truncate(float) ?? cannotRead(float, 'a whole number') },
    loses: { int: lostFraction },
  },
  string: { to: fromString, loses: lostOfString },
  date: {
    to: fromAny,
    toPlain: (moment) => (moment as Moment).toString('T'),
    save: ({ wall, microsecond, hasTime, offset }: Moment) => [wall, microsecond, hasTime, offset],
    restore: Moment.restore,
  },
  stack: stack as ValueType<Value>,
  dictionary: dictionary as ValueType<Value>,
};

export const types: Types<Value> = {
  empty: null,
  typeOf,
  table,
  stock: stockOf(table),
  explicit: { int: 'int()', float: 'float()', date: 'date()' },
  fromPlain,
  show: (value) =>
    typeof value === 'string'
      ? JSON.stringify(value)
      : value instanceof Moment
        ? toText(value)
        : represent(value),
  members,
};

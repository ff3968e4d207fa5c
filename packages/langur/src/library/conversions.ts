// The functions that are named for a type.
import { MONTHS, WEEKDAYS } from '@lvalue/core/calendar';
import { makeHash } from '../operators/indexing.js';
import { DateTime } from '../time/datetime.js';
import { Duration, UNITS } from '../time/duration.js';
import { formatOffset, formatTime, parseTime } from '../time/layout.js';
import { fixedZone, LOCAL, readZone, type Zone } from '../time/zone.js';
import * as decimals from '../values/decimal.js';
import { isNumeric, type Numeric } from '../values/decimal.js';
import { argumentError, valueError, type Exception } from '../values/errors.js';
import { isTruthy } from '../values/inspect.js';
import { readNumber } from '../values/numerals.js';
import { describe, print } from '../values/print.js';
import { Complex, Hash, Range, type List, type Value } from '../values/value.js';
import { expected, integer, sequenceItems, type Family } from './builtin.js';

export const conversions: Family = {
  string: ['from; fmt', (_, value: Value, format?: Value) => toText(value, format)],
  number: ['from; fmt', (_, value: Value, base: Value = 10) => toNumber(value, integer(base, 'fmt'))],
  bool: ['from', (_, value: Value) => isTruthy(value)],
  complex: [
    'real number, imag number',
    (_, real: Numeric, imaginary: Numeric) => new Complex(real, imaginary),
  ],
  hash: ['from...1..2', (_, { items }: List) => toHash(items[0], items[1])],
  datetime: ['from; fmt string', (_, value: Value, format?: string) => toDateTime(value, format)],
  duration: ['from', (_, value: Value) => toDuration(value)],
};

function cannotConvert(value: Value, type: string): Exception {
  return valueError(`cannot convert ${describe(value)} to a ${type}`);
}

function toText(value: Value, format: Value | undefined): string {
  if (format === undefined) return print(value);
  if (value instanceof DateTime) {
    if (typeof format !== 'string') throw expected("a layout for 'fmt'", format);
    return formatTime(value, format);
  }
  const whole = decimals.bigInteger(value);
  if (whole === undefined) throw expected("an integer or a date-time to go with 'fmt'", value);
  const base = integer(format, 'fmt');
  if (base < 2 || base > 36) throw expected('a base from 2 to 36', base);
  return whole.toString(base);
}

/** Times are in nanoseconds, and a range gives its count. */
function toNumber(value: Value, base: number): Numeric {
  const number = typeof value === 'string' ? readNumber(value, base || 10) : measure(value);
  if (number === undefined) throw cannotConvert(value, 'number');
  return number;
}

function measure(value: Value): Numeric | undefined {
  if (isNumeric(value)) return value;
  if (typeof value === 'boolean') return Number(value);
  if (value instanceof DateTime) return decimals.decimal(value.instant, 0);
  if (value instanceof Duration) return decimals.decimal(value.nanoseconds(), 0);
  if (!(value instanceof Range && isNumeric(value.start))) return undefined;
  return decimals.sum(decimals.absolute(decimals.difference(value.end as Numeric, value.start)), 1);
}

function toHash(first: Value, second: Value | undefined): Hash {
  if (second !== undefined) {
    const [keys, values] = [first, second].map(sequenceItems);
    if (keys.length !== values.length) throw valueError('there must be as many values as keys');
    return makeHash(
      keys.flatMap((key, at) => [key, values[at]]),
      valueError,
    );
  }
  if (first instanceof Hash) return first;
  if (first instanceof Duration) return Hash.from(UNITS.map((unit, at) => [unit, first.counts[at]]));
  if (first instanceof DateTime) return timeToHash(first);
  const parts = sequenceItems(first);
  if (parts.length % 2 === 1) throw valueError('a list of keys and values must have an even length');
  return makeHash(parts, valueError);
}

function timeToHash(time: DateTime): Hash {
  const { year, month, day, weekday, hour, minute, second, nanosecond, offset } = time.reading();
  const date = {
    year,
    month,
    Month: MONTHS[month - 1],
    day,
    weekday: weekday + 1,
    Weekday: WEEKDAYS[weekday],
  };
  const clock = {
    hour24: hour,
    hour: hour % 12 || 12,
    minute,
    second,
    nanosecond,
    ampm: hour < 12 ? 'AM' : 'PM',
  };
  const zone = { Zone: formatOffset('-07:00', offset), zone: offset, ZONE: time.zone.nameAt(time.seconds) };
  return Hash.from(Object.entries({ ...date, ...clock, ...zone }));
}

/** The format is a layout for a string, and a zone to move to for a date-time. */
function toDateTime(value: Value, format: string | undefined): DateTime {
  if (value instanceof DateTime)
    return format === undefined ? value : new DateTime(value.instant, zoneFrom(format));
  if (value instanceof Hash) return timeFromHash(value);
  if (typeof value === 'string' && !format) return readTime(value, 'lenient', true);
  const instant = decimals.bigInteger(value);
  if (instant !== undefined) return new DateTime(instant, LOCAL);
  const time = typeof value === 'string' ? parseTime(value, format as string) : undefined;
  if (!time) throw cannotConvert(value, 'date-time');
  return time;
}

/** A zone alone, or nothing, means the present moment. */
export function readTime(text: string, form: 'literal' | 'lenient', withFraction: boolean): DateTime {
  const zone = form === 'literal' && /^[+-]\d{3}/.test(text) ? undefined : readZone(text);
  const time = zone ? DateTime.now(zone, withFraction) : DateTime.read(text, form);
  if (!time) throw cannotConvert(text, 'date-time');
  return time;
}

function zoneFrom(text: string): Zone {
  const zone = readZone(text);
  if (!zone) throw cannotConvert(text, 'time zone');
  return zone;
}

function integerAt(hash: Hash, key: string, otherwise?: number): number {
  const value = hash.get(key);
  const found = value === undefined ? otherwise : decimals.smallInteger(value);
  if (found === undefined) throw valueError(`the hash needs an integer under the key "${key}"`);
  return found;
}

function timeFromHash(hash: Hash): DateTime {
  const keys = ['year', 'month', 'day', 'minute', 'second', 'nanosecond'];
  const [year, month, day, minute, second, nanosecond] = keys.map((key) => integerAt(hash, key));
  if (month < 1 || month > 12) throw valueError(`there is no month ${month}`);
  return DateTime.at(
    { year, month, day, hour: hourFromHash(hash), minute, second, nanosecond },
    zoneFromHash(hash),
  );
}

function hourFromHash(hash: Hash): number {
  if (hash.get('hour24') !== undefined) return integerAt(hash, 'hour24');
  const hour = integerAt(hash, 'hour', 0);
  const half = print(hash.get('ampm') ?? '').toUpperCase();
  return half === 'AM' || half === 'PM' ? (hour % 12) + (half === 'PM' ? 12 : 0) : hour;
}

function zoneFromHash(hash: Hash): Zone {
  if (hash.get('zone') === undefined) return zoneFrom(print(hash.get('Zone') ?? ''));
  const offset = integerAt(hash, 'zone');
  if (Math.abs(offset) >= 360_000) throw valueError(`there is no time zone ${offset} seconds from UTC`);
  return fixedZone(offset);
}

export function toDuration(value: Value): Duration {
  if (value instanceof Duration) return value;
  if (value instanceof Hash) {
    const counts = UNITS.map((unit) => integerAt(value, unit, 0));
    if (counts.some((count) => count < 0)) throw argumentError('no part of a duration can be negative');
    return new Duration(counts);
  }
  if (typeof value !== 'string' && !isNumeric(value)) throw expected('a string, a number or a hash', value);
  const nanoseconds = decimals.bigInteger(value);
  const duration =
    nanoseconds === undefined ? Duration.read(print(value)) : Duration.fromNanoseconds(nanoseconds);
  if (!duration) throw cannotConvert(value, 'duration');
  return duration;
}

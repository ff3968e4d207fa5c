// The parts of each kind of value, for a saved scope. Saved files must keep opening, so the parts never change.
import type { ValueType } from '@lvalue/core';
import { Regex } from '../regex/regex.js';
import { DateTime } from '../time/datetime.js';
import { Duration } from '../time/duration.js';
import { fixedZone, readZone, type Zone } from '../time/zone.js';
import { Decimal, type Numeric } from './decimal.js';
import type { Key } from './keys.js';
import type { TypeName } from './signature.js';
import { Complex, Hash, List, Range, type Value } from './value.js';

export const SAVING: Partial<Record<TypeName, ValueType<Value>>> = {
  number: {
    save: ({ coefficient, scale }: Decimal) => [coefficient, scale],
    restore: ([coefficient, scale]) => new Decimal(coefficient as bigint, scale as number),
  },
  complex: {
    save: ({ real, imaginary }: Complex, walk) => [walk.next(real), walk.next(imaginary)],
    restore: ([real, imaginary], walk) =>
      new Complex(walk.next(real) as Numeric, walk.next(imaginary) as Numeric),
  },
  range: {
    save: ({ start, end }: Range, walk) => [walk.next(start), walk.next(end)],
    restore: ([start, end], walk) => new Range(walk.next(start) as Value, walk.next(end) as Value),
  },
  list: {
    save: (list: List, walk) => list.items.map((item) => walk.next(item)),
    restore: (parts, walk) => List.of(parts.map((part) => walk.next(part) as Value)),
  },
  hash: {
    save: (hash: Hash, walk) => [...hash.entries].flatMap(([key, item]) => [key, walk.next(item)]),
    restore(parts, walk) {
      const entries = new Map<Key, Value>();
      for (let at = 0; at < parts.length; at += 2)
        entries.set(parts[at] as Key, walk.next(parts[at + 1]) as Value);
      return Hash.of(entries);
    },
  },
  regex: { save: ({ pattern }: Regex) => [pattern], restore: ([pattern]) => new Regex(pattern as string) },
  duration: {
    save: ({ counts }: Duration) => [...counts],
    restore: (counts) => new Duration(counts as number[]),
  },
  datetime: {
    save: ({ instant, zone }: DateTime) => [
      instant,
      zone.id ?? zone.offsetAt(0),
      zone.id ? '' : zone.nameAt(0),
    ],
    restore: ([instant, zone, name]) => new DateTime(instant as bigint, zoneOf(zone, name as string)),
  },
};

function zoneOf(saved: unknown, name: string): Zone {
  const zone = typeof saved === 'number' ? fixedZone(saved, name) : readZone(saved as string);
  if (!zone) throw new Error(`there is no time zone '${saved}' here`);
  return zone;
}

import { Decimal, simplified, type Numeric } from './decimal.js';

/** A key as a `Map` compares it. A `Decimal` is packed into a bigint, with its scale in the low bits. */
export type Key = string | number | bigint;

const SCALE_BITS = 32;

/** Only numbers and strings are keys. `1` and `1.0` are the same one. */
export function keyOf(value: unknown): Key | undefined {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (!(value instanceof Decimal)) return undefined;
  const simple = simplified(value);
  if (typeof simple === 'number') return simple;
  return (simple.coefficient << BigInt(SCALE_BITS)) + BigInt(simple.scale);
}

export function valueOfKey(key: Key): string | Numeric {
  if (typeof key !== 'bigint') return key;
  return new Decimal(key >> BigInt(SCALE_BITS), Number(BigInt.asUintN(SCALE_BITS, key)));
}

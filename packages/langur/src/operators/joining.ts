import { spend } from '@lvalue/core';
import { isNumeric, smallInteger } from '../values/decimal.js';
import { argumentError, valueError } from '../values/errors.js';
import { describe } from '../values/print.js';
import { concatenate, fromCodePoint, joinText } from '../values/text.js';
import { Hash, List, Range, type Value } from '../values/value.js';
import { mismatch } from './arithmetic.js';
import { expand } from './ranges.js';

/** `~`, which passes over null. Beside text, numbers and ranges are code points. */
export function append(left: Value, right: Value): Value {
  if (typeof left === 'string' && typeof right === 'string') return concatenate(left, right);
  if (left instanceof List && right instanceof List) return left.concat(right);
  if (left instanceof Hash && right instanceof Hash) return left.merge(right);
  const other = left ?? right;
  if (
    (left === null || right === null) &&
    (other === null || other instanceof List || other instanceof Hash)
  ) {
    return other;
  }
  const [first, second] = [asText(left), asText(right)];
  if (first === undefined || second === undefined) throw mismatch('~', left, right);
  return concatenate(first, second);
}

function asText(value: Value): string | undefined {
  if (value === null || typeof value === 'string') return value ?? '';
  if (isNumeric(value) && (smallInteger(value) ?? -1) < 0) {
    throw valueError(`'~' takes a number for a code point, and ${describe(value)} is none`);
  }
  return isNumeric(value) || value instanceof Range ? textOfCodes(value) : undefined;
}

/** From a code point, a range of them, or lists of those. */
export function textOfCodes(codes: Value): string {
  spend(1);
  if (codes instanceof List) return joinText(codes.items.map(textOfCodes));
  if (codes instanceof Range) return joinText(expand(codes).map(textOfCodes));
  const code = smallInteger(codes);
  if (code === undefined) throw argumentError(`expected a code point, not ${describe(codes)}`);
  return fromCodePoint(code);
}

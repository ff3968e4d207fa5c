// Strings to and from code points, graphemes, bytes and digits.
import { checkSize, spend } from '@lvalue/core';
import { find, missing, positionOf } from '../operators/indexing.js';
import { textOfCodes } from '../operators/joining.js';
import { isNumeric, smallInteger } from '../values/decimal.js';
import { argumentError } from '../values/errors.js';
import { characters, codePoints, graphemes, lengthOf, sliceText } from '../values/text.js';
import { List, Range, type Value } from '../values/value.js';
import { expected, type Family } from './builtin.js';

export const encodings: Family = {
  s2s: [
    'string string; of, alt',
    (_, text: string, of?: Value, alt?: Value) =>
      of === undefined ? text : (substring(text, of) ?? orElse(alt, text, of)),
  ],
  s2cp: [
    'string string; of, alt',
    (_, text: string, of?: Value, alt?: Value) =>
      of === undefined ? List.of(codePoints(text)) : (find(text, of) ?? orElse(alt, text, of)),
  ],
  cp2s: ['cp', (_, codes: Value) => textOfCodes(codes)],
  s2gc: ['string string', (_, text: string) => List.of(graphemes(text).map(clusterOf))],
  s2b: ['string string', (_, text: string) => toBytes(text)],
  b2s: ['bytes', (_, bytes: Value) => fromBytes(bytes instanceof List ? bytes.items : [bytes])],
  s2n: ['string', (_, value: Value) => toDigits(value)],
};

function substring(text: string, key: Value): string | undefined {
  if (key instanceof Range) {
    const [first, last] = [key.start, key.end].map((end) => positionOf(end, lengthOf(text)));
    if (first !== undefined && last !== undefined && first <= last) return sliceText(text, first, last + 1);
  }
  const codes = find(text, key);
  return codes === undefined ? undefined : textOfCodes(codes);
}

function orElse(alternate: Value | undefined, text: string, key: Value): Value {
  if (alternate === undefined) throw argumentError(missing(text, key).message);
  return alternate;
}

function clusterOf(grapheme: string): Value {
  const codes = codePoints(grapheme);
  return codes.length === 1 ? codes[0] : List.of(codes);
}

function toBytes(text: string): List {
  const bytes = new TextEncoder().encode(text);
  checkSize('container', bytes.length);
  spend(bytes.length >> 3);
  return List.of(Array.from(bytes));
}

function fromBytes(items: readonly Value[]): string {
  const bytes = Uint8Array.from(items, (item) => {
    const byte = smallInteger(item);
    if (byte === undefined || byte < 0 || byte > 255) throw expected('an integer from 0 to 255', item);
    return byte;
  });
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw argumentError('the bytes are not valid UTF-8');
  }
}

function toDigits(value: Value): Value {
  if (isNumeric(value)) return digitOf(textOfCodes(value));
  if (typeof value !== 'string') throw expected('a string or a code point', value);
  return List.of(characters(value).map(digitOf));
}

function digitOf(character: string): number {
  if (/[\dA-Za-z]/.test(character)) return parseInt(character, 36);
  throw expected('a digit of base 36', character);
}

// Lengths and positions count characters, where JavaScript counts two units for some.
import { spend } from '@lvalue/core';

const FIRST_OF_PAIR = /[\ud800-\udbff]/;
/** A text that is longer than this is worth remembering. */
const SHORT = 128;
/** A loop is through so many units before a regular expression has started. */
const FEW = 10;

/** The offset of the character after the one at `offset`. */
export function nextOffset(text: string, offset: number): number {
  return offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);
}

export function characterCount(text: string): number {
  return isShortAndPlain(text) ? text.length : text.length - pairsIn(text).length;
}

export function charactersBetween(text: string, from: number, to: number): number {
  const isPlain = to - from <= FEW ? lacksPairs(text, from, to) : isShortAndPlain(text);
  return isPlain ? to - from : characterCount(text.slice(from, to));
}

/** As `slice`, for bounds that are not negative. */
export function sliceCharacters(text: string, from: number, to: number): string {
  if (to <= FEW ? lacksPairs(text, 0, Math.min(to, text.length)) : isShortAndPlain(text))
    return text.slice(from, to);
  const pairs = pairsIn(text);
  return text.slice(from + countBelow(pairs, from), to + countBelow(pairs, to));
}

function isShortAndPlain(text: string): boolean {
  if (text.length <= FEW) return lacksPairs(text, 0, text.length);
  return text.length <= SHORT && !FIRST_OF_PAIR.test(text);
}

function lacksPairs(text: string, from: number, to: number): boolean {
  for (let offset = from; offset < to; offset++) if (text.charCodeAt(offset) >= 0xd800) return false;
  return true;
}

/** A loop over the characters of a long text would otherwise scan all of it in each pass. */
let lastText = '';
let lastPairs: readonly number[] = [];

/** The positions, counted in characters, of those that take two units. */
function pairsIn(text: string): readonly number[] {
  if (text.length > 4096) spend(text.length >> 12);
  if (text.length <= SHORT) return findPairs(text);
  if (text !== lastText) lastPairs = findPairs(text);
  lastText = text;
  return lastPairs;
}

function findPairs(text: string): number[] {
  const pairs: number[] = [];
  const first = text.search(FIRST_OF_PAIR);
  for (let offset = first; first >= 0 && offset < text.length; offset++) {
    if (nextOffset(text, offset) > offset + 1) pairs.push(offset - pairs.length);
  }
  return pairs;
}

function countBelow(sorted: readonly number[], bound: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

// Strings as code points and graphemes, over JavaScript's UTF-16.
import { checkSize, spend } from '@lvalue/core';

const SURROGATE = /[\ud800-\udfff]/;
/** Shorter strings are scanned again on each use. */
const WORTH_REMEMBERING = 64;
/** The segmenter takes time in proportion to its whole input for each grapheme, so it is fed pieces. */
const SEGMENTED_AT_ONCE = 256;

/** A loop that indexes one long string must not scan it on every pass. */
let remembered: { text: string; offsets: Uint32Array | undefined } | undefined;
let segmenter: Intl.Segmenter | undefined;

/** Where each code point starts, and then the end. Nothing where each takes one unit. */
function offsetsOf(text: string): Uint32Array | undefined {
  if (text.length < WORTH_REMEMBERING) return scan(text);
  if (remembered?.text !== text) remembered = { text, offsets: scan(text) };
  return remembered.offsets;
}

function scan(text: string): Uint32Array | undefined {
  spendOnText(text);
  if (!SURROGATE.test(text)) return undefined;
  const offsets = new Uint32Array(text.length + 1);
  let count = 0;
  for (let at = 0; at < text.length; at = nextOffset(text, at)) offsets[count++] = at;
  offsets[count] = text.length;
  return offsets.subarray(0, count + 1);
}

/** Counts a pass over a long string against the limits. */
export function spendOnText(text: string): void {
  if (text.length >= 256) spend(text.length >> 8);
}

export function nextOffset(text: string, at: number): number {
  return at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
}

export function lengthOf(text: string): number {
  const offsets = offsetsOf(text);
  return offsets ? offsets.length - 1 : text.length;
}

/** Positions count code points from 0, here and below. */
export function codePointAt(text: string, position: number): number {
  return text.codePointAt(offsetsOf(text)?.[position] ?? position) as number;
}

export function sliceText(text: string, start: number, end: number): string {
  const offsets = offsetsOf(text);
  return offsets ? text.slice(offsets[start], offsets[end]) : text.slice(start, end);
}

/** The position of the code point at a UTF-16 offset. */
export function positionAt(text: string, offset: number): number {
  const offsets = offsetsOf(text);
  if (!offsets) return offset;
  let low = 0;
  for (let high = offsets.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function characters(text: string): string[] {
  checkSize('container', lengthOf(text));
  spend(text.length >> 3);
  return Array.from(text);
}

export function codePoints(text: string): number[] {
  return characters(text).map((character) => character.codePointAt(0) as number);
}

/** What is no Unicode scalar value becomes the replacement character. */
export function fromCodePoint(code: number): string {
  const valid = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return valid ? String.fromCodePoint(code) : '\ufffd';
}

export function compareText(left: string, right: string): number {
  spendOnText(left);
  if (left === right) return 0;
  if (!SURROGATE.test(left) && !SURROGATE.test(right)) return left < right ? -1 : 1;
  let at = 0;
  while (left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}

export function graphemes(text: string): string[] {
  if (!/[^\t\n -~]/.test(text)) return characters(text);
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  const found: string[] = [];
  for (let at = 0, width = SEGMENTED_AT_ONCE; at < text.length;) {
    const end = nextOffset(text, at + width - 1);
    const pieces = Array.from(segmenter.segment(text.slice(at, end)), ({ segment }) => segment);
    // The last piece may go on beyond the cut.
    if (end < text.length) pieces.pop();
    spend(width);
    checkSize('container', found.length + pieces.length);
    width = pieces.length > 0 ? SEGMENTED_AT_ONCE : width * 2;
    for (const piece of pieces) {
      found.push(piece);
      at += piece.length;
    }
  }
  return found;
}

export function concatenate(left: string, right: string): string {
  checkSize('string', left.length + right.length);
  return left + right;
}

export function joinText(pieces: readonly string[], delimiter = ''): string {
  let length = delimiter.length * (pieces.length - 1);
  for (const piece of pieces) length += piece.length;
  checkSize('string', length);
  spend(length >> 8);
  return pieces.join(delimiter);
}

export function repeatText(text: string, times: number): string {
  if (times < 1 || text === '') return '';
  checkSize('string', text.length * times);
  return text.repeat(times);
}

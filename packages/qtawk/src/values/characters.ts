// Lengths and positions count characters, where JavaScript counts two units for some.
import { spend } from '@lvalue/core';

const FIRST_OF_PAIR = /[\ud800-\udbff]/;

export function hasPairs(text: string): boolean {
  if (text.length > 4096) spend(text.length >> 12);
  return FIRST_OF_PAIR.test(text);
}

/** The offset of the character after the one at `offset`. */
export function nextOffset(text: string, offset: number): number {
  return offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);
}

export function characterCount(text: string): number {
  if (!hasPairs(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) count++;
  return count;
}

/** As `slice`, for bounds that are not negative. */
export function sliceCharacters(text: string, from: number, to: number): string {
  if (!hasPairs(text)) return text.slice(from, to);
  const start = advance(text, 0, from);
  return text.slice(start, advance(text, start, to - from));
}

function advance(text: string, start: number, count: number): number {
  let offset = start;
  for (let done = 0; done < count && offset < text.length; done++) offset = nextOffset(text, offset);
  return offset;
}

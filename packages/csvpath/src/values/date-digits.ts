// The quick reading of a date whose every part is digits at their full width, as in 2024-03-09.
import { Moment } from './moment.js';

export type DateReader = (text: string) => Moment | undefined;

const CODES = ['%Y', '%m', '%d', '%H', '%M', '%S'];
const ZERO = 48;

/** The reader gives nothing for a text of any other shape, which may still be a date in that format. */
export function digitsReader(format: string): DateReader {
  const pieces = format.match(/%.?|[^%]/gs) ?? [];
  if (pieces.some((piece) => piece[0] === '%' && !CODES.includes(piece))) return () => undefined;
  // For each character: the index of the code that it is a digit of, or else the complement of its own code.
  const shape = pieces.flatMap((piece) => {
    const part = CODES.indexOf(piece);
    return part < 0 ? [~piece.charCodeAt(0)] : Array<number>(part === 0 ? 4 : 2).fill(part);
  });
  if (![0, 1, 2].every((part) => shape.includes(part))) return () => undefined;
  return (text) => (text.length === shape.length ? readShaped(text, shape) : undefined);
}

function readShaped(text: string, shape: readonly number[]): Moment | undefined {
  const parts = [0, 0, 0, 0, 0, 0];
  for (let at = 0; at < shape.length; at++) {
    const part = shape[at];
    const code = text.charCodeAt(at);
    if (part >= 0 && code >= ZERO && code <= ZERO + 9) parts[part] = parts[part] * 10 + code - ZERO;
    else if (part !== ~code) return undefined;
  }
  return Moment.of({
    year: parts[0],
    month: parts[1],
    day: parts[2],
    hour: parts[3],
    minute: parts[4],
    second: parts[5],
  });
}

// Numbers in text. For reading, JavaScript's `Number` will not do: it takes "", "0b1" and "Infinity".
import { float, NumericString, type Numeric } from './values.js';

export interface Numerals {
  /** The number that the text starts with, or 0. */
  leading(text: string): Numeric;
  /** Text from outside the program: a numeric string if it is a number in full. */
  typed(text: string): string | NumericString;
}

const DECIMAL = /^[ \t\n\r]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;
const ANY_BASE = /^[ \t\n\r]*[+-]?(?:0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/i;
const BLANK = /^[ \t\n\r]*$/;
const [ZERO, NINE] = [48, 57];
const MOST_EXACT_DIGITS = 15;

/** The number of a text that is only a few digits, or else -1. With a leading zero, more than two may be octal. */
function shortInteger(text: string): number {
  if (text.length > MOST_EXACT_DIGITS || (text.length > 2 && text.charCodeAt(0) === ZERO)) return -1;
  let number = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < ZERO || code > NINE) return -1;
    number = number * 10 + (code - ZERO);
  }
  return number;
}

function numerals(pattern: RegExp, read: (numeral: string) => Numeric): Numerals {
  const find = (text: string): string | undefined =>
    text.charCodeAt(0) <= NINE ? pattern.exec(text)?.[0] : undefined;
  return {
    leading(text) {
      const integer = shortInteger(text);
      if (integer >= 0) return integer;
      const numeral = find(text);
      return numeral === undefined ? 0 : read(numeral);
    },
    typed(text) {
      const integer = shortInteger(text);
      if (integer >= 0) return text === '' ? text : new NumericString(text, integer);
      const numeral = find(text);
      if (numeral === undefined) return text;
      const inFull = numeral.length === text.length || BLANK.test(text.slice(numeral.length));
      return inFull ? new NumericString(text, read(numeral)) : text;
    },
  };
}

export const awkNumerals = numerals(DECIMAL, Number);

export const qtawkNumerals = numerals(ANY_BASE, (numeral) => {
  if (/x/i.test(numeral)) return parseInt(numeral, 16) + 0;
  if (/[.e]/i.test(numeral)) return float(Number(numeral));
  // Adding 0 turns -0, which no integer is, into 0.
  return (/^\D*0[0-7]+$/.test(numeral) ? parseInt(numeral, 8) : Number(numeral)) + 0;
});

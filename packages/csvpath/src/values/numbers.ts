// Reading numbers from text, and rounding them as Python does.
import { checkSize } from '@lvalue/core';
import { scaledDigits } from '@lvalue/core/digits';

/** Settles whether the mark in a number such as 1,234 or 1.234 stands between thousands. */
export interface NumberStyle {
  /** Only the spellings that the reference implementation knows are read. */
  readonly asIs: boolean;
  /** Nothing while the file has not shown it. */
  readonly hasDecimalCommas: boolean | undefined;
  groupsThousands(text: string, mark: ',' | '.'): boolean;
}

/** Dollar, euro and pound, and the semicolon, which the reference drops with them. */
const CURRENCY_SIGNS = /[$\u20AC\u00A3;]/g;
const ZERO = 48;
const POINT = 46;
const MINUS = 45;
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** A number as a program would write it: digits, a point, an exponent. */
export function readPlainNumber(text: string): number | undefined {
  const short = readShortDecimal(text);
  if (short !== undefined) return short;
  const trimmed = text.trim().replace(/(?<=\d)_(?=\d)/g, '');
  if (/^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(trimmed)) return Number(trimmed);
  if (/^[-+]?inf(?:inity)?$/i.test(trimmed)) return trimmed[0] === '-' ? -Infinity : Infinity;
  return /^[-+]?nan$/i.test(trimmed) ? NaN : undefined;
}

/** A number as a person would write it, with a currency sign, groups of digits or a decimal comma. */
export function readNumber(text: string, style: NumberStyle): number | undefined {
  const short = readShortDecimal(text);
  if (short !== undefined && (!mayBeGrouped(text) || style.hasDecimalCommas === false)) return short;
  return readPlainNumber(plainSpelling(text, style));
}

/** The quick reading, of a short number that means the same in every style. */
export function readSimpleNumber(text: string): number | undefined {
  return mayBeGrouped(text) ? undefined : readShortDecimal(text);
}

export function mayBeGrouped(text: string, from = 0, end = text.length): boolean {
  return end - from > 4 && text.charCodeAt(end - 4) === POINT;
}

/** Drops the fraction. All digits of a whole number are kept. */
export function readInteger(text: string, style: NumberStyle): bigint | undefined {
  const digits = text.length > EXACT_DIGITS && /^([-+]?\d+)(?:\.0*)?$/.exec(plainSpelling(text, style));
  if (!digits) return truncate(readNumber(text, style));
  checkSize('digits', digits[1].length);
  return BigInt(digits[1]);
}

export function truncate(value: number | undefined): bigint | undefined {
  return value !== undefined && Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
}

/** Most cells are a few digits and a point. With so few, one division gives the correctly rounded float. */
export function readShortDecimal(text: string, from = 0, end = text.length): number | undefined {
  if (end - from > EXACT_DIGITS || end === from) return undefined;
  const start = text.charCodeAt(from) === MINUS ? from + 1 : from;
  let digits = 0;
  let point = -1;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = at;
    else return undefined;
  }
  if (end - start === (point < 0 ? 0 : 1)) return undefined;
  const size = point < 0 ? digits : digits / POWERS_OF_TEN[end - point - 1];
  return start === from ? size : -size;
}

/** To the reference, a first comma with two characters after it is a decimal one, and any other means nothing. */
function spellingAsIs(text: string): string {
  return text
    .trim()
    .replace(/^([^,]*),(?=..$)/, '$1.')
    .replaceAll(',', '')
    .replace(CURRENCY_SIGNS, '');
}

/** Ledgers write a negative amount as `(12.50)` or `12.50-`. */
function withSignFirst(amount: string): string {
  const last = amount.at(-1);
  const inside =
    last === '-' ? amount.slice(0, -1) : last === ')' && amount[0] === '(' ? amount.slice(1, -1) : '';
  const digits = inside.trim();
  return /^[\d.,]/.test(digits) ? `-${digits}` : amount;
}

function plainSpelling(text: string, style: NumberStyle): string {
  if (style.asIs) return spellingAsIs(text);
  const bare = withSignFirst(text.replace(CURRENCY_SIGNS, '').replace('\u2212', '-').trim());
  const number = /^[-+]?\d{1,3}(?:[ '\u00A0\u202F\u2019]\d{3})+(?:[.,]\d+)?$/.test(bare)
    ? bare.replace(/[^-+\d.,]/g, '')
    : bare;
  const doubtful = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/.exec(number);
  if (doubtful) {
    const mark = doubtful[1] as ',' | '.';
    return number.replace(mark, style.groupsThousands(text, mark) ? '' : '.');
  }
  if (/^[-+]?(?:\d*|\d{1,3}(?:\.\d{3})+),\d+(?:e[-+]?\d+)?$/i.test(number))
    return number.replaceAll('.', '').replace(',', '.');
  const isGroupedByPoints = /^[-+]?\d{1,3}(?:\.\d{3}){2,}$/.test(number) && style.groupsThousands(text, '.');
  return number.replaceAll(isGroupedByPoints ? '.' : ',', '');
}

const MOST_PLACES = 400;

export function roundTo(value: number, places: number): number {
  if (!Number.isFinite(value) || places > MOST_PLACES) return value;
  // `toFixed` is exact but for a tie, which it rounds up. Only a value with few binary places can be one.
  if (places >= 0 && places <= 20 && !Number.isInteger(value * 2 ** (places + 1)))
    return Number(value.toFixed(places));
  const kept = Math.max(places, -MOST_PLACES);
  return Math.sign(value) * Number(`${scaledDigits(Math.abs(value), kept)}e${-kept}`);
}

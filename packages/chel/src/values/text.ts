// What text can be read as, where a parameter asks for it.
import { checkSize, LvalueError, spend } from '@lvalue/core';
import { shown } from './print.js';

/** Work on text costs one step for this many characters. */
const CHARACTERS_PER_STEP = 64;

/** JavaScript tells apart any two numbers that are written in this many characters. */
export const EXACT_LENGTH = 15;
const ZERO = 48;

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/i;
const GUID = /^[\da-f]{8}(-?)[\da-f]{4}\1[\da-f]{4}\1[\da-f]{4}\1[\da-f]{12}$/i;

export function spendOn(text: string): void {
  if (text.length >= CHARACTERS_PER_STEP) spend(Math.floor(text.length / CHARACTERS_PER_STEP));
}

function trimmed(text: string): string {
  spendOn(text);
  return text.trim();
}

function unfit(text: string, wanted: string): LvalueError {
  return new LvalueError('type', `expected ${wanted}, but the value is ${shown(text)}`);
}

export function toWords(text: string): string[] {
  spendOn(text);
  const words: string[] = [];
  const word = /\S+/g;
  for (let found = word.exec(text); found; found = word.exec(text))
    checkSize('container', words.push(found[0]));
  return words;
}

export function toBoolean(text: string): boolean {
  const word = trimmed(text).toLowerCase();
  if (word !== 'true' && word !== 'false') throw unfit(text, 'true or false');
  return word === 'true';
}

/** Most numbers are a few digits, and reading those by hand is several times faster than a pattern. */
export function plainDigits(text: string): number | undefined {
  if (text.length === 0 || text.length > EXACT_LENGTH) return undefined;
  let number = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    number = number * 10 + digit;
  }
  return number;
}

export function toNumber(text: string): number {
  const number = NUMBER.test(trimmed(text)) ? Number(text) : NaN;
  if (!Number.isFinite(number)) throw unfit(text, 'a number');
  return number;
}

export function toInteger(text: string): number {
  if (!/^[+-]?\d+$/.test(trimmed(text))) throw unfit(text, 'a whole number');
  if (!Number.isSafeInteger(Number(text))) throw unfit(text, 'a whole number of at most 15 digits');
  return Number(text);
}

/** Orders two numbers that JavaScript rounds to the same one, such as identifiers of 20 digits. */
export function compareDigits(left: string, right: string): number {
  const [first, second] = [left, right].map(digitsOf);
  if (first.sign !== second.sign || first.sign === 0) return first.sign - second.sign;
  if (first.magnitude !== second.magnitude) return first.sign * (first.magnitude - second.magnitude);
  const width = Math.max(first.digits.length, second.digits.length);
  const [one, other] = [first, second].map(({ digits }) => digits.padEnd(width, '0'));
  return one === other ? 0 : one < other ? -first.sign : first.sign;
}

function digitsOf(text: string): { sign: number; magnitude: number; digits: string } {
  const [, sign, whole, fraction = '', exponent = '0'] = NUMBER.exec(text.trim()) as RegExpExecArray;
  const digits = (whole + fraction).replace(/^0+/, '');
  const magnitude = digits.length - fraction.length + Number(exponent);
  return { sign: digits === '' ? 0 : sign === '-' ? -1 : 1, magnitude, digits };
}

/** A time with no zone is in UTC, so that a script means the same everywhere. */
export function toDate(text: string): Date {
  const [, day = '', time = '00:00', zone = 'Z'] = DATE.exec(trimmed(text)) ?? [];
  const date = new Date(`${day}T${time}${zone.toUpperCase()}`);
  // JavaScript rolls 30 February over into March.
  if (Number.isNaN(date.getTime()) || !new Date(day).toISOString().startsWith(day))
    throw unfit(text, 'a date such as 2024-01-31 or 2024-01-31T08:00');
  return date;
}

export function toGuid(text: string): string {
  const bare = trimmed(text).replace(/^\{(.*)\}$|^\((.*)\)$/, '$1$2');
  if (!GUID.test(bare)) throw unfit(text, 'a GUID');
  return bare.replaceAll('-', '').toLowerCase();
}

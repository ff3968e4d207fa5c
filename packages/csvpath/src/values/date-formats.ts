// The `%` codes of strftime and strptime.
import { checkSize, LvalueError } from '@lvalue/core';
import { expandTimeFormat, MONTHS, timeField, WEEKDAYS } from '@lvalue/core/calendar';
import { digitsReader, type DateReader } from './date-digits.js';
import { fullYear, microsecondsOf, Moment, monthNamed, offsetOf, padded, type Fields } from './moment.js';

function expanded(format: string): string {
  checkSize('string', format.length * 12);
  return expandTimeFormat(format);
}

export function formatMoment(moment: Moment, format: string): string {
  return expanded(format).replace(/%(-?)(.)/g, (code, unpadded: string, letter: string) => {
    const text = field(moment, letter) ?? code;
    return unpadded ? text.replace(/^[0 ]+(?=.)/, '') : text;
  });
}

function field(moment: Moment, letter: string): string | undefined {
  if (letter === 'f') return padded(moment.microsecond, 6);
  if (letter === 'z') return moment.zone('');
  if (letter === 'Z') return moment.offset === 0 ? 'UTC' : '';
  return timeField(moment.clock, letter);
}

const DAY_OF_MONTH = '3[01]|[12]\\d|0?[1-9]';
const PATTERNS: Readonly<Record<string, string>> = {
  Y: '\\d{4}',
  y: '\\d\\d',
  m: '1[0-2]|0?[1-9]',
  B: MONTHS.join('|'),
  b: MONTHS.map((name) => name.slice(0, 3)).join('|'),
  d: DAY_OF_MONTH,
  e: DAY_OF_MONTH,
  j: '\\d{1,3}',
  A: WEEKDAYS.join('|'),
  a: WEEKDAYS.map((name) => name.slice(0, 3)).join('|'),
  H: '2[0-3]|[01]?\\d',
  I: '1[0-2]|0?[1-9]',
  p: 'am|pm',
  M: '[0-5]?\\d',
  S: '[0-5]?\\d',
  f: '\\d{1,6}',
  z: 'Z|[-+]\\d\\d:?\\d\\d',
  Z: 'UTC|GMT',
};

export function dateReader(format: string): DateReader {
  const source = expanded(format).replace(/%.?|\s+|\W/g, (part) => {
    if (part[0] !== '%' || part === '%%') return part.trim() === '' ? '\\s+' : `\\${part[0]}`;
    if (Object.hasOwn(PATTERNS, part.slice(1))) return `(?<${part[1]}>${PATTERNS[part[1]]})`;
    throw new LvalueError('format', `a date cannot be read with the code '${part}'`);
  });
  const codes = source.match(/\(\?<\w>/g) ?? [];
  if (new Set(codes).size < codes.length)
    throw new LvalueError('format', `the date format '${format}' has the same code twice`);
  const pattern = new RegExp(`^${source}$`, 'i');
  const readDigits = digitsReader(expanded(format));
  function readAny(text: string): Moment | undefined {
    const match = pattern.exec(text);
    return match ? momentFrom(match.groups ?? {}) : undefined;
  }
  return (text) => readDigits(text) ?? readAny(text);
}

function momentFrom(found: Partial<Record<string, string>>): Moment | undefined {
  const monthName = found.B ?? found.b;
  const afternoon = found.p?.toLowerCase() === 'pm' ? 12 : 0;
  const fields: Fields = {
    year: fullYear(found.Y ?? found.y ?? '1900'),
    month: monthName ? monthNamed(monthName) : Number(found.m ?? 1),
    day: Number(found.d ?? found.e ?? 1),
    hour: found.I ? (Number(found.I) % 12) + afternoon : Number(found.H ?? 0),
    minute: Number(found.M ?? 0),
    second: Number(found.S ?? 0),
    microsecond: found.f ? microsecondsOf(found.f) : 0,
    offset: found.z ? offsetOf(found.z) : undefined,
  };
  if (!found.j) return Moment.of(fields);
  const days = Number(found.j);
  return days < 1 || days > 366
    ? undefined
    : Moment.of({ ...fields, month: 1, day: 1 })?.plusSeconds((days - 1) * 86_400);
}

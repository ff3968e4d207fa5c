// Julian day numbers and the clock. Dates are Gregorian, and held as UTC times so that no day has 23 hours.
import { LvalueError } from '@lvalue/core';
import { withinLimit } from '../values/convert.js';
import { Table } from '../values/table.js';

const DAY = 86_400_000;
const JDN_OF_1970 = 2_440_588;
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const MONTHS = 'January February March April May June July August September October November December';

function localNow(): number {
  const now = new Date();
  return now.getTime() - now.getTimezoneOffset() * 60_000;
}

function valid(date: Date): Date {
  if (Number.isNaN(date.getTime())) throw new LvalueError('arithmetic', 'the date is out of range');
  return date;
}

const dateOf = (day: number, seconds = 0): Date =>
  valid(new Date((Math.trunc(day) - JDN_OF_1970) * DAY + seconds * 1000));

export const today = (): number => Math.floor(localNow() / DAY) + JDN_OF_1970;

export const secondsToday = (): number => Math.floor((localNow() % DAY) / 1000);

export function dayNumber(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return valid(date).getTime() / DAY + JDN_OF_1970;
}

export function calendarDate(day: number): Table {
  const date = dateOf(day);
  const table = new Table([date.getUTCMonth() + 1, date.getUTCDate()]);
  table.set(0, date.getUTCFullYear());
  return table;
}

/** As C's `strftime`. */
export function formatTime(
  format: string,
  day?: number,
  seconds = day === undefined ? secondsToday() : 0,
): string {
  const date = dateOf(day ?? today(), seconds);
  const expand = (text: string): string =>
    text.replace(/%([^])/g, (written, letter: string) => {
      const part = partOf(date, letter);
      if (part === undefined) throw new LvalueError('unsupported', `_ftime has no conversion ${written}`);
      return letter === '%' ? part : expand(part);
    });
  return withinLimit(expand(format));
}

function partOf(date: Date, letter: string): string | undefined {
  const padded = (value: number, width = 2, filler = '0'): string => `${value}`.padStart(width, filler);
  const [year, hours] = [date.getUTCFullYear(), date.getUTCHours()];
  const day = DAYS.split(' ')[date.getUTCDay()];
  const month = MONTHS.split(' ')[date.getUTCMonth()];
  const parts: Record<string, string | undefined> = {
    a: day.slice(0, 3),
    A: day,
    b: month.slice(0, 3),
    B: month,
    c: '%a %b %e %T %Y',
    d: padded(date.getUTCDate()),
    D: '%m/%d/%y',
    e: padded(date.getUTCDate(), 2, ' '),
    F: '%Y-%m-%d',
    H: padded(hours),
    I: padded(hours % 12 || 12),
    j: padded(Math.floor(date.getTime() / DAY) + JDN_OF_1970 - dayNumber(year, 1, 0), 3),
    m: padded(date.getUTCMonth() + 1),
    M: padded(date.getUTCMinutes()),
    n: '\n',
    p: hours < 12 ? 'AM' : 'PM',
    R: '%H:%M',
    S: padded(date.getUTCSeconds()),
    t: '\t',
    T: '%H:%M:%S',
    u: `${date.getUTCDay() || 7}`,
    w: `${date.getUTCDay()}`,
    x: '%D',
    X: '%T',
    y: padded(Math.abs(year) % 100),
    Y: `${year}`,
    '%': '%',
  };
  return parts[letter];
}

// Julian day numbers and the clock. Dates are Gregorian, and held as UTC times so that no day has 23 hours.
import { LvalueError } from '@lvalue/core';
import * as calendar from '@lvalue/core/calendar';
import { withinLimit } from '../values/convert.js';
import { Table } from '../values/table.js';

const DAY = 86_400_000;
const JDN_OF_1970 = 2_440_588;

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
  return valid(new Date(calendar.dayNumber(year, month, day) * DAY)).getTime() / DAY + JDN_OF_1970;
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
  const text = calendar.expandTimeFormat(format).replace(/%([^])/g, (written, letter: string) => {
    const field = calendar.timeField(date, letter);
    if (field === undefined) throw new LvalueError('unsupported', `_ftime has no conversion ${written}`);
    return field;
  });
  return withinLimit(text);
}

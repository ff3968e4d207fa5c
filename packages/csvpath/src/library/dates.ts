import { LvalueError } from '@lvalue/core';
import { formatMoment } from '../values/date-formats.js';
import { Moment } from '../values/moment.js';
import { oneOf, type Builtin, type Family } from './builtin.js';

const SECONDS: Readonly<Record<string, number>> = { second: 1, minute: 60, hour: 3600, day: 86_400 };
const UNITS = [...Object.keys(SECONDS), 'month', 'year'];

function roll(date: Moment | null, count: bigint, units: string): Moment | null {
  if (date === null) return null;
  const unit = units.replace(/s$/, '');
  const start = date.hasTime ? date.datetime(0) : date;
  if (unit in SECONDS) return start.plusSeconds(Number(count) * SECONDS[unit]);
  return start.plusMonths(Number(count) * (unit === 'year' ? 12 : 1));
}

function formatDate(date: Moment | null, format: string): string | null {
  const text = date && formatMoment(date, format);
  if (text === format) throw new LvalueError('format', `the date format '${format}' has no code such as %Y`);
  return text;
}

function part(names: string, code: string, example: string): Builtin {
  return {
    names,
    takes: 'date:date',
    about: `The ${names} of a date, as text such as "${example}".`,
    run: (date: Moment | null) => date && formatMoment(date, code),
  };
}

function present(names: string, what: string, code: string): Builtin {
  return {
    names,
    about: `The present ${what}, as text.`,
    run: () => formatMoment(Moment.inUtc(Date.now()), code),
  };
}

export const dates: Family = {
  title: 'Dates',
  note: '`date()` and `datetime()`, which make dates, are among the schema types. A format has the `%` codes of strftime. The clock is in UTC.',
  functions: [
    part('year', '%Y', '2025'),
    part('month', '%m', '03'),
    part('day', '%d', '09'),
    { names: 'format_date', takes: 'date:date, format:text', about: 'The date as text.', run: formatDate },
    {
      names: 'roll',
      takes: 'date:date, count:int, unit:literal',
      about:
        'The date moved by seconds, minutes, hours, days, months or years. A day that the new month lacks becomes its last.',
      check: oneOf(
        2,
        UNITS.flatMap((unit) => [unit, `${unit}s`]),
      ),
      run: roll,
    },
    {
      names: 'now',
      takes: '[format:text?]',
      about: 'The present date and time, as text.',
      run(format?: string | null) {
        const now = Moment.inUtc(Date.now());
        return format ? formatMoment(now, format) : now.toString();
      },
    },
    present('thisyear', 'year', '%Y'),
    present('thismonth', 'month', '%m'),
    present('today', 'day of the month', '%d'),
  ],
};

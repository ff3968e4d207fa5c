// The Gregorian calendar, for all years. A clock is a `Date` whose UTC fields are what a wall clock shows.

const DAY_MILLISECONDS = 86_400_000;

export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(
  ' ',
);

/** Days since 1970. Months and days count from 1, and carry over beyond their range. */
export function dayNumber(year: number, month: number, day: number): number {
  if (year >= 100) return Date.UTC(year, month - 1, day) / DAY_MILLISECONDS;
  // `Date.UTC` would take the years 0 to 99 for 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY_MILLISECONDS;
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Two digits are a year from 1969 to 2068, as POSIX has it. */
export function yearOfTwoDigits(digits: number): number {
  return digits + (digits < 69 ? 2000 : 1900);
}

const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

/** A format of `strftime`, with codes such as `%F` written out as those that they stand for. */
export function expandTimeFormat(format: string): string {
  return format.replace(/%([^])/g, (code, letter: string) => SHORTHANDS[letter] ?? code);
}

/** What one code of `strftime` gives in the C locale. Nothing for a shorthand, a zone or an unknown letter. */
export function timeField(clock: Date, letter: string): string | undefined {
  const weekday = clock.getUTCDay();
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year of its Thursday.
  const thursday = (): Date => new Date(clock.getTime() + (3 - sinceMonday) * DAY_MILLISECONDS);
  // prettier-ignore
  switch (letter) {
    case 'Y': return String(clock.getUTCFullYear());
    case 'y': return padded(Math.abs(clock.getUTCFullYear()) % 100);
    case 'm': return padded(clock.getUTCMonth() + 1);
    case 'B': return MONTHS[clock.getUTCMonth()];
    case 'b': return MONTHS[clock.getUTCMonth()].slice(0, 3);
    case 'd': return padded(clock.getUTCDate());
    case 'e': return String(clock.getUTCDate()).padStart(2);
    case 'j': return padded(dayOfYear(clock), 3);
    case 'A': return WEEKDAYS[weekday];
    case 'a': return WEEKDAYS[weekday].slice(0, 3);
    case 'w': return String(weekday);
    case 'u': return String(sinceMonday + 1);
    case 'U': return padded(Math.floor((dayOfYear(clock) + 6 - weekday) / 7));
    case 'W': return padded(Math.floor((dayOfYear(clock) + 6 - sinceMonday) / 7));
    case 'V': return padded(Math.ceil(dayOfYear(thursday()) / 7));
    case 'G': return String(thursday().getUTCFullYear());
    case 'H': return padded(clock.getUTCHours());
    case 'I': return padded(clock.getUTCHours() % 12 || 12);
    case 'p': return clock.getUTCHours() < 12 ? 'AM' : 'PM';
    case 'M': return padded(clock.getUTCMinutes());
    case 'S': return padded(clock.getUTCSeconds());
    case 'n': return '\n';
    case 't': return '\t';
    case '%': return '%';
    default: return undefined;
  }
}

function dayOfYear(clock: Date): number {
  return Math.floor(clock.getTime() / DAY_MILLISECONDS) - dayNumber(clock.getUTCFullYear(), 1, 0);
}

function padded(number: number, width = 2): string {
  return String(number).padStart(width, '0');
}

// Reads a date that comes with no format.
import { digitsReader } from './date-digits.js';
import { fullYear, microsecondsOf, Moment, monthNamed, offsetOf, type Fields } from './moment.js';

/** Settles the order of day and month in a date such as 03/04/2025. */
export interface DateStyle {
  isDayFirst(text: string, first: number, second: number): boolean;
}

const LONGEST = 60;
const TIME =
  /(?:^|T|,? +(?:at +)?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]m))(?: ?([ap])\.?m\.?)?(?: ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?))?$/i;
const WEEKDAY = /^(?:sun|mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?)(?:day)?\.?,? +/i;

const [readDay, readSpaced, readIso] = ['', ' %H:%M:%S', 'T%H:%M:%S'].map((time) =>
  digitsReader(`%Y-%m-%d${time}`),
);

export function readDate(text: string, style: DateStyle): Moment | undefined {
  return readDay(text) ?? readSpaced(text) ?? readIso(text) ?? readAnySpelling(text, style);
}

function readAnySpelling(spelling: string, style: DateStyle): Moment | undefined {
  const text = spelling.trim();
  if (text.length > LONGEST || !/\d/.test(text)) return undefined;
  const time = text.length > 10 || /[:m]/i.test(text) ? TIME.exec(text) : null;
  const datePart = (time ? text.slice(0, time.index) : text).replace(WEEKDAY, '');
  const date = time && datePart === '' ? today() : (numericDate(datePart, style) ?? namedDate(datePart));
  return date && Moment.of(time ? { ...date, ...timeOf(time) } : date);
}

function today(): Fields {
  const now = new Date();
  return { year: now.getUTCFullYear(), month: now.getUTCMonth() + 1, day: now.getUTCDate() };
}

function timeOf([
  ,
  hours,
  minutes = '0',
  seconds = '0',
  fraction = '',
  half,
  zone,
]: string[]): Partial<Fields> {
  const onDial = half !== undefined && Number(hours) <= 12;
  return {
    hour: onDial ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours),
    minute: Number(minutes),
    second: Number(seconds),
    microsecond: microsecondsOf(fraction),
    offset: zone === undefined ? undefined : offsetOf(zone),
  };
}

function numericDate(text: string, style: DateStyle): Fields | undefined {
  const yearFirst = /^(\d{4})(?:[-/. ](\d\d?)(?:[-/. ](\d\d?))?|(\d\d)(\d\d))$/.exec(text);
  if (yearFirst) {
    const [year, month, day = '1'] = yearFirst.slice(1).filter(Boolean);
    return { year: Number(year), month: Number(month), day: Number(day) };
  }
  const yearLast = /^(\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?(\d{4}|\d\d)$/.exec(text);
  if (!yearLast) return undefined;
  const [first, second] = [Number(yearLast[1]), Number(yearLast[3])];
  const [day, month] = style.isDayFirst(text, first, second) ? [first, second] : [second, first];
  return { year: fullYear(yearLast[4]), month, day };
}

/** A date with the name of its month, which may stand first or second. */
function namedDate(text: string): Fields | undefined {
  const words = text
    .replace(/(?<=\d)(?:st|nd|rd|th)\b|\bof\b/gi, '')
    .split(/[-/., ]+|(?<=\d)(?=[a-z])|(?<=[a-z])(?=\d)/i)
    .filter(Boolean);
  const month = monthNamed(words.find((word) => /^[a-z]+$/i.test(word)) ?? '');
  const numbers = words.filter((word) => /^(?:\d\d?|\d{4})$/.test(word));
  if (month === 0 || numbers.length !== words.length - 1 || numbers.length > 2) return undefined;
  const [year, day = '1'] = numbers[0]?.length === 4 ? numbers : numbers.reverse();
  if (numbers.length < 2 && year?.length !== 4) return undefined;
  return { year: fullYear(year), month, day: Number(day) };
}

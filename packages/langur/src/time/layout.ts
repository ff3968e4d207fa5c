// Go's layouts, which show how to write the moment 2006-01-02 15:04:05 -07:00.
import { checkSize, spend } from '@lvalue/core';
import { dayNumber, daysInMonth, MONTHS, WEEKDAYS, yearOfTwoDigits } from '@lvalue/core/calendar';
import { DateTime, type Fields, type Reading } from './datetime.js';
import { fixedZone, offsetParts, UTC, type Zone } from './zone.js';

export const STANDARD_LAYOUT = '2006-01-02T15:04:05.999999999Z07:00';

/** Splitting a layout at this gives plain text and elements in turn. */
const ELEMENT =
  /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d))/;

type NumberField = keyof Fields | 'hour12' | 'shortYear' | 'dayOfYear';

/** The elements that are numbers, each with its width and what pads it. */
const NUMBERS: Readonly<Record<string, readonly [field: NumberField, width: number, padding: string]>> = {
  '2006': ['year', 4, '0'],
  '06': ['shortYear', 2, '0'],
  '01': ['month', 2, '0'],
  '1': ['month', 2, ''],
  '02': ['day', 2, '0'],
  _2: ['day', 2, ' '],
  '2': ['day', 2, ''],
  '002': ['dayOfYear', 3, '0'],
  __2: ['dayOfYear', 3, ' '],
  '15': ['hour', 2, '0'],
  '03': ['hour12', 2, '0'],
  '3': ['hour12', 2, ''],
  '04': ['minute', 2, '0'],
  '4': ['minute', 2, ''],
  '05': ['second', 2, '0'],
  '5': ['second', 2, ''],
};

function piecesOf(layout: string): string[] {
  checkSize('container', layout.length);
  spend(layout.length >> 5);
  return layout.split(ELEMENT);
}

export function formatTime(time: DateTime, layout: string): string {
  const reading = time.reading();
  return piecesOf(layout)
    .map((piece, at) => (at % 2 === 0 ? piece : formatElement(piece, time, reading)))
    .join('');
}

function formatElement(element: string, time: DateTime, reading: Reading): string {
  if (Object.hasOwn(NUMBERS, element)) {
    const [field, width, padding] = NUMBERS[element];
    const number = fieldOf(reading, field);
    return (number < 0 ? '-' : '') + String(Math.abs(number)).padStart(width, padding);
  }
  if (element === 'MST') return time.zone.nameAt(time.seconds) || formatOffset('-0700', reading.offset);
  if (element.includes('07')) return formatOffset(element, reading.offset);
  if (element === 'PM') return reading.hour < 12 ? 'AM' : 'PM';
  if (element === 'pm') return reading.hour < 12 ? 'am' : 'pm';
  if (/^[JM]/.test(element))
    return namesFor(element)[element[0] === 'J' ? reading.month - 1 : reading.weekday];
  const digits = String(reading.nanosecond).padStart(9, '0');
  const fraction = element[0] + digits.slice(0, element.length - 1);
  return element[1] === '0' ? fraction : fraction.replace(/[.,]?0*$/, '');
}

function fieldOf(reading: Reading, field: NumberField): number {
  const { year, month, day, hour } = reading;
  if (field === 'hour12') return hour % 12 || 12;
  if (field === 'shortYear') return Math.abs(year) % 100;
  return field === 'dayOfYear' ? dayNumber(year, month, day) - dayNumber(year, 1, 0) : reading[field];
}

function namesFor(element: string): readonly string[] {
  const names = element[0] === 'J' ? MONTHS : WEEKDAYS;
  return element.length > 3 ? names : names.map((name) => name.slice(0, 3));
}

export function formatOffset(element: string, offset: number): string {
  if (element[0] === 'Z' && offset === 0) return 'Z';
  const [sign, ...parts] = offsetParts(offset);
  return sign + element.slice(1).replace(/\d\d/g, () => parts.shift() as string);
}

/** Nothing if the text does not fit the layout, or names no real date. Without a zone it is in UTC. */
export function parseTime(text: string, layout: string): DateTime | undefined {
  const scanner = new TimeScanner(text);
  const pieces = piecesOf(layout);
  const fits = pieces.every((piece, at) => {
    if (at % 2 === 0) return scanner.plain(piece);
    return scanner.element(piece, pieces[at + 1] === '' && /^[.,]/.test(pieces[at + 2] ?? ''));
  });
  return fits ? scanner.finish() : undefined;
}

class TimeScanner {
  private readonly found: Partial<Record<NumberField, number>> = {};
  private afternoon: boolean | undefined;
  private offset: number | undefined;
  private zoneName = '';

  constructor(private rest: string) {}

  /** Any run of spaces stands for any other. */
  plain(piece: string): boolean {
    return piece.split(/ +/).every((word, at) => {
      if (at > 0 && this.take(/^(?: +|$)/) === undefined) return false;
      if (!this.rest.startsWith(word)) return false;
      this.rest = this.rest.slice(word.length);
      return true;
    });
  }

  element(element: string, beforeFraction: boolean): boolean {
    if (Object.hasOwn(NUMBERS, element)) return this.number(element, beforeFraction);
    if (element === 'MST') return (this.zoneName = this.take(/^(?:[A-Z]{3,5}|[+-]\d+)/) ?? '') !== '';
    if (element.includes('07')) return this.zoneOffset(element);
    if (/^[JM]/.test(element)) return this.name(element);
    if (element[1] === '9') return this.fraction(/^(?:[.,]\d+)?/);
    if (element[1] === '0') return this.fraction(new RegExp(`^[.,]\\d{${element.length - 1}}`));
    const half = this.take(element === 'PM' ? /^[AP]M/ : /^[ap]m/);
    this.afternoon = half?.toUpperCase() === 'PM';
    return half !== undefined;
  }

  finish(): DateTime | undefined {
    const { shortYear, dayOfYear, hour12, month = 1, day = 1, minute = 0, second = 0 } = this.found;
    const year = shortYear === undefined ? (this.found.year ?? 0) : yearOfTwoDigits(shortYear);
    let hour = hour12 ?? this.found.hour ?? 0;
    if (this.rest !== '' || hour > (hour12 === undefined ? 23 : 12) || minute > 59 || second > 59)
      return undefined;
    if (this.afternoon !== undefined && hour <= 12) hour = (hour % 12) + (this.afternoon ? 12 : 0);
    const [last, count] =
      dayOfYear === undefined ? [daysInMonth(year, month), day] : [337 + daysInMonth(year, 2), dayOfYear];
    if (month < 1 || month > 12 || count < 1 || count > last) return undefined;
    const date = { year, month: dayOfYear === undefined ? month : 1, day: count };
    return DateTime.at(
      { ...date, hour, minute, second, nanosecond: this.found.nanosecond ?? 0 },
      this.zone(),
    );
  }

  private zone(): Zone {
    if (this.offset === undefined && this.zoneName === '') return UTC;
    return fixedZone(this.offset ?? 0, this.zoneName || (this.offset === 0 ? 'UTC' : ''));
  }

  private number(element: string, beforeFraction: boolean): boolean {
    const [field, width, padding] = NUMBERS[element];
    const least = padding === '0' && element !== '15' ? width : 1;
    const digits = this.take(new RegExp(`^${padding === ' ' ? ' *' : ''}\\d{${least},${width}}`));
    this.found[field] = Number(digits);
    // Seconds may have a fraction that the layout does not mention.
    if (field === 'second' && !beforeFraction) this.fraction(/^(?:[.,]\d+)?/);
    return digits !== undefined;
  }

  private fraction(pattern: RegExp): boolean {
    const text = this.take(pattern);
    if (text) this.found.nanosecond = Number(text.slice(1, 10).padEnd(9, '0'));
    return text !== undefined;
  }

  private name(element: string): boolean {
    const names = namesFor(element);
    const at = names.findIndex((name) => this.take(new RegExp(`^${name}`, 'i')) !== undefined);
    if (element[0] === 'J') this.found.month = at + 1;
    return at >= 0;
  }

  private zoneOffset(element: string): boolean {
    const digits = element.slice(1).replace(/\d/g, '\\d');
    const text = this.take(new RegExp(`^(?:[+-]${digits}${element[0] === 'Z' ? '|Z' : ''})`));
    const [hours = 0, minutes = 0, seconds = 0] = text?.match(/\d\d/g)?.map(Number) ?? [];
    this.offset = (text?.[0] === '-' ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0;
    return text !== undefined && hours <= 24 && minutes <= 60;
  }

  private take(pattern: RegExp): string | undefined {
    const text = pattern.exec(this.rest)?.[0];
    this.rest = this.rest.slice(text?.length ?? 0);
    return text;
  }
}

import { LvalueError } from '@lvalue/core';
import { dayNumber, daysInMonth, MONTHS, yearOfTwoDigits } from '@lvalue/core/calendar';

export interface Fields {
  year: number;
  month: number;
  day: number;
  hour?: number;
  minute?: number;
  second?: number;
  microsecond?: number;
  /** Seconds east of UTC, where the text named a zone. */
  offset?: number;
}

const DAY = 86_400;

/** A date, or a date with a time. It holds what a wall clock would show, so the local time zone never matters. */
export class Moment {
  private constructor(
    /** Seconds since the start of 1970. */
    readonly wall: number,
    readonly microsecond: number,
    readonly hasTime: boolean,
    readonly offset: number | undefined,
  ) {}

  /** A date and time, or nothing if the calendar has no such. */
  static of(fields: Fields): Moment | undefined {
    const { year, month, day, hour = 0, minute = 0, second = 0, microsecond = 0, offset } = fields;
    const isDate = year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1;
    if (!isDate || day > daysInMonth(year, month) || hour > 23 || minute > 59 || second > 59)
      return undefined;
    const midnight = dayNumber(year, month, day) * DAY;
    return new Moment(midnight + hour * 3600 + minute * 60 + second, microsecond, true, offset);
  }

  /** From its four fields, in order. */
  static restore([wall, microsecond, hasTime, offset]: readonly unknown[]): Moment {
    return new Moment(
      wall as number,
      microsecond as number,
      hasTime as boolean,
      offset as number | undefined,
    );
  }

  static inUtc(milliseconds: number): Moment {
    const wall = Math.floor(milliseconds / 1000);
    return new Moment(wall, (milliseconds - wall * 1000) * 1000, true, 0);
  }

  /** Read it with the `getUTC` methods. */
  get clock(): Date {
    return new Date(this.wall * 1000);
  }

  get isMidnight(): boolean {
    return this.wall % DAY === 0 && this.microsecond === 0;
  }

  date(): Moment {
    return new Moment(Math.floor(this.wall / DAY) * DAY, 0, false, undefined);
  }

  datetime(offset = this.offset): Moment {
    return new Moment(this.wall, this.microsecond, true, offset);
  }

  /** A date moves by whole days only. */
  plusSeconds(seconds: number): Moment {
    const wall = this.wall + (this.hasTime ? seconds : Math.floor(seconds / DAY) * DAY);
    return this.movedTo(wall);
  }

  /** A day that the month lacks becomes its last. */
  plusMonths(months: number): Moment {
    const { clock } = this;
    const total = clock.getUTCFullYear() * 12 + clock.getUTCMonth() + months;
    const year = Math.floor(total / 12);
    const month = total - year * 12;
    const day = Math.min(clock.getUTCDate(), daysInMonth(year, month + 1));
    return this.movedTo(clock.setUTCFullYear(year, month, day) / 1000);
  }

  compare(other: Moment): number {
    const seconds = this.wall - (this.offset ?? 0) - (other.wall - (other.offset ?? 0));
    return seconds || this.microsecond - other.microsecond;
  }

  /** ISO 8601, with `separator` before the time. */
  toString(separator = ' '): string {
    const iso = this.clock.toISOString();
    if (!this.hasTime) return iso.slice(0, 10);
    const fraction = this.microsecond === 0 ? '' : `.${padded(this.microsecond, 6)}`;
    return iso.slice(0, 10) + separator + iso.slice(11, 19) + fraction + this.zone(':');
  }

  zone(separator: string): string {
    if (this.offset === undefined) return '';
    const minutes = Math.abs(this.offset) / 60;
    return `${this.offset < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60), 2)}${separator}${padded(minutes % 60, 2)}`;
  }

  /** As Python shows one inside a container. */
  represent(): string {
    const parts = this.clock.toISOString().slice(0, 19).split(/\D/).map(Number);
    if (!this.hasTime) return `datetime.date(${parts.slice(0, 3).join(', ')})`;
    if (this.microsecond !== 0) parts.push(this.microsecond);
    else if (parts[5] === 0) parts.pop();
    const zone = this.offset === 0 ? 'datetime.timezone.utc' : `tzoffset(None, ${this.offset})`;
    return `datetime.datetime(${parts.join(', ')}${this.offset === undefined ? '' : `, tzinfo=${zone}`})`;
  }

  private movedTo(wall: number): Moment {
    const year = new Date(wall * 1000).getUTCFullYear();
    if (year >= 1 && year <= 9999) return new Moment(wall, this.microsecond, this.hasTime, this.offset);
    throw new LvalueError('arithmetic', 'the date would be outside the years 1 to 9999');
  }
}

export function padded(number: number, width: number): string {
  return String(number).padStart(width, '0');
}

/** The number of a month from its name or the start of it, or 0. */
export function monthNamed(name: string): number {
  const wanted = name.toLowerCase();
  return wanted.length < 3 ? 0 : MONTHS.findIndex((month) => month.toLowerCase().startsWith(wanted)) + 1;
}

export function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : yearOfTwoDigits(year);
}

/** Seconds east of UTC, from `Z`, `+01` or `-05:30`. */
export function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60) || 0;
}

export function microsecondsOf(fraction: string): number {
  return Number(fraction.slice(0, 6).padEnd(6, '0'));
}

import { dayNumber, daysInMonth } from '@lvalue/core/calendar';
import { mathError } from '../values/errors.js';
import { Duration } from './duration.js';
import { readZone, type Zone } from './zone.js';

/** A date and time as a wall clock shows it. Months and days count from 1. */
export interface Fields {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  nanosecond: number;
}

export interface Reading extends Fields {
  /** From 0, for Sunday. */
  weekday: number;
  /** Seconds east of UTC. */
  offset: number;
}

const BILLION = 1_000_000_000n;
/** A little inside what JavaScript's dates reach: some 250,000 years each way. */
const MOST_SECONDS = 8e12;

/** ISO 8601. A literal must have its dashes and colons, and other text may leave them out. */
function isoPattern(optional: '' | '?'): RegExp {
  const date = `(\\d{4})-${optional}(0[1-9]|1[0-2])-${optional}(0[1-9]|[12]\\d|3[01])`;
  const sixty = `:${optional}([0-5]\\d)`;
  const time = `([01]\\d|2[0-3])(?:${sixty}(?:${sixty}(?:\\.(\\d{1,9}))?)?)?`;
  return new RegExp(`^${date}(?:[ T]${time}(Z|[+-]\\d\\d(?::${optional}\\d\\d)?)?)?$`);
}

const patterns: { literal?: RegExp; lenient?: RegExp } = {};

export class DateTime {
  constructor(
    /** Nanoseconds since 1970 began in UTC. */
    readonly instant: bigint,
    readonly zone: Zone,
  ) {
    inRange(Number(instant / BILLION));
  }

  /** Fields beyond their range carry over, so 31 February is in March. */
  static at(fields: Fields, zone: Zone): DateTime {
    const wall = inRange(wallSeconds(fields));
    const seconds = wall - zone.offsetAt(wall - zone.offsetAt(wall));
    return new DateTime(BigInt(seconds) * BILLION + BigInt(fields.nanosecond), zone);
  }

  static now(zone: Zone, withFraction: boolean): DateTime {
    const instant = nowInNanoseconds();
    return new DateTime(withFraction ? instant : instant - (instant % BILLION), zone);
  }

  static read(text: string, form: 'literal' | 'lenient'): DateTime | undefined {
    const parts = (patterns[form] ??= isoPattern(form === 'literal' ? '' : '?')).exec(text);
    const zone = parts && readZone(parts[8] ?? '');
    if (!parts || !zone) return undefined;
    const [year, month, day, hour, minute, second] = parts.slice(1, 7).map((part) => Number(part ?? 0));
    const nanosecond = Number((parts[7] ?? '').padEnd(9, '0'));
    return DateTime.at({ year, month, day, hour, minute, second, nanosecond }, zone);
  }

  /** Whole seconds since 1970. */
  get seconds(): number {
    return Number(this.instant / BILLION) - (this.instant % BILLION < 0n ? 1 : 0);
  }

  reading(): Reading {
    const { seconds } = this;
    const offset = this.zone.offsetAt(seconds);
    const date = new Date((seconds + offset) * 1000);
    return {
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
      hour: date.getUTCHours(),
      minute: date.getUTCMinutes(),
      second: date.getUTCSeconds(),
      nanosecond: Number(this.instant - BigInt(seconds) * BILLION),
      weekday: date.getUTCDay(),
      offset,
    };
  }

  /** The calendar began on 15 October 1582. */
  isGregorian(): boolean {
    const { year, month, day } = this.reading();
    return year * 10_000 + month * 100 + day >= 1582_10_15;
  }

  /** Years, months and days move the calendar. The rest is time that passes. */
  moved(duration: Duration, sign: 1 | -1): DateTime {
    const [years, months, days] = duration.counts.map((count) => count * sign);
    const fields = this.reading();
    fields.year += years;
    fields.month += months;
    fields.day += days;
    const start = years || months || days ? DateTime.at(fields, this.zone) : this;
    return start.after(duration.nanoseconds('hours') * BigInt(sign));
  }

  after(nanoseconds: bigint): DateTime {
    return new DateTime(this.instant + nanoseconds, this.zone);
  }

  /** How far apart the two are on the calendar of this one's zone, whichever is the earlier. */
  distance(other: DateTime): Duration {
    const pair = [this.reading(), new DateTime(other.instant, this.zone).reading()];
    const [early, late] = this.instant > other.instant ? pair.reverse() : pair;
    const units = ['year', 'month', 'day', 'hour', 'minute', 'second', 'nanosecond'] as const;
    const sizes = [0, 12, daysInMonth(early.year, early.month), 24, 60, 60, 1e9];
    const counts = units.map((unit) => late[unit] - early[unit]);
    for (let unit = counts.length - 1; unit > 0; unit--) {
      if (counts[unit] >= 0) continue;
      counts[unit] += sizes[unit];
      counts[unit - 1]--;
    }
    // When clocks go back, the later time can read as the earlier.
    return counts[0] < 0 ? Duration.fromNanoseconds(this.instant - other.instant) : new Duration(counts);
  }
}

export function nowInNanoseconds(): bigint {
  const precise = performance.timeOrigin + performance.now();
  // The precise clock stands still while the machine sleeps.
  const milliseconds = Math.abs(precise - Date.now()) < 1000 ? precise : Date.now();
  return BigInt(Math.round(milliseconds * 1000)) * 1000n;
}

function wallSeconds({ year, month, day, hour, minute, second }: Fields): number {
  return dayNumber(year, month, day) * 86_400 + hour * 3600 + minute * 60 + second;
}

function inRange(seconds: number): number {
  if (Math.abs(seconds) <= MOST_SECONDS) return seconds;
  throw mathError('the date is too far from the present');
}

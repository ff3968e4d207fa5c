import { mathError } from '../values/errors.js';

export const UNITS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'nanoseconds'] as const;

/** The nanoseconds in each unit. A year is 365.25 days, and a month a twelfth of that. */
const LENGTHS = [31_557_600n, 2_629_800n, 86_400n, 3600n, 60n, 1n]
  .map((seconds) => seconds * 1_000_000_000n)
  .concat(1n);

const DURATION =
  /^P?(?:(\d+)[Yy])? ?(?:(\d+)[Mm])? ?(?:(\d+)[Dd])? ?(?:T ?(?:(\d+)[Hh])? ?(?:(\d+)[Mm])? ?(?:(\d+)(?:\.(\d{1,9}))?[Ss])?)?$/;

/** A count of each of the `UNITS`, none negative. They are never carried into one another. */
export class Duration {
  readonly counts: readonly number[];

  constructor(counts: readonly number[]) {
    if (!counts.every(Number.isSafeInteger)) throw mathError('the duration is too long');
    this.counts = UNITS.map((_, unit) => counts[unit] ?? 0);
  }

  /** ISO 8601, where the `P` is optional and spaces may stand between the parts. */
  static read(text: string): Duration | undefined {
    if (text === '') return new Duration([]);
    const weeks = /^P?(\d+)[Ww]$/.exec(text);
    if (weeks) return new Duration([0, 0, Number(weeks[1]) * 7]);
    const parts: (string | undefined)[] = DURATION.exec(text)?.slice(1) ?? [];
    if (parts.every((part) => part === undefined)) return undefined;
    const fraction = parts.pop()?.padEnd(9, '0');
    return new Duration([...parts, fraction].map((part) => Number(part ?? 0)));
  }

  static fromNanoseconds(total: bigint): Duration {
    let rest = total < 0n ? -total : total;
    return new Duration(
      LENGTHS.map((length) => {
        const count = rest / length;
        rest %= length;
        return Number(count);
      }),
    );
  }

  /** The length of its parts from one of the units on. */
  nanoseconds(from: (typeof UNITS)[number] = 'years'): bigint {
    const first = UNITS.indexOf(from);
    return this.counts.reduce(
      (all, count, unit) => (unit < first ? all : all + BigInt(count) * LENGTHS[unit]),
      0n,
    );
  }

  isZero(): boolean {
    return this.counts.every((count) => count === 0);
  }

  /** Unit by unit, the largest first. */
  compare(other: Duration): number {
    return this.counts.map((count, unit) => count - other.counts[unit]).find((gap) => gap !== 0) ?? 0;
  }

  plus(other: Duration): Duration {
    return new Duration(this.counts.map((count, unit) => count + other.counts[unit]));
  }

  toString(): string {
    if (this.isZero()) return 'PT0S';
    const [years, months, days, hours, minutes] = [...'YMDHM'].map((letter, unit) => {
      return this.counts[unit] === 0 ? '' : `${this.counts[unit]}${letter}`;
    });
    const digits = String(this.nanoseconds('seconds')).padStart(10, '0');
    const seconds = `${digits.slice(0, -9)}.${digits.slice(-9)}`.replace(/\.?0*$/, '');
    const time = hours + minutes + (seconds === '0' ? '' : `${seconds}S`);
    return `P${years}${months}${days}${time && `T${time}`}`;
  }
}

import type { Range } from '../parser/syntax.js';

/** Which lines a csvpath tries, and where it ends. */
export class Course {
  stopped = false;
  /** The lines that `advance()` has still to pass over. */
  advancing = 0;
  /** The number of the last line to scan, which may be `Infinity`. */
  readonly last: number;
  private readonly ranges: readonly Range[];
  private range = 0;

  constructor(ranges: readonly Range[]) {
    this.ranges = ranges.toSorted(([left], [right]) => left - right);
    this.last = ranges.reduce((most, [, last]) => Math.max(most, last), 0);
  }

  get first(): number {
    return this.ranges[0][0];
  }

  goesOnAfter(number: number): boolean {
    return !this.stopped && number < this.last;
  }

  /** The numbers must come in order. */
  includes(number: number): boolean {
    const { ranges } = this;
    while (ranges[this.range][1] < number) this.range++;
    return ranges[this.range][0] <= number;
  }
}

// How values are held. No Value is `undefined`, a string is a string, and a number is a number where it can be.

/** A QTAwk float with no fraction, such as 6.0. A JavaScript number could not be told from the integer. */
export class WholeFloat {
  constructor(readonly value: number) {}
}

/** A number that knows whether it is an integer. */
export type Numeric = number | WholeFloat;

/** Text from the input that is a number in full. */
export class NumericString {
  constructor(
    readonly text: string,
    readonly number: Numeric,
  ) {}
}

export class Character {
  readonly code: number;

  constructor(readonly text: string) {
    this.code = text.codePointAt(0) ?? 0;
  }
}

export class Regex {
  constructor(readonly source: string) {}
}

/** Beyond this, a whole number is a float. */
const LARGEST_INTEGER = 2 ** 53;

export function isInteger(value: unknown): value is number {
  return typeof value === 'number' && Math.trunc(value) === value && Math.abs(value) <= LARGEST_INTEGER;
}

export function float(value: number): Numeric {
  return isInteger(value) ? new WholeFloat(value) : value;
}

export function plainNumber(value: Numeric): number {
  return typeof value === 'number' ? value : value.value;
}

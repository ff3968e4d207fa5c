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

const asciiCharacters: Character[] = [];

export function characterIfSingle(text: string): string | Character {
  const code = text.codePointAt(0) ?? 0;
  if (text.length !== (code > 0xffff ? 2 : 1)) return text;
  return code < 128 ? (asciiCharacters[code] ??= new Character(text)) : new Character(text);
}

export class Regex {
  constructor(readonly source: string) {}
}

/** Beyond this, a whole number is a float. */
const LARGEST_INTEGER = 2 ** 53;

export function isInteger(value: unknown): value is number {
  return typeof value === 'number' && Math.trunc(value) === value && Math.abs(value) <= LARGEST_INTEGER;
}

/** An integer of 32 bits, which the engine tests for at almost no cost. */
export function isSmall(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

export function float(value: number): Numeric {
  return isInteger(value) ? new WholeFloat(value) : value;
}

export function plainNumber(value: Numeric): number {
  return typeof value === 'number' ? value : value.value;
}

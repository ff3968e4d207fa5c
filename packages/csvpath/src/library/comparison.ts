import type { Conventions } from '../input/conventions.js';
import { orderTexts } from '../values/compare.js';
import { readDate } from '../values/date-spellings.js';
import { Moment } from '../values/moment.js';
import { readNumber, readPlainNumber } from '../values/numbers.js';
import { toText } from '../values/text.js';
import { isFalsy, isNumeric, type Value } from '../values/value.js';
import type { Builtin, Family } from './builtin.js';

function numberIn(value: Value, style: Conventions): number | undefined {
  if (typeof value === 'string') return readNumber(value, style);
  return isNumeric(value) ? Number(value) : undefined;
}

function dateIn(value: Value, style: Conventions): Moment | undefined {
  if (typeof value === 'string') return readDate(value, style);
  return value instanceof Moment ? value : undefined;
}

/**
 * As numbers if both read as such, else as dates, else as text. NaN, which fails every test, against None. With
 * `byDay`, a date with no time of day stands for that whole day.
 */
function compare(left: Value, right: Value, style: Conventions, byDay = false): number {
  if (left === null || right === null) return NaN;
  const first = numberIn(left, style);
  const second = first === undefined ? undefined : numberIn(right, style);
  if (first !== undefined && second !== undefined) return first === second ? 0 : first - second;
  const earlier = dateIn(left, style);
  const later = earlier && dateIn(right, style);
  if (!earlier || !later) return orderTexts(toText(left).trim(), toText(right).trim());
  const isWholeDays = byDay && (earlier.isMidnight || later.isMidnight);
  return isWholeDays ? earlier.date().compare(later.date()) : earlier.compare(later);
}

function ordering(names: string, words: string, holds: (difference: number) => boolean): Builtin {
  return {
    names,
    takes: 'a:any, b:any',
    about: `Whether \`a\` is ${words} \`b\`.`,
    vote: 'value',
    start:
      ({ scan }) =>
      (left: Value, right: Value) =>
        holds(compare(left, right, scan.session.conventions, true)),
  };
}

/** `holds` is given the product of the value's signs against the two ends, which is negative between them. */
function interval(names: string, words: string, holds: (sides: number) => boolean): Builtin {
  return {
    names,
    takes: 'value:any, end:any, end:any',
    about: `Whether the value is ${words}. The ends may come in either order.`,
    vote: 'value',
    start:
      ({ scan }) =>
      (value: Value, one: Value, other: Value) => {
        const { conventions } = scan.session;
        return holds(
          Math.sign(compare(value, one, conventions)) * Math.sign(compare(value, other, conventions)),
        );
      },
  };
}

function equals(left: Value, right: Value, style: Conventions): boolean {
  const [first, second] = [left, right].map((value) => {
    const isPlain = typeof value === 'string' && !(/[.,]/.test(value) && style.hasDecimalCommas);
    return isPlain ? readPlainNumber(value) : numberIn(value, style);
  });
  if (first === undefined || second === undefined)
    return isFalsy(left) === isFalsy(right) && toText(left) === toText(right);
  // Long identifiers differ in digits that a float drops.
  const digits = Math.abs(first) > Number.MAX_SAFE_INTEGER ? [left, right].map(significantDigits) : [];
  return first === second && (digits.includes(undefined) || digits[0] === digits[1]);
}

function significantDigits(value: Value): string | undefined {
  return /^[-+]?0*([1-9]\d*)$/.exec(toText(value))?.[1];
}

export const comparison: Family = {
  title: 'Comparison',
  note: 'Two values are ordered as numbers if both read as numbers, else as dates if both read as dates, else as text. Nothing is in order with None. In `gt`, `gte`, `lt` and `lte`, a date with no time, or at midnight, stands for its whole day.',
  functions: [
    ordering('gt above after', 'greater than', (difference) => difference > 0),
    ordering('gte ge', 'greater than or equal to', (difference) => difference >= 0),
    ordering('lt below before', 'less than', (difference) => difference < 0),
    ordering('lte le', 'less than or equal to', (difference) => difference <= 0),
    interval('between inside', 'between the ends, and at neither', (sides) => sides < 0),
    interval('range from_to', 'between the ends, or at one', (sides) => sides <= 0),
    interval('beyond outside before_after', 'outside the ends, and at neither', (sides) => sides > 0),
    {
      names: 'equals equal eq',
      takes: 'a:any, b:any',
      about:
        'Whether the two are equal: as numbers if both read as numbers, and else as they print. Unlike `==`, it can be assigned.',
      vote: 'value',
      start:
        ({ scan }) =>
        (left: Value, right: Value) =>
          equals(left, right, scan.session.conventions),
    },
    {
      names: 'neq not_equal_to',
      takes: 'a:any, b:any',
      about: 'The opposite of `equals()`.',
      vote: 'value',
      start:
        ({ scan }) =>
        (left: Value, right: Value) =>
          !equals(left, right, scan.session.conventions),
    },
  ],
};

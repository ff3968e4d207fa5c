import { currentRun } from '@lvalue/core';
import type { Conventions } from '../input/conventions.js';
import { noteComparedAsText, orderTexts } from '../values/compare.js';
import { asText, dateIn, isTruthy, numberIn } from '../values/convert.js';
import { readNumber, readPlainNumber, readSimpleNumber } from '../values/numbers.js';
import { isBlank, type Value } from '../values/value.js';
import type { Builtin, Family } from './builtin.js';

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
  if (!earlier || !later) return compareTexts(left, right, style);
  const isWholeDays = byDay && (earlier.isMidnight || later.isMidnight);
  return isWholeDays ? earlier.date().compare(later.date()) : earlier.compare(later);
}

function compareTexts(left: Value, right: Value, style: Conventions): number {
  const isWatched = currentRun()?.shortcuts === false && !isBlank(left) && !isBlank(right);
  if (isWatched && [left, right].some((value) => numberIn(value, style) !== undefined))
    noteComparedAsText(left, right);
  return orderTexts(asText(left).trim(), asText(right).trim());
}

function ordering(names: string, words: string, holds: (difference: number) => boolean): Builtin {
  return {
    names,
    takes: 'a:any, b:any',
    about: `Whether \`a\` is ${words} \`b\`.`,
    vote: 'value',
    ordersNumbers: true,
    start({ scan, call }) {
      const general = (left: Value, right: Value): boolean =>
        holds(compare(left, right, scan.session.conventions, true));
      const written = call.arguments[1];
      if (!scan.run.shortcuts || written.type !== 'literal' || typeof written.value === 'string')
        return general;
      // Most often a cell meets a number from the source, which need be converted only once.
      const bound = Number(written.value);
      return (left: Value, right: Value) => {
        const number = typeof left === 'string' ? readSimpleNumber(left) : left;
        return typeof number === 'number' && Number.isFinite(number)
          ? holds(number - bound)
          : general(left, right);
      };
    },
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
  // Long identifiers differ in digits that a float drops.
  const digits = longDigits(left);
  const otherDigits = digits && longDigits(right);
  if (otherDigits) return digits === otherDigits;
  const [first, second] = [left, right].map((value) => bareNumberIn(value, style));
  if (first !== undefined && second !== undefined) return first === second;
  return isTruthy(left) === isTruthy(right) && asText(left) === asText(right);
}

/** A number with a currency sign or groups of digits is only text to `equals()`. */
function bareNumberIn(value: Value, style: Conventions): number | undefined {
  if (typeof value !== 'string' || (/[.,]/.test(value) && style.hasDecimalCommas))
    return numberIn(value, style);
  const bare = readPlainNumber(value);
  if (currentRun()?.shortcuts) return bare;
  return bare === undefined && readNumber(value, style) !== undefined ? undefined : numberIn(value, style);
}

function longDigits(value: Value): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'bigint') return undefined;
  return /^(?:\+|(-))?0*([1-9]\d{15,})$/.exec(String(value))?.slice(1).join('');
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

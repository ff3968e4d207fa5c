// The modifiers of an interpolation, as in `"{{price:r2:10}}"`.
import { textOfCodes } from '../operators/joining.js';
import { DateTime } from '../time/datetime.js';
import { formatTime } from '../time/layout.js';
import * as decimals from '../values/decimal.js';
import { isNumeric, type Numeric, type Rounding } from '../values/decimal.js';
import { typeError } from '../values/errors.js';
import { typeOf } from '../values/inspect.js';
import { printNumber } from '../values/numerals.js';
import { describe, escape, print, printSimple } from '../values/print.js';
import { characters, concatenate, fromCodePoint, graphemes, lengthOf, repeatText } from '../values/text.js';
import { Callable, type Value } from '../values/value.js';
import { ROUNDINGS, type Modes } from './modes.js';

export type Format = (value: Value, modes: Modes) => Value;

type Parts = Readonly<Record<string, string | undefined>>;

const FORMATS: readonly (readonly [RegExp, (parts: Parts) => Format | undefined])[] = [
  [/^T$/, () => typeName],
  [/^cp$/, () => textOfCodes],
  [/^esc$/, () => (value) => concatenate('', escape(printSimple(value)))],
  [
    /^dt\((?<layout>.+)\)$/,
    ({ layout }) =>
      (value) =>
        formatDate(value, layout as string),
  ],
  [/^(?<width>-?[1-9]\d*)(?:\((?:(?<filler>.)|(?<code>[\da-fA-F]{2,8}))\))?$/u, align],
  [/^L(?<unit>g)?(?<length>-?[1-9]\d*)(?:\((?<mark>[^)]*)\))?$/, limit],
  [/^(?<letter>[rt])(?:(?<places>-?\d+)(?<zeros>[!-])?)?$/, round],
  [
    /^(?<plus>\+)?(?<base>[1-9]\d*)?(?<letter>[xX])(?<width>\d+)?(?:(?<point>[.,])(?<places>\d+)(?<zeros>[!-])?)?$/,
    fixedPoint,
  ],
  [
    /^(?<plus>\+)?(?:1(?<point>[.,])(?<places>\d+)(?<zeros>[!-])?)?(?<letter>[eE])(?<exponentPlus>\+)?(?<width>\d+)?$/,
    scientific,
  ],
];

/** Nothing if the text is no modifier. */
export function readFormat(text: string): Format | undefined {
  for (const [pattern, build] of FORMATS) {
    const match = pattern.exec(text);
    if (match) return build(match.groups ?? {});
  }
  return undefined;
}

function typeName(value: Value): string {
  if (value instanceof Callable) return value.signature.builtin ? 'BuiltIn' : 'Compiled';
  const type = typeOf(value);
  return type === 'bool'
    ? 'Boolean'
    : type === 'datetime'
      ? 'DateTime'
      : type[0].toUpperCase() + type.slice(1);
}

export function formatDate(value: Value, layout: Value): string {
  if (value instanceof DateTime) return formatTime(value, print(layout));
  throw typeError(`the modifier needs a date-time, not ${describe(value)}`);
}

function requireNumber(value: Value): Numeric {
  if (isNumeric(value)) return value;
  throw typeError(`the modifier needs a number, not ${describe(value)}`);
}

function align({ width, filler = ' ', code }: Parts): Format {
  const padding = code === undefined ? filler : fromCodePoint(parseInt(code, 16));
  const columns = Number(width);
  return (value) => {
    const text = print(value);
    const gap = repeatText(padding, Math.abs(columns) - lengthOf(text));
    return columns > 0 ? concatenate(gap, text) : concatenate(text, gap);
  };
}

/** A negative length keeps the end. The mark, which stands for what is cut, counts towards the length. */
function limit({ unit, length, mark = '' }: Parts): Format {
  const split = unit ? graphemes : characters;
  const most = Math.abs(Number(length));
  return (value) => {
    const pieces = split(print(value));
    if (pieces.length <= most) return print(value);
    const kept = Math.max(most - split(mark).length, 0);
    return Number(length) > 0
      ? pieces.slice(0, kept).join('') + mark
      : mark + pieces.slice(pieces.length - kept).join('');
  };
}

/** `!` adds no trailing zeros, and `-` trims them. */
function rounder({ places, zeros }: Parts, rounding?: Rounding): (value: Value, modes: Modes) => Numeric {
  const count = Number(places ?? 0);
  const pads = zeros === '!' ? null : zeros !== '-';
  return (value, modes) =>
    decimals.rounded(requireNumber(value), count, rounding ?? ROUNDINGS[modes.rounding], pads);
}

function round(parts: Parts): Format {
  return rounder(parts, parts.letter === 't' ? 'truncate' : undefined);
}

function signFor(number: Numeric, plus = ''): string {
  return decimals.signOf(number) < 0 ? '-' : plus;
}

/** The width is that of the integer part with its sign. If it starts with 0, zeros pad it. */
function fixedPoint(parts: Parts): Format | undefined {
  const { plus, letter, width = '1', point = '.' } = parts;
  const base = Number(parts.base ?? 16);
  if (base < 2 || base > 36 || (parts.places !== undefined && base !== 10) || width === '00')
    return undefined;
  const roundNumber = rounder(parts);
  const columns = Number(width);
  return (value, modes) => {
    const number = roundNumber(value, modes);
    const size = decimals.absolute(number);
    const digits =
      base === 10 ? printNumber(size) : (typeof size === 'number' ? size : size.coefficient).toString(base);
    const sign = signFor(number, plus);
    const missing = columns - sign.length - (digits.includes('.') ? digits.indexOf('.') : digits.length);
    const start = width[0] === '0' ? sign + repeatText('0', missing) : repeatText(' ', missing) + sign;
    return start + (letter === 'X' ? digits.toUpperCase() : digits).replace('.', point);
  };
}

function scientific(parts: Parts): Format {
  const { plus, point = '.', places, letter, exponentPlus, width = '1' } = parts;
  const roundNumber = rounder(parts);
  return (value, modes) => {
    const number = requireNumber(value);
    const coefficient = decimals.magnitude(decimals.coefficientOf(number));
    const shift = String(coefficient).length - 1;
    const exponent = coefficient === 0n ? 0 : shift - decimals.scaleOf(number);
    let mantissa = coefficient === 0n ? number : decimals.decimal(coefficient, shift);
    // A fraction with one significant digit shows a zero after it.
    if (shift === 0 && exponent < 0) mantissa = decimals.decimal(coefficient * 10n, 1);
    if (places !== undefined) mantissa = roundNumber(mantissa, modes);

    const digits = String(Math.abs(exponent));
    const power = signFor(exponent, exponentPlus) + repeatText('0', Number(width) - digits.length) + digits;
    return signFor(number, plus) + printNumber(mantissa).replace('.', point) + letter + power;
  };
}

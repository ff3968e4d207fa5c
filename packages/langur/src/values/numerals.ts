// Numbers to text, and back.
import { checkSize } from '@lvalue/core';
import { decimal, magnitude, tenTo, type Numeric } from './decimal.js';

const SMALL_INTEGER = /^-?\d{1,15}$/;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
/** So many digits of any base fit a safe integer. */
const DIGITS_AT_ONCE = 10;

/** With all the digits of its scale, and never an exponent. */
export function printNumber(number: Numeric): string {
  if (typeof number === 'number') return String(number);
  const { coefficient, scale } = number;
  if (scale === 0) return coefficient.toString();
  const digits = String(magnitude(coefficient)).padStart(scale + 1, '0');
  return `${coefficient < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Other bases than 10 have only integers. */
export function readNumber(text: string, base = 10): Numeric | undefined {
  if (base !== 10) return readInteger(text, base);
  if (SMALL_INTEGER.test(text)) return Number(text) + 0;
  const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  const digits = whole + fraction;
  if (digits === '') return undefined;
  const scale = fraction.length - Number(exponent);
  checkSize('digits', Math.max(digits.length - Math.min(scale, 0), scale));
  const coefficient = BigInt(sign + digits);
  return scale < 0 ? decimal(coefficient * tenTo(-scale), 0) : decimal(coefficient, scale);
}

function readInteger(text: string, base: number): Numeric | undefined {
  const [, sign, digits] = /^([+-]?)([\da-z]+)$/i.exec(text) ?? [];
  if (digits === undefined || base < 2 || base > 36) return undefined;
  checkSize('digits', Math.floor(digits.length * Math.log10(base)));
  if (![...digits].every((digit) => parseInt(digit, 36) < base)) return undefined;
  let integer = 0n;
  for (let at = 0; at < digits.length; at += DIGITS_AT_ONCE) {
    const chunk = digits.slice(at, at + DIGITS_AT_ONCE);
    integer = integer * BigInt(base) ** BigInt(chunk.length) + BigInt(parseInt(chunk, base));
  }
  return decimal(sign === '-' ? -integer : integer, 0);
}

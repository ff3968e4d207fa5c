/** A float keeps any decimal of this many digits. */
const SAFE_DIGITS = 15;
const MOST_PRECISION = 100;

function significantDigits(numeral: string): string {
  const digits = numeral.split(/e/i, 1)[0].replace(/\D/g, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/** Whether a float has lost digits of the decimal numeral that it was read from. */
export function dropsDigits(numeral: string, float: number): boolean {
  const written = significantDigits(numeral);
  if (float === 0 || !Number.isFinite(float)) return written !== '';
  if (written.length <= SAFE_DIGITS) return false;
  const kept = [String(float), float.toPrecision(Math.min(written.length, MOST_PRECISION))];
  return !kept.map(significantDigits).includes(written);
}

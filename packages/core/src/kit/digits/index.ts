// The digits of numbers, rounded as C rounds them: by the exact binary value, and a tie to the even digit.

const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];
/** No double has a digit other than zero this far after its first. */
const MOST_PLACES = 1100;

let triples: string[] | undefined;

export function wholeDigits(value: number): string {
  if (value < 0 || value >= 2 ** 31)
    return Math.abs(value) <= 2 ** 53 ? `${value}` : BigInt(value).toString();
  if (value < 10_000) return `${value | 0}`;
  // The engine caches the text of each number, so a count such as NR would leave a trail of long-lived strings.
  triples ??= Array.from({ length: 1000 }, (_, triple) => `${triple}`.padStart(3, '0'));
  return `${(value / 1000) | 0}${triples[(value | 0) % 1000]}`;
}

/** `value` times ten to the `places`, rounded, where floating point is sure of the answer. Otherwise -1. */
function roundedQuickly(value: number, places: number): number {
  if (Math.abs(places) >= POWERS.length) return -1;
  const scaled = places >= 0 ? value * POWERS[places] : value / POWERS[-places];
  const below = Math.floor(scaled);
  const excess = scaled - below - 0.5;
  return scaled < 1e11 && Math.abs(excess) > 1e-4 ? (excess > 0 ? below + 1 : below) : -1;
}

/** The digits of `value` times ten to the `places`, rounded to a whole number. The value is not negative. */
export function scaledDigits(value: number, places: number): string {
  const quick = roundedQuickly(value, places);
  if (quick >= 0) return wholeDigits(quick);
  if (places > MOST_PLACES) return scaledDigits(value, MOST_PLACES) + '0'.repeat(places - MOST_PLACES);
  let [whole, halvings] = [value, 0n];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(places, 0));
  const denominator = (10n ** BigInt(Math.max(-places, 0))) << halvings;
  const below = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return `${excess > 0n || (excess === 0n && below % 2n === 1n) ? below + 1n : below}`;
}

function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  const padded = digits.length > places ? digits : digits.padStart(places + 1, '0');
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** As `%f`, for a finite value that is not negative. So are the values of `%e` and `%g`. */
export function fixed(value: number, places: number): string {
  const quick = places > 0 && places < 4 ? roundedQuickly(value, places) : -1;
  if (quick < 0) return withPoint(scaledDigits(value, places), places);
  const whole = Math.floor(quick / POWERS[places]);
  return wholeDigits(whole) + fraction(quick - whole * POWERS[places], places);
}

const fractions: string[] = [];

/** The point and up to three digits after it. There are few of these, and reports repeat them. */
function fraction(digits: number, places: number): string {
  if (fractions.length === 0) fractions.length = 2000;
  const marked = (POWERS[places] + digits) | 0;
  return (fractions[marked] ??= `.${`${marked}`.slice(1)}`);
}

/** The first `count` digits, and the power of ten of the first. */
function significant(value: number, count: number): [digits: string, exponent: number] {
  if (value === 0) return ['0'.repeat(count), 0];
  // The logarithm may be one too high just under a power of ten, and rounding may carry into a new digit.
  let exponent = Math.floor(Math.log10(value) - 1e-10);
  let digits = scaledDigits(value, count - 1 - exponent);
  while (digits.length > count) digits = scaledDigits(value, count - 1 - ++exponent);
  return [digits, exponent];
}

const exponentText = (exponent: number): string =>
  `e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;

/** As `%e`. */
export function exponential(value: number, places: number): string {
  const [digits, exponent] = significant(value, places + 1);
  return withPoint(digits, places) + exponentText(exponent);
}

/** As `%g`. */
export function general(value: number, count: number, keepsZeros: boolean): string {
  const [all, exponent] = significant(value, count);
  const plain = exponent >= -4 && exponent < count;
  const whole = plain ? exponent + 1 : 1;
  let kept = count;
  while (!keepsZeros && kept > whole && all[kept - 1] === '0') kept--;
  return withPoint(all.slice(0, kept), kept - whole) + (plain ? '' : exponentText(exponent));
}

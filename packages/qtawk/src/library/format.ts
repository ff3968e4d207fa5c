// C's printf.
import { checkSize, LvalueError, spend, type Run } from '@lvalue/core';
import { exponential, fixed, general, wholeDigits } from '@lvalue/core/digits';
import { expectRawBytes } from '../values/bytes.js';
import { characterCount, sliceCharacters } from '../values/characters.js';
import { isNumeric, toNumber, toText } from '../values/convert.js';
import { hexadecimal } from './hexadecimal.js';

const CONVERSION = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?[hlLjzt]*([diouxXfFeEgGaAcs%])/g;
/** A width or precision that an argument gives. */
const FROM_ARGUMENT = -2;
const UNSTATED = -1;

const blanks: string[] = [];

function reserve(length: number): void {
  checkSize('string', length);
  spend(length >> 8);
}

function spaces(count: number): string {
  if (count < 100) return (blanks[count] ??= ' '.repeat(count));
  reserve(count);
  return ' '.repeat(count);
}

/** One `%...` of a format. */
export class Conversion {
  private readonly left: boolean;
  private readonly zeros: boolean;
  private readonly alternate: boolean;
  private readonly plus: string;
  private readonly letter: string;
  private readonly upper: boolean;

  constructor(
    private readonly flags: string,
    private readonly width: number,
    private readonly precision: number,
    readonly type: string,
  ) {
    this.left = flags.includes('-');
    this.zeros = flags.includes('0') && !this.left;
    this.alternate = flags.includes('#');
    this.plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
    this.letter = type === 'i' ? 'd' : type.toLowerCase();
    this.upper = type < 'a';
  }

  get takesSizes(): boolean {
    return this.width === FROM_ARGUMENT || this.precision === FROM_ARGUMENT;
  }

  /** With each `*` filled in. A negative width justifies left, and a negative precision is none. */
  sized(next: () => number): Conversion {
    const width = this.width === FROM_ARGUMENT ? Math.trunc(next()) || 0 : this.width;
    const precision = this.precision === FROM_ARGUMENT ? Math.trunc(next()) || 0 : this.precision;
    return new Conversion(
      this.flags + (width < 0 ? '-' : ''),
      Math.abs(width),
      Math.max(precision, UNSTATED),
      this.type,
    );
  }

  value(value: unknown, run: Run): string {
    if (this.type === 's') return this.text(toText(value, run));
    if (this.type !== 'c') return this.number(toNumber(value, run));
    const text = isNumeric(value)
      ? characterOf(toNumber(value, run))
      : sliceCharacters(toText(value, run), 0, 1);
    // The first character of an empty string is, as in C, a NUL.
    return this.padded(text || '\0', 1);
  }

  text(whole: string): string {
    const text = this.precision === UNSTATED ? whole : sliceCharacters(whole, 0, this.precision);
    return this.width === 0 ? text : this.padded(text, characterCount(text));
  }

  number(value: number): string {
    if (this.precision > 100) reserve(this.precision);
    const text = this.inSmallLetters(value);
    return this.upper ? text.toUpperCase() : text;
  }

  private inSmallLetters(value: number): string {
    const { letter } = this;
    if (!Number.isFinite(value))
      return this.signed(this.signOf(value), value === value ? 'inf' : 'nan', false);
    if (letter === 'd') return this.integer(Math.trunc(value) + 0);
    if (letter === 'o' || letter === 'u' || letter === 'x') return this.unsigned(Math.trunc(value));
    const prefix = this.signOf(value) + (letter === 'a' ? '0x' : '');
    return this.signed(prefix, this.float(Math.abs(value)), this.zeros);
  }

  private integer(value: number): string {
    const digits = this.atLeast(wholeDigits(Math.abs(value)));
    return this.signed(this.signOf(value), digits, this.zeros && this.precision === UNSTATED);
  }

  private unsigned(value: number): string {
    const { letter } = this;
    const whole =
      value >= 0 && value < 2 ** 53 ? value : value < 0 ? BigInt.asUintN(64, BigInt(value)) : BigInt(value);
    let digits = this.atLeast(whole.toString(letter === 'o' ? 8 : letter === 'x' ? 16 : 10));
    if (this.alternate && letter === 'o' && !digits.startsWith('0')) digits = `0${digits}`;
    const prefix = this.alternate && letter === 'x' && value !== 0 ? '0x' : '';
    return this.signed(prefix, digits, this.zeros && this.precision === UNSTATED);
  }

  private atLeast(digits: string): string {
    if (this.precision === UNSTATED) return digits;
    return this.precision === 0 && digits === '0' ? '' : digits.padStart(this.precision, '0');
  }

  private float(value: number): string {
    const { letter, alternate } = this;
    const precision = this.precision === UNSTATED ? 6 : this.precision;
    let text: string;
    if (letter === 'f') text = fixed(value, precision);
    else if (letter === 'g') text = general(value, precision || 1, alternate);
    else if (letter === 'e') text = exponential(value, precision);
    else text = hexadecimal(value, this.precision === UNSTATED ? undefined : precision);
    return alternate && !text.includes('.') ? text.replace(/^\d+/, '$&.') : text;
  }

  private signOf(value: number): string {
    return value < 0 || Object.is(value, -0) ? '-' : this.plus;
  }

  private signed(sign: string, digits: string, zeros: boolean): string {
    if (!zeros) return this.padded(sign + digits, sign.length + digits.length);
    reserve(this.width);
    return sign + digits.padStart(this.width - sign.length, '0');
  }

  private padded(text: string, length: number): string {
    if (length >= this.width) return text;
    return this.left ? text + spaces(this.width - length) : spaces(this.width - length) + text;
  }
}

function characterOf(code: number): string {
  const whole = Math.trunc(code);
  return expectRawBytes(String.fromCodePoint(whole >= 0 && whole <= 0x10ffff ? whole : whole & 0xff));
}

export class Format {
  /** Text and conversions by turns, starting and ending with text. Anything malformed is text. */
  readonly pieces: (string | Conversion)[] = [];

  constructor(private readonly source: string) {
    const size = (digits: string): number => (digits === '*' ? FROM_ARGUMENT : Number(digits));
    let [text, start] = ['', 0];
    spend(source.length >> 4);
    for (const match of source.matchAll(CONVERSION)) {
      const [written, flags, width, precision, type] = match;
      text += source.slice(start, match.index);
      start = match.index + written.length;
      if (type === '%') {
        text += '%';
        continue;
      }
      this.pieces.push(
        text,
        new Conversion(flags, size(width), precision === undefined ? UNSTATED : size(precision), type),
      );
      text = '';
    }
    this.pieces.push(text + source.slice(start));
  }

  /** `areConverted` if the numbers among the values are to be taken as they are. */
  apply(values: readonly unknown[], run: Run, areConverted = false): string {
    let used = 0;
    const next = (): unknown => {
      if (used < values.length) return values[used++];
      throw new LvalueError('arguments', `too few arguments for the format ${JSON.stringify(this.source)}`);
    };
    let text = '';
    for (const piece of this.pieces) {
      if (typeof piece === 'string') text += piece;
      else if (areConverted && !piece.takesSizes && piece.type !== 's' && piece.type !== 'c')
        text += piece.number(next() as number);
      else text += (piece.takesSizes ? piece.sized(() => toNumber(next(), run)) : piece).value(next(), run);
      checkSize('string', text.length);
    }
    return text;
  }

  /** As CONVFMT or OFMT. There `%s` cannot ask for the number's text, which is what is being made. */
  applyToNumber(value: number, run: Run): string {
    const isText = (this.pieces[1] as Conversion | undefined)?.type === 's';
    return this.apply([isText ? new Conversion('', 0, UNSTATED, 'g').number(value) : value], run, true);
  }
}

// Python's format specifications, such as `>8,.2f`.
import { checkSize, LvalueError } from '@lvalue/core';
import { exponential, fixed, general } from '@lvalue/core/digits';
import { formatMoment } from './date-formats.js';
import { Moment } from './moment.js';
import { describe, floatText, lengthOf, prefixOf, represent, toText } from './text.js';
import { isNumeric, type Value } from './value.js';

const SPECIFICATION =
  /^(?:(?<fill>[^])?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<alternate>#)?(?<zero>0)?(?<width>\d+)?(?<group>[,_])?(?:\.(?<precision>\d+))?(?<type>[bcdeEfFgGnosxX%])?$/u;

type Specification = Partial<Record<string, string>>;

const BASES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16, d: 10, n: 10 };

export function formatValue(value: Value, text: string): string {
  if (text === '') return toText(value);
  if (value instanceof Moment) return formatMoment(value, text);
  const specification: Specification | undefined = SPECIFICATION.exec(text)?.groups;
  if (!specification) throw new LvalueError('format', `'${text}' is not a format specification`);
  checkSize('string', Number(specification.width ?? 0));
  checkSize('digits', Number(specification.precision ?? 0));
  const formatted = isNumeric(value)
    ? formatNumber(typeof value === 'boolean' ? BigInt(value) : value, specification)
    : typeof value === 'string' && formatText(value, specification);
  if (formatted !== false) return formatted;
  throw new LvalueError('format', `the format '${text}' does not fit ${describe(value)}`, {
    hint: typeof value === 'string' ? 'a cell is text until int() or float() converts it' : undefined,
  });
}

/** Fills each `{}`, `{0}` or `{:specification}` with the one value. */
export function interpolate(value: Value, template: string): string {
  let length = template.length;
  return template.replace(
    /\{\{|\}\}|\{0?(![rs])?(?::([^{}]*))?\}|[{}]/g,
    (part, conversion: string | undefined, specification: string = '') => {
      if (part === '{{' || part === '}}') return part[0];
      if (part.length === 1) throw new LvalueError('format', `'${template}' has a stray '${part}'`);
      const converted = conversion === '!r' ? represent(value) : conversion ? toText(value) : value;
      const text = formatValue(converted, specification);
      checkSize('string', (length += text.length));
      return text;
    },
  );
}

function formatText(text: string, specification: Specification): string | false {
  const { type = 's', sign, group, align = '<', precision } = specification;
  if (type !== 's' || sign || group || align === '=') return false;
  return aligned('', precision ? prefixOf(text, Number(precision)) : text, align, specification);
}

function formatNumber(value: bigint | number, specification: Specification): string | false {
  const { type = typeof value === 'bigint' ? 'd' : '', sign = '-', alternate, precision } = specification;
  const isWhole = type in BASES && (type !== 'n' || typeof value === 'bigint');
  if (type === 's' || ((isWhole || type === 'c') && (typeof value !== 'bigint' || precision))) return false;
  if (type === 'c')
    return (
      value >= 0 && value <= 0x10ffff && aligned('', String.fromCodePoint(Number(value)), '>', specification)
    );
  const size = value < 0 || Object.is(value, -0) ? -value : value;
  const digits = isWhole
    ? size.toString(BASES[type])
    : floatDigits(Number(size), type.toLowerCase(), precision);
  const mark = Object.is(size, value) ? sign.replace('-', '') : '-';
  const prefix = mark + (alternate && isWhole && BASES[type] !== 10 ? `0${type}` : '');
  const body = grouped(/[A-Z]/.test(type) ? digits.toUpperCase() : digits, prefix.length, specification);
  return aligned(prefix, body, specification.zero ? '=' : '>', specification);
}

function floatDigits(size: number, type: string, precision: string | undefined): string {
  const places = Number(precision ?? 6);
  if (type === '%') return `${floatDigits(size * 100, 'f', precision)}%`;
  if (!Number.isFinite(size) || (type === '' && precision === undefined)) return floatText(size);
  if (type === 'f') return fixed(size, places);
  if (type === 'e') return exponential(size, places);
  const significant = Math.max(places, 1);
  const text = general(size, significant, false);
  if (type !== '' || /[.e]/.test(text)) return text;
  // With no type, the fixed form must leave room for a digit after the point.
  return text.length < significant
    ? `${text}.0`
    : exponential(size, significant - 1)
        .replace(/\.?0*e/, 'e')
        .replace(/^e/, '0e');
}

/** Zeros that pad a grouped number are grouped too. */
function grouped(number: string, taken: number, { group, zero, width, type = 'd' }: Specification): string {
  if (!group) return number;
  const span = (BASES[type] ?? 10) === 10 ? 3 : 4;
  const whole = span === 4 ? number : (/^\d*/.exec(number) as RegExpExecArray)[0];
  const rest = number.slice(whole.length);
  const room = zero ? Number(width ?? 0) - taken - rest.length : 0;
  const digits = whole.padStart(room - Math.floor((room - 1) / (span + 1)), '0');
  let text = digits.slice(0, digits.length % span || span);
  for (let at = text.length; at < digits.length; at += span) text += group + digits.slice(at, at + span);
  return text + rest;
}

function aligned(prefix: string, body: string, usual: string, specification: Specification): string {
  const { zero, fill = zero ? '0' : ' ', align = usual, width = '0' } = specification;
  const room = Math.max(0, Number(width) - prefix.length - lengthOf(body));
  if (align === '=') return prefix + fill.repeat(room) + body;
  const before = align === '>' ? room : align === '^' ? Math.floor(room / 2) : 0;
  return fill.repeat(before) + prefix + body + fill.repeat(room - before);
}

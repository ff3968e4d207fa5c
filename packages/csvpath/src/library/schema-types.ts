// The types that `line()` lists. Each also works alone, as a test.
import { LvalueError } from '@lvalue/core';
import { soleHeaderIn } from '../parser/parts.js';
import type { Expression } from '../parser/syntax.js';
import type { Scan } from '../run/scan.js';
import { asText, dateIn, isNone, numberIn } from '../values/convert.js';
import type { DateReader } from '../values/date-digits.js';
import { dateReader } from '../values/date-formats.js';
import { Moment } from '../values/moment.js';
import { describe, lengthOf } from '../values/text.js';
import { isBlank, trimmed, type Key, type Value } from '../values/value.js';
import type { Builtin, Implementation, Site } from './builtin.js';
import { isBoolean, isEmail, isUuid } from './formats.js';
import { remember, rowKey } from './state.js';
import { isUrl } from './url.js';

const ZERO = 48;
const LONGEST_IDENTIFIER = 300;

export function invalid(message: string): LvalueError {
  return new LvalueError('invalid', message);
}

export function subjectOf(argument: Expression | undefined): string {
  if (argument?.type === 'header') return `#${argument.name}`;
  return argument?.type === 'variable' ? `@${argument.name}` : 'the value';
}

/** For the `distinct` qualifier: an error for values that have come before. Nothing without that qualifier. */
export function distinctness(
  { scan, has }: Site,
  subject: string,
): ((values: readonly Value[]) => void) | undefined {
  if (!has('distinct')) return undefined;
  const seen = new Map<Key, number>();
  return (values) => {
    const key = rowKey(values);
    const earlier = seen.get(key);
    if (earlier !== undefined)
      throw invalid(`${subject} must be distinct, but is the same as on line ${earlier}`);
    remember(seen, key, scan.line.place);
  };
}

/** Says why a text is not of the type, or nothing if it is. */
type Fit = (text: string, site: Site, most?: number | null, least?: number | null) => string | undefined;

/** An empty value fits any type. But an empty string has a length, and to the reference None is no URL. */
function isExempt(value: Value, type: string): boolean {
  if (value === null) return type !== 'url';
  return type !== 'string' && isBlank(value);
}

/** A misfit gives false. For a strict type it is an error too, and for another only inside `line()`. */
function startType(
  site: Site,
  fit: Fit,
  isStrict: boolean,
): (value: Value, most?: number, least?: number) => boolean {
  const subject = subjectOf(site.call.arguments[0]);
  const header = soleHeaderIn(site.call);
  const checkDistinct = distinctness(site, subject);
  return (value, most, least) => {
    checkDistinct?.([value]);
    const reason = isExempt(value, site.call.name) ? undefined : fit(asText(value), site, most, least);
    if (reason === undefined) return true;
    site.scan.notes.misfit = `${subject} is ${describe(value)}, which ${reason}`;
    if (isStrict) site.scan.errors.recover(invalid(site.scan.notes.misfit), header);
    return false;
  };
}

function outOfBounds(
  size: number,
  unit: string,
  most?: number | null,
  least?: number | null,
): string | undefined {
  if (size > (most ?? Infinity)) return `is more than ${most}${unit}`;
  return size < (least ?? -Infinity) ? `is less than ${least}${unit}` : undefined;
}

const fitsInteger: Fit = (text, { scan, has }, most, least) => {
  const isDigits = text.length <= LONGEST_IDENTIFIER && isAllDigits(text);
  // With no bounds, an identifier of any length is an integer without becoming a float.
  if (isDigits && (most ?? least ?? null) === null) return undefined;
  const number = numberIn(text, scan.session.conventions);
  const isWhole = number !== undefined && Number.isInteger(number);
  return isWhole && (isDigits || !(/e/i.test(text) || (has('strict') && text.includes('.'))))
    ? outOfBounds(number, '', most, least)
    : 'is not an integer';
};

function isAllDigits(text: string): boolean {
  let at = 0;
  while (at < text.length && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= ZERO + 9) at++;
  return at > 0 && at === text.length;
}

const fitsDecimal: Fit = (text, { scan, has }, most, least) => {
  const { conventions } = scan.session;
  const number = numberIn(text, conventions);
  if (number === undefined) return 'is not a number';
  const point = conventions.hasDecimalCommas ? ',' : '.';
  return has('strict') && !text.includes(point)
    ? 'has no decimal point'
    : outOfBounds(number, '', most, least);
};

const fitsString: Fit = (text, _, most, least) => {
  // A character takes one unit or two, and mostly that settles it without a count.
  if (text.length <= (most ?? Infinity) && text.length >= 2 * (least ?? 0)) return undefined;
  return outOfBounds(lengthOf(text), ' characters long', most, least);
};

function startString(site: Site): Implementation {
  const fits = startType(site, fitsString, false);
  return (value: string | null, most?: number, least?: number) => {
    if ((most ?? Infinity) < (least ?? 0))
      throw new LvalueError('arguments', 'string() takes the longest length first');
    site.scan.notes.verdict = fits(value, most, least);
    return site.scan.notes.verdict ? asText(value) : null;
  };
}

function startBoolean(site: Site): Implementation {
  const fits = startType(
    site,
    (text) => (isBoolean(text, site.has('strict')) ? undefined : 'is not a Boolean'),
    true,
  );
  return (value: Value) => (isBlank(value) ? null : fits(value));
}

function startDate(site: Site): Implementation {
  const { scan, call } = site;
  const subject = subjectOf(call.arguments[0]);
  const checkDistinct = distinctness(site, subject);
  let last: { format: string; read: DateReader } | undefined;
  function read(text: string, format: string | undefined): Moment | undefined {
    if (!format) return dateIn(text, scan.session.conventions);
    if (last?.format !== format) last = { format, read: dateReader(format.trim()) };
    return last.read(trimmed(text));
  }
  return (value: Value, format?: string) => {
    if (isNone(value)) return null;
    const moment = value instanceof Moment ? value : read(asText(value), format);
    if (!moment)
      throw invalid(
        `${subject} is ${describe(value)}, which is not a date${format ? ` in the format ${format}` : ''}`,
      );
    const result = call.name === 'date' ? moment.date() : moment.datetime();
    checkDistinct?.([result]);
    return result;
  };
}

function shaped(
  names: string,
  what: string,
  fits: (text: string) => boolean,
): Builtin & { start(site: Site): Implementation } {
  return {
    names,
    takes: 'value:source',
    about: `Whether the value is ${what}.`,
    vote: 'value',
    qualifiers: 'distinct',
    start: (site) => startType(site, (text) => (fits(text) ? undefined : `is not ${what}`), false),
  };
}

const uuid = shaped('uuid', 'a UUID', isUuid);

/** Inside `line()` an empty cell fits any type. */
function presentOrInSchema(value: Value, scan: Scan): boolean {
  return value !== null || (scan.notes.schemaColumn >= 0 && isNone(scan.line.cell(scan.notes.schemaColumn)));
}

function numeric(names: string, about: string, fit: Fit): Builtin {
  const takes = 'value:source, [most:number?], [least:number?]';
  return {
    names,
    takes,
    about,
    vote: 'value',
    qualifiers: 'distinct strict',
    start: (site) => startType(site, fit, true),
  };
}

export const schemaTypes: readonly Builtin[] = [
  {
    names: 'string',
    takes: 'value:source, [longest:number?], [shortest:number?]',
    about: 'Matches if the length is within the bounds, and then gives the text.',
    vote: (_, scan) => scan.notes.verdict,
    qualifiers: 'distinct',
    start: startString,
  },
  numeric(
    'integer',
    'True for a whole number within the bounds; anything else is false, and an error. `strict` refuses `4.0`.',
    fitsInteger,
  ),
  numeric(
    'decimal',
    'True for a number within the bounds; anything else is false, and an error. `strict` asks for a decimal point.',
    fitsDecimal,
  ),
  {
    names: 'boolean',
    takes: 'value:source',
    about:
      'True for `true` or `false` in any letter case, and without `strict` for `0` or `1`; anything else is false, and an error.',
    vote: (value: Value, scan) => value !== false && presentOrInSchema(value, scan),
    qualifiers: 'distinct strict',
    start: startBoolean,
  },
  {
    names: 'date datetime',
    takes: 'value:any, [format:text]',
    about:
      'The value as a date, or as a date with a time. Text that is not one is an error. Without a format the usual spellings are read.',
    vote: presentOrInSchema,
    qualifiers: 'distinct',
    start: startDate,
  },
  shaped('email', 'an email address', isEmail),
  {
    ...shaped('url', 'a URL', isUrl),
    about: 'Whether the value is a URL. None is not one, though an empty cell fits.',
  },
  {
    ...uuid,
    takes: '[value:source]',
    about: `${uuid.about} With no argument it gives a new, random one.`,
    vote: (value: Value) => Boolean(value),
    start: (site) => (site.call.arguments.length > 0 ? uuid.start(site) : () => crypto.randomUUID()),
  },
];

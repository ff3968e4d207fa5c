// Splits text into fields, and only as far as they are asked for.
import { checkSize, spend, type Run, type Variables } from '@lvalue/core';
import type { Matcher } from '../regex/pattern.js';
import type { RuleSet } from '../rule-set.js';
import { nextOffset } from '../values/characters.js';
import { toText } from '../values/convert.js';
import { Table, type Key } from '../values/table.js';
import { NumericString, Regex, WholeFloat, type Numeric } from '../values/values.js';
import { eachField } from './csv.js';
import type { Patterns } from './patterns.js';
import { RecentKeys } from './recent-keys.js';

const BLANKS = -1;
export const EACH_CHARACTER = -2;
const BY_MATCHER = -3;
const CSV = -4;

export interface Splitter {
  /** The code of the ASCII character that separates, or one of the constants above. */
  readonly code: number;
  readonly matcher: Matcher | undefined;
  /** A newline separates too, as it does in paragraphs. */
  readonly alsoNewline: boolean;
}

const DEFAULT_SPLITTER: Splitter = { code: BLANKS, matcher: undefined, alsoNewline: false };
export const CSV_SPLITTER: Splitter = { code: CSV, matcher: undefined, alsoNewline: false };

export function byMatcher(matcher: Matcher, alsoNewline = false): Splitter {
  return { code: BY_MATCHER, matcher, alsoNewline };
}

/** A single character is literal, a blank is the default, none splits into characters, and anything longer is a regular expression. */
export function splitterOf(
  { patterns, run }: { readonly patterns: Patterns; readonly run: Run },
  separator: unknown,
  alsoNewline: boolean,
  variables?: Variables,
): Splitter {
  const isPattern = separator instanceof Regex ? separator.source !== '' : separator instanceof Table;
  if (!isPattern) {
    const text = toText(separator, run);
    if (text === ' ') return DEFAULT_SPLITTER;
    if (text === '') return { code: EACH_CHARACTER, matcher: undefined, alsoNewline };
    if (text.length === 1 && text.charCodeAt(0) < 128)
      return { code: text.charCodeAt(0), matcher: undefined, alsoNewline };
  }
  return byMatcher(patterns.of(separator, undefined, variables), alsoNewline);
}

const [NEWLINE, COMMA, MINUS, POINT, ZERO, NINE] = [10, 44, 45, 46, 48, 57];
const MOST_EXACT_DIGITS = 15;
const NO_CODES = new Uint8Array(0);

// Blank, tab and newline. As numbers, they cost the innermost loop no look-up.
function isBlank(code: number): boolean {
  return code <= 32 && (code === 32 || code === 9 || code === 10);
}

/** Passes over codes above the blank, four at a time. It may stop up to three short of the end. */
function pastWords(words: DataView, from: number, end: number): number {
  let index = from;
  for (; index + 4 <= end; index += 4) {
    const word = words.getInt32(index, true);
    // The lowest bit that is set here is in the first byte below 33.
    const low = ((word - 0x21212121) | 0) & ~word & 0x80808080;
    if (low !== 0) return index + ((31 - Math.clz32(low & -low)) >> 3);
  }
  return index;
}

export class Fields {
  private source = '';
  private start = 0;
  private end = 0;
  /** A byte for each unit of `source`, since bytes are quicker to scan. Beyond ASCII, any byte above 127. */
  private codes: Uint8Array = NO_CODES;
  private ownCodes: Uint8Array = NO_CODES;
  /** The codes in `viewed`, to be read four at a time. */
  private words: DataView = new DataView(NO_CODES.buffer);
  private viewed: Uint8Array = NO_CODES;
  private splitter = DEFAULT_SPLITTER;
  /** The start and end of field n are at 2n and 2n + 1. */
  private bounds = new Int32Array(16);
  private found = 0;
  private readonly keys = new RecentKeys();
  /** Where splitting goes on, or -1 once it is done. */
  private position = -1;
  /** Set by `decimal`. */
  private sawPoint = false;

  constructor(private readonly ruleSet: RuleSet) {}

  /** Takes a part of a chunk, with the chunk's codes. */
  loadPart(source: string, codes: Uint8Array, start: number, end: number, splitter: Splitter): void {
    this.source = source;
    if (this.codes !== codes) this.codes = codes;
    this.start = start;
    this.end = end;
    this.splitter = splitter;
    this.found = 0;
    this.position = start < end ? start : -1;
  }

  load(text: string, splitter: Splitter): void {
    this.loadPart(text, NO_CODES, 0, text.length, splitter);
  }

  count(): number {
    if (this.position >= 0) this.splitTo(0x3fffffff);
    return this.found;
  }

  has(field: number): boolean {
    if (field > this.found && this.position >= 0) this.splitTo(field);
    return field <= this.found;
  }

  text(field: number): string {
    return this.has(field) ? this.source.slice(this.bounds[2 * field], this.bounds[2 * field + 1]) : '';
  }

  /** The text from one field to another, both of which have been found. */
  stretch(first: number, last: number): string {
    return this.source.slice(this.bounds[2 * first], this.bounds[2 * last + 1]);
  }

  /** Whether just this character stands between a field and the next, which has been found. */
  isFollowedBy(field: number, code: number): boolean {
    const end = this.bounds[2 * field + 1];
    return this.bounds[2 * field + 2] === end + 1 && this.codes[end] === code;
  }

  /** Gives other fields this one's text to split. */
  lend(field: number, pieces: Fields, splitter: Splitter): void {
    if (!this.has(field)) return pieces.load('', splitter);
    pieces.loadPart(this.source, this.codes, this.bounds[2 * field], this.bounds[2 * field + 1], splitter);
  }

  key(field: number): Key {
    if (!this.has(field)) return '';
    return this.keys.of(this.source, this.codes, this.bounds[2 * field], this.bounds[2 * field + 1]);
  }

  value(field: number): string | NumericString {
    const text = this.text(field);
    if (text === '' || this.codes[this.bounds[2 * field]] > NINE) return text;
    const number = this.decimal(field);
    return number === number ? new NumericString(text, this.kept(number)) : this.ruleSet.numerals.typed(text);
  }

  /** The number of a field that is a plain decimal, read without making its text. For any other field, NaN. */
  decimal(field: number): number {
    if (!this.has(field)) return NaN;
    const { codes } = this;
    const end = this.bounds[2 * field + 1];
    let index = this.bounds[2 * field];
    const negative = codes[index] === MINUS;
    if (negative) index++;
    if (index >= end || end - index > MOST_EXACT_DIGITS) return NaN;
    // A leading zero may mean octal.
    if (codes[index] === ZERO && index + 1 < end && codes[index + 1] !== POINT) return NaN;
    const first = index;
    let digits = 0;
    let scale = 0;
    for (; index < end; index++) {
      const code = codes[index];
      if (code >= ZERO && code <= NINE) {
        digits = digits * 10 + (code - ZERO);
        scale *= 10;
      } else if (code === POINT && scale === 0 && index > first) scale = 1;
      else return NaN;
    }
    this.sawPoint = scale > 0;
    const magnitude = scale > 1 ? digits / scale : digits;
    return negative ? 0 - magnitude : magnitude;
  }

  /** What `decimal` has just given, keeping its kind. */
  kept(number: number): Numeric {
    return this.sawPoint && !this.ruleSet.posix && Math.trunc(number) === number
      ? new WholeFloat(number)
      : number;
  }

  private splitTo(field: number): void {
    if (this.codes === NO_CODES) this.makeCodes();
    const { code } = this.splitter;
    if (code === BLANKS) this.splitAtBlanks(field);
    else if (code >= 0) this.splitAtCode(field, code, this.splitter.alsoNewline ? NEWLINE : code);
    else if (code === EACH_CHARACTER) this.splitCharacters();
    else if (code === CSV) this.splitCsv();
    else this.splitAtMatches(field, this.splitter.matcher as Matcher);
  }

  private makeCodes(): void {
    const { source } = this;
    spend(source.length >> 8);
    if (this.ownCodes.length < source.length) this.ownCodes = new Uint8Array(2 * source.length);
    const codes = (this.codes = this.ownCodes);
    for (let index = 0; index < source.length; index++)
      codes[index] = Math.min(source.charCodeAt(index), 255);
  }

  private splitAtBlanks(field: number): void {
    const { codes, end } = this;
    const words = this.wordsOf(codes);
    let { position: index, found, bounds } = this;
    while (found < field) {
      while (index < end && isBlank(codes[index])) index++;
      if (index >= end) {
        index = -1;
        break;
      }
      if (2 * ++found === bounds.length) bounds = this.grow();
      bounds[2 * found] = index;
      index = pastWords(words, index + 1, end);
      while (index < end && !isBlank(codes[index])) index++;
      bounds[2 * found + 1] = index++;
    }
    this.position = index;
    this.found = found;
  }

  private wordsOf(codes: Uint8Array): DataView {
    if (codes !== this.viewed) {
      this.viewed = codes;
      this.words = new DataView(codes.buffer, codes.byteOffset, codes.length);
    }
    return this.words;
  }

  private splitAtCode(field: number, separator: number, other: number): void {
    const { codes, end } = this;
    let index = this.position;
    while (this.found < field && index >= 0) {
      const start = index;
      while (index < end && codes[index] !== separator && codes[index] !== other) index++;
      this.add(start, index);
      index = index < end ? index + 1 : -1;
    }
    this.position = index;
  }

  private splitCharacters(): void {
    for (let index = this.start; index < this.end; index = nextOffset(this.source, index)) {
      const separates = this.splitter.alsoNewline && this.codes[index] === NEWLINE;
      if (!separates) this.add(index, nextOffset(this.source, index));
    }
    this.position = -1;
  }

  /** Fields that were quoted are no part of the record as they stand, so they become the source. */
  private splitCsv(): void {
    const record = this.source.slice(this.start, this.end);
    if (!record.includes('"')) return this.splitAtCode(0x3fffffff, COMMA, COMMA);
    this.source = '';
    eachField(record, (field) => this.add(this.source.length, (this.source += field).length));
    this.makeCodes();
    this.position = -1;
  }

  private splitAtMatches(field: number, matcher: Matcher): void {
    const { start: offset } = this;
    const text = this.source.slice(offset, this.end);
    let from = this.position - offset;
    while (this.found < field && this.position >= 0) {
      const match = from < text.length ? matcher.find(text, from) : undefined;
      // An empty match separates nothing.
      if (match && match.end === match.start) {
        from = nextOffset(text, match.end);
        continue;
      }
      this.addLines(this.position, match ? offset + match.start : this.end);
      from = match?.end ?? 0;
      this.position = match ? offset + match.end : -1;
    }
  }

  private addLines(from: number, end: number): void {
    let start = from;
    for (let index = from; this.splitter.alsoNewline && index < end; index++) {
      if (this.codes[index] !== NEWLINE) continue;
      this.add(start, index);
      start = index + 1;
    }
    this.add(start, end);
  }

  private add(start: number, end: number): void {
    const slot = 2 * ++this.found;
    if (slot === this.bounds.length) this.grow();
    this.bounds[slot] = start;
    this.bounds[slot + 1] = end;
  }

  private grow(): Int32Array<ArrayBuffer> {
    checkSize('container', this.bounds.length / 2);
    const bounds = new Int32Array(2 * this.bounds.length);
    bounds.set(this.bounds);
    return (this.bounds = bounds);
  }
}

import { checkSize, spend } from '@lvalue/core';
import { textOfCodes } from '../operators/joining.js';
import { expand } from '../operators/ranges.js';
import { Regex } from '../regex/regex.js';
import { isNumeric, smallInteger, type Numeric } from '../values/decimal.js';
import { argumentError } from '../values/errors.js';
import { isSimple, print } from '../values/print.js';
import * as texts from '../values/text.js';
import { Hash, List, Range, type Value } from '../values/value.js';
import { expected, integer, type Definition, type Family } from './builtin.js';
import { cuts } from './selection.js';

/** Work on a text of this length is too little to count against a limit. */
const SHORT_TEXT = 256;

export const strings: Family = {
  lcase: casing(lowerCase),
  ucase: casing(upperCase),
  tcase: casing((text) => texts.characters(text).map(titleCase).join('')),
  trim: ['string string', (_, text: string) => trimStart(trimEnd(text))],
  ltrim: ['string string', (_, text: string) => trimStart(text)],
  rtrim: ['string string', (_, text: string) => trimEnd(text)],
  nfc: normalizing('NFC'),
  nfd: normalizing('NFD'),
  nfkc: normalizing('NFKC'),
  nfkd: normalizing('NFKD'),
  join: [
    'list list; delim string',
    (_, list: List, delimiter?: string) => texts.joinText(list.items.map(joinable), delimiter),
  ],
  split: [
    'anything; delim, max number',
    (_, value: Value, delimiter: Value = '', most: Numeric = -1) =>
      List.of(split(print(value), delimiter, integer(most, 'max'))),
  ],
  tran: [
    'anything; by, with!, delim string',
    (_, value: Value, by: Value | undefined, replacements: Value, delimiter: string = '') =>
      transliterate(print(value), tableOf(by, replacements), delimiter),
  ],
};

function joinable(item: Value): string {
  if (isSimple(item)) return print(item);
  throw expected('strings, numbers, regexes, date-times or durations to join', item);
}

/** It takes a string, or one code point. */
function casing(change: (text: string) => string): Definition {
  const code = (_: unknown, value: Value): Value => {
    if (isNumeric(value)) return change(textOfCodes(value)).codePointAt(0) as number;
    if (typeof value !== 'string') throw expected('a string or a code point', value);
    texts.spendOnText(value);
    return change(value);
  };
  return ['from', code];
}

/** Each code point maps to one, whatever stands beside it. */
function lowerCase(text: string): string {
  return text.replace(/[Σİ]/g, (letter) => (letter === 'Σ' ? 'σ' : 'i')).toLowerCase();
}

function upperCase(text: string): string {
  const whole = text.toUpperCase();
  if (whole.length === text.length) return whole;
  const single = (letter: string): string => {
    const upper = letter.toUpperCase();
    return upper.length === letter.length ? upper : (greekWithIota(letter) ?? letter);
  };
  return texts.characters(text).map(single).join('');
}

/** These have a capital of one code point, though their full upper case has two. */
function greekWithIota(letter: string): string | undefined {
  const shift = /[ᾀ-ᾇᾐ-ᾗᾠ-ᾧ]/.test(letter) ? 8 : /[ᾳῃῳ]/.test(letter) ? 9 : 0;
  return shift ? String.fromCharCode(letter.charCodeAt(0) + shift) : undefined;
}

/** It differs from upper case for four digraphs, and for Georgian. */
function titleCase(letter: string): string {
  const digraph = [...'ǅǈǋǲ'].find((title) => title.toLowerCase() === letter.toLowerCase());
  return digraph ?? (/[ა-ჿ]/.test(letter) ? letter : upperCase(letter));
}

/** Unicode's white space, which has U+0085 and lacks U+FEFF. */
function isSpace(character: string): boolean {
  return character === '\x85' || (character !== '\ufeff' && /\s/.test(character));
}

function trimStart(text: string): string {
  let start = 0;
  while (start < text.length && isSpace(text[start])) start++;
  spend(start >> 4);
  return text.slice(start);
}

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isSpace(text[end - 1])) end--;
  spend((text.length - end) >> 4);
  return text.slice(0, end);
}

function normalizing(form: string): Definition {
  const code = (_: unknown, text: string): string => {
    texts.spendOnText(text);
    const normal = text.normalize(form);
    checkSize('string', normal.length);
    return normal;
  };
  return ['string string', code];
}

/** Into at most `most` pieces, unless that is negative. */
function split(text: string, delimiter: Value, most: number): string[] {
  if (most === 0) return [];
  if (delimiter instanceof Regex) return splitAtMatches(text, delimiter, most);
  if (typeof delimiter === 'string' && delimiter !== '') {
    if (most < 0 && text.length <= SHORT_TEXT) return text.split(delimiter);
    const pieces: string[] = [];
    let start = 0;
    for (
      let at;
      pieces.length !== most - 1 && (at = text.indexOf(delimiter, start)) >= 0;
      start = at + delimiter.length
    ) {
      checkSize('container', pieces.push(text.slice(start, at)));
    }
    spend((text.length >> 8) + (pieces.length >> 3));
    pieces.push(text.slice(start));
    return pieces;
  }
  const size = delimiter === '' ? 1 : smallInteger(delimiter);
  if (!size) throw expected("a string, a regex or an integer other than zero for 'delim'", delimiter);
  const length = texts.lengthOf(text);
  checkSize('container', length / Math.abs(size));
  spend(length >> 3);
  const pieces = cuts(length, size).map(([start, end]) => texts.sliceText(text, start, end));
  if (most < 0 || pieces.length <= most) return pieces;
  // What is left over joins the short piece.
  const surplus = size < 0 ? pieces.splice(0, pieces.length - most + 1) : pieces.splice(most - 1);
  return size < 0 ? [surplus.join(''), ...pieces] : [...pieces, surplus.join('')];
}

/** An empty match at either end makes no empty piece. */
function splitAtMatches(text: string, regex: Regex, most: number): string[] {
  if (text === '') return regex.pattern === '' ? [] : [''];
  const pieces: string[] = [];
  let start = 0;
  for (const { index, 0: matched = '' } of regex.all(text, most)) {
    if (pieces.length === most - 1) break;
    if (index + matched.length > 0) pieces.push(text.slice(start, index));
    if (index === text.length) return pieces;
    start = index + matched.length;
  }
  pieces.push(text.slice(start));
  return pieces;
}

function tableOf(by: Value | undefined, replacements: Value): [found: string, replacement: string][] {
  let sides = [by, replacements] as Value[];
  if (by === undefined) {
    if (!(replacements instanceof Hash))
      throw expected("a hash for 'with', as there is no 'by'", replacements);
    sides = [List.of(replacements.keys()), List.of(replacements.values())];
  }
  const [from, to] = sides.map(piecesOf);
  if (from.length !== to.length) throw argumentError("'by' and 'with' must have the same number of items");
  if (from.includes('')) throw argumentError('an empty string cannot be transliterated');
  return from.map((found, at) => [found, to[at]]);
}

function piecesOf(value: Value): string[] {
  if (typeof value === 'string') return texts.graphemes(value);
  if (value instanceof Range) return expand(value).map(textOfCodes);
  if (!(value instanceof List)) throw expected('a string, a list or a range', value);
  return value.items.map((item) => (typeof item === 'string' ? item : textOfCodes(item)));
}

/** The first entry that fits wins. The delimiter stands between a replacement and whatever is beside it. */
function transliterate(text: string, table: readonly [string, string][], delimiter: string): string {
  let result = '';
  let afterReplacement = false;
  for (let at = 0; at < text.length;) {
    spend(1 + (table.length >> 4));
    const entry = table.find(([found]) => text.startsWith(found, at));
    const end = entry ? at + entry[0].length : texts.nextOffset(text, at);
    const before = at > 0 && (entry || afterReplacement) ? delimiter : '';
    result = texts.concatenate(result, before + (entry?.[1] ?? text.slice(at, end)));
    afterReplacement = entry !== undefined;
    at = end;
  }
  return result;
}

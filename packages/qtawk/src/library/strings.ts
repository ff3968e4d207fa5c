import { checkSize, spend } from '@lvalue/core';
import { characterCount, charactersBetween, sliceCharacters } from '../values/characters.js';
import { toText, withinLimit } from '../values/convert.js';
import { Table } from '../values/table.js';
import { characterIfSingle } from '../values/values.js';
import { EACH_CHARACTER, type Fields, type Splitter } from './fields.js';
import type { Runtime } from './runtime.js';

/** A pass over a long text counts against the limits on steps and time. */
function scanned(text: string): string {
  if (text.length > 1024) spend(text.length >> 10);
  return text;
}

export function length({ run }: Runtime, value: unknown): number {
  return value instanceof Table ? value.size : characterCount(toText(value, run));
}

export function index(text: string, part: string): number {
  const offset = scanned(text).indexOf(part);
  return offset <= 0 ? offset + 1 : charactersBetween(text, 0, offset) + 1;
}

/** A start below 1 counts as 1, as in gawk and the original awk. */
export function substr(text: string, start: number, count = Infinity): string {
  const from = start >= 1 ? Math.trunc(start) - 1 : 0;
  return count >= 1 ? sliceCharacters(text, from, from + Math.trunc(count)) : '';
}

/** Character by character, so that the length never changes: JavaScript would make "SS" of a sharp s. */
function changeCase(text: string, change: (text: string) => string): string {
  const changed = change(scanned(text));
  if (changed.length === text.length) return changed;
  return Array.from(text, (one) => (change(one).length === one.length ? change(one) : one)).join('');
}

export const toupper = (text: string): string => changeCase(text, (part) => part.toUpperCase());
export const tolower = (text: string): string => changeCase(text, (part) => part.toLowerCase());

export function center(text: string, width: number, filler = ' '): string {
  const missing = Math.trunc(width) - characterCount(text);
  if (!(missing > 0)) return text;
  checkSize('string', width);
  const [one = ' '] = filler;
  return withinLimit(one.repeat(Math.floor(missing / 2)) + text + one.repeat(Math.ceil(missing / 2)));
}

export function split({ pieces, ruleSet }: Runtime, text: string, splitter: Splitter): Table {
  if (splitter.code === EACH_CHARACTER && !ruleSet.posix) {
    checkSize('container', characterCount(text));
    return new Table(Array.from(scanned(text), characterIfSingle));
  }
  pieces.load(text, splitter);
  return tableOf(pieces);
}

export function splitField(runtime: Runtime, index: number, splitter: Splitter): Table {
  const { record, pieces } = runtime;
  if (splitter.code === EACH_CHARACTER) return split(runtime, record.text(index), splitter);
  record.lend(index, pieces, splitter);
  return tableOf(pieces);
}

function tableOf(pieces: Fields): Table {
  const count = pieces.count();
  checkSize('container', count);
  const values = new Array<unknown>(count);
  for (let piece = 1; piece <= count; piece++) values[piece - 1] = pieces.value(piece);
  return new Table(values);
}

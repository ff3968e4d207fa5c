// JSON as values, with no digit of a number lost. `JSON.parse` rounds them, and puts keys that are numbers first.
import { checkSize, spend } from '@lvalue/core';
import { Moment } from './moment.js';
import { joined, toText } from './text.js';
import { isContainer, type Dictionary, type Stack, type Value } from './value.js';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}"]+/g;
const WORDS: ReadonlyMap<string, Value> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** `depth` is 1 for the items of the outermost container. */
export type NumberReader = (written: string, depth: number) => Value;

/** It throws JavaScript's `SyntaxError` if the text is not JSON. */
export function readJson(text: string, readNumber: NumberReader): Value {
  // After this check the tokens can be trusted.
  JSON.parse(text);
  const outermost: Stack = [];
  const open: (Stack | Dictionary)[] = [outermost];
  let key: string | undefined;
  for (const token of text.match(TOKEN) ?? []) {
    const parent = open[open.length - 1];
    if (token === ']' || token === '}') open.pop();
    else if (parent instanceof Map && key === undefined) key = stringOf(token);
    else {
      const container = token === '[' ? [] : token === '{' ? new Map() : undefined;
      const value = container ?? scalarOf(token, open.length - 1, readNumber);
      if (parent instanceof Map) parent.set(key as string, value);
      else parent.push(value);
      if (container) open.push(container);
      key = undefined;
    }
  }
  return outermost[0];
}

/** An int or a float, or the text itself where a float would lose some of it. */
export function exactNumber(written: string): Value {
  checkSize('digits', written.length);
  if (/^-?\d+$/.test(written)) return BigInt(written);
  const float = Number(written);
  return significantDigits(String(float)) === significantDigits(written) ? float : written;
}

/** As JSON5, which can spell every float. */
export function writeJson(value: Value): string {
  if (value instanceof Moment) return JSON.stringify(value.toString('T'));
  if (!isContainer(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  spend(1);
  if (Array.isArray(value)) return `[${joined(value.map(writeJson), ',')}]`;
  const entries = [...value].map(([key, item]) => {
    return `${JSON.stringify(typeof key === 'boolean' ? String(key) : toText(key))}:${writeJson(item)}`;
  });
  return `{${joined(entries, ',')}}`;
}

function significantDigits(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.replace(/e.*/i, '').replace('.', ''))?.[0] ?? '';
}

function scalarOf(token: string, depth: number, readNumber: NumberReader): Value {
  if (token[0] === '"') return stringOf(token);
  return WORDS.has(token) ? (WORDS.get(token) as Value) : readNumber(token, depth);
}

function stringOf(token: string): string {
  return token.includes('\\') ? (JSON.parse(token) as string) : token.slice(1, -1);
}

import { spend } from '@lvalue/core';
import type { Moment } from './moment.js';

/** None is `null`, an int is a `bigint` and a float is a `number`, so that 3 and 3.0 stay apart. */
export type Value = null | boolean | bigint | number | string | Moment | Stack | Dictionary;
export type Stack = Value[];
export type Dictionary = Map<Key, Value>;
export type Key = boolean | bigint | number | string;

/** The name of the value's row in the coercion table. */
export function typeOf(value: Value): string {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return 'float';
  if (typeof value === 'bigint') return 'int';
  if (typeof value === 'boolean') return 'bool';
  if (value instanceof Map) return 'dictionary';
  return value === null ? 'None' : Array.isArray(value) ? 'stack' : 'date';
}

/** A number in Python's sense, where a Boolean is one too. */
export function isNumeric(value: Value): value is boolean | bigint | number {
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';
}

export function isContainer(value: Value): value is Stack | Dictionary {
  return Array.isArray(value) || value instanceof Map;
}

export function sizeOf(container: Stack | Dictionary): number {
  return Array.isArray(container) ? container.length : container.size;
}

export function isBlank(value: Value): boolean {
  return value === null || (typeof value === 'string' && trimmed(value) === '');
}

/** As `trim`, which costs more than to see that most texts need none. */
export function trimmed(text: string): string {
  const isTrim =
    text.length > 0 && isVisibleAscii(text.charCodeAt(0)) && isVisibleAscii(text.charCodeAt(text.length - 1));
  return isTrim ? text : text.trim();
}

function isVisibleAscii(code: number): boolean {
  return code > 32 && code < 127;
}

// The three kinds of truth, as the coercion table has them.

/** `truthy`: all but None, false, zero, and what has nothing in it. */
export function hasContent(value: Value): boolean {
  if (typeof value !== 'object') return Boolean(value) || Number.isNaN(value);
  return value !== null && !(isContainer(value) && sizeOf(value) === 0);
}

/** `present`: all but what a cell says when it has no value. A stack is present when any of its items is. */
export function isPresent(value: Value): boolean {
  if (typeof value === 'string')
    return value !== 'nan' && !(value.length === 4 && value.toLowerCase() === 'none') && !isBlank(value);
  if (value instanceof Map) return value.size > 0;
  if (!Array.isArray(value)) return value !== null && !Number.isNaN(value);
  spend(1);
  return value.some(isPresent);
}

/** `bool` */
export function spellsTrue(value: Value): boolean {
  if (typeof value !== 'string') return Boolean(value);
  const word = value.trim();
  return value !== '' && word !== 'nan' && word !== 'NaN' && word.toLowerCase() !== 'false';
}

/** Such a variable becomes a dictionary when a key of it is used. */
export function holdsNothing(value: Value): boolean {
  return !hasContent(value);
}

/** A copy that does not keep the whole chunk of the file alive, as a long slice of it would. */
export function detached<Held>(value: Held): Held {
  return typeof value === 'string' && value.length > 12 ? (` ${value}`.slice(1) as Held) : value;
}

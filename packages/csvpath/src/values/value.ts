import { spend } from '@lvalue/core';
import type { Moment } from './moment.js';

/** None is `null`, an int is a `bigint` and a float is a `number`, so that 3 and 3.0 stay apart. */
export type Value = null | boolean | bigint | number | string | Moment | Stack | Dictionary;
export type Stack = Value[];
export type Dictionary = Map<Key, Value>;
export type Key = boolean | bigint | number | string;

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

/** None, false, zero, and what has nothing in it. */
export function isFalsy(value: Value): boolean {
  if (typeof value !== 'object') return !value && !Number.isNaN(value);
  return value === null || (isContainer(value) && sizeOf(value) === 0);
}

/** What a cell says when it has no value. */
export function isNone(value: Value): boolean {
  if (typeof value !== 'string') return value === null || Number.isNaN(value);
  return value === 'nan' || (value.length === 4 && value.toLowerCase() === 'none') || isBlank(value);
}

export function isBlank(value: Value): boolean {
  return value === null || (typeof value === 'string' && value.trim() === '');
}

/** The opposite of `exists()`. A stack is empty when all of its items are. */
export function isEmpty(value: Value): boolean {
  if (!Array.isArray(value)) return value instanceof Map ? value.size === 0 : isNone(value);
  spend(1);
  return value.every(isEmpty);
}

/** The truth that the `asbool` qualifier asks for. */
export function asBool(value: Value): boolean {
  if (typeof value !== 'string') return Boolean(value);
  const word = value.trim();
  return value !== '' && word !== 'nan' && word !== 'NaN' && word.toLowerCase() !== 'false';
}

/** A copy that does not keep the whole chunk of the file alive, as a long slice of it would. */
export function detached<Held>(value: Held): Held {
  return typeof value === 'string' && value.length > 12 ? (` ${value}`.slice(1) as Held) : value;
}

// A value as another type, by the coercion table of the run at hand. While `run.shortcuts` holds, each entry is worked
// out here. What is read from a file, or written in the source, needs no run and is not converted here.
import { currentRun, LvalueError, type Run } from '@lvalue/core';
import { readDate, type DateStyle } from './date-spellings.js';
import { Moment } from './moment.js';
import { readNumber, type NumberStyle } from './numbers.js';
import { toText } from './text.js';
import { hasContent, isBlank, isContainer, isNumeric, isPresent, spellsTrue, type Value } from './value.js';

/** The run, if it has to be asked. */
function watchful(own?: Run): Run | undefined {
  const run = own ?? currentRun();
  return run !== undefined && run.shortcuts === true ? undefined : run;
}

export function asText(value: Value): string {
  if (typeof value === 'string') return value;
  const run = watchful();
  return run ? (run.convert(value, 'string') as string) : toText(value);
}

export function asFloat(value: boolean | bigint | number): number {
  if (typeof value === 'number') return value;
  const run = watchful();
  return run ? (run.convert(value, 'float') as number) : Number(value);
}

/** The truth that the `asbool` qualifier asks for. A hook gives its own run. */
export function asBool(value: Value, own?: Run): boolean {
  const run = watchful(own);
  return run ? Boolean(run.convert(value, 'bool')) : spellsTrue(value);
}

/** The truth of a value that is not None, false, zero or without items. */
export function isTruthy(value: Value, own?: Run): boolean {
  const run = watchful(own);
  return run ? Boolean(run.convert(value, 'truthy')) : hasContent(value);
}

/** The opposite of `exists()`. */
export function isEmpty(value: Value): boolean {
  const run = watchful();
  return !(run ? run.convert(value, 'present') : isPresent(value));
}

/** What a cell says when it has no value. */
export function isNone(value: Value): boolean {
  return (typeof value === 'string' || !isContainer(value)) && isEmpty(value);
}

/** The number that a value is or spells, if any. */
export function numberIn(value: Value, style: NumberStyle): number | undefined {
  if (typeof value !== 'string') return isNumeric(value) ? asFloat(value) : undefined;
  const run = watchful();
  return run ? (attempt(value, 'float', run) as number | undefined) : readNumber(value, style);
}

export function dateIn(value: Value, style: DateStyle): Moment | undefined {
  if (typeof value !== 'string') return value instanceof Moment ? value : undefined;
  const run = watchful();
  return run ? (attempt(value, 'date', run) as Moment | undefined) : readDate(value, style);
}

/** A blank counts as 0 where a number is needed, but spells none. */
function attempt(text: string, target: string, run: Run): unknown {
  try {
    return isBlank(text) ? undefined : run.convert(text, target);
  } catch (error) {
    if (error instanceof LvalueError && error.code === 'type') return undefined;
    throw error;
  }
}

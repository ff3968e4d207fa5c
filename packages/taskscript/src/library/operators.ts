// What operators and statements need beyond JavaScript's own.
import { checkSize, LvalueError } from '@lvalue/core';
import { getMember } from '../guard/members.js';
import { entriesOf, isObject } from './collections.js';
import { describe } from './debug.js';

export function xor(left: unknown, right: unknown): unknown {
  return left ? (right ? false : left) : right || false;
}

export function compare(left: number, right: number): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

export function toNumber(value: unknown): number {
  const number = parseFloat(value as string);
  return Number.isNaN(number) ? 0 : number;
}

export function checkText(text: string): string {
  checkSize('string', text.length);
  return text;
}

/** The record of an object that the value is, or inherits from. */
export function isOf(value: unknown, name: unknown): unknown {
  const lineage = isObject(value) ? value.isof : undefined;
  const key = String(name);
  return isObject(lineage) && Object.hasOwn(lineage, key) ? getMember(lineage, key) : undefined;
}

export function nameTask(task: object, name: string): object {
  return Object.defineProperty(task, 'name', { value: name });
}

export function callIfTask(value: unknown, receiver: unknown): unknown {
  return typeof value === 'function' ? Reflect.apply(value, receiver, []) : value;
}

export function refuseStep(word: string, step: unknown): never {
  const sign = word === 'count' ? 'more' : 'less';
  throw new LvalueError('arguments', `the step of '${word}' must be ${sign} than 0, not ${describe(step)}`);
}

export function refuseUnbound(name: string): never {
  throw new LvalueError('unbound', `the method '${name}' was called without its object`, {
    hint: `pass it as 'bind ${name}', or define it as '${name} unbound task'`,
  });
}

export function refuseSettling(word: string): never {
  throw new LvalueError('no-promise', `there is no promise here for '${word}' to settle`, {
    hint: "define the task with 'promise' in place of 'task'",
  });
}

export function assert(test: unknown, message?: unknown): unknown {
  if (test) return test;
  throw new LvalueError(
    'assertion',
    message === undefined ? 'failed assertion' : `failed assertion ${String(message)}`,
  );
}

interface Mismatch {
  readonly trait: unknown;
  readonly expects: unknown;
  readonly found: unknown;
}

/** The key under which `expects` describes the value itself. */
export const WHOLE_VALUE = '_root';

/** Each way in which a value is not as `wanted` describes it. */
export function mismatches(given: unknown, wanted: unknown): Mismatch[] {
  const problems: Mismatch[] = [];
  for (const [key, expects] of entriesOf(wanted)) {
    const isWhole = key === WHOLE_VALUE;
    if (!isWhole && !Object.hasOwn(given ?? {}, key as string)) {
      problems.push({ trait: key, expects, found: 'missing' });
      continue;
    }
    const value = isWhole ? given : getMember(given, key);
    if (expects === true || expects === typeof value || isOf(value, expects)) continue;
    const found = (isObject(value) && getMember(value, 'isa')) || typeof value;
    problems.push({ trait: isWhole ? 'Root' : key, expects, found });
  }
  return problems;
}

export function requireExpected(given: unknown, wanted: object, task: string): void {
  const problems = mismatches(given, wanted).map(({ trait, expects, found }) => {
    const subject = WHOLE_VALUE in wanted ? 'its first argument' : `$${String(trait)}`;
    if (found === 'missing') return `${subject}, which is missing`;
    return `${subject} to be ${String(expects)}, but it is ${String(found)}`;
  });
  if (problems.length > 0) throw new LvalueError('arguments', `${task} expects ${problems.join('; and ')}`);
}

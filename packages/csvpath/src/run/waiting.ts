// Under `runAsync` a function of the host may wait, and then so does all that led to its call.
import { currentRun, type Run } from '@lvalue/core';

/** It is a promise only where `run.waits` holds. */
export type Eventually<Result> = Result | Promise<Result>;

export function isPromise<Result>(given: Eventually<Result>): given is Promise<Result> {
  // The first test is much the quicker, and settles it for a vote.
  return typeof given === 'object' && given instanceof Promise;
}

/** Goes on with a result, now if it is there. */
export function afterwards<Given, Result>(
  given: Eventually<Given>,
  next: (given: Given) => Eventually<Result>,
  failed?: (error: unknown) => Eventually<Result>,
): Eventually<Result> {
  if (!isPromise(given)) return next(given);
  return (currentRun() as Run).after(given, next as (given: unknown) => unknown, failed) as Promise<Result>;
}

/** Thrown where an answer is needed at once, as in a hook, but has to wait. Nothing may have been changed yet. */
export class Postponed {
  constructor(readonly until: Promise<unknown>) {}
}

/** Calls a function, and again each time that it was postponed. */
export function patiently(callee: (...values: unknown[]) => unknown, ...values: unknown[]): unknown {
  try {
    return callee(...values);
  } catch (thrown) {
    if (!(thrown instanceof Postponed)) throw thrown;
    return afterwards(thrown.until, () => patiently(callee, ...values));
  }
}

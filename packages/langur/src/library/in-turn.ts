// Calling a program's function for each of many items. Where a function of the host waits, so may each such call.
import type { Run } from '@lvalue/core';
import type { Value } from '../values/value.js';

/** Hands `take` each answer, until it returns true, and then gives what `finish` does. */
export function inTurn(
  run: Run,
  count: number,
  ask: (at: number) => Value,
  take: (answer: Value, at: number) => boolean | void,
  finish: () => Value,
  from = 0,
): Value {
  const goOn = (promise: Promise<unknown>, at: number): Value =>
    later(run, promise, (answer) =>
      take(answer, at) ? finish() : inTurn(run, count, ask, take, finish, at + 1),
    );
  for (let at = from; at < count; at++) {
    const answer = ask(at);
    if (answer instanceof Promise) return goOn(answer, at);
    if (take(answer, at)) break;
  }
  return finish();
}

/** What `finish` makes of all the answers. */
export function askAll(
  run: Run,
  count: number,
  ask: (at: number) => Value,
  finish: (answers: Value[]) => Value,
): Value {
  const answers: Value[] = [];
  return inTurn(
    run,
    count,
    ask,
    (answer) => void answers.push(answer),
    () => finish(answers),
  );
}

/** For work whose next question depends on the answers so far. It yields each answer, and is given it back settled. */
export function followSteps(run: Run, steps: Generator<Value, Value, Value>, given: Value = null): Value {
  for (let step = steps.next(given); ; step = steps.next(step.value)) {
    if (step.done) return step.value;
    if (step.value instanceof Promise)
      return later(run, step.value, (settled) => followSteps(run, steps, settled));
  }
}

/** The core waits for the promise before the program sees it, so to the program it is a value. */
function later(run: Run, promise: Promise<unknown>, next: (settled: Value) => Value): Value {
  return run.after(promise, (settled) => next(settled as Value)) as unknown as Value;
}

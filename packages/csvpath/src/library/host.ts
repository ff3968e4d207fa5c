import { isTruthy } from '../values/convert.js';
import type { Value } from '../values/value.js';
import type { Builtin } from './builtin.js';

/** One of the run's `functions`, as a csvpath calls it. */
export function hostFunction(name: string): Builtin {
  return {
    names: name,
    takes: '[value:any...]',
    about: "The host's function.",
    vote: (value: Value) => isTruthy(value),
    start:
      ({ scan }) =>
      (...values: Value[]) =>
        scan.run.callHost(name, values) as Value,
  };
}

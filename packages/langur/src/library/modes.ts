import type { Run } from '@lvalue/core';
import { smallInteger } from '../values/decimal.js';
import { valueError } from '../values/errors.js';
import { describe } from '../values/print.js';
import type { Hash, Value } from '../values/value.js';

/** The variable that holds the modes. No program can spell its name, so only a `mode` statement reaches it. */
export const MODES = '(modes)';

/** By their codes in `_round`. */
export const ROUNDINGS = ['halfawayfrom0', 'halfeven'] as const;

export interface Modes {
  divMaxScale: number;
  rounding: number;
  consoleText: boolean;
  newFilePerm: number;
}

export const DEFAULT_MODES: Readonly<Modes> = {
  divMaxScale: 33,
  rounding: 0,
  consoleText: false,
  newFilePerm: 0o664,
};

const HIGHEST: Readonly<Record<string, number>> = {
  divMaxScale: 2 ** 31 - 3,
  rounding: ROUNDINGS.length - 1,
  newFilePerm: 0o777,
};

/** For `run.state`: the variable, in a form that is quick to read. */
export function readModes(run: Run): Modes {
  const set = run.variables.handle(MODES).get() as Hash;
  return set.size === 0 ? { ...DEFAULT_MODES } : { ...DEFAULT_MODES, ...Object.fromEntries(set.peek()) };
}

/** Follows a write to the variable, and passes on its result. */
export function refreshModes(run: Run, result: Value): Value {
  Object.assign(run.state(readModes), readModes(run));
  return result;
}

export function checkMode(name: keyof Modes, value: Value): number | boolean {
  if (name === 'consoleText') {
    if (typeof value === 'boolean') return value;
    throw valueError(`'${name}' must be true or false, not ${describe(value)}`);
  }
  const setting = smallInteger(value);
  if (setting !== undefined && setting >= 0 && setting <= HIGHEST[name]) return setting;
  throw valueError(`'${name}' must be an integer from 0 to ${HIGHEST[name]}, not ${describe(value)}`);
}

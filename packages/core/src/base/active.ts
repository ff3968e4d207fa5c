import { DEFAULT_LIMITS, limitError, type Limits } from './limits.js';

interface ActiveRun {
  readonly limits: Limits;
  spend(steps: number): void;
  callFunction(hostFunction: (...values: never[]) => unknown, values: readonly unknown[]): unknown;
  exit(status: number): never;
}

/** The run whose code is on the stack. Generated functions compare it with the run that they are linked to. */
export const active: { run: ActiveRun | undefined } = { run: undefined };

/** Call it before making a value, with the size that the value would have. */
export function checkSize(limit: 'string' | 'container' | 'digits', size: number): void {
  const limits = active.run?.limits ?? DEFAULT_LIMITS;
  const most = limit === 'string' ? limits.string : limit === 'container' ? limits.container : limits.digits;
  if (size > most) throw limitError(limit, most);
}

/** `run.spend`, for code that is not handed the run. */
export function spend(steps: number): void {
  active.run?.spend(steps);
}

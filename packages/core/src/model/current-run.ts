import { active } from '../base/active.js';
import type { Run } from './run.js';

/** The run whose code is on the stack, for code that is not handed it. */
export function currentRun(): Run | undefined {
  return active.run as Run | undefined;
}

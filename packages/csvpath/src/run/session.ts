import { Conventions } from '../input/conventions.js';
import type { Scan } from './scan.js';

/** The state of one run, across its csvpaths. */
export class Session {
  /** The csvpath that is running. */
  scan: Scan | undefined = undefined;
  conventions = new Conventions();
  readonly scans: Scan[] = [];
  /** Set by `stop_all()` and `fail_all()`. */
  stoppedAll = false;
  failedAll = false;
  /** The warnings that have been given, so that each is given once. */
  readonly warned = new Set<string>();
}

/** For `run.state`. */
export function sessionOf(): Session {
  return new Session();
}

import { Conventions } from '../input/conventions.js';
import type { Ballot } from './ballot.js';

/** The state of one run, across its csvpaths. */
export class Session {
  /** The csvpath that is running. */
  scan: { readonly ballot: Ballot } | undefined = undefined;
  conventions = new Conventions();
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

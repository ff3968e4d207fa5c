import { Conventions } from '../input/conventions.js';
import type { Ballot } from './ballot.js';

/** It is put into words only if it is wanted. */
export type Reason = string | (() => string);

/** Hears of the writes that a qualifier refuses. */
export interface Listener {
  refused(qualifier: string, variable: string, reason: Reason): void;
}

/** The state of one run, across its csvpaths. */
export class Session {
  /** The csvpath that is running. */
  scan: { readonly ballot: Ballot } | undefined = undefined;
  /** It is there while the line of `whyLine` is tried. */
  listener: Listener | undefined = undefined;
  conventions = new Conventions();
  /** Set by `stop_all()` and `fail_all()`. */
  stoppedAll = false;
  failedAll = false;
  /** The warnings that have been given, so that each is given once. */
  readonly warned = new Set<string>();

  /** For a write that is only foreseen. */
  unheard(action: () => unknown): unknown {
    const { listener } = this;
    this.listener = undefined;
    try {
      return action();
    } finally {
      this.listener = listener;
    }
  }
}

/** For `run.state`. */
export function sessionOf(): Session {
  return new Session();
}

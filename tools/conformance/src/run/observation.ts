import type { Case, Suite } from '../cases/case.js';

/** An error, as far as the way of running shows it. A field that is left out is not checked. */
export interface SeenError {
  /** The phases that it may be from. */
  readonly phases?: readonly string[];
  readonly code?: string;
  readonly line?: number;
  readonly message?: string;
}

/** What a program did. */
export interface Ended {
  readonly status: number;
  readonly output: Buffer;
  readonly errorOutput: string;
  readonly error?: SeenError;
  readonly variables?: unknown;
  readonly result?: Readonly<Record<string, unknown>>;
}

export type Observation = Ended | { readonly fault: string } | { readonly skipped: string };

/** Runs a case in a folder that holds its files. */
export type Runner = (testCase: Case, suite: Suite, setting: Setting) => Promise<Observation>;

export interface Setting {
  readonly folder: string;
  readonly milliseconds: number;
}

export function timedOut({ milliseconds }: Setting): Observation {
  return { fault: `did not end within ${milliseconds} ms` };
}

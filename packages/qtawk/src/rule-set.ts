import type { Run } from '@lvalue/core';
import { Runtime } from './library/runtime.js';
import { awkNumerals, qtawkNumerals, type Numerals } from './values/numerals.js';

/** Which of the two languages the shared code is working for. */
export interface RuleSet {
  readonly posix: boolean;
  readonly numerals: Numerals;
  /** For `run.state`. */
  readonly runtime: (run: Run) => Runtime;
}

export const AWK: RuleSet = {
  posix: true,
  numerals: awkNumerals,
  runtime: (run) => new Runtime(run, AWK),
};

export const QTAWK: RuleSet = {
  posix: false,
  numerals: qtawkNumerals,
  runtime: (run) => new Runtime(run, QTAWK),
};

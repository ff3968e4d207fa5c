import { awkNumerals, qtawkNumerals, type Numerals } from './values/numerals.js';

/** Which of the two languages the shared code is working for. */
export interface RuleSet {
  readonly posix: boolean;
  readonly numerals: Numerals;
}

export const AWK: RuleSet = { posix: true, numerals: awkNumerals };

export const QTAWK: RuleSet = { posix: false, numerals: qtawkNumerals };

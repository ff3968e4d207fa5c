import type { Limits } from '@lvalue/core';

/** Small enough that no script can fill the memory of a tab with one value, or the page with its output. */
export const LIMITS = {
  milliseconds: 5_000,
  depth: 500,
  output: 100_000,
  string: 2_000_000,
  container: 200_000,
  digits: 10_000,
  source: 200_000,
} satisfies Partial<Limits>;

/** A worker that is silent for this many milliseconds is stuck where no limit is checked, and is ended. */
export const PATIENCE = LIMITS.milliseconds + 5_000;

export const LARGEST_FILE_BYTES = 1_000_000;

/** In characters. Browsers and mail programs cut off addresses that are much longer. */
export const LONGEST_LINK = 60_000;

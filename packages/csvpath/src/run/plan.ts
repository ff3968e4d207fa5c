import type { Problem } from '@lvalue/core';
import type { CsvPath } from '../parser/syntax.js';

/** What happens when a component meets an error. */
export type Policy = Readonly<Record<'raise' | 'print' | 'fail' | 'stop' | 'match' | 'collect', boolean>>;

export interface Modes {
  /** A line matches when all components do, and not when any does. */
  readonly needsAll: boolean;
  readonly returnsMatches: boolean;
  readonly runs: boolean;
  readonly keepsUnmatched: boolean;
  readonly printsToConsole: boolean;
  readonly explains: boolean;
  readonly errorForm: 'bare' | 'full' | undefined;
  readonly policy: Policy;
  readonly delimiter: string | undefined;
  readonly quote: string | undefined;
}

/** What a function needs of the run beyond the line at hand. */
export type Need =
  | 'total'
  | 'digest'
  | 'look-ahead'
  | 'changes-headers'
  | 'written-size'
  | 'empty-rows'
  | 'adds-up'
  | 'all-variables';

/** All that is known of one csvpath before it runs. */
export interface Plan {
  readonly path: CsvPath;
  /** Another csvpath may read the same data after it. */
  readonly isFollowed: boolean;
  readonly modes: Modes;
  readonly metadata: ReadonlyMap<string, string | null>;
  readonly needs: Set<Need>;
  /** Warnings that a plain run shows too. */
  readonly warnings: { readonly problem: Problem; readonly at: number }[];
}

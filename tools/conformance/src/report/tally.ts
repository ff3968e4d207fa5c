import type { Case } from '../cases/case.js';
import type { Outcome } from '../run/run-case.js';

/** One case or law, and how it went. */
export interface Row extends Pick<Outcome, 'reason'> {
  /** It `differs` where it fails and its profile says why. */
  readonly status: Outcome['status'] | 'differs';
  /** Its profile's reason for a difference. */
  readonly known?: string;
  /** The name and version of what ran it, if that has a profile. */
  readonly implementation?: string;
  readonly suite: string;
  readonly topic: string;
  readonly name: string;
  /** A law has none. */
  readonly testCase?: Case;
  /** The command that runs it alone. */
  readonly again: string;
  readonly seconds: number;
}

export function labelOf({ suite, implementation }: Row): string {
  return implementation ? `${suite} by ${implementation}` : suite;
}

export function count(rows: readonly Row[], status: Row['status']): number {
  return rows.filter((row) => row.status === status).length;
}

/** In the order in which the groups first appear. */
export function groupBy(rows: readonly Row[], keyOf: (row: Row) => string): [key: string, rows: Row[]][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row)) ?? [];
    group.push(row);
    groups.set(keyOf(row), group);
  }
  return [...groups];
}

import type { Outcome } from '../run/run-case.js';

/** One case or law, and how it went. */
export interface Row extends Outcome {
  readonly suite: string;
  readonly topic: string;
  readonly name: string;
  /** Where it is written. */
  readonly place?: string;
  readonly seconds: number;
}

export function count(rows: readonly Row[], status: Outcome['status']): number {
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

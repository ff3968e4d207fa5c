// The shared law of coercion: replace an entry of the table, and some case must change.
import { defineDialect, LvalueError, type Conversions, type Dialect } from '@lvalue/core';
import type { Case, Suite } from '../cases/case.js';
import { runCase, type Outcome } from './run-case.js';

export interface EntryOutcome extends Outcome {
  readonly from: string;
  readonly to: string;
}

type Conversion = Conversions[string];
type Replace = (conversion: Conversion, from: string, to: string) => Conversion;

/** One outcome for each entry. With `flag`, the dialect is that variant of the suite's, and takes the cases that have it. */
export async function checkConversions(
  dialect: Dialect,
  suite: Suite,
  flag?: string,
): Promise<EntryOutcome[]> {
  const cases = suite.cases
    .filter(({ flags }) => flags.join() === (flag ?? ''))
    .map((one) => ({ ...one, flags: [] }));
  const reached = await casesByEntry(dialect, suite, cases);
  const outcomes: EntryOutcome[] = [];
  for (const [from, row] of Object.entries(dialect.plugin.types.table)) {
    for (const to of Object.keys(row.to ?? {})) {
      const broken = withEntries(dialect, (conversion, type, target) =>
        type === from && target === to ? fail : conversion,
      );
      const changes = await someFails(broken, suite, reached.get(`${from}\0${to}`) ?? []);
      const reason = changes ? '' : `no case changes when the conversion from ${from} to ${to} is replaced`;
      outcomes.push({ from, to, status: changes ? 'passed' : 'failed', reason });
    }
  }
  return outcomes;
}

function fail(): never {
  throw new LvalueError('replaced', 'this entry was replaced');
}

function withEntries({ parser, plugin }: Dialect, replace: Replace): Dialect {
  const rows = Object.entries(plugin.types.table).map(([from, row]) => {
    const entries = Object.entries(row.to ?? {}).map(([to, conversion]) => [
      to,
      replace(conversion, from, to),
    ]);
    return [from, { ...row, to: Object.fromEntries(entries) }];
  });
  return defineDialect(parser, { ...plugin, types: { ...plugin.types, table: Object.fromEntries(rows) } });
}

/** The passing cases that reach each entry. No other can change with it, so no other need be run again. */
async function casesByEntry(
  dialect: Dialect,
  suite: Suite,
  cases: readonly Case[],
): Promise<Map<string, Case[]>> {
  const [byEntry, used] = [new Map<string, Case[]>(), new Set<string>()];
  const watched = withEntries(dialect, (conversion, from, to) => (value, run) => {
    used.add(`${from}\0${to}`);
    return conversion(value, run);
  });
  for (const one of cases) {
    used.clear();
    const { status } = await runCase(one, suite, { dialect: watched });
    for (const entry of status === 'passed' ? used : [])
      if (!byEntry.get(entry)?.push(one)) byEntry.set(entry, [one]);
  }
  return byEntry;
}

async function someFails(dialect: Dialect, suite: Suite, cases: readonly Case[]): Promise<boolean> {
  for (const one of cases) if ((await runCase(one, suite, { dialect })).status === 'failed') return true;
  return false;
}

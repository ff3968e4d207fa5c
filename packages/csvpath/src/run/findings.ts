import { setOwn, type Run } from '@lvalue/core';
import { identityIn } from '../parser/metadata.js';
import type { CsvPathFindings, PathFindings } from './options.js';
import type { Scan } from './scan.js';

interface EndedScan {
  readonly scan: Scan;
  readonly finalVariables: readonly [string, unknown][];
}

/** For `run.state`. */
function endedScans(): EndedScan[] {
  return [];
}

export function endScan(scan: Scan, finalVariables: EndedScan['finalVariables']): void {
  scan.run.state(endedScans).push({ scan, finalVariables });
}

export function findings(run: Run): CsvPathFindings {
  const csvpaths = run.state(endedScans).map(findingsOf);
  return {
    lines: csvpaths.flatMap(({ lines }) => lines),
    unmatched: csvpaths.flatMap(({ unmatched }) => unmatched),
    printouts: csvpaths.flatMap(({ printouts }) => printouts),
    errors: csvpaths.flatMap(({ errors }) => errors),
    valid: csvpaths.every(({ valid }) => valid),
    csvpaths,
  };
}

function findingsOf({ scan, finalVariables }: EndedScan): PathFindings {
  const { run } = scan;
  const { lines, unmatched, printouts } = scan.outputs;
  let variables: Record<string, unknown> | undefined;
  return {
    identity: identityIn(scan.metadata),
    metadata: Object.fromEntries(scan.metadata),
    lines,
    unmatched,
    printouts,
    errors: scan.errors.collected,
    valid: scan.outputs.valid && !scan.session.failedAll,
    // They may be large, and most callers read the result's scope.
    get variables() {
      if (variables) return variables;
      variables = {};
      for (const [name, value] of finalVariables) setOwn(variables, name, run.toPlain(value));
      return variables;
    },
  };
}

/** After the last of several csvpaths, their variables become the run's. A later one's wins. */
export function mergeVariables(run: Run): void {
  for (const { finalVariables, scan } of run.state(endedScans)) {
    for (const [name, value] of finalVariables)
      run.variables.handle(name, { at: scan.plan.path.at }).set(value);
  }
}

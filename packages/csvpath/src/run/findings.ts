import { setOwn, type Run } from '@lvalue/core';
import type { CsvPathFindings, PathFindings } from './options.js';
import type { Scan } from './scan.js';
import { sessionOf } from './session.js';

export function findings(run: Run): CsvPathFindings {
  const csvpaths = run.state(sessionOf).scans.map(findingsOf);
  return {
    lines: csvpaths.flatMap(({ lines }) => lines),
    unmatched: csvpaths.flatMap(({ unmatched }) => unmatched),
    printouts: csvpaths.flatMap(({ printouts }) => printouts),
    errors: csvpaths.flatMap(({ errors }) => errors),
    valid: csvpaths.every(({ valid }) => valid),
    csvpaths,
  };
}

function findingsOf(scan: Scan): PathFindings {
  const { run, finalVariables } = scan;
  const { lines, unmatched, printouts } = scan.outputs;
  let variables: Record<string, unknown> | undefined;
  return {
    identity: scan.identity,
    metadata: Object.fromEntries(scan.metadata),
    lines,
    unmatched,
    printouts,
    errors: scan.errors.collected,
    valid: scan.valid && !scan.session.failedAll,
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
  for (const { finalVariables, plan } of run.state(sessionOf).scans) {
    for (const [name, value] of finalVariables) run.variables.handle(name, { at: plan.path.at }).set(value);
  }
}

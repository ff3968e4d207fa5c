import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export function reportFolders() {
  return ['packages', 'tools', 'examples']
    .flatMap((folder) => readdirSync(folder).map((project) => join(folder, project, '.reports')))
    .filter(existsSync);
}

/** `N passed, N failed`, from the vitest reports of every project. */
export function totals() {
  const reports = reportFolders().flatMap((folder) =>
    readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8'))),
  );
  const sum = (count) => reports.reduce((total, report) => total + count(report), 0);
  const passed = sum((report) => report.numPassedTests);
  const failed = sum((report) => report.numFailedTests + report.testResults.filter(failedToLoad).length);
  const skipped = sum((report) => report.numPendingTests + report.numTodoTests);
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}

function failedToLoad(file) {
  return file.status === 'failed' && !file.assertionResults.some(({ status }) => status === 'failed');
}

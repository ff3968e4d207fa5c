import { writeFileSync } from 'node:fs';
import { LvalueError } from '@lvalue/core';
import { htmlReport } from '../report/html.js';
import { junitReport } from '../report/junit.js';
import { count, type Row } from '../report/tally.js';
import { suiteReport, totals } from '../report/text.js';
import { chooseJobs } from './choose.js';
import { HELP, readFlags, usageError, version } from './flags.js';
import { generate } from './generate.js';
import { record } from './record.js';
import { score } from './score.js';

/** Returns the status. */
export async function main(args: string[]): Promise<number> {
  const flags = readFlags(args);
  if (flags.help || flags.version) {
    process.stdout.write(flags.help ? HELP : `lvalue-conformance ${version()}\n`);
    return 0;
  }
  if (flags.generate) return generate(flags.generate, flags);
  const jobs = chooseJobs(flags);
  if (flags.record) return record(jobs, flags);
  const rows: Row[] = [];
  for (const job of jobs) {
    const own = await score(job, flags);
    if (own.length > 0) process.stdout.write(suiteReport(own, flags.brief ?? false));
    rows.push(...own);
  }
  if (rows.length === 0) throw usageError('no case fits what was asked for');
  process.stdout.write(totals(rows));
  if (flags.junit !== undefined) writeReport(flags.junit, junitReport(rows));
  if (flags.html !== undefined) writeReport(flags.html, htmlReport(rows));
  if (count(rows, 'skipped') === rows.length) throw usageError('every case was skipped');
  return count(rows, 'failed') > 0 ? 1 : 0;
}

function writeReport(file: string, text: string): void {
  try {
    writeFileSync(file, text);
  } catch (cause) {
    throw new LvalueError('file', `cannot write '${file}': ${(cause as Error).message}`, { cause });
  }
}

// Runs a program with limits, and with a host that only takes its output.
import { LvalueError, type Diagnostic, type Host, type Result, type Rules, type Trace } from '@lvalue/core';
import { languages } from '../languages/index.js';
import { LIMITS } from '../limits.js';
import type { Matches, Program, Report, Timeline } from '../protocol.js';
import { loadDialect } from './dialects.js';

const MOST_MATCHES = 200;

export interface Recording {
  readonly trace: Trace;
  readonly rules: Rules;
}

type Ending = Pick<Report, 'status' | 'failure' | 'matches'> & { readonly trace: Trace | undefined };

export async function check({ language, code }: Program): Promise<Diagnostic[]> {
  const dialect = await loadDialect[language]();
  return dialect.check(code, { file: languages[language].file, limits: LIMITS }).map(forThePage);
}

export async function run({
  language,
  code,
  input,
}: Program): Promise<{ report: Report; recording?: Recording }> {
  const dialect = await loadDialect[language]();
  const written = { output: '', errorOutput: '' };
  const host: Host = {
    output: (text) => void (written.output += text),
    errorOutput: (text) => void (written.errorOutput += text),
  };
  const { trace, ...ending } = await dialect
    .runAsync(code, { file: languages[language].file, input, host, limits: LIMITS, trace: true })
    .then(finished, failed);
  return {
    report: { ...written, ...ending, timeline: timelineOf(trace) },
    recording: trace && { trace, rules: dialect.plugin.rules },
  };
}

function finished(result: Result): Ending {
  return { status: result.status, trace: result.trace, matches: matchesOf(result) };
}

function failed(error: unknown): Ending {
  if (!(error instanceof LvalueError)) throw error;
  const { code, message, hint, location, trace } = error;
  return { status: 1, trace, failure: forThePage({ severity: 'error', code, message, hint, location }) };
}

function matchesOf({ lines, valid = true }: Result & Partial<Matches>): Matches | undefined {
  return lines && { lines: lines.slice(0, MOST_MATCHES), total: lines.length, valid };
}

/** The library's hints for these name flags and options, which the page does not have. */
function forThePage(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code === 'denied') {
    return { ...diagnostic, hint: 'the playground grants no files, environment, processes or modules' };
  }
  const isOurLimit = Object.keys(LIMITS).some((name) => diagnostic.code === `limit-${name}`);
  return isOurLimit
    ? { ...diagnostic, hint: "the playground's limits are tighter than the command's" }
    : diagnostic;
}

function timelineOf(trace: Trace | undefined): Timeline {
  const steps = trace?.steps ?? [];
  // After its last write a program only leaves frames, and there is less and less to see.
  const lastWrite = steps.findLastIndex((step) => 'name' in step);
  return {
    length: steps.length,
    dropped: trace?.dropped ?? 0,
    start: Math.max(0, lastWrite),
    refusals: steps.flatMap(({ type }, position) => (type === 'refuse' ? [position] : [])),
  };
}

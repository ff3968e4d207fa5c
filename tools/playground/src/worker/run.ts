// Runs a program with limits, and with a host that only takes its output.
import {
  LvalueError,
  type Diagnostic,
  type Host,
  type Result,
  type Rules,
  type RunOptions,
  type Trace,
} from '@lvalue/core';
import type { CsvPathFindings, CsvPathOptions } from '@lvalue/csvpath';
import { languages } from '../languages/index.js';
import { LIMITS } from '../limits.js';
import type { Matches, Problem, Program, Report, Timeline } from '../protocol.js';
import { loadDialect } from './dialects.js';
import { readWarning } from './warnings.js';

const MOST_MATCHES = 200;

export interface Recording {
  readonly trace: Trace;
  readonly rules: Rules;
}

type Ending = Pick<Report, 'status' | 'failure' | 'matches'> & { readonly trace: Trace | undefined };

export async function check({ language, code }: Program): Promise<Diagnostic[]> {
  const dialect = await loadDialect[language]();
  const diagnostics = dialect.check(code, { file: languages[language].file, limits: LIMITS });
  // Errors come first, since the page may have room for only a few.
  const rank = ({ severity }: Diagnostic): number => (severity === 'error' ? 0 : 1);
  return diagnostics.map(forThePage).sort((left, right) => rank(left) - rank(right));
}

export async function run({
  language,
  code,
  input,
}: Program): Promise<{ report: Report; recording?: Recording }> {
  const dialect = await loadDialect[language]();
  const written = { output: '', errorOutput: '' };
  const { file } = languages[language];
  const warnings: Diagnostic[] = [];
  const host: Host = {
    output: (text) => void (written.output += text),
    errorOutput(text) {
      const warning = readWarning(text, file);
      if (warning) warnings.push(warning);
      else written.errorOutput += text;
    },
  };
  const options: RunOptions & CsvPathOptions = {
    file,
    input,
    host,
    limits: LIMITS,
    trace: true,
    ...(language === 'csvpath' && {
      onPrint: (text) => void (written.output = withPrintout(written.output, text)),
    }),
  };
  const { trace, ...ending } = await dialect.runAsync(code, options).then(finished, failed);
  return {
    report: { ...written, ...ending, warnings, timeline: timelineOf(trace) },
    recording: trace && { trace, rules: dialect.plugin.rules },
  };
}

/** A csvpath's printouts do not go to its host, so the limit on output is kept here. */
function withPrintout(output: string, printout: string): string {
  if (output.length + printout.length < LIMITS.output) return `${output}${printout}\n`;
  throw new LvalueError('limit-output', `the printouts are longer than ${LIMITS.output} characters`);
}

function finished(result: Result): Ending {
  return { status: result.status, trace: result.trace, matches: matchesOf(result) };
}

function failed(error: unknown): Ending {
  if (!(error instanceof LvalueError)) throw error;
  const { code, message, hint, location, end, calls, trace } = error;
  return {
    status: 1,
    trace,
    failure: forThePage({ severity: 'error', code, message, hint, location, end, calls }),
  };
}

function matchesOf({ lines, valid = true }: Result & Partial<CsvPathFindings>): Matches | undefined {
  const shown = lines?.slice(0, MOST_MATCHES).map((cells) => cells.map((cell) => String(cell ?? '')));
  return lines && shown && { lines: shown, total: lines.length, valid };
}

/** The library's hints for these name flags and options, which the page does not have. */
function forThePage(diagnostic: Problem): Problem {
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

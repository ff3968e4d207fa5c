// From the options of a run and the modes of a csvpath to how its file is read.
import { LvalueError } from '@lvalue/core';
import type { Reading } from '../input/reading.js';
import type { AllOptions } from './options.js';
import type { Scan } from './scan.js';
import type { Source } from './source.js';

export function readingFor({ run, plan, headers, file }: Scan, { name, sheet }: Source): Reading {
  const options: AllOptions = run.options;
  const {
    delimiter = plan.modes.delimiter,
    quote = plan.modes.quote,
    headerLine,
    footerLines,
    asIs,
  } = options;
  checkMarks(delimiter, quote);
  checkCount('the header line', headerLine, 1);
  checkCount('the number of footer lines', footerLines, 0);
  if (asIs !== undefined && typeof asIs !== 'boolean')
    throw new LvalueError('usage', 'asIs must be true or false');
  return {
    name,
    sheet,
    delimiter,
    quote,
    headerLine,
    footerLines,
    asIs,
    encoding: typeof options.input === 'string' ? undefined : options.encoding,
    wanted: plan.needs.has('changes-headers') ? [] : headers.wanted,
    mostUnpacked: run.limits.string,
    warn: (problem, place) => file.warn(problem, place),
  };
}

function checkMarks(delimiter: string | undefined, quote: string | undefined): void {
  for (const [name, mark] of Object.entries({ delimiter, quote })) {
    if (mark !== undefined && !(typeof mark === 'string' && /^[^\r\n\uFEFF]$/.test(mark)))
      throw new LvalueError('usage', `the ${name} must be one character, not ${JSON.stringify(mark)}`);
  }
  if (delimiter === '"' || (delimiter ?? ',') === quote)
    throw new LvalueError('usage', 'the delimiter cannot be a quote');
}

function checkCount(what: string, count: number | undefined, least: number): void {
  if (count !== undefined && !(Number.isSafeInteger(count) && count >= least))
    throw new LvalueError('usage', `${what} must be a whole number, from ${least}`);
}

// Compares what a program did with what its case expects.
import { isUtf8 } from 'node:buffer';
import { isDeepStrictEqual } from 'node:util';
import { structuredPatch } from 'diff';
import type { Case, ExpectedError, Suite } from '../cases/case.js';
import type { Ended } from './observation.js';

export const RAW_STACK = /^\s+at .+:\d+:\d+\)?$/m;
const LONGEST_SHOWN = 600;
const CONTEXT = 60;
const MOST_LINES = 40;

/** Each way in which the run is wrong. */
export function judge(testCase: Case, suite: Suite, seen: Ended): string[] {
  const ending = testCase.error
    ? judgeFailure(testCase.error, suite, seen)
    : judgeSuccess(testCase, suite, seen);
  // After an error that should not be, the rest would only repeat it.
  if (!testCase.error && ending.length > 0) return ending;
  const { output, errorOutput, status, variables, result } = testCase;
  return [
    ...ending,
    ...(status === undefined ? [] : compare('status', status, seen.status)),
    ...(output === undefined ? [] : compareBytes('output', Buffer.from(output), seen.output)),
    ...(errorOutput === undefined ? [] : compare('errorOutput', errorOutput, seen.errorOutput)),
    ...(variables ? compare('variables', variables, seen.variables) : []),
    ...Object.entries(result ?? {}).flatMap(([field, value]) => compare(field, value, seen.result?.[field])),
  ];
}

function judgeSuccess({ status }: Case, { statuses }: Suite, seen: Ended): string[] {
  if (seen.error?.code) return [`failed: ${describe(seen)}`];
  if (status !== undefined || statuses.includes(seen.status)) return [];
  return [`ended with status ${seen.status}: ${shorten(seen.errorOutput.trim())}`];
}

function judgeFailure(wanted: ExpectedError, { statuses }: Suite, seen: Ended): string[] {
  if (statuses.includes(seen.status)) return [`should fail, but ended with status ${seen.status}`];
  if (!seen.error?.message && !seen.errorOutput.trim()) return ['failed without a message'];
  if (RAW_STACK.test(seen.errorOutput)) return [`failed with a stack trace: ${shorten(seen.errorOutput)}`];
  const { phases, code, line, message } = seen.error ?? {};
  const fits =
    (!wanted.phase || !phases || phases.includes(wanted.phase)) &&
    (!wanted.code || code === undefined || code === wanted.code) &&
    (!wanted.line || line === undefined || line === wanted.line) &&
    (!wanted.message || message === undefined || message.includes(wanted.message));
  return fits ? [] : [difference('error', JSON.stringify(wanted), describe(seen))];
}

function describe({ error }: Ended): string {
  const { phases, code, line, message } = error ?? {};
  return shorten(JSON.stringify({ phase: phases?.join(' or '), code, line, message }));
}

function compare(label: string, wanted: unknown, found: unknown): string[] {
  if (isDeepStrictEqual(wanted, found)) return [];
  return [difference(label, JSON.stringify(wanted), JSON.stringify(found) ?? 'nothing')];
}

function compareBytes(label: string, wanted: Buffer, found: Buffer): string[] {
  if (wanted.equals(found)) return [];
  const encoding = isUtf8(wanted) && isUtf8(found) ? 'utf8' : 'hex';
  const lines = encoding === 'utf8' && compareLines(wanted.toString(), found.toString());
  if (lines) return [`${label} (- wanted, + got)\n${lines}`];
  const named = encoding === 'hex' ? `${label}, in hexadecimal` : label;
  return compare(named, wanted.toString(encoding), found.toString(encoding));
}

/** Nothing where a diff would not help: for one line, for lines that are too long, or for texts that are far apart. */
function compareLines(wanted: string, found: string): string | undefined {
  if (![wanted, found].some((text) => text.trimEnd().includes('\n'))) return undefined;
  const patch = structuredPatch('', '', wanted, found, '', '', { context: 2, maxEditLength: 1000 });
  const lines = patch?.hunks.flatMap((hunk) => [`@ line ${hunk.oldStart}`, ...hunk.lines]);
  if (!lines || lines.some((line) => line.length > LONGEST_SHOWN)) return undefined;
  const rest = lines.length > MOST_LINES ? ['...'] : [];
  return [...lines.slice(0, MOST_LINES), ...rest]
    .map((line) => `  ${line[0]}${visibly(line.slice(1))}`)
    .join('\n');
}

/** Quotes a line in which something would not show. */
function visibly(line: string): string {
  return /\p{Cc}|\s$/u.test(line) ? JSON.stringify(line) : line;
}

/** Long texts are shown from a little before the place where they part. */
function difference(label: string, wanted: string, found: string): string {
  let same = 0;
  while (same < wanted.length && wanted[same] === found[same]) same++;
  const start = Math.max(wanted.length, found.length) > LONGEST_SHOWN ? Math.max(0, same - CONTEXT) : 0;
  const show = (text: string): string => (start > 0 ? '...' : '') + shorten(text.slice(start));
  return `${label}\n  want ${show(wanted)}\n  got  ${show(found)}`;
}

function shorten(text: string): string {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}...` : text;
}

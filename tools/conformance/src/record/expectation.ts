// What a case should expect, given what a reference did with it.
import { isUtf8 } from 'node:buffer';
import { EXPECTATIONS, type Case, type Data, type Suite } from '../cases/case.js';
import { judge } from '../run/judge.js';
import type { Ended } from '../run/observation.js';

/** A field that is `undefined` is to be taken out. */
export type Expectation = Partial<Pick<Case, (typeof EXPECTATIONS)[number]>>;

/** The fields that must change. Where the case holds already there are none, so what it says stays as written. */
export function expectationFrom(seen: Ended, testCase: Case, suite: Suite): Expectation {
  const isBlank = !EXPECTATIONS.some((field) => field in testCase);
  if (!isBlank && judge(testCase, suite, seen).length === 0) return {};
  const isUsual = suite.statuses.includes(seen.status);
  const hasFailed = !isUsual && seen.errorOutput.trim() !== '';
  const { error, errorOutput, status, variables, result } = testCase;
  const fields = Object.keys(result ?? {}).map((field) => [field, seen.result?.[field] ?? null]);
  return {
    output: result && !hasFailed ? undefined : asData(seen.output),
    errorOutput: errorOutput === undefined ? undefined : seen.errorOutput,
    status: status !== undefined || (!isUsual && !hasFailed) ? seen.status : undefined,
    variables: variables && !hasFailed ? (seen.variables as Case['variables']) : undefined,
    result: result && !hasFailed ? Object.fromEntries(fields) : undefined,
    error: hasFailed ? (error ?? {}) : undefined,
  };
}

function asData(bytes: Buffer): Data {
  return isUtf8(bytes) ? bytes.toString() : bytes;
}

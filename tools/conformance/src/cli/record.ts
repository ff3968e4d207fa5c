// `--record`: takes expected results from a reference implementation.
import { availableParallelism } from 'node:os';
import { fullName, type Case, type Suite } from '../cases/case.js';
import { knownDifference, type Profile } from '../profiles/profile.js';
import { profileRunner, versionOf } from '../profiles/runner.js';
import { expectationFrom, type Expectation } from '../record/expectation.js';
import { rewriteTopic } from '../record/rewrite.js';
import { mapInPool } from '../run/pool.js';
import { observeCase } from '../run/run-case.js';
import { isChosen, type Job } from './choose.js';
import { timeoutOf, usageError, type Flags } from './flags.js';

type Recording = { readonly testCase: Case } & (
  { readonly expectation: Expectation } | { readonly skipped: string } | { readonly fault: string }
);

/** Returns the status. */
export async function record(jobs: readonly Job[], flags: Flags): Promise<number> {
  const profile = jobs[0].profile as Profile;
  const version = await versionOf(profile);
  if (!version)
    throw usageError(
      `the version of ${profile.name} is not known`,
      "give its profile a 'versionCommand' or a 'version'",
    );
  // A result that rests on documents or on an author gives way only where that basis is asked for.
  const chosen = { ...flags, basis: flags.basis ?? 'reference' };
  const recordings: Recording[] = [];
  for (const { suite } of jobs) {
    const cases = suite.cases.filter((testCase) => isChosen(testCase, chosen));
    recordings.push(
      ...(await mapInPool(cases, availableParallelism(), (each) => recordCase(each, suite, profile, flags))),
    );
  }
  if (recordings.length === 0)
    throw usageError(
      'no case fits what was asked for',
      'it takes new cases, and those of the --basis, by default reference',
    );
  const recordedFrom = `${profile.name} ${version}`;
  for (const [file, results] of byFile(recordings)) rewriteTopic(file, results, recordedFrom);
  const recorded = recordings.filter((each) => 'expectation' in each).length;
  process.stdout.write(
    [...recordings.flatMap(remark), `${recorded} recorded from ${recordedFrom}\n`].join('\n'),
  );
  return recordings.some((each) => 'fault' in each) ? 1 : 0;
}

async function recordCase(testCase: Case, suite: Suite, profile: Profile, flags: Flags): Promise<Recording> {
  const known = knownDifference(profile, fullName(testCase));
  if (known) return { testCase, skipped: `a known difference: ${known}` };
  const seen = await observeCase(testCase, suite, profileRunner(profile), timeoutOf(flags));
  if (!('status' in seen)) return { testCase, ...seen };
  const expectation = expectationFrom(seen, testCase, suite);
  // Where messages go to standard output, what came before one cannot be told from it.
  const isMixed = expectation.error && profile.errors === 'stdout';
  return { testCase, expectation: isMixed ? { ...expectation, output: undefined } : expectation };
}

function byFile(recordings: readonly Recording[]): Map<string, Map<string, Expectation>> {
  const files = new Map<string, Map<string, Expectation>>();
  for (const recording of recordings) {
    if (!('expectation' in recording)) continue;
    const { place, name } = recording.testCase;
    const file = place.slice(0, place.lastIndexOf(':'));
    files.set(file, (files.get(file) ?? new Map()).set(name, recording.expectation));
  }
  return files;
}

function remark(recording: Recording): string[] {
  const name = fullName(recording.testCase);
  if ('skipped' in recording) return [`left ${name}: ${recording.skipped}`];
  if ('fault' in recording) return [`FAIL ${name}: ${recording.fault}`];
  return Object.keys(recording.expectation).length > 0 ? [`wrote ${name}`] : [];
}

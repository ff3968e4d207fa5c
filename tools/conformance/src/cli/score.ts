// Runs the chosen cases and laws of one job.
import { availableParallelism } from 'node:os';
import { fullName, type Case } from '../cases/case.js';
import { knownDifference } from '../profiles/profile.js';
import { profileRunner, versionOf } from '../profiles/runner.js';
import { shellLine } from '../report/case.js';
import type { Row } from '../report/tally.js';
import { LAWS_TOPIC, tryLawsOf } from '../run/laws.js';
import { mapInPool } from '../run/pool.js';
import { observeCase, outcomeOf, runCase, type Implementation, type Outcome } from '../run/run-case.js';
import { isChosen, type Job } from './choose.js';
import { OWN_PROFILE, timeoutOf, version, type Flags } from './flags.js';

type Result = Omit<Row, 'suite' | 'implementation' | 'again'>;

export async function score(job: Job, flags: Flags): Promise<Row[]> {
  const { suite, profile, words } = job;
  const named = profile ? [profile.name, await versionOf(profile)] : [OWN_PROFILE, version()];
  const implementation = flags.profile && named.join(' ').trim();
  const hasProcesses = profile !== undefined || flags.command !== undefined || flags.via === 'command';
  const cases = suite.cases.filter((testCase) => isChosen(testCase, flags));
  // A case in this process would spend the time of another that is waiting.
  const results = await mapInPool(cases, hasProcesses ? availableParallelism() : 1, (each) =>
    tryCase(each, job, flags),
  );
  // The laws come from a plugin's rules, so they have nothing to say about a command.
  if (!hasProcesses) results.push(...(await tryLaws(job, flags)));
  return results.map((result) => {
    const again = shellLine(['lvalue-conformance', ...words, '--only', fullName(result)]);
    return { ...result, suite: suite.name, implementation, again };
  });
}

async function tryCase(testCase: Case, job: Job, flags: Flags): Promise<Result> {
  const start = performance.now();
  const { status, reason } = await outcomeIn(job, testCase, flags);
  const known = job.profile && knownDifference(job.profile, fullName(testCase));
  const { topic, name } = testCase;
  const seconds = (performance.now() - start) / 1000;
  return {
    topic,
    name,
    testCase,
    status: known && status === 'failed' ? 'differs' : status,
    reason,
    known,
    seconds,
  };
}

async function outcomeIn({ suite, profile }: Job, testCase: Case, flags: Flags): Promise<Outcome> {
  const timeout = timeoutOf(flags);
  if (profile)
    return outcomeOf(testCase, suite, await observeCase(testCase, suite, profileRunner(profile), timeout));
  return runCase(testCase, suite, {
    command: flags.command,
    via: flags.via as Implementation['via'],
    timeout,
  });
}

async function tryLaws({ suite }: Job, flags: Flags): Promise<Result[]> {
  return (await tryLawsOf(suite))
    .filter(({ name }) => isChosen({ name, topic: LAWS_TOPIC, tier: 'variables' }, flags))
    .map(({ name, status, reason }) => ({ topic: LAWS_TOPIC, name, status, reason, seconds: 0 }));
}

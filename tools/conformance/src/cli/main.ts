import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { LvalueError } from '@lvalue/core';
import type { Case, Suite } from '../cases/case.js';
import { loadSuite, suiteNames } from '../cases/load.js';
import { junitReport } from '../report/junit.js';
import { count, type Row } from '../report/tally.js';
import { suiteReport, totals } from '../report/text.js';
import { isInstalled } from '../run/installed.js';
import { LAWS_TOPIC, tryLawsOf } from '../run/laws.js';
import { runCase, type Implementation } from '../run/run-case.js';
import { checkChoice, HELP, readFlags, usageError, type Flags } from './flags.js';

/** Returns the status. */
export async function main(args: string[]): Promise<number> {
  const flags = readFlags(args);
  if (flags.help || flags.version) {
    process.stdout.write(flags.help ? HELP : `lvalue-conformance ${version()}\n`);
    return 0;
  }
  const suites = chooseSuites(flags);
  const topics = new Set(suites.flatMap(({ cases }) => cases.map(({ topic }) => topic)));
  for (const topic of flags.topic ?? []) checkChoice('topic', topic, [...topics, LAWS_TOPIC]);
  const rows: Row[] = [];
  for (const suite of suites) {
    const own = [...(await runCases(suite, flags)), ...(await runLaws(suite, flags))];
    if (own.length > 0) process.stdout.write(suiteReport(suite.name, own, flags.brief ?? false));
    rows.push(...own);
  }
  if (rows.length === 0) throw usageError('no case fits what was asked for');
  process.stdout.write(totals(rows));
  if (flags.junit !== undefined) writeReport(flags.junit, junitReport(rows));
  if (count(rows, 'skipped') === rows.length) throw usageError('every case was skipped');
  return count(rows, 'failed') > 0 ? 1 : 0;
}

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function chooseSuites({ dialect: names = [], paths, package: given }: Flags): Suite[] {
  const chosen = given?.startsWith('.') ? resolve(given) : given;
  for (const name of names) checkChoice('dialect', name, suiteNames());
  if (names.length + paths.length === 0) return installedSuites();
  return [...names, ...paths].map(loadSuite).map((suite) => ({ ...suite, package: chosen ?? suite.package }));
}

function installedSuites(): Suite[] {
  const suites = suiteNames().map(loadSuite);
  const installed = suites.filter((suite) => isInstalled(suite));
  if (installed.length === 0) {
    throw usageError(
      'none of the five languages is installed',
      'to run cases of your own, give their folder',
    );
  }
  for (const suite of suites) {
    if (!installed.includes(suite))
      process.stdout.write(`${suite.name}: ${suite.package} is not installed\n`);
  }
  return installed;
}

function isChosen(
  { name, topic, tier, basis }: Pick<Case, 'name' | 'topic'> & Partial<Case>,
  flags: Flags,
): boolean {
  return (
    name.includes(flags.case ?? '') &&
    (flags.topic?.includes(topic) ?? true) &&
    (flags.tier ?? tier) === tier &&
    (flags.basis ?? basis) === basis
  );
}

async function runCases(suite: Suite, flags: Flags): Promise<Row[]> {
  const { command } = flags;
  const via = flags.via as Implementation['via'];
  const implementation = { command, via, timeout: flags.timeout ? Number(flags.timeout) : undefined };
  const queue = suite.cases.filter((testCase) => isChosen(testCase, flags)).entries();
  const rows: Row[] = [];
  const work = async (): Promise<void> => {
    for (const [index, testCase] of queue) {
      const { topic, name, place } = testCase;
      const start = performance.now();
      const outcome = await runCase(testCase, suite, implementation);
      rows[index] = {
        suite: suite.name,
        topic,
        name,
        place,
        ...outcome,
        seconds: (performance.now() - start) / 1000,
      };
    }
  };
  // A case in this process would spend the time of another that is waiting.
  const workers = command !== undefined || via === 'command' ? availableParallelism() : 1;
  await Promise.all(Array.from({ length: workers }, work));
  return rows;
}

/** The laws come from a plugin's rules, so they have nothing to say about a command. */
async function runLaws(suite: Suite, flags: Flags): Promise<Row[]> {
  if (flags.command !== undefined || flags.via === 'command') return [];
  return (await tryLawsOf(suite))
    .filter(({ name }) => isChosen({ name, topic: LAWS_TOPIC, tier: 'variables' }, flags))
    .map(({ name, status, reason }) => ({
      suite: suite.name,
      topic: LAWS_TOPIC,
      name,
      status,
      reason,
      seconds: 0,
    }));
}

function writeReport(file: string, text: string): void {
  try {
    writeFileSync(file, text);
  } catch (cause) {
    throw new LvalueError('file', `cannot write '${file}': ${(cause as Error).message}`, { cause });
  }
}

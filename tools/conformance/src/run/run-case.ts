import type { Dialect } from '@lvalue/core';
import type { Case, Suite } from '../cases/case.js';
import { outsideRunner, ownCommandRunner } from './commands.js';
import { inFolder } from './folder.js';
import { findCommand, importDialect } from './installed.js';
import { judge } from './judge.js';
import { libraryRunner, needsCommand } from './library.js';
import type { Observation, Runner } from './observation.js';

const DEFAULT_TIMEOUT = 10_000;

/** What runs the cases. By default it is the package that the suite names. */
export interface Implementation {
  readonly dialect?: Dialect;
  /** The script of the dialect's own command, for cases that need a process. */
  readonly bin?: string;
  /** With `command`, every case goes through the dialect's own command. */
  readonly via?: 'library' | 'command';
  /** Another implementation, in place of all the above: a command line with `{}` for the script. */
  readonly command?: string;
  /** The time limit for one case, in milliseconds. */
  readonly timeout?: number;
}

export interface Outcome {
  readonly status: 'passed' | 'failed' | 'skipped';
  /** What went wrong, or why it was skipped. Empty where it passed. */
  readonly reason: string;
}

/** Runs one case in a new temporary folder. It rejects only if the implementation cannot be started at all. */
export async function runCase(
  testCase: Case,
  suite: Suite,
  implementation: Implementation = {},
): Promise<Outcome> {
  const runner = await chooseRunner(testCase, suite, implementation);
  return outcomeOf(testCase, suite, await observeCase(testCase, suite, runner, implementation.timeout));
}

export async function observeCase(
  testCase: Case,
  suite: Suite,
  runner: Runner,
  milliseconds = DEFAULT_TIMEOUT,
): Promise<Observation> {
  const files = { ...testCase.files, [suite.script]: testCase.source };
  return inFolder(files, (folder) => runner(testCase, suite, { folder, milliseconds }));
}

export function outcomeOf(testCase: Case, suite: Suite, seen: Observation): Outcome {
  if ('skipped' in seen) return { status: 'skipped', reason: seen.skipped };
  const faults = 'fault' in seen ? [seen.fault] : judge(testCase, suite, seen);
  return { status: faults.length > 0 ? 'failed' : 'passed', reason: faults.join('\n') };
}

async function chooseRunner(testCase: Case, suite: Suite, implementation: Implementation): Promise<Runner> {
  const { dialect, bin, via, command } = implementation;
  if (command !== undefined) return outsideRunner(command);
  const need =
    via === 'command' || (bin && !dialect)
      ? 'it was asked for'
      : needsCommand(testCase, dialect ? { ...suite, variants: {} } : suite);
  if (!need) return libraryRunner(dialect ?? (await importDialect(suite, testCase.flags[0])));
  // The package's command says nothing about a dialect that was given in the package's place.
  const script = bin ?? (dialect ? undefined : findCommand(suite));
  if (script) return ownCommandRunner(script);
  return async () => ({ skipped: `the dialect's command is not known, and ${need}` });
}

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Dialect } from '@lvalue/core';
import type { Case, Suite } from '../cases/case.js';
import { outsideRunner, ownCommandRunner } from './commands.js';
import { findCommand, importDialect } from './installed.js';
import { judge } from './judge.js';
import { libraryRunner, needsCommand } from './library.js';
import type { Runner } from './observation.js';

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
  const folder = mkdtempSync(join(tmpdir(), 'lvalue-case-'));
  try {
    for (const [name, content] of Object.entries({ ...testCase.files, [suite.script]: testCase.source })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    const seen = await runner(testCase, suite, {
      folder,
      milliseconds: implementation.timeout ?? DEFAULT_TIMEOUT,
    });
    if ('skipped' in seen) return { status: 'skipped', reason: seen.skipped };
    const faults = 'fault' in seen ? [seen.fault] : judge(testCase, suite, seen);
    return { status: faults.length > 0 ? 'failed' : 'passed', reason: faults.join('\n') };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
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

import { LvalueError } from '@lvalue/core';
import { describe, test, type TestContext } from 'vitest';
import type { Suite } from './cases/case.js';
import { loadSuite } from './cases/load.js';
import type { Spelling } from './laws/index.js';
import { describeCase } from './report/case.js';
import { LAWS_TOPIC, tryLaws, tryLawsOf } from './run/laws.js';
import { runCase, type Implementation, type Outcome } from './run/run-case.js';

export interface Conformance extends Implementation {
  /** A language whose cases come with this package, or a folder or file of cases. */
  readonly cases?: string | URL;
  /** For the shared laws, in place of the suite's own. */
  readonly spelling?: Spelling;
}

/** Defines a vitest test for each case, and for each trial of a shared law. */
export function testConformance({ cases, spelling: given, ...implementation }: Conformance): void {
  const { dialect, command } = implementation;
  const suite = cases === undefined ? undefined : loadSuite(cases);
  if (!suite && !(dialect && given)) {
    throw new LvalueError('usage', "give 'cases', or a 'dialect' and its 'spelling'");
  }
  if (suite) defineCases(suite, implementation);
  const spelling = given ?? suite?.spelling;
  if (!spelling || command !== undefined) return;
  describe(`${(dialect ?? suite)?.name}: ${LAWS_TOPIC}`, async () => {
    const trials = dialect ? tryLaws(dialect, spelling) : await tryLawsOf({ ...(suite as Suite), spelling });
    // A law about what the language lacks is not a test that waits to be run.
    for (const trial of trials.filter(({ status }) => status !== 'skipped')) {
      test(trial.name, (context) => conclude(trial, context));
    }
  });
}

function defineCases(suite: Suite, implementation: Implementation): void {
  for (const topic of new Set(suite.cases.map((testCase) => testCase.topic))) {
    describe(`${suite.name}: ${topic}`, () => {
      for (const testCase of suite.cases.filter((each) => each.topic === topic)) {
        // A case has a time limit of its own, which also ends its process.
        test(testCase.name, { timeout: 0 }, async (context) => {
          conclude(
            await runCase(testCase, suite, implementation),
            context,
            `\n${describeCase(testCase)}\nin ${testCase.place}`,
          );
        });
      }
    });
  }
}

function conclude({ status, reason }: Outcome, context: TestContext, where = ''): void {
  if (status === 'skipped') context.skip(reason);
  if (status === 'failed') throw new Error(reason + where);
}

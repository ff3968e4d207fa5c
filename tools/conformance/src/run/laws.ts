import type { Dialect } from '@lvalue/core';
import type { Suite } from '../cases/case.js';
import { checkLaws, type Spelling, type Trial } from '../laws/index.js';
import { bundledSpelling } from '../laws/spellings.js';
import { importDialect } from './installed.js';

export const LAWS_TOPIC = 'shared-laws';

export interface NamedTrial extends Trial {
  readonly name: string;
}

export function tryLaws(dialect: Dialect, spelling: Spelling, flag?: string): NamedTrial[] {
  return checkLaws(dialect, spelling).map((trial) => {
    const name = [trial.law, trial.variant && `(${trial.variant})`, flag].filter(Boolean).join(' ');
    return { ...trial, name };
  });
}

/** The laws, for each dialect of a suite's package whose spelling is known. */
export async function tryLawsOf(suite: Suite): Promise<NamedTrial[]> {
  const trials = suite.spelling ? tryLaws(await importDialect(suite), suite.spelling) : [];
  for (const [flag, name] of suite.spelling ? Object.entries(suite.variants) : []) {
    const spelling = bundledSpelling(name);
    if (spelling) trials.push(...tryLaws(await importDialect(suite, flag), spelling, flag));
  }
  return trials;
}

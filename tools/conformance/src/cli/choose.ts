// What the flags ask for: which cases, by which implementations.
import { resolve } from 'node:path';
import type { Case, Suite } from '../cases/case.js';
import { fullName } from '../cases/case.js';
import { readSuite, suiteNames } from '../cases/load.js';
import { checkDifferences, loadProfile, type Profile } from '../profiles/profile.js';
import { isInstalled } from '../run/installed.js';
import { LAWS_TOPIC } from '../run/laws.js';
import { checkChoice, OWN_PROFILE, usageError, type Flags } from './flags.js';

/** One suite, for one implementation. */
export interface Job {
  readonly suite: Suite;
  readonly profile?: Profile;
  /** The words of a command that ask for this job alone. */
  readonly words: readonly string[];
}

export function chooseJobs(flags: Flags): Job[] {
  const { dialect: names = [], paths, profile: asked = [OWN_PROFILE] } = flags;
  for (const name of names) checkChoice('dialect', name, suiteNames());
  const profiles = new Map(asked.map((name) => [name, name === OWN_PROFILE ? undefined : loadProfile(name)]));
  const given = [...names, ...paths];
  const places = given.length > 0 ? given : suitesOf([...profiles.values()]);
  const jobs = places.flatMap((place) => {
    const suite = withPackage(readSuite(place, flags.record ?? false), flags);
    const where = suiteNames().includes(place) ? ['--dialect', place] : [place];
    return [...profiles].flatMap(([name, profile]): Job[] => {
      if (given.length === 0 && profile && profile.suite !== place) return [];
      if (profile?.suite === place) checkDifferences(profile, suite);
      return [
        { suite, profile, words: [...where, ...(profile ? ['--profile', name] : []), ...settings(flags)] },
      ];
    });
  });
  const topics = new Set(jobs.flatMap(({ suite }) => suite.cases.map(({ topic }) => topic)));
  for (const topic of flags.topic ?? []) checkChoice('topic', topic, [...topics, LAWS_TOPIC]);
  return jobs;
}

export function isChosen(each: Pick<Case, 'name' | 'topic'> & Partial<Case>, flags: Flags): boolean {
  return (
    each.name.includes(flags.case ?? '') &&
    (flags.only ?? fullName(each)) === fullName(each) &&
    (flags.topic?.includes(each.topic) ?? true) &&
    (flags.tier ?? each.tier) === each.tier &&
    (flags.basis ?? each.basis) === each.basis
  );
}

function withPackage(suite: Suite, { package: given }: Flags): Suite {
  return { ...suite, package: given?.startsWith('.') ? resolve(given) : (given ?? suite.package) };
}

function settings(flags: Flags): string[] {
  return (['command', 'package', 'via', 'timeout'] as const).flatMap((flag) => {
    const value = flags[flag];
    return value === undefined ? [] : [`--${flag}`, value];
  });
}

function suitesOf(profiles: readonly (Profile | undefined)[]): string[] {
  const places = profiles.flatMap((profile) => {
    if (!profile || profile.suite !== undefined) return profile?.suite ?? [];
    throw usageError(`which cases should ${profile.name} run?`, "give a folder, or a 'suite' in its profile");
  });
  return places.length > 0 ? [...new Set(places)] : installedSuites();
}

function installedSuites(): string[] {
  const suites = suiteNames().map((name) => readSuite(name, false));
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
  return installed.map(({ name }) => name);
}

// The file that says how another implementation is called, and where it is known to differ.
import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { LvalueError, nearest } from '@lvalue/core';
import { fullName, type Suite } from '../cases/case.js';
import { locateFile, readText, suiteNames } from '../cases/load.js';
import { open } from '../cases/read.js';
import * as shape from '../cases/shape.js';

interface Difference {
  readonly reason: string;
  /** Each as `topic/name`. */
  readonly cases: readonly string[];
}

export interface Profile {
  readonly name: string;
  /** The suite that it is for: one of the five languages, or a folder. */
  readonly suite?: string;
  /** A command line with `{}` for the script. */
  readonly command: string;
  /** A command line that prints its version. */
  readonly versionCommand?: string;
  /** For an implementation that cannot tell its own. */
  readonly version?: string;
  /** Where its error messages go. */
  readonly errors?: 'stderr' | 'stdout';
  /** Its error messages may come with a JavaScript stack trace. */
  readonly stackTraces?: boolean;
  /** The words that it takes in place of a case's flag. */
  readonly flags?: Readonly<Record<string, readonly string[]>>;
  /** A case without this flag is in another language, unless a reference recorded it. */
  readonly variant?: string;
  readonly environment?: Readonly<Record<string, string>>;
  readonly differences?: readonly Difference[];
}

const words = shape.listOf(shape.text);

const profileFile = shape.fields<Profile & { format: number }>(
  {
    format: shape.oneOf(1),
    name: shape.text,
    suite: shape.text,
    command: shape.text,
    versionCommand: shape.text,
    version: shape.text,
    errors: shape.oneOf('stderr', 'stdout'),
    stackTraces: shape.yesOrNo,
    flags: shape.mapOf(words),
    variant: shape.text,
    environment: shape.mapOf(shape.text),
    differences: shape.listOf(
      shape.fields<Difference>({ reason: shape.text, cases: words }, ['reason', 'cases']),
    ),
  },
  ['command'],
);

/** One that comes with this package, by its name, or a file. */
export function loadProfile(where: string): Profile {
  const file = locateFile(where, 'profile');
  const reading = open(readText(file), file);
  const profile = profileFile(reading.document.contents, basename(file), reading);
  reading.finish();
  const { name = basename(file, extname(file)), suite } = profile;
  const isFolder = suite !== undefined && !suiteNames().includes(suite) && !isAbsolute(suite);
  return { ...profile, name, suite: isFolder ? join(dirname(file), suite) : suite };
}

/** Why the implementation differs on a case, if it is known to. */
export function knownDifference({ differences }: Profile, name: string): string | undefined {
  return differences?.find(({ cases }) => cases.includes(name))?.reason;
}

/** A misspelt name would excuse nothing, and say nothing. */
export function checkDifferences({ name, differences = [] }: Profile, suite: Suite): void {
  const known = suite.cases.map(fullName);
  const stray = differences.flatMap(({ cases }) => cases).find((each) => !known.includes(each));
  if (stray === undefined) return;
  const similar = nearest(stray, known);
  throw new LvalueError(
    'case-format',
    `the profile of ${name} lists '${stray}', which is no case of ${suite.name}`,
    {
      hint: similar ? `did you mean '${similar}'?` : "name a case as 'topic/name'",
    },
  );
}

// Calls an implementation as its profile says.
import { tmpdir } from 'node:os';
import { LvalueError } from '@lvalue/core';
import type { Case, Suite } from '../cases/case.js';
import { runChild } from '../run/child.js';
import { outsideRunner, splitWords } from '../run/commands.js';
import { RAW_STACK } from '../run/judge.js';
import type { Ended, Runner } from '../run/observation.js';
import type { Profile } from './profile.js';

const VERSION = /\d+(?:\.\d+)+(?: \d{8})?/;

export function profileRunner(profile: Profile): Runner {
  const { command, variant, flags: translations = {}, environment } = profile;
  const runner = outsideRunner(command);
  return async (testCase, suite, setting) => {
    if (variant && !testCase.flags.includes(variant) && testCase.basis !== 'reference') {
      return { skipped: `it is not for ${variant}, and no reference recorded it` };
    }
    const flags = testCase.flags.flatMap((flag) =>
      Object.hasOwn(translations, flag) ? translations[flag] : flag,
    );
    const seen = await runner(
      { ...testCase, flags, environment: { ...environment, ...testCase.environment } },
      suite,
      setting,
    );
    return 'status' in seen ? withPlainErrors(seen, profile, testCase, suite) : seen;
  };
}

/** The run as it would be if its error had gone to standard error, without a trace. */
function withPlainErrors(
  seen: Ended,
  { errors, stackTraces }: Profile,
  testCase: Case,
  { statuses }: Suite,
): Ended {
  if (statuses.includes(seen.status)) return seen;
  // Nothing marks where the output ends and the message starts, so the message is what follows the expected output.
  const isMixed = errors === 'stdout' && (testCase.error !== undefined || testCase.status === undefined);
  const end = isMixed
    ? Buffer.from(testCase.error ? (testCase.output ?? '') : '').length
    : seen.output.length;
  const message = seen.output.subarray(end).toString() + seen.errorOutput;
  const errorOutput = stackTraces ? message.replace(new RegExp(RAW_STACK, 'gm'), '') : message;
  return { ...seen, output: seen.output.subarray(0, end), errorOutput };
}

/** The version that the implementation gives, or else the one that its profile states. */
export async function versionOf({
  versionCommand,
  version,
  environment = {},
}: Profile): Promise<string | undefined> {
  if (versionCommand === undefined) return version;
  const seen = await runChild(
    splitWords(versionCommand),
    { environment, input: '' },
    { folder: tmpdir(), milliseconds: 10_000 },
  );
  const found = 'status' in seen ? VERSION.exec(`${seen.output}\n${seen.errorOutput}`) : null;
  if (!found) throw new LvalueError('process', `'${versionCommand}' printed no version`);
  return found[0];
}

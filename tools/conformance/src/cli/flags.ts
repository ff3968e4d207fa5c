import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { LvalueError } from '@lvalue/core';
import { BASES, TIERS } from '../cases/case.js';
import { suggest } from '../cases/shape.js';

/** In place of a profile: each suite's own package. */
export const OWN_PROFILE = 'lvalue';

export const HELP = `Usage: lvalue-conformance [FLAG...] [FOLDER-OR-FILE...]

Runs conformance cases and the shared laws. With no arguments: all five languages, as installed.

  --dialect NAME     the cases that come with this package for one language; may be repeated
  --profile NAME     score gawk, mawk, go-langur, sai, lvalue or a profile's file; may be repeated
  --command LINE     score a command that needs no profile, such as 'myawk -f {}'
  --record           write the results of the one --profile into the cases
  --package NAME     run the dialect that this package or ./module exports
  --via command      run every case through the dialect's command, not its library
  --topic NAME       only this topic; may be repeated
  --tier NAME        only ${TIERS.join(', ')}
  --basis NAME       only ${BASES.join(', ')}
  --case TEXT        only cases whose name contains this
  --only TOPIC/NAME  only this case
  --timeout MS       the time limit for one case (10000)
  --junit FILE       also write a report as JUnit XML
  --html FILE        also write a page of cases by implementations
  --brief            print the counts only
  --generate NAME    try random programs on python, javascript, lua, bash or an interpreter's file
  --rules MODULE     with --generate: score the rules that it exports, in place of the preset
  --programs N       with --generate: how many (1000)
  --seed N           with --generate: which ones (1)
  -h, --help         print this help
  --version          print the version

Status: 0 if all passed, 1 if one failed, 2 if nothing could be run.
`;

const OPTIONS = {
  dialect: { type: 'string', multiple: true },
  profile: { type: 'string', multiple: true },
  record: { type: 'boolean' },
  only: { type: 'string' },
  html: { type: 'string' },
  command: { type: 'string' },
  package: { type: 'string' },
  via: { type: 'string' },
  topic: { type: 'string', multiple: true },
  tier: { type: 'string' },
  basis: { type: 'string' },
  case: { type: 'string' },
  timeout: { type: 'string' },
  junit: { type: 'string' },
  brief: { type: 'boolean' },
  generate: { type: 'string', multiple: true },
  rules: { type: 'string' },
  programs: { type: 'string' },
  seed: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

type Values = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];
export type Flags = Values & { readonly paths: readonly string[] };

export function usageError(message: string, hint?: string): LvalueError {
  return new LvalueError('usage', message, { hint });
}

export function readFlags(args: string[]): Flags {
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'option') checkFlag(token.name, token.rawName, token.value);
  }
  const flags = { ...(values as Values), paths: positionals };
  checkChoice('via', flags.via, ['library', 'command']);
  checkChoice('tier', flags.tier, TIERS);
  checkChoice('basis', flags.basis, BASES);
  if (flags.timeout !== undefined && !/^[1-9]\d*$/.test(flags.timeout)) {
    throw usageError(`--timeout needs a whole number of milliseconds, not '${flags.timeout}'`);
  }
  if (flags.command !== undefined && (flags.package ?? flags.via) !== undefined) {
    throw usageError('--command goes with neither --package nor --via');
  }
  if (flags.profile && (flags.command ?? flags.package ?? flags.via) !== undefined) {
    throw usageError('--profile goes with none of --command, --package and --via');
  }
  if (flags.record) checkRecording(flags);
  checkGenerating(flags);
  if ((flags.command ?? flags.package) !== undefined && !flags.dialect && positionals.length === 0) {
    throw usageError('which cases should it run?', 'give --dialect NAME, or a folder of cases');
  }
  return flags;
}

function checkGenerating({ paths, generate, help: _, version: __, ...others }: Flags): void {
  const isOwn = (flag: string): boolean => ['rules', 'programs', 'seed'].includes(flag);
  const stray = Object.keys(others).find((flag) => isOwn(flag) !== (generate !== undefined));
  if (stray) throw usageError(`--${stray} ${generate ? 'does not go with' : 'needs'} --generate`);
  if (generate && paths.length > 0) throw usageError(`--generate runs no cases, such as '${paths[0]}'`);
}

function checkRecording({ profile, dialect, paths, html, junit }: Flags): void {
  if (profile?.length !== 1 || profile[0] === OWN_PROFILE)
    throw usageError('--record needs one --profile, of a reference');
  if (!dialect && paths.length === 0)
    throw usageError('which cases should it record?', 'give their folder or file');
  if ((html ?? junit) !== undefined) throw usageError('--record goes with neither --html nor --junit');
}

function checkFlag(name: string, written: string, value: string | undefined): void {
  if (!Object.hasOwn(OPTIONS, name)) {
    const known = Object.keys(OPTIONS).map((each) => `--${each}`);
    throw usageError(`unknown flag '${written}'`, suggest(written, known));
  }
  const takesValue = OPTIONS[name as keyof typeof OPTIONS].type === 'string';
  if (takesValue !== (value !== undefined))
    throw usageError(`${written} ${takesValue ? 'needs a' : 'takes no'} value`);
}

export function checkChoice(flag: string, value: string | undefined, known: readonly string[]): void {
  if (value !== undefined && !known.includes(value)) {
    throw usageError(`--${flag} cannot be '${value}'`, suggest(value, known));
  }
}

export function timeoutOf({ timeout }: Flags): number | undefined {
  return timeout === undefined ? undefined : Number(timeout);
}

export function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

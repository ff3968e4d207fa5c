import { parseArgs } from 'node:util';
import { LvalueError } from '@lvalue/core';
import { BASES, TIERS } from '../cases/case.js';
import { suggest } from '../cases/shape.js';

export const HELP = `Usage: lvalue-conformance [FLAG...] [FOLDER-OR-FILE...]

Runs conformance cases and the shared laws. With no arguments: all five languages, as installed.

  --dialect NAME     the cases that come with this package for one language; may be repeated
  --command LINE     score another implementation, such as 'gawk -f {}'
  --package NAME     run the dialect that this package or ./module exports
  --via command      run every case through the dialect's command, not its library
  --topic NAME       only this topic; may be repeated
  --tier NAME        only ${TIERS.join(', ')}
  --basis NAME       only ${BASES.join(', ')}
  --case TEXT        only cases whose name contains this
  --timeout MS       the time limit for one case (10000)
  --junit FILE       also write a report as JUnit XML
  --brief            print the counts only
  -h, --help         print this help
  --version          print the version

Status: 0 if all passed, 1 if one failed, 2 if nothing could be run.
`;

const OPTIONS = {
  dialect: { type: 'string', multiple: true },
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
  if ((flags.command ?? flags.package) !== undefined && !flags.dialect && positionals.length === 0) {
    throw usageError('which cases should it run?', 'give --dialect NAME, or a folder of cases');
  }
  return flags;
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

// From a command line to the dialect, the source and the options of one run.
import type { Dialect } from '../../dialect/dialect.js';
import type { RunOptions } from '../../dialect/options.js';
import type { Host } from '../../model/host.js';
import { limitsFrom, type Limits } from '../../base/limits.js';
import { setOwn } from '../../model/walk.js';
import { namedFiles } from '../files.js';
import { trustingHost } from '../host.js';
import { AllProcesses } from '../processes/grant.js';
import type { Command, Invocation } from './command.js';
import { usageError, type Arguments } from './flags.js';
import type { Script } from './script.js';
import { readState } from './state.js';
import type { Streams } from './streams.js';

const SANDBOX_LIMITS: Partial<Limits> = { steps: 100_000_000, milliseconds: 10_000, output: 100_000_000 };

export interface Job {
  readonly dialect: Dialect;
  readonly source: string;
  readonly options: RunOptions;
  readonly invocation: Invocation;
  readonly deep: boolean;
  readonly repeatable: boolean;
  readonly warnings: readonly string[];
}

export function makeJob(
  command: Command,
  given: Arguments,
  script: Script,
  streams: Streams,
  interactive: boolean,
  narrow: (host: Host) => Host = (host) => host,
): Job {
  const { flags } = given;
  const sandboxed = flags.has('sandbox');
  const host = narrow({
    ...streams.host(!command.waits && !interactive),
    ...(sandboxed ? {} : grants(streams)),
  });
  const invocation: Invocation = {
    source: script.text,
    operands: script.operands,
    host,
    interactive,
    values: (flag) => flags.get(flag) ?? [],
    has: (flag) => flags.has(flag),
    isTerminal: (stream) => streams.isTerminal(stream),
  };
  const {
    dialect = command.dialect,
    source = script.text,
    options = {},
    readable,
    deep = false,
    repeatable = false,
    warnings = [],
  } = command.prepare?.(invocation) ?? {};
  const files = sandboxed && readable ? { files: namedFiles(readable) } : {};
  const state = invocation.values('state').at(-1);
  if (state !== undefined && interactive)
    throw usageError('--state does not go with the prompt', 'use :load and :save');
  const merged: RunOptions = {
    file: script.file,
    args: script.operands,
    input: streams.input(),
    ...(state !== undefined && { scope: readState(dialect, state) }),
    lossy: readLossy(invocation),
    ...options,
    host: { ...host, ...options.host, ...files },
    limits: { ...options.limits, ...readLimits(invocation) },
    variables: { ...readVariables(command, invocation), ...options.variables },
  };
  return { dialect, source, options: merged, invocation, deep, repeatable, warnings };
}

function grants({ output }: Streams): Host {
  const processes = new AllProcesses();
  // A process writes to the same streams, and must come after what the program has written.
  const flushed = <Request>(request: Request): Request => {
    output.flush();
    return request;
  };
  return {
    ...trustingHost(),
    processes: {
      run: (request) => processes.run(flushed(request)),
      start: (request) => processes.start(flushed(request)),
    },
  };
}

function readLimits(invocation: Invocation): Partial<Limits> {
  const limits: Record<string, number> = invocation.has('sandbox') ? { ...SANDBOX_LIMITS } : {};
  for (const text of invocation.values('max-steps')) limits.steps = readCount('--max-steps', text);
  for (const text of invocation.values('timeout')) limits.milliseconds = readCount('--timeout', text);
  for (const pair of invocation.values('limit')) {
    const [name, text] = splitPair('--limit', pair);
    setOwn(limits, name, readCount(`--limit ${name}`, text));
  }
  limitsFrom(limits);
  return limits;
}

function readLossy(invocation: Invocation): RunOptions['lossy'] {
  const mode = invocation.values('lossy').at(-1);
  if (mode === undefined || mode === 'warn' || mode === 'error') return mode;
  throw usageError(`--lossy needs warn or error, not '${mode}'`);
}

function readCount(flag: string, text: string): number {
  if (/^\d+(?:e\d+)?$/.test(text)) return Number(text);
  throw usageError(`${flag} needs a whole number, not '${text}'`);
}

function readVariables(command: Command, invocation: Invocation): Record<string, unknown> {
  const variables: Record<string, unknown> = {};
  for (const pair of invocation.values('var')) {
    const [name, text] = splitPair('--var', pair);
    setOwn(variables, name, command.readVariable ? command.readVariable(text) : jsonOrText(text));
  }
  return variables;
}

function jsonOrText(text: string): unknown {
  // More digits than a JavaScript number holds would be rounded.
  if (/^-?[1-9]\d{15,}$/.test(text) && !Number.isSafeInteger(Number(text))) return BigInt(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function splitPair(flag: string, pair: string): [name: string, value: string] {
  const equals = pair.indexOf('=');
  if (equals <= 0) throw usageError(`${flag} needs NAME=VALUE, not '${pair}'`);
  return [pair.slice(0, equals), pair.slice(equals + 1)];
}

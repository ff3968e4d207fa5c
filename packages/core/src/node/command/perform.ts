// Checks or runs one job.
import type { Diagnostic } from '../../base/error.js';
import { findSlips } from '../../base/slips.js';
import { Source } from '../../base/source.js';
import { DRIVER, type CompileOptions, type DrivenOptions, type Result } from '../../dialect/options.js';
import type { Scope } from '../../scope/scope.js';
import type { Tracer } from '../../scope/tracer.js';
import { tellCauses } from '../../trace/causes/explain.js';
import { Observer, type Listener } from '../../trace/observer.js';
import type { Step } from '../../trace/steps.js';
import { Stories, tellStory } from '../../trace/stories.js';
import { describeStep } from '../../trace/wording.js';
import type { Command, Invocation } from './command.js';
import type { Job } from './job.js';
import { toJson } from './json.js';
import { placeInPart } from './script.js';
import { writeState } from './state.js';
import type { Streams } from './streams.js';

export function checkOptionsOf({ options, invocation }: Job): CompileOptions {
  return {
    ...options,
    variables: Object.keys(options.variables ?? {}),
    functions: invocation.values('function'),
  };
}

function diagnosticsOf(job: Job): Diagnostic[] {
  return job.dialect.check(job.source, checkOptionsOf(job));
}

export function check(job: Job, streams: Streams): number {
  const diagnostics = diagnosticsOf(job);
  if (job.invocation.has('json'))
    streams.output.write(JSON.stringify(diagnostics.map((one) => placeInPart(streams.script, one))) + '\n');
  else streams.writeDiagnostics(diagnostics);
  return diagnostics.some(({ severity }) => severity === 'error') ? 2 : 0;
}

export async function perform(command: Command, job: Job, streams: Streams): Promise<number> {
  const { dialect, source, invocation } = job;
  const asked = invocation.values('why');
  const stories = new Stories(dialect.plugin, asked);
  const tracer = tracerFor(invocation, asked.length > 0 ? [stories] : [], streams);
  const until = command.waits ? eventLoopEmptied() : undefined;
  const started = (): void => warnBeforeRun(job, streams);
  const options: DrivenOptions = {
    ...job.options,
    [DRIVER]: { tracer, until, started, receive: () => undefined },
  };
  let status: number;
  try {
    const result = command.waits ? await dialect.runAsync(source, options) : dialect.run(source, options);
    status = command.report?.(result, invocation) ?? result.status;
    if (invocation.has('vars')) printVariables(result, streams);
    if (invocation.has('state') && status === 0) saveState(result, invocation, streams);
  } catch (error) {
    status = streams.fail(error);
  }
  const { ledger } = stories;
  if (!ledger) return status;
  for (const name of asked)
    streams.writeError(tellStory(dialect.plugin, name, [stories]) + tellCauses(ledger, name));
  return status;
}

/** Of likely slips, and of those of a check's warnings that the command has asked for. */
export function warnBeforeRun(job: Job, streams: Streams): void {
  warnOfSlips(job, streams);
  if (job.warnings.length === 0) return;
  streams.writeDiagnostics(diagnosticsOf(job).filter(({ code }) => job.warnings.includes(code)));
}

export function warnOfSlips({ dialect, source, options }: Job, streams: Streams, scope?: Scope): void {
  const isGiven = (name: string): boolean =>
    Object.hasOwn(options.variables ?? {}, name) || scope?.has(name) === true;
  const slips = findSlips(dialect.plugin.habits, new Source(source, options.file ?? ''), isGiven);
  if (slips.length > 0) streams.writeDiagnostics(slips);
}

export function tracerFor(
  invocation: Invocation,
  listeners: readonly Listener[],
  streams: Streams,
): Tracer | undefined {
  const print = (step: Step): void => streams.writeError(`${describeStep(step)}\n`);
  const all = invocation.has('trace') ? [...listeners, { wrote: print, moved: print }] : listeners;
  return all.length > 0 ? new Observer(all) : undefined;
}

function saveState({ scope }: Result, invocation: Invocation, streams: Streams): void {
  const path = invocation.values('state').at(-1) as string;
  // A run whose output cannot be written has not succeeded.
  streams.output.flush();
  const skipped: string[] = [];
  writeState(scope, path, (name) => skipped.push(name));
  if (skipped.length === 0) return;
  // What is not listed is the program's own code, which its next run defines again.
  const listed = scope.frames.flatMap(({ variables }) => variables.filter((one) => one.listed));
  const names = skipped.filter((name) => listed.some((one) => one.name === name));
  if (names.length > 0)
    streams.writeError(`note: ${path} leaves out what holds a live value: ${names.join(', ')}\n`);
}

function printVariables({ scope }: Result, streams: Streams): void {
  streams.endLine();
  streams.output.write(`${toJson(scope.toObject())}\n`);
}

/** Rejects with what a callback of the program throws and nothing catches. */
function eventLoopEmptied(): Promise<void> {
  return new Promise((resolve, reject) => {
    process.once('beforeExit', () => resolve());
    process.on('uncaughtException', reject);
    process.on('unhandledRejection', reject);
  });
}

// Checks or runs one job.
import { DRIVER, type Driver, type DrivenOptions, type Result } from '../../dialect/options.js';
import { formatDiagnostic } from '../../errors/format.js';
import type { Command } from './command.js';
import type { Job } from './job.js';
import { toJson } from './json.js';
import type { Streams } from './streams.js';

export function check({ dialect, source, options, invocation }: Job, streams: Streams): number {
  const diagnostics = dialect.check(source, { ...options, variables: Object.keys(options.variables ?? {}) });
  if (invocation.has('json')) streams.output.write(JSON.stringify(diagnostics) + '\n');
  else
    streams.writeError(
      diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, streams.colour)).join(''),
    );
  return diagnostics.some(({ severity }) => severity === 'error') ? 2 : 0;
}

export async function perform(command: Command, job: Job, streams: Streams): Promise<number> {
  const { dialect, source, invocation } = job;
  const driver: Driver = { until: command.waits ? eventLoopEmptied() : undefined, receive: () => undefined };
  const options: DrivenOptions = { ...job.options, [DRIVER]: driver };
  try {
    const result = command.waits ? await dialect.runAsync(source, options) : dialect.run(source, options);
    const status = command.report?.(result, invocation) ?? result.status;
    if (invocation.has('vars')) printVariables(result, streams);
    return status;
  } catch (error) {
    return streams.fail(error);
  }
}

function printVariables({ scope }: Result, { output }: Streams): void {
  output.flush();
  output.write(`${output.endsLine ? '' : '\n'}${toJson(scope.toObject())}\n`);
}

/** Rejects with what a callback of the program throws and nothing catches. */
function eventLoopEmptied(): Promise<void> {
  return new Promise((resolve, reject) => {
    process.once('beforeExit', () => resolve());
    process.on('uncaughtException', reject);
    process.on('unhandledRejection', reject);
  });
}

import { commandWords } from '../raw-bytes.js';
import type { Command } from './command.js';
import { helpText, readArguments, usageError, type Arguments } from './flags.js';
import { makeJob } from './job.js';
import { check, checkOptionsOf, perform, warnBeforeRun } from './perform.js';
import { findScript, type Script } from './script.js';
import { Streams } from './streams.js';
import { tryHere } from './trial.js';
import { handedOver, requireBoundedHeap, runInThread } from './thread.js';

/** Makes this process the dialect's command. Call it from the script that Node is started with. */
export function runCommand<Options extends object, Extras extends object>(
  command: Command<Options, Extras>,
): void {
  const handover = handedOver();
  const streams = new Streams(command.dialect.name, handover?.memory);
  void main(command as unknown as Command, streams, handover?.script)
    .then((status) => {
      streams.output.flush();
      return streams.isOutputClosed ? (command.closedOutputStatus ?? status) : status;
    })
    .catch((error: unknown) => streams.fail(error))
    // What a failed program left on the event loop must not keep the process alive.
    .then((status) => process.exit(status || process.exitCode));
}

async function main(command: Command, streams: Streams, handed: Script | undefined): Promise<number> {
  const given = readArguments(command, commandWords());
  const { flags } = given;
  if (flags.has('help') || flags.has('version')) {
    streams.output.write(
      flags.has('help') ? helpText(command) : `${command.dialect.name} ${command.version}\n`,
    );
    return 0;
  }
  if (flags.has('json') && !flags.has('check') && !command.flags?.json)
    throw usageError('--json goes with --check');
  if (flags.has('function') && !flags.has('check') && !flags.has('lsp'))
    throw usageError('--function goes with --check or --lsp');
  if (flags.has('lsp')) return serveEditor(command, given, streams);
  const script = handed ?? findScript(command, given) ?? scriptFromInput(command, given, streams);
  if (!script || flags.has('repl')) {
    const { runPrompt } = await import('../prompt/prompt.js');
    return runPrompt(command, given, script, streams);
  }
  streams.script = script;
  const job = makeJob(command, given, script, streams, false);
  if (flags.has('check')) return check(job, streams);
  const status =
    job.deep && job.repeatable && !handed && !command.report && !command.waits
      ? tryHere(job, () => warnBeforeRun(job, streams))
      : undefined;
  if (status !== undefined) return status;
  if (!handed && (flags.has('sandbox') || job.deep)) return runInThread(job, script);
  if (flags.has('sandbox')) requireBoundedHeap();
  return perform(command, job, streams);
}

async function serveEditor(command: Command, given: Arguments, streams: Streams): Promise<number> {
  const { serve } = await import('../lsp/server.js');
  const job = makeJob(command, given, { text: '', file: '<editor>', operands: [] }, streams, true);
  const { dialect } = job;
  const words = [...(command.prompt?.words?.() ?? [])];
  return serve({ dialect, version: command.version, check: checkOptionsOf(job), words });
}

function scriptFromInput(command: Command, { flags }: Arguments, streams: Streams): Script | undefined {
  if (flags.has('repl') || streams.isTerminal('input')) return undefined;
  if (command.program === 'text') throw usageError('no program was given', 'see --help');
  return findScript(command, { flags, operands: ['-'] });
}

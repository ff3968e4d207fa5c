// The prompt that every command has.
import type { Command } from '../command/command.js';
import { usageError, type Arguments } from '../command/flags.js';
import type { Script } from '../command/script.js';
import type { Streams } from '../command/streams.js';
import { complete } from './completion.js';
import { directivesFor, obey, type Directives } from './directives.js';
import { isDirective, readEntry } from './entries.js';
import { History } from './history.js';
import { PlainLines } from './lines.js';
import { Session } from './session.js';
import { TerminalLines } from './terminal.js';

/** A `script` runs first, and the prompt starts from its variables. */
export async function runPrompt(
  command: Command,
  given: Arguments,
  script: Script | undefined,
  streams: Streams,
): Promise<number> {
  const pointless = ['check', 'vars', 'why'].find((flag) => given.flags.has(flag));
  if (pointless) throw usageError(`--${pointless} needs a program`);
  const { prompt = {}, dialect, version } = command;
  const session = new Session(command, given, streams);
  const directives = directivesFor(prompt);
  const atTerminal = streams.isTerminal('input');
  if (atTerminal) streams.output.write(`${dialect.name} ${version}. Type :help for help.\n`);
  process.on('uncaughtException', (error) => streams.fail(error));
  if (script) await session.run(script.text, script.file);
  const input = atTerminal
    ? new TerminalLines((line) => complete(prompt, session, directives, line), new History(dialect.name))
    : new PlainLines(streams);
  while (session.status === undefined) {
    streams.output.flush();
    const entry = await readEntry(command, session, input);
    if (entry === undefined) {
      streams.output.write('\n');
      break;
    }
    if (isDirective(entry)) await runDirective(directives, session, entry.trim(), streams);
    else if (entry.trim() !== '') await session.run(entry);
  }
  return session.status ?? 0;
}

async function runDirective(
  directives: Directives,
  session: Session,
  line: string,
  streams: Streams,
): Promise<void> {
  try {
    streams.output.write(await obey(directives, session, line));
  } catch (error) {
    session.report(error);
  }
}

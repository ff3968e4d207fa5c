// The prompt that every command has.
import type { Command } from '../command/command.js';
import { usageError, type Arguments } from '../command/flags.js';
import type { Script } from '../command/script.js';
import type { Streams } from '../command/streams.js';
import { directivesFor, obey, type Directives } from './directives.js';
import { CANCELLED, plainLines, terminalLines, type ReadLine } from './lines.js';
import { Session } from './session.js';

/** A `script` runs first, and the prompt starts from its variables. */
export async function runPrompt(
  command: Command,
  given: Arguments,
  script: Script | undefined,
  streams: Streams,
): Promise<number> {
  const pointless = ['check', 'vars', 'why'].find((flag) => given.flags.has(flag));
  if (pointless) throw usageError(`--${pointless} needs a program`);
  const session = new Session(command, given, streams);
  const directives = directivesFor(command.prompt ?? {});
  const atTerminal = streams.isTerminal('input');
  const readLine = atTerminal
    ? terminalLines((line) => complete(command, session, directives, line))
    : plainLines(streams);
  if (atTerminal) streams.output.write(`${command.dialect.name} ${command.version}. Type :help for help.\n`);
  process.on('uncaughtException', (error) => streams.fail(error));
  if (script) await session.run(script.text, script.file);
  while (session.status === undefined) {
    streams.output.flush();
    const entry = await readEntry(command, session, readLine);
    if (entry === undefined) {
      streams.output.write('\n');
      break;
    }
    if (isDirective(entry)) runDirective(directives, session, entry.trim(), streams);
    else if (entry.trim() !== '') await session.run(entry);
  }
  return session.status ?? 0;
}

function isDirective(line: string): boolean {
  return /^\s*:[a-z]+(?:\s|$)/.test(line);
}

function runDirective(directives: Directives, session: Session, line: string, streams: Streams): void {
  try {
    streams.output.write(obey(directives, session, line));
  } catch (error) {
    streams.fail(error);
  }
}

async function readEntry(
  { prompt = {}, dialect }: Command,
  session: Session,
  readLine: ReadLine,
): Promise<string | undefined> {
  const first = prompt.text?.(session.scope) ?? `${dialect.name}> `;
  const lines: string[] = [];
  for (;;) {
    const line = await readLine(lines.length === 0 ? first : '... '.padStart(first.length));
    if (line === CANCELLED) return '';
    if (line === undefined) return lines.length > 0 ? lines.join('\n') : undefined;
    lines.push(line);
    const entry = lines.join('\n');
    if (entry.trim() === '' || isDirective(entry)) return entry;
    // Two empty lines give up on an entry that cannot be finished, and show its error.
    if (lines.length > 2 && lines.slice(-2).join('').trim() === '') return entry;
    if (!session.isUnfinished(entry) && !(line.trim() !== '' && prompt.continues?.(entry))) return entry;
  }
}

function complete(
  command: Command,
  session: Session,
  directives: Directives,
  line: string,
): [string[], string] {
  if (/^:\w*$/.test(line)) return [[...directives.keys()].filter((name) => name.startsWith(line)), line];
  if (command.prompt?.complete) return command.prompt.complete(line, session.scope);
  const { rules } = session.dialect.plugin;
  const words = [
    ...session.scope.frames.flatMap(({ variables }) => variables.map(({ name }) => name)),
    ...Object.keys(rules.predefined ?? {}),
    ...(command.prompt?.words?.() ?? []),
  ];
  const fold = (word: string): string => (rules.names?.ignoreCase ? word.toLowerCase() : word);
  // A dash may be part of a name, or an operator.
  for (const ending of [/[\p{L}\p{N}_-]*$/u, /[\p{L}\p{N}_]*$/u]) {
    const [start] = ending.exec(line) as RegExpExecArray;
    const found = words.filter((word) => fold(word).startsWith(fold(start)));
    if (found.length > 0) return [[...new Set(found)].sort(), start];
  }
  return [[], ''];
}

// What a program prints to: its own streams, a file or a command.
import { LvalueError, type FileWriter, type Run } from '@lvalue/core';
import { encode, hasRawBytes } from '../values/bytes.js';
import type { Commands } from './commands.js';

export interface Destination {
  write(text: string): void;
  /** Says whether the text has a reader. */
  flush(): boolean;
  /** Gives the status of a command, or 0. */
  close(): number;
}

export const STANDARD_OUTPUT = ['-', '/dev/stdout', '/dev/fd/1'];
export const STANDARD_ERROR = ['/dev/stderr', '/dev/fd/2'];

export function writeOutput(run: Run, text: string): void {
  if (hasRawBytes(text)) run.writeBytes(encode(text));
  else run.write(text);
}

const writable = (text: string): string | Uint8Array => (hasRawBytes(text) ? encode(text) : text);

export function fileToWrite(run: Run, name: string, append: boolean): Destination {
  if (STANDARD_OUTPUT.includes(name)) return standard(run, (text) => writeOutput(run, text));
  if (STANDARD_ERROR.includes(name)) return standard(run, (text) => run.writeError(text));
  const files = run.grant('files', `write '${name}'`);
  if (files.write) return fileDestination(files.write(name, { append }));
  throw new LvalueError('denied', `cannot write '${name}': the host has granted 'files' only for reading`);
}

/** A command such as `head` need not read it all. What it leaves is dropped, up to a bound that ends an endless loop. */
export function pipeTo(run: Run, commands: Commands, command: string): Destination {
  const started = commands.start(command, 'input');
  let dropped = 0;
  return {
    write(text) {
      if (started.write(writable(text)) || (dropped += text.length) <= run.limits.string) return;
      throw new LvalueError('process', `cannot write to '${command}': it has stopped reading (broken pipe)`);
    },
    flush: () => started.flush(),
    close: () => commands.close(started),
  };
}

function standard(run: Run, write: (text: string) => void): Destination {
  const flush = (): true => {
    run.host.flush?.();
    return true;
  };
  return { write, flush, close: () => 0 };
}

function fileDestination(writer: FileWriter): Destination {
  return {
    write: (text) => writer.write(writable(text)),
    flush() {
      writer.flush?.();
      return true;
    },
    close() {
      writer.close();
      return 0;
    },
  };
}

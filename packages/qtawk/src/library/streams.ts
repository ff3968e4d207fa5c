// The files and pipes that a program has open, by name. All of them go through the host.
import { checkSize, LvalueError, type Problem, type Reader, type Run } from '@lvalue/core';
import { Commands, Overdue } from './commands.js';
import { fileToWrite, pipeTo, STANDARD_ERROR, STANDARD_OUTPUT, type Destination } from './destinations.js';
import { RecordReader, type Eventually, type Flaw } from './reader.js';
import type { Settings } from './settings.js';

export interface Source {
  readonly reader: RecordReader;
  /** Gives the status of a command, or 0. */
  close(): number;
}

const STANDARD_INPUT = ['-', '/dev/stdin', '/dev/fd/0'];

/** What it needs of the runtime. */
interface Needs {
  readonly run: Run;
  readonly settings: Settings;
}

export class Streams {
  private readonly sources = new Map<string, Source>();
  private readonly destinations = new Map<string, Destination>();
  private readonly openFiles = new Set<Source>();
  private readonly commands: Commands;
  private standardInput: RecordReader | undefined = undefined;
  private lastRead: RecordReader | undefined = undefined;
  private closesAtEnd = false;

  constructor(private readonly runtime: Needs) {
    this.commands = new Commands(runtime.run);
  }

  openFile(name: string): Source {
    const { run } = this.runtime;
    if (STANDARD_INPUT.includes(name)) {
      return { reader: (this.standardInput ??= this.recordsOf(name, run.input)), close: () => 0 };
    }
    const chunks = run.grant('files', `read '${name}'`).read(name)[Symbol.iterator]();
    const source: Source = {
      reader: this.recordsOf(name, { read: () => chunks.next().value as Uint8Array | undefined }),
      close: () => {
        this.openFiles.delete(source);
        chunks.return?.();
        return 0;
      },
    };
    this.openFiles.add(source);
    this.closeAtEnd();
    return source;
  }

  /** For `getline`: the text of the next record, 0 at the end, or -1 for a file that cannot be read. */
  getLine(operator: '<' | '|', name: string): Eventually<string | number> {
    try {
      const { reader } = this.sources.get(name) ?? this.openSource(operator, name);
      this.lastRead = reader;
      const found = reader.next(this.runtime.settings.terminator);
      if (typeof found === 'boolean') return found ? reader.text() : 0;
      return found.then((settled) => (settled ? reader.text() : 0));
    } catch (error) {
      this.runtime.run.rethrowFatal(error);
      if (error instanceof LvalueError && error.code === 'file') return -1;
      throw error;
    }
  }

  /** The text that ended the record which `getLine` has just given. */
  terminator(): string {
    return this.lastRead?.terminator() ?? '';
  }

  write(operator: '>' | '>>' | '|', name: string, text: string): void {
    (this.destinations.get(name) ?? this.openDestination(operator, name)).write(text);
  }

  close(name: string): number {
    const open = [this.destinations.get(name), this.sources.get(name)];
    this.destinations.delete(name);
    this.sources.delete(name);
    return open.reduce((status, stream) => stream?.close() ?? status, -1);
  }

  /** With no name, all output. */
  flush(name = ''): number {
    const destination = this.destinations.get(name);
    if (destination) return destination.flush() ? 0 : -1;
    if (name !== '' && !STANDARD_OUTPUT.includes(name) && !STANDARD_ERROR.includes(name)) return -1;
    this.runtime.run.host.flush?.();
    if (name === '') for (const each of this.destinations.values()) each.flush();
    return 0;
  }

  system(command: string): number {
    this.prepareForCommand();
    return command === '' ? 0 : this.commands.close(this.commands.start(command));
  }

  /** The program has come to its end, and waits for its commands as other awks do. */
  finish(): void {
    for (const name of [...this.destinations.keys(), ...this.sources.keys()]) this.close(name);
  }

  /** A command sees all that has been printed before it, and is not left running. */
  private prepareForCommand(): void {
    this.flush();
    this.closeAtEnd();
  }

  private openSource(operator: '<' | '|', name: string): Source {
    const source = operator === '<' ? this.openFile(name) : this.pipeFrom(name);
    this.sources.set(name, source);
    return source;
  }

  private openDestination(operator: '>' | '>>' | '|', name: string): Destination {
    const { run } = this.runtime;
    checkSize('container', this.destinations.size + 1);
    if (operator === '|') this.prepareForCommand();
    else this.closeAtEnd();
    const destination =
      operator === '|' ? pipeTo(run, this.commands, name) : fileToWrite(run, name, operator === '>>');
    this.destinations.set(name, destination);
    return destination;
  }

  private pipeFrom(command: string): Source {
    this.prepareForCommand();
    const started = this.commands.start(command, 'output');
    return { reader: this.recordsOf(command, started), close: () => this.commands.close(started) };
  }

  private recordsOf(name: string, reader: Pick<Reader, 'read'>): RecordReader {
    const { run } = this.runtime;
    // Input waits while the host is behind with the output.
    const read: Reader['read'] = () => {
      // Output that is held back may be slices of the last chunk, and would keep all of it alive.
      run.host.flush?.();
      return run.drained()?.then(() => reader.read()) ?? reader.read();
    };
    return new RecordReader({ read }, (flaw) => run.warn(warningOf(flaw, name)));
  }

  private closeAtEnd(): void {
    if (this.closesAtEnd) return;
    this.closesAtEnd = true;
    const { run } = this.runtime;
    // The later ones run first, and each runs though another fails.
    run.onEnd(() => this.commands.killAll());
    run.onEnd(() => this.abandon());
  }

  /** For what a run that is cut short has left open. What it printed is still delivered, in the order of opening. */
  private abandon(): void {
    for (const source of this.openFiles) source.close();
    this.commands.hurry();
    const failures: unknown[] = [];
    for (const destination of this.destinations.values()) {
      try {
        destination.close();
      } catch (error) {
        if (!(error instanceof Overdue)) failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }
}

function warningOf(flaw: Flaw, name: string): Problem {
  if (flaw === 'utf-16')
    return {
      code: 'file',
      message: `'${name}' is UTF-16, and is being read as bytes`,
      hint: 'convert it first, as with iconv -f UTF-16 -t UTF-8',
    };
  return {
    code: 'csv',
    message: `a quote in '${name}' is never closed, so its field has taken the rest of the input`,
  };
}

// Output, and the files and pipes that a program opens by name. All of them go through the host.
import {
  checkSize,
  LvalueError,
  type FileWriter,
  type ProcessRequest,
  type Reader,
  type Run,
} from '@lvalue/core';
import { encode, hasRawBytes } from '../values/bytes.js';
import { RecordReader, type Eventually } from './reader.js';
import type { Settings } from './settings.js';

export interface Source {
  readonly reader: RecordReader;
  /** Gives the status of a process, or 0. */
  close(): number;
}

interface Destination {
  write(text: string): void;
  flush(): void;
  close(): number;
}

const STANDARD_INPUT = ['-', '/dev/stdin'];

export function writeOutput(run: Run, text: string): void {
  if (hasRawBytes(text)) run.writeBytes(encode(text));
  else run.write(text);
}

/** What it needs of the runtime. */
interface Needs {
  readonly run: Run;
  readonly settings: Settings;
}

export class Streams {
  private readonly sources = new Map<string, Source>();
  private readonly destinations = new Map<string, Destination>();
  private readonly openFiles = new Set<Source>();
  private standardInput: RecordReader | undefined = undefined;
  private closesAtEnd = false;

  constructor(private readonly runtime: Needs) {}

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
      const found = reader.next(this.runtime.settings.terminator);
      if (typeof found === 'boolean') return found ? reader.text() : 0;
      return found.then((settled) => (settled ? reader.text() : 0));
    } catch (error) {
      this.runtime.run.rethrowFatal(error);
      if (error instanceof LvalueError && error.code === 'file') return -1;
      throw error;
    }
  }

  write(operator: '>' | '>>' | '|', name: string, text: string): void {
    let destination = this.destinations.get(name);
    if (!destination) {
      checkSize('container', this.destinations.size + 1);
      destination = operator === '|' ? this.pipeTo(name) : this.fileToWrite(name, operator === '>>');
      this.destinations.set(name, destination);
      this.closeAtEnd();
    }
    destination.write(text);
  }

  close(name: string): number {
    const open = [this.destinations.get(name), this.sources.get(name)];
    this.destinations.delete(name);
    this.sources.delete(name);
    return open.reduce((status, stream) => stream?.close() ?? status, -1);
  }

  /** With no name, all output. */
  flush(name = ''): number {
    if (name === '' || name === '/dev/stdout') this.runtime.run.host.flush?.();
    if (name === '') for (const destination of this.destinations.values()) destination.flush();
    this.destinations.get(name)?.flush();
    return name === '' || name === '/dev/stdout' || this.destinations.has(name) ? 0 : -1;
  }

  system(command: string, input?: Uint8Array): number {
    const { run } = this.runtime;
    // A run that collects its own output collects that of its processes too.
    const capture = !run.host.output;
    const { status, output } = this.start({ command, input, capture });
    if (output.length > 0) run.writeBytes(output);
    return status;
  }

  private start(request: ProcessRequest): { status: number; output: Uint8Array } {
    const processes = this.runtime.run.grant('processes', `run '${request.command}'`);
    this.flush();
    return processes.run(request);
  }

  private openSource(operator: '<' | '|', name: string): Source {
    const source = operator === '<' ? this.openFile(name) : this.pipeFrom(name);
    this.sources.set(name, source);
    return source;
  }

  private pipeFrom(command: string): Source {
    const { status, output } = this.start({ command, capture: true });
    const chunks = [output];
    return { reader: new RecordReader({ read: () => chunks.pop() }), close: () => status };
  }

  /** The host runs a process in one go, so the command starts when its input is complete. */
  private pipeTo(command: string): Destination {
    this.runtime.run.grant('processes', `run '${command}'`);
    let input = '';
    return {
      write(text) {
        checkSize('string', input.length + text.length);
        input += text;
      },
      flush: () => undefined,
      close: () => this.system(command, encode(input)),
    };
  }

  private fileToWrite(name: string, append: boolean): Destination {
    const { run } = this.runtime;
    if (name === '/dev/stdout' || name === '-') return standard((text) => writeOutput(run, text));
    if (name === '/dev/stderr') return standard((text) => run.writeError(text));
    const files = run.grant('files', `write '${name}'`);
    if (!files.write) {
      throw new LvalueError(
        'denied',
        `cannot write '${name}': the host has granted 'files' only for reading`,
      );
    }
    return fileDestination(files.write(name, { append }));
  }

  private recordsOf(name: string, reader: Pick<Reader, 'read'>): RecordReader {
    const { run } = this.runtime;
    // Input waits while the host is behind with the output.
    const read: Reader['read'] = () => {
      // Output that is held back may be slices of the last chunk, and would keep all of it alive.
      run.host.flush?.();
      return run.drained()?.then(() => reader.read()) ?? reader.read();
    };
    return new RecordReader({ read }, () => {
      const message = `'${name}' is UTF-16, and is being read as bytes`;
      run.warn({ code: 'file', message, hint: 'convert it first, as with iconv -f UTF-16 -t UTF-8' });
    });
  }

  private closeAtEnd(): void {
    if (this.closesAtEnd) return;
    this.closesAtEnd = true;
    this.runtime.run.onEnd(() => {
      for (const source of this.openFiles) source.close();
      this.closeDestinations();
    });
  }

  /** In the order of opening. One that fails does not keep the others open. */
  private closeDestinations(): void {
    const failures: unknown[] = [];
    for (const name of this.destinations.keys()) {
      try {
        this.close(name);
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }
}

function standard(write: (text: string) => void): Destination {
  return { write, flush: () => undefined, close: () => 0 };
}

function fileDestination(writer: FileWriter): Destination {
  return {
    write: (text) => writer.write(hasRawBytes(text) ? encode(text) : text),
    flush: () => writer.flush?.(),
    close() {
      writer.close();
      return 0;
    },
  };
}

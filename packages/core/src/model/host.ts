/** Text, bytes, or chunks of either. Node streams and web streams need `runAsync`. */
export type Input =
  | string
  | Uint8Array
  | Iterable<string | Uint8Array>
  | AsyncIterable<string | Uint8Array>
  | { getReader(): { read(): Promise<{ done: boolean; value?: string | Uint8Array }> } };

export interface FileWriter {
  write(data: string | Uint8Array): void;
  /** Passes on what the writer holds back. */
  flush?(): void;
  close(): void;
}

export interface FileFacts {
  readonly size: number;
  readonly isFolder: boolean;
  readonly modified: Date;
  readonly permissions: number;
}

/** A grant of files. Leave a method out to deny it. */
export interface Files {
  /** The file's bytes, in chunks that are the reader's to keep. Throws at once if it cannot be opened. */
  read(path: string): Iterable<Uint8Array>;
  write?(path: string, options: { append?: boolean; permissions?: number }): FileWriter;
  /** The names in a folder. */
  list?(path: string): string[];
  /** Nothing where no such file exists. */
  describe?(path: string): FileFacts | undefined;
}

export interface ProcessRequest {
  /** A line for the shell or, with `args`, the program to start. */
  readonly command: string;
  readonly args?: readonly string[];
  /** Its standard input. By default it has the host's. */
  readonly input?: string | Uint8Array;
  readonly folder?: string;
  /** Return its standard output. By default that goes to the host's. */
  readonly capture?: boolean;
}

export interface StartRequest {
  /** A line for the shell. */
  readonly command: string;
  /** The stream of the process that the script writes or reads. The others are the host's. */
  readonly pipe?: 'input' | 'output';
  /** Takes the standard output that the script does not read, in place of the host's. */
  readonly collect?: (bytes: Uint8Array) => void;
  /** Called again and again while a method waits for the process. What it throws ends the wait. */
  readonly whileWaiting: () => void;
}

/** A process that runs beside the script. Each method returns once it is done. */
export interface StartedProcess {
  /** The next chunk of its output, or nothing at the end. */
  read(): Uint8Array | undefined;
  /** Says `false` once the process is known to have stopped reading. */
  write(data: string | Uint8Array): boolean;
  /** Passes on what `write` holds back, and answers as it does. */
  flush(): boolean;
  /** Closes the pipe, and waits for the end of the process. */
  close(): { status: number; signal?: number };
  /** Ends the process, if it still runs, and those that it has started. */
  kill(): void;
}

export interface Processes {
  /** Runs a process to its end. `signal` is the number of the signal that ended it, if one did. */
  run(request: ProcessRequest): { status: number; output: Uint8Array; signal?: number };
  /** Starts a process for a script that streams. Without this, such a script is served by `run`. */
  start?(request: StartRequest): StartedProcess;
}

/** All that a script can reach. What is not here is denied. */
export interface Host {
  /** Takes the output. Under `runAsync` it may return a promise, to slow a program that streams. */
  output?(text: string): unknown;
  /** Takes output that need not be text. Without it, such output is decoded as UTF-8. */
  outputBytes?(bytes: Uint8Array): unknown;
  /** Takes what a program writes to standard error, and warnings. */
  errorOutput?(text: string): void;
  /** Called when output that the host holds back must show, as before a prompt. */
  flush?(): void;
  readonly files?: Files;
  readonly environment?: Readonly<Record<string, string | undefined>>;
  readonly processes?: Processes;
  /** JavaScript modules that a script may load, by name. They are trusted. */
  readonly modules?: Readonly<Record<string, unknown>>;
  /** JavaScript values that a script may reach as globals. They are trusted. */
  readonly globals?: Readonly<Record<string, unknown>>;
  /** JavaScript itself: the global object, and any module that `require` finds from the file `from`. */
  readonly javascript?: { require(name: string, from: string): unknown };
}

export type Grant = 'files' | 'environment' | 'processes' | 'modules' | 'globals' | 'javascript';

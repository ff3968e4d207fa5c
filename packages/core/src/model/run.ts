// What a dialect's own functions and hooks can ask of the run that calls them.
import type { Problem } from '../base/error.js';
import type { Grant, Host, Input } from './host.js';
import type { Limits } from '../base/limits.js';

/** A place, handed to a built-in function. Its writes obey the rules, and hooks and the trace see them. */
export interface Handle {
  /** Whether the variable exists. */
  exists(): boolean;
  get(): unknown;
  /** Returns the assignment's result. */
  set(value: unknown): unknown;
  /** The same as `at(key).get()`. */
  getItem(key: unknown): unknown;
  /** The same as `at(key).set(value)`. */
  setItem(key: unknown, value: unknown): unknown;
  /** The place one key further along. */
  at(key: unknown): Handle;
  remove(): void;
  /** Replaces the items of the container here, so that its aliases see them too. */
  refill(contents: unknown): void;
}

/** The variables visible from one frame, by name. */
export interface Variables {
  /** Errors and steps of the trace are placed at the offset `at`. */
  handle(name: string, options?: { at?: number; qualifiers?: readonly string[]; namespace?: string }): Handle;
  has(name: string, namespace?: string): boolean;
  /** The names of all visible variables, listed or not. With a `namespace`, only its names, without their suffix. */
  names(namespace?: string): string[];
  /** The variables as seen from the frame that a declaration of this kind goes to. */
  home(kind: string): Variables;
  /** The names and values of the frame's own listed variables, oldest first. */
  own(): [string, unknown][];
}

export interface Reader {
  /** The next chunk, or nothing at the end. A stream gives a promise, for `tree.wait`. */
  read(): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  /** The next line without its ending, or nothing at the end. */
  readLine(): string | undefined | Promise<string | undefined>;
}

/** Another source file, compiled. */
export interface CompiledFile {
  readonly file: string;
}

export interface Run {
  readonly host: Host;
  readonly limits: Limits;
  readonly args: readonly string[];
  /** The name of the program's file. */
  readonly file: string;
  /** The options of the run, with those that only this dialect knows. */
  readonly options: object;
  /** Whether the run may wait: it was started by `runAsync`. */
  readonly async: boolean;
  /** Whether any function of the program may give a promise, as the host's may, or to pause for a signal. See `after`. */
  readonly waits: boolean;
  /** The `input` option. */
  readonly input: Reader;
  /** The variables of the top frames. */
  readonly variables: Variables;
  /**
   * Whether a fast path may stand in for `convert`: the table is still `types.stock`, and neither a trace nor `lossy`
   * needs to see conversions.
   */
  readonly shortcuts: boolean;
  /** The exit status of a run that ends without an error. */
  status: number;
  /** Says what the program is working on, such as a line of a file, for the trace and for `lossy`. */
  context: (() => string | undefined) | undefined;

  /** One object a run for each `create`, made on first use. */
  state<State>(create: (run: Run) => State): State;
  /** Converts through the coercion table. */
  convert(value: unknown, target: string): unknown;
  toPlain(value: unknown): unknown;
  fromPlain(plain: unknown): unknown;
  /** Reports a loss that no conversion shows, if the run is `lossy`. The words follow the value: "is compared as text". */
  lose(value: unknown, words: string): void;
  /** Calls one of the option `functions` with the language's own values. Where `waits` holds it may give a promise. */
  callHost(name: string, values: readonly unknown[]): unknown;
  /**
   * For a built-in function that has called the program and got a promise: goes on with what that settles to, or with
   * its failure. Return the promise that this gives. A built-in function that drops a promise fails the run.
   */
  after(
    promise: Promise<unknown>,
    next: (value: unknown) => unknown,
    failed?: (error: unknown) => unknown,
  ): Promise<unknown>;

  write(text: string): void;
  /** The run keeps the bytes: do not change them afterwards. */
  writeBytes(bytes: Uint8Array): void;
  writeError(text: string): void;
  /** Writes a warning to standard error, placed at an offset in the program. */
  warn(problem: Problem, at?: number): void;
  /** A promise while the host is not ready for more output. */
  drained(): Promise<unknown> | undefined;
  /** A reader of other input, such as a file's chunks. It is closed when the run ends. */
  reader(input: Input): Reader;
  /** That part of the host, or an error which names the missing grant. `purpose` is such as "read data.csv". */
  grant<Name extends Grant>(name: Name, purpose: string): NonNullable<Host[Name]>;

  /** Counts work that a built-in function does against the limits on steps and time. */
  spend(steps: number): void;
  /** Fails if the time is up. It is for a built-in function that waits. */
  checkTime(): void;
  /** Ends the program. No script can catch it. */
  exit(status: number): never;
  /** Rethrows what no script may catch. Call it wherever a built-in function catches for a script. */
  rethrowFatal(error: unknown): void;
  /** Runs when the run ends, failed or not. Later ones run first. */
  onEnd(action: () => void): void;
  /** Keeps `runAsync` open until the promise settles, and fails the run if it rejects. */
  keepAlive(promise: Promise<unknown>): void;

  compile(content: string | Uint8Array, file: string): CompiledFile;
  /** Runs another file in new top frames, and gives its value. That is a promise if the file waits. */
  execute(file: CompiledFile): unknown;
}

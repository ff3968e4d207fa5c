// What a dialect tells the command runner.
import type { Dialect } from '../../dialect/dialect.js';
import type { Result, RunOptions } from '../../dialect/options.js';
import type { Host } from '../../model/host.js';
import type { Scope } from '../../scope/scope.js';

export interface Flag {
  readonly help: string;
  /** One letter. */
  readonly short?: string;
  /** What the help calls its value. Without this it takes none. */
  readonly value?: string;
}

/** One use of the command, or one entry at its prompt. */
export interface Invocation {
  /** The program's text. */
  readonly source: string;
  /** The operands after the program. */
  readonly operands: readonly string[];
  /** What the run will be granted. */
  readonly host: Host;
  readonly interactive: boolean;
  /** The values given to a flag, by its long name. A flag that takes none has an empty string for each use. */
  values(flag: string): readonly string[];
  has(flag: string): boolean;
  isTerminal(stream: 'input' | 'output' | 'error'): boolean;
}

/** What to run, where the defaults do not fit. */
export interface Preparation<Options extends object = object, Extras extends object = object> {
  readonly dialect?: Dialect<Options, Extras>;
  readonly source?: string;
  readonly options?: RunOptions & Options;
  /** The files that the command line names as input. They are all that `--sandbox` lets a program read. */
  readonly readable?: readonly string[];
  /** The program may recurse further than Node's own stack allows, so it runs in a worker with a large one. */
  readonly deep?: boolean;
  /** A run has no effect but through its host and input. So a `deep` program may first be tried without the worker. */
  readonly repeatable?: boolean;
  /** The codes of those warnings of a check that are shown before the run as well. */
  readonly warnings?: readonly string[];
}

export interface Prompt {
  /** The text to show before an entry, in place of the command's name. */
  text?(scope: Scope): string | undefined;
  /** Whether an entry that parses may still go on, as an indented block can. An empty line ends it. */
  continues?(entry: string): boolean;
  /** Whether lines that have already arrived, as through a pipe, belong to the entry before them, as an `else` does. */
  attaches?(ahead: string): boolean;
  /** Words to complete, besides the variables. */
  words?(): Iterable<string>;
  /** Replaces the usual completion. It gives the candidates, and the end of `before` that they complete. */
  complete?(before: string, scope: Scope): [candidates: string[], word: string];
  /** Completes from the file that entries work on. Where it gives nothing, the usual completion applies. */
  completeFromFile?(before: string, invocation: Invocation): [candidates: string[], word: string] | undefined;
  /** `false` keeps the value of an entry from being shown. */
  readonly echoes?: boolean;
  /** The entries work on a file, which `:file NAME` or an operand after `--repl` names. */
  readonly takesFile?: boolean;
}

export interface Command<Options extends object = object, Extras extends object = object> {
  readonly dialect: Dialect<Options, Extras>;
  readonly version: string;
  /** The usual forms, for the help, without the command's name. */
  readonly usage?: readonly string[];
  /** Whole command lines for the end of the help, each of which runs as it stands. */
  readonly examples?: readonly string[];
  /** Its own flags, by long name. One may restate a common flag to give it a letter. */
  readonly flags?: Readonly<Record<string, Flag>>;
  /** The first operand is the path of a script (the default), or the program's text unless `-f` names a file. */
  readonly program?: 'file' | 'text';
  /** Flags may also follow operands. */
  readonly interleaved?: boolean;
  /** The run lasts until the event loop is empty. Output is then not held back, as JavaScript may write too. */
  readonly waits?: boolean;
  /** The status where standard output closes before all is written, as under `| head`. By default it is 0. */
  readonly closedOutputStatus?: number;
  readonly prompt?: Prompt;
  /** The value for `--var NAME=TEXT`. By default it is JSON where it can be read as that, and else the text. */
  readVariable?(text: string): unknown;
  /** It may throw an `LvalueError` with the code `usage`. */
  prepare?(invocation: Invocation): Preparation<Options, Extras>;
  /** Runs after a run that did not fail. It may write through the host, and return another status. */
  report?(result: Result & Extras, invocation: Invocation): number | void;
}

import type { Host, Input } from '../model/host.js';
import type { Limits } from '../base/limits.js';
import type { Tracer } from '../scope/tracer.js';
import type { Scope } from '../scope/scope.js';
import type { Trace, TraceOptions } from '../trace/steps.js';

/** Functions that a program may call. They take and give plain JavaScript, and under `runAsync` they may wait. */
export type HostFunctions = Readonly<Record<string, (...values: never[]) => unknown>>;

export interface CommonOptions {
  /** The name that messages give the source. Files that it loads are found from here. */
  readonly file?: string;
  /** The variables to start from. */
  readonly scope?: Scope;
  readonly host?: Host;
  readonly limits?: Partial<Limits>;
  /** Reports each conversion that loses something: as a warning on standard error, or as an error. */
  readonly lossy?: 'warn' | 'error';
  /** By default JavaScript is generated where that is allowed, and closures are built where it is not. */
  readonly backEnd?: 'javascript' | 'closures';
}

export interface RunOptions extends CommonOptions {
  /** Plain JavaScript values, which the run copies. */
  readonly variables?: Readonly<Record<string, unknown>>;
  readonly functions?: HostFunctions;
  /** Ends the run, with the code `aborted`. */
  readonly signal?: AbortSignal;
  readonly input?: Input;
  readonly args?: readonly string[];
  readonly trace?: boolean | TraceOptions;
}

/** All but `variables` are also the defaults of the program's runs. */
export interface CompileOptions extends CommonOptions {
  /** The names of variables that each run will be given. */
  readonly variables?: readonly string[];
  /** The host's functions, or the names of those that each run will be given. */
  readonly functions?: HostFunctions | readonly string[];
}

export interface Result {
  /** Empty if the host took the output. */
  readonly output: string;
  /** What the program wrote to standard error, and its warnings. */
  readonly errorOutput: string;
  /** The program's value, as plain JavaScript. */
  readonly value: unknown;
  /** What the program's `exit` said, or 0. */
  readonly status: number;
  readonly scope: Scope;
  /** Present when the run was traced. */
  readonly trace?: Trace;
}

/** What the command runner asks of a run, under a key that no caller can spell. */
export const DRIVER = Symbol('driver');

export interface Driver {
  readonly tracer?: Tracer;
  /** The run stays open until this settles, for what the program has left on the event loop. */
  readonly until?: Promise<void>;
  /** The program has compiled, and is about to run. */
  started?(run: { stop(reason: Error): unknown; end(): void }): void;
  /** Takes the program's value, which is then not converted. */
  receive(value: unknown, exited: boolean): void;
}

export interface DrivenOptions extends RunOptions {
  readonly [DRIVER]?: Driver;
}

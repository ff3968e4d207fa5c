import type { Problem } from '../base/error.js';
import type { Habits } from '../base/habits.js';
import type { Rules } from '../model/rules.js';
import type { Run } from '../model/run.js';
import type { Language } from '../model/language.js';
import type { Node } from '../model/tree/nodes.js';

/** What a lowering is told, and how it reports. */
export interface Lowering {
  readonly text: string;
  readonly file: string;
  /** The rules in force, which a host may have changed or added hooks to. */
  readonly rules: Rules;
  /** The program is compiled for `runAsync`. */
  readonly async: boolean;
  /** Any function of the program may give a promise, because one of the host's may, or to pause for a signal. */
  readonly waits: boolean;
  /** As `run.shortcuts`: fast paths may stand in for the coercion table. */
  readonly shortcuts: boolean;
  /** The names of the host's functions. */
  readonly functions: readonly string[];
  /** The host grants JavaScript itself. */
  readonly javascript: boolean;
  /** The file is loaded by a running program, through `run.compile`. */
  readonly loaded: boolean;
  /** This is a check: nothing will run. */
  readonly checking: boolean;
  /** An option of the run, such as `host`. A run with another value for it is compiled again. */
  option(name: string): unknown;
  /** The kind of a variable that the program starts with, from its scope or its host. */
  inherited(name: string): string | undefined;
  /** Code that empties the variables which this code names with the qualifier `rules.renewedBy`, if it names any. */
  renewal(code: readonly Node[]): Node | undefined;
  /** Reports a static error. Go on lowering, so that one pass finds them all. */
  error(problem: Problem, at: number): void;
  /** Reports what only a check shows. */
  warn(problem: Problem, at: number): void;
  /** The code here finds a variable by its name as text, not by a place: this name, or any. An editor will not rename it. */
  looksUp(at: number, name?: string): void;
}

/** All of a language but its parser. */
export interface Plugin<
  Syntax = unknown,
  Value = unknown,
  Extras extends object = object,
> extends Language<Value> {
  /** It may be called more than once for one tree, so it must not change the tree. */
  lower(syntax: Syntax, context: Lowering): Node;
  /** What people bring from other languages, with this language's way for each. */
  readonly habits?: Habits;
  /** Its keywords and built-in functions, which an editor and the prompt complete. */
  words?(): Iterable<string>;
  /** The names of the run options that only it knows. Any other is then refused. */
  readonly options?: readonly string[];
  /**
   * Its lowering calls the host's functions with `tree.callHost`. Otherwise the name of one, where no variable has
   * it, reads as what `types.fromPlain` makes of the function.
   */
  readonly callsHost?: boolean;
  /** More fields for the result of a run that did not fail. */
  finish?(run: Run): Extras;
}

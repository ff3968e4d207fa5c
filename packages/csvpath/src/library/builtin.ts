// How a built-in function is declared. The same declaration checks calls and generates the function reference.
import type { Handle } from '@lvalue/core';
import type { Call } from '../parser/syntax.js';
import type { Need } from '../run/plan.js';
import type { Scan } from '../run/scan.js';
import type { Eventually } from '../run/waiting.js';
import type { Value } from '../values/value.js';

export type Implementation = (...values: never[]) => Eventually<Value | void>;

/** An argument that the function runs if and when it wants. It gives its vote. */
export type Action = () => Eventually<boolean>;

/** One call in the source, in one run. */
export interface Site {
  readonly scan: Scan;
  readonly call: Call;
  /** The call that this one is an argument of. */
  readonly parent: Call | undefined;
  /** Its value is wanted, and not its vote. */
  readonly givesValue: boolean;
  /** The first dotted part that is no qualifier. It names the function's variable. */
  readonly label: string | undefined;
  /** The variables that `makes` named. */
  readonly variables: readonly Handle[];
  /** For each argument, whether it runs only when this function comes to it. */
  readonly waits: readonly boolean[];
  has(qualifier: string): boolean;
}

/**
 * `neutral` never decides a line, and `never` always counts against it. `value` is true when the value is, and
 * `present` when the value is not None. `effect` is neutral too, and marks a function that has no value: it acts
 * only where its vote is asked for.
 */
export type Vote =
  'neutral' | 'effect' | 'never' | 'value' | 'present' | ((value: never, scan: Scan) => boolean);

interface Declaration {
  /** Its name and its aliases, with spaces between. */
  readonly names: string;
  /** Its parameters, as `name:kind`. `[...]` is optional and `...` repeats; `signature.ts` has the kinds. */
  readonly takes?: string;
  readonly about: string;
  /** By default `neutral`. */
  readonly vote?: Vote;
  /** The qualifiers that it reads itself, with spaces between. */
  readonly qualifiers?: string;
  readonly needs?: Need | ((call: Call) => Need | undefined);
  /** It stores nothing in the variable that it is given, so that one has to come from elsewhere. */
  readonly onlyReads?: boolean;
  /** Against a number from the source, a first argument that spells a number counts only as that number. */
  readonly ordersNumbers?: boolean;
  /** The names of the variables that it writes. */
  makes?(label: string | undefined, call: Call): readonly string[];
  /** Its value where `onmatch` or an error keeps it from running. By default that is None. */
  fallback?(site: Site): Value;
  /** What is wrong with a call, beyond what its parameters say. */
  check?(call: Call, parent: Call | undefined): string | undefined;
}

/** One that keeps nothing from line to line gives `run`. Another gives `start`, which is called once a run. */
export type Builtin = Declaration &
  ({ readonly run: Implementation } | { start(site: Site): Implementation });

export interface Family {
  readonly title: string;
  /** What holds for all of its functions. */
  readonly note?: string;
  readonly functions: readonly Builtin[];
}

/** For `makes`: the variable is named by the label, or else after the function. */
export function ownVariable(label: string | undefined, call: Call): string[] {
  return [label ?? call.name];
}

/** For `makes`: without a label the function keeps its state out of sight. */
export function labelledVariable(label: string | undefined): string[] {
  return label === undefined ? [] : [label];
}

/** For `check`: the argument, if it is a literal, must be one of some words. */
export function oneOf(index: number, words: readonly string[]): (call: Call) => string | undefined {
  return (call) => {
    const argument = call.arguments.at(index);
    if (argument?.type !== 'literal' || words.includes(String(argument.value))) return undefined;
    return `argument ${index + 1} of ${call.name}() must be one of: ${words.join(', ')}`;
  };
}

// What the files of `docs/conformance.md` read as.
import type { Spelling } from '../laws/spelling.js';

/** Text, or bytes where they are not UTF-8. */
export type Data = string | Uint8Array;

export const TIERS = ['variables', 'language', 'program'] as const;
export const BASES = ['reference', 'model-labelled', 'author'] as const;

/** A field that is left out may be anything. */
export interface ExpectedError {
  readonly phase?: 'parse' | 'compile' | 'run';
  readonly code?: string;
  readonly line?: number;
  /** A part of the message. */
  readonly message?: string;
}

export interface Case {
  readonly name: string;
  /** The name of its file, without the ending. */
  readonly topic: string;
  /** Where it is written, as `file:line`. */
  readonly place: string;
  readonly tier: (typeof TIERS)[number];
  /** Where its expected result comes from. */
  readonly basis: (typeof BASES)[number];
  /** For the basis `reference`: the name and version of the implementation that gave it. */
  readonly recordedFrom?: string;
  readonly source: Data;
  readonly flags: readonly string[];
  readonly args: readonly string[];
  readonly input: Data;
  readonly environment: Readonly<Record<string, string>>;
  readonly files: Readonly<Record<string, Data>>;
  /** It needs a process of its own. */
  readonly via?: 'command';
  readonly output?: Data;
  readonly errorOutput?: string;
  readonly status?: number;
  readonly variables?: Readonly<Record<string, unknown>>;
  /** Fields of the library's result, which are also those of the object that `--json` prints. */
  readonly result?: Readonly<Record<string, unknown>>;
  readonly error?: ExpectedError;
}

/** How the programs of one language are run: the content of `suite.yaml`. */
export interface Settings {
  /** The name that a case's source is saved under. */
  readonly script: string;
  /** The flag that goes before that name on the command line. */
  readonly scriptFlag?: string;
  /** The package that exports the dialect and has its command. */
  readonly package?: string;
  /** The library runs programs with `runAsync`. */
  readonly async: boolean;
  /** The statuses of a command that did not fail. */
  readonly statuses: readonly number[];
  /** For each flag that chooses another dialect of the package, the name that it is exported under. */
  readonly variants: Readonly<Record<string, string>>;
  /** How the language writes what the shared laws do. */
  readonly spelling?: Spelling;
}

export interface Suite extends Settings {
  /** That of its language, its package or its folder. */
  readonly name: string;
  readonly folder: string;
  readonly cases: readonly Case[];
}

export const EXPECTATIONS = ['output', 'errorOutput', 'status', 'variables', 'result', 'error'] as const;

/** What tells a case from all others of its suite. */
export function fullName({ topic, name }: Pick<Case, 'topic' | 'name'>): string {
  return `${topic}/${name}`;
}

import type { Run, RunOptions } from '@lvalue/core';
import type { LayoutOptions } from '../input/reading.js';
import type { Value } from '../values/value.js';

export interface CsvPathOptions extends LayoutOptions {
  /** A file to read in place of the one that the csvpath names. The `input` option replaces both. */
  readonly data?: string;
  /** By default it is detected: UTF-8, UTF-16 or Windows-1252. */
  readonly encoding?: string;
  /** Says on standard error why this line of the file, counted from 1, matched or did not. */
  readonly whyLine?: number;
  /** Takes each line in place of `lines`. Under `runAsync`, reading waits for a promise that it returns. */
  onLine?(cells: unknown[]): unknown;
  /** Takes each printout in place of `printouts`. */
  onPrint?(text: string): void;
}

/** An error that the policy let the run go on from. */
export interface LineError {
  readonly code: string;
  readonly message: string;
  /** The line of the data file, counted from 1. */
  readonly line: number;
  /** The header of the cell at fault, or null where the error is not about one cell. */
  readonly header: string | null;
  /** That cell, trimmed, or null where there is none. */
  readonly value: string | null;
  /** The component that met the error, as the csvpath has it. */
  readonly component: string;
}

export interface Findings {
  /** Cells are text as the file has it, unless the csvpath put another value there. */
  readonly lines: unknown[][];
  /** The other lines, under `unmatched-mode: keep`. */
  readonly unmatched: unknown[][];
  readonly printouts: string[];
  /** The first 1,000 of each csvpath. */
  readonly errors: LineError[];
  readonly valid: boolean;
}

export interface PathFindings extends Findings {
  /** The `id` or `name` in its comment. */
  readonly identity: string | undefined;
  readonly metadata: Record<string, string | null>;
  readonly variables: Record<string, unknown>;
}

/** What a run found. Where the source has several csvpaths, that is all of theirs together. */
export interface CsvPathFindings extends Findings {
  readonly csvpaths: PathFindings[];
}

/** What only the command gives a run, under a key that no caller can spell. */
export const CONSOLE = Symbol('console');

/** Keeps the chunks of a stream that has to be read again. */
export interface Spool {
  add(chunk: Uint8Array): void;
  at(index: number): Uint8Array | undefined;
}

export interface Console {
  /** A line is its own text where that is already plain CSV. */
  line(line: string | readonly Value[], run: Run): void;
  /** Without it, printouts are collected. */
  print?(text: string, run: Run): void;
  /** The result is to have every error, and not only the first 1,000. */
  readonly keepsAllErrors?: boolean;
  /** `share` is how much of the file has been read, from 0 to 1. */
  progress?(file: string, lines: number, run: Run, share?: number): void;
  spool?(run: Run): Spool;
}

export interface AllOptions extends CsvPathOptions, RunOptions {
  readonly [CONSOLE]?: Console;
}

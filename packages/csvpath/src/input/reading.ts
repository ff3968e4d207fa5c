import type { Problem } from '@lvalue/core';

export interface LayoutOptions {
  /** The character between cells. By default it is detected: a comma, semicolon, tab or pipe. */
  readonly delimiter?: string;
  /** The character round a quoted cell. The default is the double quote. */
  readonly quote?: string;
  /** The line of the file, counted from 1, that holds the header. The lines above it are passed over. */
  readonly headerLine?: number;
  /** How many lines at the end of the file to pass over, such as totals and notices. */
  readonly footerLines?: number;
  /** Read the file as the reference implementation does: nothing is detected, and nothing dropped. */
  readonly asIs?: boolean;
}

/** How one csvpath wants its file read. */
export interface Reading extends LayoutOptions {
  /** The file's name, for messages. */
  readonly name: string;
  readonly encoding: string | undefined;
  /** The sheet of a workbook, where it is not the first. */
  readonly sheet: string | undefined;
  /** The names by which to find the header below a title. With none, the first line is the header. */
  readonly wanted: readonly string[];
  /** The most bytes that a workbook may unpack to. */
  readonly mostUnpacked: number;
  /** At the place 0, the warning is about the whole file. */
  warn(problem: Problem, place: number): void;
}

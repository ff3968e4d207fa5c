// Finds the header below titles and account details, by the names that the csvpath uses.
import { headerName, namesLike } from './header-names.js';
import type { Reading } from './reading.js';
import { cellsOf, type Row } from './row.js';

/** How far down a header is looked for. */
export const TITLE_LINES = 100;

/** The first rows of a file, as one delimiter divides them. */
export interface Sample {
  readonly rows: readonly Row[];
  readonly delimiter: string;
}

export function looksForHeader({ wanted, headerLine, asIs }: Reading): boolean {
  return wanted.length > 0 && headerLine === undefined && !asIs;
}

export function startsWithHeader({ rows, delimiter }: Sample, { wanted }: Reading): boolean {
  const first = rows.find(({ filling }) => filling !== 'blank');
  return first !== undefined && hasAll(wanted, first, delimiter);
}

/** The place of the one line that has all of the wanted names, if it is not the first. A note says so. */
export function headerBelowTitle(samples: readonly Sample[], reading: Reading): number | undefined {
  if (samples.some((sample) => startsWithHeader(sample, reading))) return undefined;
  const places = new Set(samples.flatMap((sample) => placesOfHeaders(sample, reading.wanted)));
  if (places.size !== 1) return undefined;
  const [place] = places;
  const above = place === 2 ? 'the line above it is' : `the ${place - 1} lines above it are`;
  const message = `this is read as the header, since it has the names that the csvpath uses, and ${above} passed over`;
  const hint = `--header-line ${place}, or headerLine in the library, does the same without this note`;
  reading.warn({ code: 'title-passed-over', message, hint }, place);
  return place;
}

function placesOfHeaders({ rows, delimiter }: Sample, wanted: readonly string[]): number[] {
  // With nothing below it, a line is more likely the table's last, and to take it would leave nothing to check.
  const filled = rows.filter(({ filling }) => filling === 'content').slice(0, -1);
  return filled.filter((row) => hasAll(wanted, row, delimiter)).map(({ place }) => place);
}

function hasAll(wanted: readonly string[], row: Row, delimiter: string): boolean {
  const names = cellsOf(row, delimiter).map(headerName);
  return wanted.every((name) => namesLike(name, names).length > 0);
}

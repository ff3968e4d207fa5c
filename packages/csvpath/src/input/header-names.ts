// How a header's cell becomes its name, and which names are taken for the same.
import { toText } from '../values/text.js';
import type { Value } from '../values/value.js';

/** A byte-order mark that was left in the file is no white space to the reference, though it is to `trim`. */
export function headerName(cell: Value): string {
  const text = toText(cell);
  return withoutMarks(text.startsWith('\uFEFF') ? text.trimEnd() : text.trim());
}

/** The names that differ from this one only in letter case and spacing. */
export function namesLike(name: string, names: readonly string[]): string[] {
  const wanted = folded(name);
  return names.filter((header) => folded(header) === wanted);
}

function withoutMarks(name: string): string {
  return name.replace(/[;,|\t`]/g, '');
}

function folded(name: string): string {
  return withoutMarks(name).replace(/\s+/g, ' ').trim().normalize().toLowerCase();
}

// The variables that gawk gives a meaning. Here they are plain ones, so a program that relies on it must be told.
import type { Problem } from '@lvalue/core';

/** How gawk's programs use one: they set or test it, look into it, only read it, or write it as a pattern. */
export type GawkUse = 'setting' | 'array' | 'reading' | 'pattern';

const MULTIPLE_PRECISION = 'numbers are always 64-bit floats';

export const GAWK_VARIABLES: ReadonlyMap<string, readonly [use: GawkUse, hint?: string]> = new Map([
  ['IGNORECASE', ['setting', 'compare in one case, as in tolower($0) ~ /word/']],
  ['FPAT', ['setting', 'for CSV use --csv, and otherwise take the fields with match() in a loop']],
  ['FIELDWIDTHS', ['setting', 'take the fields with substr($0, start, width)']],
  ['PREC', ['setting', MULTIPLE_PRECISION]],
  ['ROUNDMODE', ['setting', MULTIPLE_PRECISION]],
  ['PROCINFO', ['array', 'for sorted output, print to a pipe: print key | "sort"']],
  ['SYMTAB', ['array', 'keep values in an array of your own']],
  ['FUNCTAB', ['array']],
  ['ARGIND', ['reading', 'count the files yourself: FNR == 1 { files++ }']],
  ['ERRNO', ['reading', 'test what getline or close gives']],
  ['BEGINFILE', ['pattern', 'write FNR == 1 { ... }, or in QTAwk INITIAL { ... }']],
  ['ENDFILE', ['pattern', 'act at FNR == 1 && NR > 1 and at END, or in QTAwk write FINAL { ... }']],
]);

export function isGawkSetting(name: string): boolean {
  return GAWK_VARIABLES.get(name)?.[0] === 'setting';
}

export function gawkVariableWarning(name: string): Problem {
  const [use, hint] = GAWK_VARIABLES.get(name) ?? [];
  const outcome = use === 'pattern' ? 'so this rule never runs' : 'with no special meaning';
  return { code: 'gawk-only', message: `${name} is gawk's: here it is a plain variable, ${outcome}`, hint };
}

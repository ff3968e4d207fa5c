// gawk's own functions and arguments, each with the way to do without it.
import type { Problem } from '@lvalue/core';

const SORT = 'print to a pipe, as in print x | "sort", or write a function that sorts';
const NO_TRANSLATION = 'messages are not translated: use the text itself';

const HINTS: ReadonlyMap<string, string> = new Map([
  ['and', 'QTAwk, without --posix, has a & b'],
  ['or', 'QTAwk, without --posix, has a | b'],
  ['xor', 'QTAwk, without --posix, has a @ b'],
  ['compl', 'QTAwk, without --posix, has ~a'],
  ['lshift', 'write a * 2 ^ n, or in QTAwk a << n'],
  ['rshift', 'write int(a / 2 ^ n), or in QTAwk a >> n'],
  ['asort', SORT],
  ['asorti', SORT],
  ['gensub', 'use sub or gsub on a copy, or match and substr. QTAwk, without --posix, has gensub'],
  ['patsplit', 'take the pieces with match() in a loop, or for CSV use --csv'],
  ['strftime', 'read it from a command, as in "date +%F" | getline day, or in QTAwk use _ftime(format)'],
  ['systime', 'read it from a command, as in "date +%s" | getline now, or in QTAwk use jdn() and _time()'],
  ['mktime', 'QTAwk, without --posix, counts days with jdn(year, month, day)'],
  ['strtonum', 'write s + 0. In QTAwk, without --posix, that reads hexadecimal and octal too'],
  ['typeof', 'x == x + 0 holds for a number, and x == "" && x == 0 for a variable with no value'],
  ['isarray', 'keep track of which variables are arrays'],
  ['mkbool', 'write !!x'],
  ['bindtextdomain', NO_TRANSLATION],
  ['dcgettext', NO_TRANSLATION],
  ['dcngettext', NO_TRANSLATION],
]);

/** The number of arguments that only gawk takes, and the last one's place in words. */
const MORE_ARGUMENTS: ReadonlyMap<string, readonly [count: number, place: string, hint: string]> = new Map([
  [
    'match',
    [3, 'third', 'take the match with substr(s, RSTART, RLENGTH), or in QTAwk a group with [<1, 1>]'],
  ],
  ['split', [4, 'fourth', 'find the separators with match() in a loop']],
  ['close', [2, 'second', 'there are no two-way pipes: print to a file, and have the command read that']],
]);

export function gawkFunction(name: string): Omit<Problem, 'code'> | undefined {
  const hint = HINTS.get(name);
  return hint === undefined ? undefined : { message: `'${name}' is gawk's function, and unknown here`, hint };
}

export function gawkArgument(name: string, count: number): Omit<Problem, 'code'> | undefined {
  const [gawksCount, place, hint] = MORE_ARGUMENTS.get(name) ?? [];
  if (count !== gawksCount) return undefined;
  return { message: `the ${place} argument of '${name}' is gawk's, and unknown here`, hint };
}

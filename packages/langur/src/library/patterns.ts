// Searching and replacing. Whatever is searched is first printed.
import { checkSize, spend, type Run } from '@lvalue/core';
import { callback } from '../operators/calls.js';
import { quotePattern, Regex, type Match, type PlacedMatch } from '../regex/regex.js';
import type { Numeric } from '../values/decimal.js';
import { Exception } from '../values/errors.js';
import type { Key } from '../values/keys.js';
import { print } from '../values/print.js';
import { concatenate, nextOffset, positionAt, spendOnText } from '../values/text.js';
import { Hash, List, Range, type Value } from '../values/value.js';
import { expected, integer, requireFunction, type Definition, type Family } from './builtin.js';
import { inTurn } from './in-turn.js';

type Replacer = (match: Match) => Value;

export const patterns: Family = {
  matching: ['anything; by!', (_, value: Value, by: Value) => firstMatch(print(value), by) !== undefined],
  match: [
    'anything; by! regex, alt',
    (_, value: Value, regex: Regex, alt: Value = null) => regex.first(print(value))?.[0] ?? alt,
  ],
  matches: repeatedly((text, regex, most) => regex.texts(text, most)),
  submatch: ['anything; by! regex', (_, value: Value, regex: Regex) => groupsOf(regex.first(print(value)))],
  submatches: repeatedly((text, regex, most) => regex.all(text, most).map(groupsOf)),
  submatchH: [
    'anything; by! regex',
    (_, value: Value, regex: Regex) => hashOf(regex.first(print(value)), regex),
  ],
  submatchesH: repeatedly((text, regex, most) => regex.all(text, most).map((match) => hashOf(match, regex))),
  index: [
    'anything; by!, alt',
    (_, value: Value, by: Value, alt: Value = null) => indices(print(value), by, 1)[0] ?? alt,
  ],
  indices: [
    'anything; by!, max number',
    (_, value: Value, by: Value, most: Numeric = -1) =>
      List.of(indices(print(value), by, integer(most, 'max'))),
  ],
  subindex: [
    'anything; by! regex',
    (_, value: Value, regex: Regex) => groupIndices(print(value), regex, 1)[0] ?? List.of([]),
  ],
  subindices: repeatedly(groupIndices),
  replace: ['anything; by!, with, max number, interp bool', replace],
  reCompile: ['from string', (_, pattern: string) => compile(pattern)],
  reEsc: ['from', (_, value: Value) => quotePattern(print(value))],
};

/** A function that gives a list, with an item for each of at most `max` matches. */
function repeatedly(search: (text: string, regex: Regex, most: number) => Value[]): Definition {
  return [
    'anything; by! regex, max number',
    (_, value: Value, regex: Regex, most: Numeric = -1) =>
      List.of(search(print(value), regex, integer(most, 'max'))),
  ];
}

function compile(pattern: string): Regex {
  try {
    return Regex.from(pattern);
  } catch (error) {
    throw error instanceof Exception ? Object.assign(error, { category: 'args' }) : error;
  }
}

function firstMatch(text: string, by: Value): Match | undefined {
  return by instanceof Regex ? (by.first(text) ?? undefined) : allMatches(text, by, 1)[0];
}

/** Of a regex, or of a plain string. */
function allMatches(text: string, by: Value, most: number): Match[] {
  if (by instanceof Regex) return by.all(text, most);
  if (typeof by !== 'string') throw expected("a string or a regex for 'by'", by);
  spendOnText(text);
  const matches: Match[] = [];
  for (
    let from = 0, index;
    matches.length !== most && from <= text.length && (index = text.indexOf(by, from)) >= 0;
  ) {
    checkSize('container', matches.push(Object.assign([by], { index })));
    spend(1);
    from = by === '' ? nextOffset(text, index) : index + by.length;
  }
  return matches;
}

/** A group that took no part is an empty string. */
function groupsOf(match: Match | null): List {
  const groups: Value[] = [];
  for (let group = 1; match && group < match.length; group++) groups.push(match[group] ?? '');
  return List.of(groups);
}

/** By number, with 0 for the whole match, and by name. */
function hashOf(match: Match | null, { names }: Regex): Hash {
  const entries = new Map<Key, Value>();
  for (let group = 0; match && group < match.length; group++) {
    entries.set(group, match[group] ?? '');
    if (names[group - 1]) entries.set(names[group - 1], match[group] ?? '');
  }
  return Hash.of(entries);
}

function rangeOf(text: string, start: number, matched: string): Range {
  return new Range(positionAt(text, start) + 1, positionAt(text, start + matched.length));
}

function indices(text: string, by: Value, most: number): Range[] {
  return allMatches(text, by, most).map((match) => rangeOf(text, match.index, match[0] as string));
}

/** A group that took no part is null. */
function groupIndices(text: string, regex: Regex, most: number): List[] {
  const rangesOf = (match: PlacedMatch): Value[] =>
    match.map((matched, group) =>
      matched === undefined ? null : rangeOf(text, match.starts[group], matched),
    );
  return regex.allPlaced(text, most).map((match) => List.of(rangesOf(match).slice(1)));
}

function replace(
  run: Run,
  value: Value,
  by: Value,
  replacement: Value = '',
  max: Numeric = -1,
  interpolates = true,
): Value {
  const text = print(value);
  const most = integer(max, 'max');
  if (by instanceof Regex && most < 0 && isShortAndPlain(replacement)) {
    const expression = by.wholesale(text);
    if (expression) return concatenate('', text.replace(expression, replacement));
  }
  const replacerFor = (one: Value): Replacer => {
    if (typeof one === 'string') return by instanceof Regex && interpolates ? template(one, by) : () => one;
    if (one === null && replacement !== null) return (match) => match[0] as string;
    const change = callback(run, requireFunction(one, 'with'), 1);
    return (match) => change(match[0] as string);
  };
  // The items of a list take turns.
  const replacers = (
    replacement instanceof List && replacement.size > 0 ? replacement.items : [replacement]
  ).map(replacerFor);
  let result = '';
  let start = 0;
  const matches = allMatches(text, by, most);
  const take = (answer: Value, turn: number): void => {
    const match = matches[turn];
    result = concatenate(result, text.slice(start, match.index) + print(answer));
    start = match.index + (match[0] as string).length;
  };
  const ask = (turn: number): Value => replacers[turn % replacers.length](matches[turn]);
  return inTurn(run, matches.length, ask, take, () => concatenate(result, text.slice(start)));
}

function isShortAndPlain(replacement: Value): replacement is string {
  return typeof replacement === 'string' && replacement.length <= 256 && !replacement.includes('$');
}

/** `$1`, `$name` and `${name}` stand for groups, and `$$` for a dollar sign. An unknown group is empty. */
function template(text: string, { names }: Regex): Replacer {
  const pieces = text.split(/(\$(?:\$|\w+|\{\w+\}))/).map((piece, at) => {
    if (at % 2 === 0) return piece;
    const name = piece.replace(/[${}]/g, '');
    if (name === '') return '$';
    return /^(?:0|[1-9]\d*)$/.test(name) ? Number(name) : names.indexOf(name) + 1 || '';
  });
  return (match) => {
    spend(pieces.length >> 3);
    return pieces.reduce<string>(
      (all, piece) => concatenate(all, typeof piece === 'string' ? piece : (match[piece] ?? '')),
      '',
    );
  };
}

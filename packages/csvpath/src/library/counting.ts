import { LvalueError, type Handle } from '@lvalue/core';
import type { Call } from '../parser/syntax.js';
import type { Scan } from '../run/scan.js';
import { asText, isNone } from '../values/convert.js';
import { joined } from '../values/text.js';
import { isBlank, type Key, type Value } from '../values/value.js';
import {
  labelledVariable,
  ownVariable,
  type Builtin,
  type Family,
  type Implementation,
  type Site,
} from './builtin.js';
import { addTo, countsIn, remember, rowKey } from './state.js';

function figure(names: string, about: string, read: (scan: Scan) => number): Builtin {
  return {
    names,
    about,
    vote: 'never',
    start:
      ({ scan }) =>
      () =>
        BigInt(read(scan)),
  };
}

function startCount({ scan, call, variables, has }: Site): Implementation {
  if (call.arguments.length === 0) return () => BigInt(scan.counts.earlierMatches + 1);
  const count = countsIn(variables[0]);
  if (!has('onmatch')) return (value: Value) => count(value);
  return (value: Value) => count(value, value === false || isNone(value) ? 0n : 1n);
}

function startCounter({ scan, variables: [variable] }: Site): Implementation {
  if (variable) scan.notes.preparations.push(() => variable.exists() || variable.set(0n));
  const count = countsIn(variable);
  return (step?: bigint) => count(null, step);
}

function positive(step: bigint, name: string): bigint {
  if (step > 0n) return step;
  throw new LvalueError('arguments', `${name}() needs a number above 0, not ${step}`);
}

function startIncrement({ scan, variables: [hits, rounds], has, givesValue, parent }: Site): Implementation {
  const votesForLine = !givesValue && !parent;
  return (passed: boolean, nth: bigint) => {
    const step = positive(nth, 'increment');
    const willMatch = (): boolean => passed && (((hits.get() as bigint | null) ?? 0n) + 1n) % step === 0n;
    const forecast = votesForLine && !has('nocontrib') ? willMatch : undefined;
    const isHit = (!has('onmatch') || scan.ballot.restMatches(forecast, false)) && passed;
    const count = isHit ? addTo(hits, 1n) : 0n;
    scan.notes.verdict = isHit && count % step === 0n;
    if (scan.notes.verdict) rounds.set(Number(count / step));
    return (rounds.get() as Value) ?? 0n;
  };
}

function tallyNames(label = 'tally', { arguments: values }: Call): string[] {
  const own = values.map((value) => ('name' in value ? `${label}_${value.name}` : label));
  return values.length > 1 ? [...own, label] : own;
}

function tallyInto(counts: Handle, value: Value): void {
  const key = asText(value);
  if (!isBlank(key)) addTo(counts.at(key), 1n);
}

function startTally({ variables }: Site): Implementation {
  if (variables.length === 1) return (value: Value) => tallyInto(variables[0], value);
  return (...values: Value[]) => {
    values.forEach((value, index) => tallyInto(variables[index], value));
    tallyInto(variables[values.length], joined(values.map(asText), '|'));
  };
}

function startFirst({ scan, variables: [seen] }: Site): Implementation {
  return (...cells: Value[]) => {
    const place = seen.at(joined(cells.map(asText)).trim());
    const earlier = place.get() as Value;
    if (earlier === null) place.set(BigInt(scan.counts.number));
    return earlier;
  };
}

/** A function of how often the cells, or the whole line, have been seen, this time included. */
function repeats(names: string, about: string, outcome: (times: number, scan: Scan) => Value): Builtin {
  function start({ scan }: Site): Implementation {
    const seen = new Map<Key, number>();
    return (...cells: Value[]) => {
      const key = rowKey(cells.length > 0 ? cells : scan.line.cells);
      const times = (seen.get(key) ?? 0) + 1;
      remember(seen, key, times);
      return outcome(times, scan);
    };
  }
  return { names, takes: '[header:cell...]', about, start };
}

function startDupLines({ scan }: Site): Implementation {
  const seen = new Map<Key, bigint[]>();
  return (...cells: Value[]) => {
    const key = rowKey(cells.length > 0 ? cells : scan.line.cells);
    const lines = seen.get(key) ?? [];
    scan.run.spend(lines.push(BigInt(scan.counts.number)) >> 4);
    remember(seen, key, lines);
    return lines.length > 1 ? [...lines] : [];
  };
}

export const counting: Family = {
  title: 'Counting',
  functions: [
    figure('line_number', "The line's number, from 0. Blank lines count.", (scan) => scan.counts.number),
    figure(
      'count_lines',
      'The lines so far that are not blank, this one included.',
      (scan) => scan.counts.filled,
    ),
    figure('count_scans', 'The lines scanned so far, this one included.', (scan) => scan.counts.scans),
    {
      ...figure(
        'total_lines',
        'The lines of the file that are not blank.',
        (scan) => scan.file.totals?.lines ?? 0,
      ),
      needs: 'total',
    },
    figure('count_headers', 'The number of headers.', (scan) => scan.headers.names.length),
    figure('count_headers_in_line', 'The number of cells in this line.', (scan) => scan.line.cells.length),
    {
      ...figure(
        'count_bytes',
        'The size, as CSV, of the lines returned so far.',
        (scan) => scan.outputs.writtenSize,
      ),
      needs: 'written-size',
    },
    {
      names: 'count',
      takes: '[value:any]',
      about:
        'The number that this line would have among the matches. With a value or a test: how often it has had this result, kept by result in the variable that a name gives. Here `onmatch` counts only where the test passes.',
      qualifiers: 'onmatch',
      makes: (label, call) => (call.arguments.length > 0 ? labelledVariable(label) : []),
      start: startCount,
    },
    {
      names: 'has_matches',
      about:
        'True. Like a bare `count()`, it gives an assignment `onmatch`, so that the variable says whether any line has matched.',
      vote: 'value',
      run: () => true,
    },
    {
      names: 'counter',
      takes: '[step:int]',
      about: 'A count that goes up by `step`, or by 1. A name makes it a variable, which starts at 0.',
      makes: labelledVariable,
      start: startCounter,
    },
    {
      names: 'every',
      takes: 'value:any, nth:int',
      about:
        'Matches each `nth` time that a value comes. It gives the times since, and a name keeps the counts in a variable.',
      vote: (since: bigint | null) => since === 0n,
      qualifiers: 'nocontrib',
      makes: labelledVariable,
      start({ variables }) {
        const count = countsIn(variables[0]);
        return (value: Value, nth: bigint) => count(value) % positive(nth, 'every');
      },
    },
    {
      names: 'increment',
      takes: 'test:test, nth:int',
      about:
        'Matches each `nth` time that the test passes. `@increment` counts the passes, and `@increment_increment`, which is its value, the matches.',
      vote: (_, scan) => scan.notes.verdict,
      qualifiers: 'onmatch nocontrib',
      makes: (label = 'increment') => [label, `${label}_increment`],
      start: startIncrement,
    },
    {
      names: 'tally',
      takes: 'value:source...',
      about:
        'Counts each value but the empty one: `tally(#city)` in `@tally_city`. Several are also counted together in `@tally`, under keys such as `Oslo|nut`.',
      makes: tallyNames,
      start: startTally,
    },
    {
      names: 'first',
      takes: 'header:cell...',
      about:
        'Matches the first time that the cells have these values. After that it gives the number of that line, which `@first` keeps.',
      vote: (earlier: Value) => earlier === null,
      makes: ownVariable,
      start: startFirst,
    },
    {
      ...repeats(
        'has_dups',
        'Whether an earlier line had the same cells, or was the same as a whole.',
        (times) => times > 1,
      ),
      vote: 'value',
    },
    repeats('count_dups', 'How many lines have had these cells, this one included.', (times) =>
      BigInt(times),
    ),
    {
      ...repeats(
        'percent_dups',
        'The earlier lines with these cells, as a percentage of the lines so far.',
        (times, scan) => ((times - 1) / scan.counts.filled) * 100,
      ),
      vote: 'never',
    },
    {
      names: 'dup_lines',
      takes: '[header:cell...]',
      about:
        'A stack of the numbers of the lines with these cells, or an empty one for the first. It matches if there are any.',
      vote: (lines: Value[] | null) => Boolean(lines?.length),
      start: startDupLines,
    },
  ],
};

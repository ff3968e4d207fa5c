import { LvalueError, spend, type Handle, type Run } from '@lvalue/core';
import type { Scan } from '../run/scan.js';
import { keyOf } from '../types.js';
import { order } from '../values/compare.js';
import { asFloat } from '../values/convert.js';
import { roundTo } from '../values/numbers.js';
import { describe } from '../values/text.js';
import { isBlank, isNumeric, type Dictionary, type Value } from '../values/value.js';
import { oneOf, ownVariable, type Builtin, type Family, type Site } from './builtin.js';
import { Sample } from './sample.js';
import { addTo, stackAt } from './state.js';

function accumulate(place: Handle, amount: number): number {
  const old = (place.get() as Value) ?? 0;
  if (!isNumeric(old)) throw new LvalueError('type', `cannot add to ${describe(old)}`);
  const total = asFloat(old) + (Number.isNaN(amount) ? 0 : amount);
  place.set(total);
  return total;
}

function extreme(names: string, word: string, direction: 1 | -1): Builtin {
  return {
    names,
    takes: 'number:any',
    about: `The ${word} number so far, kept in \`@${names}\`. Empty cells are passed over.`,
    needs: 'adds-up',
    makes: ownVariable,
    start:
      ({ scan, variables: [best] }) =>
      (given: Value) => {
        const old = best.get() as Value;
        if (given !== null && isBlank(given)) return old;
        const value = isNumeric(given) ? given : (scan.run.convert(given, 'float') as number);
        if (old !== null && !(order(value, old) * direction > 0)) return old;
        best.set(value);
        return value;
      },
  };
}

/** Summaries of dictionaries, kept up as they grow so that no line has to go through the earlier ones. */
const samples = new WeakMap<Dictionary, { size: number; sample: Sample }>();
const uniques = new WeakMap<Dictionary, number>();

function sampleOf(values: Iterable<Value>, run: Run): Sample {
  const sample = new Sample();
  for (const value of values) {
    spend(1);
    if (!isBlank(value)) sample.add(run.convert(value, 'float') as number);
  }
  return sample;
}

function centre(names: string, summarise: (sample: Sample) => number): Builtin {
  function start({ scan, variables: [cells] }: Site): (value: Value, by?: string) => Value {
    return (value, by) => {
      const number =
        value !== null && isBlank(value) ? undefined : (scan.run.convert(value, 'float') as number);
      if (by === 'match' && !scan.ballot.restMatches()) return null;
      cells.setItem(
        String(by === 'match' ? scan.counts.matches : by === 'scan' ? scan.counts.scans : scan.counts.number),
        value,
      );
      const all = cells.get();
      if (!(all instanceof Map)) return null;
      const known = samples.get(all);
      const isNext = known?.size === all.size - 1;
      const sample = isNext ? known.sample : sampleOf(all.values(), scan.run);
      if (isNext && number !== undefined) sample.add(number);
      samples.set(all, { size: all.size, sample });
      return sample.size === 0 ? null : summarise(sample);
    };
  }
  return {
    names,
    takes: 'number:any, [by:text]',
    about: `The ${names} so far. \`@${names}\` holds each value under its line number, or under the count of "scan" or of "match", which takes only lines that match.`,
    makes: ownVariable,
    needs: 'adds-up',
    check: oneOf(1, ['line', 'scan', 'match']),
    start,
  };
}

function deviation(names: string, of: string, lost: number): Builtin {
  return {
    names,
    takes: 'stack:variable',
    about: `The standard deviation of a stack's numbers as ${of}, to 2 places, or None if it has too few.`,
    start:
      ({ scan }) =>
      (place: Handle) => {
        const sample = sampleOf(stackAt(place), scan.run);
        return sample.size > lost
          ? roundTo(Math.sqrt(sample.squaredDeviations() / (sample.size - lost)), 2)
          : null;
      },
  };
}

function percentUnique(counts: Handle, value: string): Value {
  const count = addTo(counts.at(value), 1n);
  const all = counts.get();
  if (!(all instanceof Map)) return null;
  const known = uniques.get(all);
  const change = count === 1n ? 1 : count === 2n ? -1 : 0;
  const unique =
    known === undefined ? [...all.values()].filter((times) => times === 1n).length : known + change;
  uniques.set(all, unique);
  return roundTo(unique / all.size, 2) * 100;
}

function percent(scan: Scan, what: string): number {
  const count =
    what === 'line' ? scan.counts.filled : what === 'scan' ? scan.counts.scans : scan.counts.matches;
  return roundTo(count / (scan.file.totals?.lines || 1), 2);
}

export const statistics: Family = {
  title: 'Running totals and statistics',
  functions: [
    {
      names: 'sum',
      takes: 'number:number',
      about: 'The running total, kept in `@sum`.',
      needs: 'adds-up',
      makes: ownVariable,
      start:
        ({ variables: [total] }) =>
        (amount: number) =>
          accumulate(total, amount),
      fallback({ variables: [total] }) {
        if (!total.exists()) total.set(0n);
        return total.get() as Value;
      },
    },
    {
      names: 'subtotal',
      takes: 'key:source, number:number',
      about: 'The running total for the key, kept in `@subtotal`.',
      needs: 'adds-up',
      makes: ownVariable,
      start:
        ({ variables: [totals] }) =>
        (key: Value, amount: number) =>
          accumulate(totals.at(keyOf(key)), amount),
    },
    extreme('min', 'least', -1),
    extreme('max', 'greatest', 1),
    centre('average', (sample) => sample.mean()),
    centre('median', (sample) => sample.median()),
    deviation('stdev', 'a sample', 1),
    deviation('pstdev', 'a whole population', 0),
    {
      names: 'percent',
      takes: 'what:literal',
      about: 'The count of "line", "scan" or "match" so far as a share of all lines, from 0 to 1.',
      needs: 'total',
      check: oneOf(0, ['line', 'scan', 'match']),
      start:
        ({ scan }) =>
        (what: string) =>
          percent(scan, what),
    },
    {
      names: 'percent_unique',
      takes: 'header:text',
      about:
        'The percentage of the different values so far that came just once. `@percent_unique` counts each.',
      vote: 'present',
      makes: ownVariable,
      start:
        ({ variables: [counts] }) =>
        (value: string) =>
          percentUnique(counts, value),
    },
  ],
};

// Functions that pass the items of one or more containers to a function.
import { checkSize, spend, type Run } from '@lvalue/core';
import { callback } from '../operators/calls.js';
import { missing } from '../operators/indexing.js';
import { argumentError, valueError } from '../values/errors.js';
import { valueOfKey, type Key } from '../values/keys.js';
import { Hash, List, Range, type Value } from '../values/value.js';
import { expected, requireFunction, sequenceItems, type Family } from './builtin.js';
import { askAll, inTurn } from './in-turn.js';

type Column = readonly Value[];
type Mapper = (...values: Value[]) => Value;

export const mapping: Family = {
  map: ['lists...1; by!', map],
  mapX: ['lists...1; by!', mapAcross],
  fold: ['over...1; by!, init', fold],
  zip: ['over...2; by', zip],
};

/** One function, or a list of functions that take turns. A null in the list stands for `idle`. */
function takingTurns(run: Run, by: Value, count: number, idle?: Mapper): (turn: number) => Mapper {
  const functions = by instanceof List && by.size > 0 ? by.items : [requireFunction(by, 'by')];
  const mappers = functions.map(
    (one) => (one === null && idle) || callback(run, requireFunction(one, 'by'), count),
  );
  return (turn) => mappers[turn % mappers.length];
}

function columnsOf(sources: List): Column[] {
  const columns = sources.items.map(sequenceItems);
  if (columns.every(({ length }) => length === columns[0].length)) return columns;
  throw argumentError('the lists must have the same length');
}

function rowAt(columns: readonly Column[], at: number): Value[] {
  return columns.map((column) => column[at]);
}

function map(run: Run, sources: List, by: Value): Value {
  const unchanged: Mapper = (...values) => (values.length === 1 ? values[0] : List.of(values));
  const mapperFor = takingTurns(run, by, sources.size, unchanged);
  const [first] = sources.items;
  if (first instanceof Hash) {
    const keys = [...first.entries.keys()];
    const rows = keys.map((key) => sources.items.map((source) => valueAt(source, key)));
    const finish = (answers: Value[]): Hash => Hash.from(answers.map((answer, at) => [keys[at], answer]));
    return askAll(run, rows.length, (at) => mapperFor(at)(...rows[at]), finish);
  }
  const columns = columnsOf(sources);
  const [items] = columns;
  const ask = (at: number): Value =>
    columns.length === 1 ? mapperFor(at)(items[at]) : mapperFor(at)(...rowAt(columns, at));
  return askAll(run, items.length, ask, List.of);
}

function valueAt(hash: Value, key: Key): Value {
  if (!(hash instanceof Hash)) throw expected('a hash to go with a hash', hash);
  const value = hash.get(key);
  if (value === undefined) throw valueError(missing(hash, valueOfKey(key)).message);
  return value;
}

/** Every combination, with the last list changing fastest. Any other value is a list of one. */
function mapAcross(run: Run, sources: List, by: Value): Value {
  const mapper = callback(run, requireFunction(by, 'by'), sources.size);
  const columns = sources.items.map((one) =>
    one instanceof List || one instanceof Range ? sequenceItems(one) : [one],
  );
  const count = columns.reduce((product, { length }) => length && product && product * length, 1);
  checkSize('container', count);
  spend(count >> 3);
  const ask = (combination: number): Value => {
    let stride = count;
    return mapper(
      ...columns.map((column) => column[Math.floor(combination / (stride /= column.length)) % column.length]),
    );
  };
  return askAll(run, count, ask, List.of);
}

/** Null for empty lists, even with `init`. */
function fold(run: Run, sources: List, by: Value, initial?: Value): Value {
  const folderFor = takingTurns(run, by, sources.size + 1);
  if (sources.size > 1 && initial === undefined) throw argumentError("folding several lists needs 'init='");
  const columns = columnsOf(sources);
  const [items] = columns;
  if (items.length === 0) return null;
  const start = initial === undefined ? 1 : 0;
  let result = initial === undefined ? items[0] : initial;
  const ask = (at: number): Value => {
    const folder = folderFor(at - start);
    return columns.length === 1 ? folder(result, items[at]) : folder(result, ...rowAt(columns, at));
  };
  return inTurn(
    run,
    items.length,
    ask,
    (answer) => void (result = answer),
    () => result,
    start,
  );
}

/** A list that the function returns is spliced in. */
function zip(run: Run, sources: List, by?: Value): Value {
  const combine = by === undefined ? undefined : callback(run, requireFunction(by, 'by'), sources.size);
  const columns = columnsOf(sources);
  let zipped = List.of([]);
  const ask = (at: number): Value => (combine ? combine(...rowAt(columns, at)) : List.of(rowAt(columns, at)));
  const take = (result: Value): void =>
    void (zipped = zipped.concat(result instanceof List ? result : List.of([result])));
  return inTurn(run, columns[0].length, ask, take, () => zipped);
}

import type { Call } from '../parser/syntax.js';
import { blame } from '../run/errors.js';
import type { Scan } from '../run/scan.js';
import { afterwards, isPromise, type Eventually } from '../run/waiting.js';
import { dateIn, isNone, numberIn } from '../values/convert.js';
import { describe, toText } from '../values/text.js';
import { isBlank, type Value } from '../values/value.js';
import type { Action, Family, Implementation, Site } from './builtin.js';
import { isBoolean, isEmail } from './formats.js';
import { distinctness, invalid, schemaTypes, subjectOf } from './schema-types.js';
import { isUrl } from './url.js';

const PLACEHOLDERS = ['none', 'blank', 'nonspecific', 'unspecified', 'wildcard'];

function checkLine({ arguments: entries }: Call): string | undefined {
  const types = [...schemaTypes.flatMap(({ names }) => names.split(' ')), ...PLACEHOLDERS];
  const stranger = entries.findIndex((entry) => entry.type !== 'call' || !types.includes(entry.name));
  return stranger < 0 ? undefined : `argument ${stranger + 1} of line() must be a type: ${types.join(', ')}`;
}

function onlyInLine({ name }: Call, parent: Call | undefined): string | undefined {
  return parent?.name === 'line' ? undefined : `${name}() can stand only directly inside line()`;
}

function headerOf(entry: Call | undefined): string | undefined {
  const argument = entry?.arguments[0];
  return argument?.type === 'header' ? argument.name : undefined;
}

/** How many columns the wildcard at `index` stands for. */
function spanOf(entries: readonly Call[], index: number, column: number, { headers }: Scan): number {
  const count = entries[index].arguments.at(0);
  const left = entries.length - 1 - index;
  if (left > 0 && count?.type === 'literal' && /^\d+$/.test(toText(count.value))) return Number(count.value);
  const next = headerOf(entries[index + 1]);
  const end = next === undefined ? headers.names.length - left : headers.find(next);
  return Math.max(0, end - column);
}

/** The column of each entry, and what is wrong with that arrangement. */
function arrange(entries: readonly Call[], scan: Scan): { columns: number[]; faults: string[] } {
  const { names } = scan.headers;
  const faults: string[] = [];
  let next = 0;
  const columns = entries.map((entry, index) => {
    const column = next;
    next += entry.name === 'wildcard' ? spanOf(entries, index, column, scan) : 1;
    const header = headerOf(entry);
    if (
      header !== undefined &&
      column < names.length &&
      scan.headers.find(header) !== column &&
      names[column] !== header
    )
      faults.push(`line() has #${header} where the file has the header '${names[column]}'`);
    return column;
  });
  if (next !== names.length)
    faults.push(`line() describes ${next} headers, but the file has ${names.length}`);
  return { columns, faults };
}

function startLine(site: Site): Implementation {
  const { scan, call } = site;
  const entries = call.arguments as readonly Call[];
  const checkDistinct = distinctness(site, 'the line');
  let arrangedFor: readonly string[] | undefined;
  let columns: readonly number[] = [];
  let faults: readonly string[] = [];
  function conclude(allFit: boolean): boolean {
    checkDistinct?.(
      columns.map((column, index) => (entries[index].name === 'wildcard' ? null : scan.line.cell(column))),
    );
    return allFit && faults.length === 0;
  }
  return (...types: Action[]) => {
    if (arrangedFor !== scan.headers.names) ({ columns, faults } = arrange(entries, scan));
    arrangedFor = scan.headers.names;
    for (const fault of faults) scan.errors.recover(invalid(fault), null);
    return afterwards(fitColumns(scan, types, columns), conclude);
  };
}

/** Tries every type from one on, even after a misfit. */
function fitColumns(
  scan: Scan,
  types: readonly Action[],
  columns: readonly number[],
  from = 0,
  allFit = true,
): Eventually<boolean> {
  for (let index = from; index < types.length; index++) {
    const fits = fitsColumn(scan, types[index], columns[index]);
    if (isPromise(fits)) return fitLater(scan, types, columns, index + 1, allFit, fits);
    allFit &&= fits;
  }
  return allFit;
}

/** It stands apart because a closure in the loop would cost every line, and not only one that waits. */
function fitLater(
  scan: Scan,
  types: readonly Action[],
  columns: readonly number[],
  from: number,
  allFit: boolean,
  fitting: Promise<boolean>,
): Eventually<boolean> {
  return afterwards(fitting, (fits) => fitColumns(scan, types, columns, from, allFit && fits));
}

function fitsColumn(scan: Scan, type: Action, column: number): Eventually<boolean> {
  const before = errorsSoFar(scan);
  scan.notes.schemaColumn = column;
  const fits = type();
  return isPromise(fits)
    ? afterwards(fits, judge.bind(undefined, scan, column, before))
    : judge(scan, column, before, fits);
}

function errorsSoFar({ errors }: Scan): number {
  return errors.count + (errors.held?.length ?? 0);
}

/** A misfit is an error, unless its type has reported one. */
function judge(scan: Scan, column: number, errorsBefore: number, fits: boolean): boolean {
  scan.notes.schemaColumn = -1;
  if (errorsSoFar(scan) > errorsBefore) return fits && scan.plan.modes.policy.match;
  if (!fits)
    scan.errors.recover(invalid(scan.notes.misfit ?? `column ${column} does not fit its type`), column);
  return fits;
}

function nameOfColumn({ headers, notes: { schemaColumn } }: Scan): string {
  return `#${headers.names[schemaColumn] ?? schemaColumn}`;
}

function startNone({ scan, call, parent }: Site): Implementation {
  const [argument] = call.arguments;
  const { notes, line, headers } = scan;
  const named =
    argument?.type === 'literal' ? headers.column(toText(argument.value), argument.at) : undefined;
  const isInSchema = parent?.name === 'line' && !argument;
  return (given: Value = null) => {
    const value = named
      ? line.cell(headers.require(named))
      : isInSchema
        ? line.cell(notes.schemaColumn)
        : given;
    notes.verdict = isNone(value);
    if (notes.verdict) return;
    const subject = named ? `#${named.name}` : isInSchema ? nameOfColumn(scan) : subjectOf(argument);
    notes.misfit = `${subject} must be empty, but is ${describe(value)}`;
    if (named) throw blame(invalid(notes.misfit), named.name);
  };
}

function startBlank(site: Site): Implementation {
  const { scan, has } = site;
  const checkDistinct = distinctness(site, subjectOf(site.call.arguments[0]));
  return () => {
    const value = scan.line.cell(scan.notes.schemaColumn);
    if (has('notnone') && isBlank(value)) throw invalid(`${nameOfColumn(scan)} must not be empty`);
    checkDistinct?.([value]);
    return true;
  };
}

function datatype(text: string, { session: { conventions } }: Scan): string {
  if (isNone(text)) return 'none';
  const number = numberIn(text, conventions);
  if (number !== undefined)
    return Number.isInteger(number) && !/\.|,\d\d?$/.test(text) ? 'integer' : 'decimal';
  if (isBoolean(text, true)) return 'boolean';
  const date = dateIn(text, conventions);
  if (date) return date.isMidnight ? 'date' : 'datetime';
  return isUrl(text) ? 'url' : isEmail(text) ? 'email' : 'string';
}

export const schema: Family = {
  title: 'Schemas',
  note: 'An empty cell fits every type, unless the type has `notnone` or is a `string` with a shortest length. With `distinct`, a value that has come before is an error.',
  functions: [
    {
      names: 'line',
      takes: 'type:action...',
      about:
        'Whether the line fits the types, which stand for the headers in order. Each misfit is an error. `distinct` is about the listed cells together.',
      vote: 'value',
      qualifiers: 'distinct',
      check: checkLine,
      start: startLine,
    },
    ...schemaTypes,
    {
      names: 'none',
      takes: '[value:any]',
      about:
        'Gives None. It matches if the value is empty; inside `line()`, if its cell is. A literal names a header, and a value under it is an error.',
      vote: (_, scan) => scan.notes.verdict,
      start: startNone,
    },
    {
      names: 'blank nonspecific unspecified',
      takes: '[header:cell]',
      about: 'Inside `line()`: one column of any type.',
      vote: 'value',
      qualifiers: 'distinct',
      check: onlyInLine,
      start: startBlank,
    },
    {
      names: 'wildcard',
      takes: '[columns:any]',
      about:
        'Inside `line()`: that many columns of any type, or all up to the next header named. As the last type it takes all that are left.',
      vote: 'value',
      check: onlyInLine,
      run: () => true,
    },
    {
      names: 'datatype',
      takes: 'text:text',
      about:
        'The first that fits of `none`, `integer`, `decimal`, `boolean`, `date`, `datetime`, `url`, `email` and `string`.',
      start:
        ({ scan }) =>
        (text: string) =>
          datatype(text, scan),
    },
  ],
};

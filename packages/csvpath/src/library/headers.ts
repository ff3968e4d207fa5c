import type { Column } from '../run/headers.js';
import type { Scan } from '../run/scan.js';
import { isSame } from '../values/compare.js';
import { asText, isEmpty, isNone } from '../values/convert.js';
import { detached, isBlank, type Value } from '../values/value.js';
import { labelledVariable, type Builtin, type Family, type Implementation, type Site } from './builtin.js';

/** A number gives its header's name, and a name its number. A negative number counts back from the last. */
function lookUp({ headers }: Scan, wanted: Value): Value {
  const text = asText(wanted).trim();
  if (!/^-?\d+(?:\.0)?$/.test(text)) return headers.find(text) < 0 ? null : BigInt(headers.find(text));
  const index = Number(text);
  return headers.names[index < 0 ? headers.names.length - 1 + index : index] ?? null;
}

export const NAME_REPORTS = ['present', 'unmatched', 'misordered', 'duplicated'];

function namesTest(names: string, about: string, passesIf: boolean): Builtin {
  function start({ scan, variables }: Site): Implementation {
    return (list: string) => {
      const actual = scan.headers.names;
      const expected = list
        .split('|')
        .map((name) => name.trim())
        .filter(Boolean);
      const present = expected.filter((name, index) => actual[index] === name);
      const strangers =
        present.length === actual.length ? [] : actual.filter((name) => !expected.includes(name));
      const known = [...new Set(expected.filter((name) => actual.includes(name)))];
      const isOutOfPlace = (name: string): boolean =>
        expected.some(
          (one, at) => one === name && actual.some((header, index) => header === name && index !== at),
        );
      const isRepeated = (name: string): boolean =>
        [actual, expected].some((all) => all.indexOf(name) !== all.lastIndexOf(name));
      const unmatched = [...expected.filter((name) => !actual.includes(name)), ...strangers];
      const reports = [present, unmatched, known.filter(isOutOfPlace), known.filter(isRepeated)];
      reports.forEach((report, index) => variables[index].set(report));
      return (present.length === actual.length) === passesIf;
    };
  }
  const makes = (label = names): string[] => NAME_REPORTS.map((report) => `${label}_${report}`);
  return { names, takes: 'names:literal', about, vote: 'value', makes, start };
}

function mismatch({ line: { cells }, headers }: Scan, way: Value = null): bigint {
  if (cells.length === 1 && isBlank(cells[0])) return BigInt(headers.names.length);
  const surplus = cells.length - headers.names.length;
  return BigInt(/^(?:signed|false|0)$/i.test(asText(way).trim()) ? surplus : Math.abs(surplus));
}

function startEmptyStack({ scan, call }: Site): Implementation {
  const names = call.arguments.map((argument) => ('name' in argument ? argument.name : ''));
  if (names.length > 0) return (...values: Value[]) => names.filter((_, index) => isEmpty(values[index]));
  return () => scan.headers.names.filter((_, index) => isEmpty(scan.line.cell(index)));
}

function startLineBefore({ scan, variables: [variable] }: Site): Implementation {
  let hidden: Value = null;
  return (column: Column) => {
    const earlier = variable ? (variable.get() as Value) : hidden;
    const cell = scan.line.cell(scan.headers.require(column));
    hidden = isNone(cell) ? null : detached(cell);
    variable?.set(hidden);
    return earlier;
  };
}

export const headers: Family = {
  title: 'Headers',
  functions: [
    {
      names: 'headers',
      takes: '[header:value]',
      about:
        'Whether the file has a header of that name or number. With no argument it stands for all cells in `any()`, `all()`, `missing()` and `empty()`.',
      vote: 'value',
      start:
        ({ scan }) =>
        (wanted?: Value) => {
          if (wanted === undefined) return scan.plan.modes.needsAll;
          const index = scan.headers.find(asText(wanted));
          return index >= 0 && index < scan.headers.names.length;
        },
    },
    {
      names: 'header_name header_index',
      takes: 'header:value, [expected:any]',
      about:
        'The name of the header with that number, or the number of the header with that name. With `expected`: whether it is that. It matches unless it gives None or false.',
      vote: (found: Value) => found !== null && found !== false,
      start:
        ({ scan }) =>
        (wanted: Value, expected: Value = null) =>
          expected === null ? lookUp(scan, wanted) : isSame(lookUp(scan, wanted), expected),
    },
    {
      names: 'headers_stack',
      about: "A stack of the headers' names.",
      start:
        ({ scan }) =>
        () => [...scan.headers.names],
    },
    namesTest(
      'header_names_match',
      'Whether the headers are the names given, with `|` between, in that order. It reports in four stacks, named after it with `_present`, `_unmatched`, `_misordered` and `_duplicated`.',
      true,
    ),
    namesTest(
      'header_names_mismatch',
      'The opposite of `header_names_match()`, with the same reports.',
      false,
    ),
    {
      names: 'end',
      takes: '[back:int]',
      about: "The line's last cell, or the one so many before it. It matches if there is one.",
      vote: 'present',
      start:
        ({ scan }) =>
        (back = 0n) =>
          scan.line.cells.at(-1 - Math.abs(Number(back))) ?? null,
    },
    {
      names: 'mismatch',
      takes: '[way:any]',
      about:
        'By how many cells the line differs from the headers; with "signed", a short line gives a negative number. It matches unless that is 0.',
      vote: (difference: bigint | null) => Boolean(difference),
      start:
        ({ scan }) =>
        (way?: Value) =>
          mismatch(scan, way),
    },
    {
      names: 'empty_stack',
      takes: '[value:source...]',
      about:
        'A stack of the names of the empty ones among these headers and variables, or among all headers. It matches if there are any.',
      vote: (names: Value[] | null) => Boolean(names?.length),
      start: startEmptyStack,
    },
    {
      names: 'line_before',
      takes: 'header:header',
      about: 'The cell as it was the last time that this ran, or None. A name keeps it in a variable.',
      makes: labelledVariable,
      start: startLineBefore,
    },
  ],
};

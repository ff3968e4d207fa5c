import { LvalueError } from '@lvalue/core';
import { drawTable } from '../output/table.js';
import { RAISED } from '../run/errors.js';
import type { Scan } from '../run/scan.js';
import { afterwards, type Eventually } from '../run/waiting.js';
import { asText } from '../values/convert.js';
import { joined } from '../values/text.js';
import type { Value } from '../values/value.js';
import type { Action, Builtin, Family, Site } from './builtin.js';
import { RUN_FACTS } from './run-facts.js';

function message(
  names: string,
  then: string,
  about: string,
  send: (scan: Scan, text: string) => void,
): Builtin {
  function start({ scan, has }: Site): (text: string, next?: Action) => Eventually<null> | undefined {
    let last: string | undefined;
    return (text, next) => {
      if (last !== undefined && (has('once') || (has('onchange') && text === last))) return;
      last = text;
      send(scan, text);
      return next && afterwards(next(), () => null);
    };
  }
  return {
    names,
    takes: `text:template, [then:${then}]`,
    about,
    vote: 'effect',
    qualifiers: 'once onchange',
    start,
  };
}

const QUOTES = new Map([
  ['quotes', '"'],
  ['single', "'"],
]);

function printLine({ line, outputs }: Scan, delimiter = ',', quotes = ''): void {
  const quote = QUOTES.get(quotes.trim()) ?? '';
  const cells = line.cells.filter((_, index) => outputs.selection?.includes(index) ?? true);
  outputs.print(
    joined(
      cells.map((cell) => quote + asText(cell) + quote),
      delimiter.trim() || delimiter,
    ),
  );
}

function printTable(scan: Scan, titles: readonly string[], rows: readonly (readonly Value[])[]): void {
  scan.outputs.print(
    drawTable(
      titles,
      rows.map((row) => row.map(asText)),
    ),
  );
}

function rowTable(scan: Scan, from?: bigint, to = from): void {
  const { names } = scan.headers;
  const indexes = [...names.keys()].filter((index) => index >= (from ?? 0) && index <= (to ?? Infinity));
  const isSingle = from !== undefined && from === to;
  const titles = indexes.map((index) => (isSingle ? names[index] : `#${names[index]} (#${index})`));
  printTable(scan, titles, [indexes.map((index) => scan.line.cell(index) ?? '')]);
}

function variableTable(scan: Scan, names: readonly string[]): void {
  const all = scan.allVariables();
  const value = all.get(names[0]);
  if (names.length === 1 && Array.isArray(value))
    return printTable(
      scan,
      names,
      value.map((item) => [item]),
    );
  if (names.length === 1 && value instanceof Map) return printTable(scan, [names[0], 'Tracking'], [...value]);
  const shown = names.length > 0 ? names : [...all.keys()];
  printTable(scan, shown, [shown.map((name) => all.get(name) ?? null)]);
}

function runTable(scan: Scan): void {
  if (scan.metadata.size > 0) {
    scan.outputs.print('Metadata');
    printTable(scan, ['Key', 'Value'], [...scan.metadata]);
  }
  scan.outputs.print('Runtime data');
  printTable(
    scan,
    ['Key', 'Value'],
    [...RUN_FACTS].map(([name, fact]) => [name, fact(scan)]),
  );
}

export const printing: Family = {
  title: 'Printing',
  note: 'A run has one list of printouts, so the name of a printer is accepted and makes no difference.',
  functions: [
    message(
      'print',
      'sequel',
      'Prints the text, and runs `then`. With `once` it prints only the first time, and with `onchange` only a text that differs from its last.',
      (scan, text) => scan.outputs.print(text),
    ),
    message(
      'error',
      'then',
      'The same as `print()`, but the text is an error, which the policy handles. It is never raised.',
      (scan, text) => scan.errors.recover(new LvalueError(RAISED, text)),
    ),
    {
      names: 'print_line',
      takes: '[printer:literal], [delimiter:literal], [quotes:literal]',
      about: 'Prints the line. `quotes` may be "quotes" or "single".',
      vote: 'effect',
      start:
        ({ scan }) =>
        (_?: string, delimiter?: string, quotes?: string) =>
          printLine(scan, delimiter, quotes),
    },
    {
      names: 'print_queue',
      about: 'The number of printouts so far.',
      start:
        ({ scan }) =>
        () =>
          BigInt(scan.outputs.printed),
    },
    {
      names: 'header_table',
      about: 'Prints a table of the headers and their numbers.',
      vote: 'effect',
      start:
        ({ scan }) =>
        () =>
          printTable(
            scan,
            ['#N', '#Name'],
            scan.headers.names.map((name, index) => [BigInt(index), name]),
          ),
    },
    {
      names: 'row_table',
      takes: '[from:int], [to:int]',
      about: 'Prints the line, one cell of it or a range of its cells as a table.',
      vote: 'effect',
      start:
        ({ scan }) =>
        (from?: bigint, to?: bigint) =>
          rowTable(scan, from, to),
    },
    {
      names: 'var_table',
      needs: 'all-variables',
      takes: '[name:text...]',
      about: 'Prints a table of all variables, of those named, or of the items of one stack or dictionary.',
      vote: 'effect',
      start:
        ({ scan }) =>
        (...names: string[]) =>
          variableTable(scan, names),
    },
    {
      names: 'run_table',
      about: 'Prints tables of the metadata and of the facts of the run.',
      vote: 'effect',
      needs: 'total',
      start:
        ({ scan }) =>
        () =>
          runTable(scan),
    },
  ],
};

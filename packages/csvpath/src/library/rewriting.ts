import { LvalueError } from '@lvalue/core';
import type { Column } from '../run/headers.js';
import { afterwards } from '../run/waiting.js';
import { asBool, asText } from '../values/convert.js';
import type { Value } from '../values/value.js';
import type { Action, Family, Implementation, Site } from './builtin.js';
import { NAME_REPORTS } from './headers.js';
import { addTo, pushOn } from './state.js';

function startReset({ scan, call, variables: [count, lines] }: Site): Implementation {
  return (then?: Action) => {
    scan.headers.takeFromLine();
    for (const name of scan.allVariables().keys()) {
      const isStale = NAME_REPORTS.some((report) => name.endsWith(`_${report}`));
      if (isStale) scan.variables.handle(name, { at: call.at }).remove();
    }
    if (count) addTo(count, 1n);
    if (lines) pushOn(lines, BigInt(scan.counts.number));
    return then && afterwards(then(), () => null);
  };
}

function startRemove({ scan: { headers, outputs } }: Site): Implementation {
  return (...columns: Column[]) => {
    const removed = columns.map((column) => headers.require(column));
    outputs.selection = [...headers.names.keys()].filter((index) => !removed.includes(index));
    const repeated = columns.find(({ index }, at) => removed.indexOf(index) < at);
    if (repeated)
      throw new LvalueError('arguments', `remove() is given the column of #${repeated.name} twice`);
    if (removed.length > headers.names.length)
      throw new LvalueError('index', `there are only ${headers.names.length} columns to remove`);
  };
}

function startAppend({ scan: { headers, line } }: Site): Implementation {
  let isNamed = false;
  return (name: string, value: Value, nameFirst: Value = false) => {
    const isNew = !isNamed && !headers.names.includes(name);
    isNamed = true;
    if (isNew) headers.set([...headers.names, name]);
    line.cells.push(isNew && asBool(nameFirst) ? name : value);
  };
}

function startInsert({ scan: { headers, line } }: Site): Implementation {
  return (place: bigint, name: string, value: Value) => {
    if (place < 0n) throw new LvalueError('index', `a line has no column ${place}`);
    const index = Math.min(Number(place), headers.names.length);
    const isNew = headers.names[index] !== name;
    const isHeaderLine = headers.names.every((header, at) => line.cell(at) === header);
    if (isNew) headers.insert(index, name);
    line.cells.splice(index, 0, isNew && isHeaderLine ? name : value);
  };
}

function startRename({ scan: { headers }, call }: Site): Implementation {
  const [written] = call.arguments;
  return (first: Value, ...rest: string[]) => {
    if (rest.length === 0) {
      if (!Array.isArray(first))
        throw new LvalueError('type', 'with one argument, rename() needs a stack of names');
      return headers.set(first.map(asText));
    }
    const old = written.type === 'header' && rest.length === 1 ? written.name : asText(first);
    const [start, names] = rest.length === 1 ? [headers.find(old), rest] : [0, [old, ...rest]];
    // On later lines the old name is gone.
    if (start < 0 && headers.names.includes(rest[0])) return;
    if (start < 0) throw new LvalueError('unknown-header', `there is no header '${old}' to rename`);
    if (start + names.length > headers.names.length)
      throw new LvalueError('index', `there are only ${headers.names.length} headers to rename`);
    headers.set(headers.names.toSpliced(start, names.length, ...names));
  };
}

export const rewriting: Family = {
  title: 'Rewriting lines and headers',
  note: 'These change the lines that are returned, never the file.',
  functions: [
    {
      names: 'collect',
      takes: 'header:header...',
      about: 'Returns only these columns, in this order.',
      vote: 'effect',
      start:
        ({ scan }) =>
        (...columns: Column[]) => {
          scan.outputs.selection = columns.map((column) => scan.headers.require(column));
        },
    },
    {
      names: 'remove',
      takes: 'header:header...',
      about: 'Returns all columns but these. To name one twice, or more than there are, is an error.',
      vote: 'effect',
      start: startRemove,
    },
    {
      names: 'replace',
      takes: 'header:header, value:any',
      about: 'Puts the value in that cell, if the line has it.',
      vote: 'effect',
      start:
        ({ scan }) =>
        (column: Column, value: Value) => {
          const index = scan.headers.require(column);
          if (index < scan.line.cells.length) scan.line.cells[index] = value;
        },
    },
    {
      names: 'append',
      takes: 'name:literal, value:any, [name_first:any]',
      about:
        'Adds a cell to the line, and its name to the headers. If `name_first` is true, the first line gets the name in place of the value.',
      vote: 'effect',
      needs: 'changes-headers',
      start: startAppend,
    },
    {
      names: 'insert',
      takes: 'index:int, name:literal, value:any',
      about: 'Puts a new column before the one at the index. The header line gets the name.',
      vote: 'effect',
      needs: 'changes-headers',
      start: startInsert,
    },
    {
      names: 'rename',
      takes: 'header:any, [name:text...]',
      about:
        'Gives one header a new name. Three names or more, or a stack of them, rename the headers from the first on.',
      vote: 'effect',
      needs: 'changes-headers',
      start: startRename,
    },
    {
      names: 'reset_headers',
      takes: '[then:then]',
      about:
        "Takes this line's cells as the headers, and runs `then`. With a name `n`, `@n_count` and `@n_lines` say how often and where.",
      vote: 'effect',
      needs: 'changes-headers',
      makes: (label) => (label === undefined ? [] : [`${label}_count`, `${label}_lines`]),
      start: startReset,
    },
  ],
};

// The command's three forms of output: CSV, one JSON object, or only the printouts.
import type { Result, Run } from '@lvalue/core';
import { toJson } from '@lvalue/core/node';
import { csvLine } from '../output/csv.js';
import type { Console, CsvPathFindings, PathFindings } from '../run/options.js';
import type { Value } from '../values/value.js';

export interface Writer extends Pick<Console, 'line' | 'print'> {
  /** What is left to write after a run that did not fail. */
  ending?(result: Result & CsvPathFindings): string;
}

export function csvWriter(escapesFormulas: boolean): Writer {
  return {
    line(line, run) {
      const isReady = typeof line === 'string' && !escapesFormulas && !/["\r]/.test(line);
      run.write(isReady ? `${line}\n` : csvLine(cellsOf(line), escapesFormulas));
    },
    print: (text, run) => run.writeError(`${text}\n`),
  };
}

const SHOWN_AT_PROMPT = 10;

/** At the prompt, the first few lines stand for the rest. */
export function promptWriter(): Writer {
  const { line: writeLine, print } = csvWriter(false);
  let count = 0;
  return {
    line: (line, run) => (++count <= SHOWN_AT_PROMPT ? writeLine(line, run) : undefined),
    print,
    ending: () => (count > SHOWN_AT_PROMPT ? `... ${count} lines in all\n` : ''),
  };
}

export function printoutWriter(): Writer {
  return { line: () => undefined, print: (text, run) => run.write(`${text}\n`) };
}

/** So much is held back that a run which fails early writes no half of an object. */
const HELD_BACK = 1 << 16;

/** The lines are written as they come, so that they need no memory. */
export function jsonWriter(withLines: boolean): Writer {
  let held = '{"lines":[';
  let separator = '';
  return {
    line(line, run) {
      if (!withLines) return;
      held += separator + lineToJson(cellsOf(line), run);
      separator = ',';
      if (held.length < HELD_BACK) return;
      run.write(held);
      held = '';
    },
    ending({ scope, printouts, valid, errors, csvpaths }) {
      const several = csvpaths.length > 1 && { csvpaths: csvpaths.map(summaryOf) };
      return `${held}],${toJson({ variables: scope.toObject(), printouts, valid, errors, ...several }).slice(1)}\n`;
    },
  };
}

function summaryOf({ identity, variables, printouts, valid, errors }: PathFindings): object {
  return { identity, variables, printouts, valid, errors };
}

function cellsOf(line: string | readonly Value[]): readonly Value[] {
  return typeof line === 'string' ? line.split(',') : line;
}

function lineToJson(cells: readonly Value[], run: Run): string {
  return cells.every((cell) => typeof cell === 'string') ? JSON.stringify(cells) : toJson(run.toPlain(cells));
}

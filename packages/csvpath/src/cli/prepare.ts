// From the command line to the options of a run, and from its result to the exit status.
import { defineDialect, LvalueError, type Host, type Result } from '@lvalue/core';
import type { Invocation, Preparation } from '@lvalue/core/node';
import { plugin } from '../dialect.js';
import { splitSheet } from '../input/file-names.js';
import { promptParser } from '../parser/grammar.js';
import { CONSOLE, type Console, type CsvPathFindings, type CsvPathOptions } from '../run/options.js';
import { Progress } from './progress.js';
import { spoolToDisk } from './spool.js';
import { csvWriter, jsonWriter, printoutWriter, promptWriter, type Writer } from './writers.js';

const NOT_VALID = 3;
const writers = new WeakMap<Invocation, Writer>();

export function prepare(invocation: Invocation): Preparation<CsvPathOptions, CsvPathFindings> {
  const { operands, interactive } = invocation;
  if (operands.length > 1)
    throw new LvalueError('usage', `a csvpath reads one file, but ${operands.length} were given`, {
      hint: 'see --help',
    });
  const file = operands.at(0);
  const data = file === '-' ? '' : file;
  const writer = writerFor(invocation);
  writers.set(invocation, writer);
  const progress = invocation.isTerminal('error')
    ? new Progress((text) => invocation.host.errorOutput?.(text))
    : undefined;
  const console: Console = {
    line: writer.line,
    print: writer.print,
    keepsAllErrors: invocation.has('json'),
    progress: progress?.update.bind(progress),
    spool: spoolToDisk,
  };
  const host = progress && besideProgress(invocation, progress);
  // At the prompt, standard input holds the entries.
  const options = {
    ...layoutFrom(invocation),
    data,
    host,
    [CONSOLE]: console,
    ...(interactive && { input: undefined }),
  };
  return {
    options,
    readable: data ? [splitSheet(data).path] : undefined,
    dialect: interactive ? defineDialect(promptParser, plugin) : undefined,
  };
}

export function report(result: Result & CsvPathFindings, invocation: Invocation): number {
  const ending = writers.get(invocation)?.ending?.(result);
  if (ending) invocation.host.output?.(ending);
  return result.valid ? 0 : NOT_VALID;
}

function writerFor({ has, interactive }: Invocation): Writer {
  if (has('json')) return jsonWriter(!has('no-lines'));
  if (has('no-lines')) return printoutWriter();
  return interactive ? promptWriter() : csvWriter(has('escape-formulas'));
}

export function layoutFrom({ values, has }: Invocation): CsvPathOptions {
  const given = (flag: string): string | undefined => values(flag).at(-1);
  function count(flag: string, least: number, what: string): number | undefined {
    const text = given(flag);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new LvalueError('usage', `--${flag} needs ${what}, not '${text}'`);
  }
  const delimiter = given('delimiter');
  return {
    delimiter: delimiter === 'tab' || delimiter === '\\t' ? '\t' : delimiter,
    quote: given('quote'),
    encoding: given('encoding'),
    headerLine: count('header-line', 1, 'a line number, from 1'),
    footerLines: count('footer-lines', 0, 'a number of lines'),
    asIs: has('as-is'),
    whyLine: count('why-line', 1, 'a line number, from 1'),
  };
}

function besideProgress({ host, isTerminal }: Invocation, progress: Progress): Host {
  const clearing = (write: Host['output']) => (text: string) => {
    progress.clear();
    write?.(text);
  };
  return {
    errorOutput: clearing(host.errorOutput),
    output: isTerminal('output') ? clearing(host.output) : host.output,
  };
}

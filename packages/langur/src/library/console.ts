import type { Run } from '@lvalue/core';
import type { Numeric } from '../values/decimal.js';
import { Exception } from '../values/errors.js';
import { print } from '../values/print.js';
import { concatenate, spendOnText } from '../values/text.js';
import type { List, Value } from '../values/value.js';
import { integer, type Definition, type Family } from './builtin.js';
import { readModes } from './modes.js';
import { testFor } from './selection.js';

const LINE_ENDS = /\r\n|[\r\x85\u2028\u2029]/g;

export const consoleFunctions: Family = {
  write: writer('write', ''),
  writeln: writer('write', '\n'),
  writeErr: writer('writeError', ''),
  writelnErr: writer('writeError', '\n'),
  read: ['; prompt string, validation, errmsg string, maxattempts number, alt', read],
};

function consoleText(run: Run, text: string): string {
  return run.state(readModes).consoleText ? text.replace(LINE_ENDS, '\n') : text;
}

/** It returns true, or null if it had nothing to write. */
function writer(stream: 'write' | 'writeError', ending: string): Definition {
  const code = (run: Run, values: List): Value => {
    let text = '';
    for (const value of values.peek()) text = concatenate(text, print(value));
    text += ending;
    if (text === '') return null;
    spendOnText(text);
    run[stream](consoleText(run, text));
    return true;
  };
  return ['values...0', code];
}

/** For `run.state`: the lines that `readAhead` has taken from a stream, the next one last. */
function linesAhead(): { lines?: string[] } {
  return {};
}

/** `read` cannot wait, so under `runAsync` the whole input is taken before the program starts. */
export async function readAhead(run: Run): Promise<void> {
  const lines: string[] = [];
  for (let line; (line = await run.input.readLine()) !== undefined;) lines.push(line);
  run.state(linesAhead).lines = lines.reverse();
}

function nextLine(run: Run): string | undefined {
  const { lines } = run.state(linesAhead);
  const line = lines ? lines.pop() : run.input.readLine();
  if (!(line instanceof Promise)) return line;
  line.catch(() => undefined);
  throw new Exception('general', 'input', "'read' cannot wait for a stream in a function of an earlier run");
}

function read(
  run: Run,
  prompt = '',
  validation?: Value,
  complaint = '',
  attempts: Numeric = 1,
  alternate?: Value,
): Value {
  const test = validation === undefined ? () => true : testFor(run, validation);
  const isValid = (line: Value): boolean => test(line) === true;
  const most = integer(attempts, 'maxattempts');
  for (let attempt = 0; most === -1 || attempt < most; attempt++) {
    run.spend(1);
    run.write(consoleText(run, prompt));
    run.host.flush?.();
    const line = nextLine(run);
    if (line === undefined) throw new Exception('general', 'input', 'there is no more input to read');
    if (isValid(line)) return line;
    run.write(consoleText(run, complaint));
  }
  if (alternate !== undefined) return alternate;
  throw new Exception('general', 'input', 'the input did not pass the validation');
}

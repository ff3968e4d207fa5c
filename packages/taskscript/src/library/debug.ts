// Values as text: `debug` prints as Node's `console.log` does.
import { LvalueError, type Run } from '@lvalue/core';
import { inspect } from 'node-inspect-extracted';

type Inspect = (value: unknown, options?: object) => string;

/** The frames of an error's stack, and the names of generated functions, would mean nothing to the reader. */
function tidy(text: string): string {
  return text
    .replace(/\n +(?:at .*?|\.\.\. \d+ lines matching cause stack trace \.\.\.)(?=,?$| \{$)/gm, '')
    .replace(/\[(\w*Function): n\d+\]/g, '[$1 (anonymous)]');
}

function primitive(value: unknown): string | undefined {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value);
  return value === undefined || value === null || typeof value === 'boolean' ? String(value) : undefined;
}

/** On one line, for messages and traces. */
export function describe(value: unknown): string {
  if (typeof value === 'function') return 'task';
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  const options = {
    breakLength: Infinity,
    compact: true,
    customInspect: false,
    maxArrayLength: 20,
    maxStringLength: 200,
  };
  return primitive(value) ?? tidy(inspect(value, options));
}

/** Node's own formatter sees inside promises and iterators, and is loaded already. */
function formatter({ host, file }: Run): Inspect {
  try {
    const util = host.javascript?.require('node:util', file) as { inspect?: Inspect } | undefined;
    if (util?.inspect) return util.inspect;
  } catch {
    // The host is no Node.
  }
  return (value) => inspect(value, { customInspect: false });
}

function printed(run: Run, value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof (value as { next?: unknown } | undefined)?.next === 'function')
    return '{possible iterator via .next}';
  if (typeof value === 'function') return '{function}';
  if (value instanceof LvalueError) return describe(value);
  return primitive(value) ?? tidy(run.state(formatter)(value));
}

export function debugOf(run: Run): (value: unknown) => void {
  return function debug(value) {
    run.write(`${printed(run, value)}\n`);
  };
}

// Functions that look inside a text: regular expressions, JSON and XML.
import { LvalueError, type Run } from '@lvalue/core';
import type { Call, Expression } from '../parser/syntax.js';
import { parseJson5, queryJson, StandIns } from '../values/json-path.js';
import { writeJson } from '../values/json.js';
import { Pattern } from '../values/pattern.js';
import { describe } from '../values/text.js';
import { isBlank, type Value } from '../values/value.js';
import { parseXml, queryXml } from '../values/xml.js';
import type { Family, Site } from './builtin.js';
import { isWhole } from './logic.js';

function isPattern(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith('/');
}

function writtenPattern(argument: Expression): string | undefined {
  return argument.type === 'literal' && isPattern(argument.value) ? argument.value : undefined;
}

function compile(written: string): Pattern {
  return new Pattern(written.slice(1, written.length > 1 && written.endsWith('/') ? -1 : undefined));
}

function checkPattern(call: Call): string | undefined {
  try {
    const written = call.arguments.map(writtenPattern).find(Boolean);
    return void (written && compile(written));
  } catch (error) {
    if (error instanceof LvalueError) return error.message;
    throw error;
  }
}

/** Gives what `outcome` makes of the matched group and the text. A pattern in the source wins over a cell like one. */
function startSearch({ scan, call }: Site, outcome: (found: string | null, text: string) => Value) {
  const [isFirstWritten, isSecondWritten] = call.arguments.map(writtenPattern).map(Boolean);
  let last: { written: string; pattern: Pattern } | undefined;
  return (first: Value, second: Value, group = 0n): Value => {
    const isFirst = isFirstWritten || (!isSecondWritten && isPattern(first));
    const [written, text] = isFirst ? [first, second] : [second, first];
    if (!isPattern(written))
      throw new LvalueError('pattern', `${call.name}() needs a regular expression, such as /a+/`);
    if (last?.written !== written) last = { written, pattern: compile(written) };
    const { pattern } = last;
    if (isWhole(call.arguments[0], 'headers'))
      return scan.headers.names.every((name) => pattern.search(name)) || null;
    if (text === null) return null;
    if (typeof text !== 'string')
      throw new LvalueError('type', `${call.name}() needs text, not ${describe(text)}`);
    return outcome(pattern.search(text)?.[Number(group)] ?? null, text);
  };
}

/** Runs another library's code, and words its complaint as ours. */
function attempt<Result>(run: Run, code: string, problem: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    run.rethrowFatal(cause);
    const reason = cause instanceof Error ? cause.message.split('\n')[0] : String(cause);
    throw new LvalueError(code, `${problem}: ${reason}`, { cause });
  }
}

function jsonPath(run: Run, source: Value, path: string): Value {
  if (isBlank(source)) return null;
  // The library runs these two functions on JavaScript's own engine, where a pattern can backtrack without end.
  if (/\b(?:match|search)\s*\(/.test(path))
    throw new LvalueError('unsupported', 'a JSONPath cannot use match() or search()', {
      hint: 'use regex() on its result',
    });
  const text = typeof source === 'string' ? source : writeJson(source);
  const standIns = new StandIns([text, path]);
  const json = attempt(run, 'type', `${describe(source)} is not JSON`, () => parseJson5(standIns.into(text)));
  const found = attempt(run, 'pattern', `${describe(path)} is not a JSONPath`, () =>
    queryJson(json, standIns.into(path)),
  );
  return run.fromPlain(standIns.outOf(found.length === 1 ? found[0] : found)) as Value;
}

function xPath(run: Run, source: string | null, path: string): Value {
  if (source === null || isBlank(source)) return null;
  const root = attempt(run, 'type', `${describe(source)} is not XML`, () => parseXml(source));
  return attempt(run, 'pattern', `${describe(path)} is not an XPath`, () => queryXml(root, path));
}

export const patterns: Family = {
  title: 'Patterns, JSON and XML',
  note: "A regular expression is written between slashes, in Python's syntax, as the first argument or the second.",
  functions: [
    {
      names: 'regex',
      takes: 'pattern:any, text:any, [group:int]',
      about:
        'The first match in the text, or that group of it, or None. `regex(headers(), /x/)` matches if every header does.',
      vote: 'present',
      check: checkPattern,
      start: (site) => startSearch(site, (found) => found),
    },
    {
      names: 'exact',
      takes: 'pattern:any, text:any, [group:int]',
      about: 'Whether the first match is the whole text.',
      vote: 'value',
      check: checkPattern,
      start: (site) => startSearch(site, (found, text) => found === text),
    },
    {
      names: 'jsonpath',
      takes: 'json:any, path:text',
      about:
        'What a JSONPath finds in JSON text, a dictionary or a stack: the one value, or else a stack of them.',
      start:
        ({ scan }) =>
        (source: Value, path: string) =>
          jsonPath(scan.run, source, path),
    },
    {
      names: 'xpath',
      takes: 'xml:text?, path:text',
      about:
        'The text of the first node that an XPath finds, or None. The text of an element is that before the first element inside it.',
      start:
        ({ scan }) =>
        (source: string | null, path: string) =>
          xPath(scan.run, source, path),
    },
  ],
};

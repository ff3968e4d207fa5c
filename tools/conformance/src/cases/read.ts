// The two kinds of file in a suite: its topics, and its settings.
import { basename, extname } from 'node:path';
import { isMap, isScalar } from 'yaml';
import type { Keyword, Phrase, Spelling } from '../laws/spelling.js';
import { BASES, EXPECTATIONS, TIERS, type Case, type ExpectedError, type Settings } from './case.js';
import * as shape from './shape.js';
import { Reading, type Entry, type Shape } from './shape.js';

const FORMAT = 1;
/** Only a run that ends has these. */
const NEED_SUCCESS = ['variables', 'result'] as const;

type Shared = Partial<Pick<Case, 'tier' | 'basis' | 'recordedFrom' | 'flags'>>;
type Written = Partial<Omit<Case, 'name' | 'topic' | 'place'>> & Pick<Case, 'source'>;

function refusePath(path: string): string | undefined {
  const staysInside = path.split('/').every((part) => !/^\.{0,2}$|[\\:\0]/.test(part));
  return staysInside
    ? undefined
    : `'${path}' must be a path inside the case's folder, with / between its parts`;
}

export const path: Shape<string> = (node, label, reading) => {
  const value = shape.text(node, label, reading);
  const reason = value === undefined ? undefined : refusePath(value);
  return reason ? reading.complain(node, reason) : value;
};

const shared = {
  tier: shape.oneOf(...TIERS),
  basis: shape.oneOf(...BASES),
  recordedFrom: shape.text,
  flags: shape.listOf(shape.text),
};

const written = shape.fields<Written>(
  {
    ...shared,
    source: shape.data,
    args: shape.listOf(shape.text),
    input: shape.data,
    environment: shape.mapOf(shape.text),
    files: shape.mapOf(shape.data, refusePath),
    via: shape.oneOf('command'),
    output: shape.data,
    errorOutput: shape.text,
    status: shape.wholeNumber(0),
    variables: shape.mapOf(shape.json),
    result: shape.mapOf(shape.json),
    error: shape.fields<ExpectedError>({
      phase: shape.oneOf('parse', 'compile', 'run'),
      code: shape.text,
      line: shape.wholeNumber(1),
      message: shape.text,
    }),
  },
  ['source'],
);

const topicFile = shape.fields<Shared & { format: number; cases?: Entry[] }>(
  { ...shared, format: shape.oneOf(FORMAT), cases: shape.entries as Shape<Entry[]> },
  ['cases'],
);

const phraseFields = { text: shape.text, outside: shape.text, frames: shape.listOf(shape.text) };
const phrase = shape.fields<Phrase>(phraseFields);

const spelling = shape.fields<Spelling>(
  {
    declare: shape.mapOf(shape.text),
    keywords: shape.mapOf(
      shape.fields<Keyword>({ text: shape.text, kind: shape.text, kindIn: shape.mapOf(shape.text) }, [
        'text',
        'kind',
      ]),
    ),
    assign: shape.text,
    qualified: shape.text,
    read: shape.text,
    print: shape.text,
    block: phrase,
    function: shape.fields<NonNullable<Spelling['function']>>({ ...phraseFields, call: shape.text }, [
      'call',
    ]),
    container: shape.fields<NonNullable<Spelling['container']>>(
      { make: shape.text, write: shape.text, print: shape.text, alias: phrase },
      ['print'],
    ),
    program: phrase,
    options: shape.mapOf(shape.json),
    printsTo: shape.text,
  },
  ['print'],
);

const settingsFile = shape.fields<Partial<Settings> & { format: number }>({
  format: shape.oneOf(FORMAT),
  script: path,
  scriptFlag: shape.text,
  package: shape.text,
  async: shape.yesOrNo,
  statuses: shape.listOf(shape.wholeNumber(0)),
  variants: shape.mapOf(shape.text),
  spelling,
});

export const DEFAULT_SETTINGS: Settings = { script: 'main', async: false, statuses: [0], variants: {} };

/** The version comes first: the fields of a later format would only draw confusing complaints. */
export function open(text: string, file: string): Reading {
  const reading = new Reading(text, file);
  const { contents } = reading.document;
  const format = isMap(contents) ? contents.get('format', true) : undefined;
  if (format === undefined) reading.complain(0, `the file must say 'format: ${FORMAT}'`);
  else if (!isScalar(format) || typeof format.value !== 'number')
    reading.complain(format, "'format' must be a number");
  else if (format.value !== FORMAT) {
    reading.complain(
      format,
      `this version reads only format ${FORMAT}`,
      'is there a later @lvalue/conformance?',
    );
  }
  reading.finish();
  return reading;
}

export function readSettings(text: string, file: string): Settings {
  const reading = open(text, file);
  const { format: _, ...settings } = settingsFile(reading.document.contents, basename(file), reading);
  reading.finish();
  return { ...DEFAULT_SETTINGS, ...settings };
}

/** With `recording`, a case may be only a program so far. */
export function readCases(text: string, file: string, recording = false): Case[] {
  const reading = open(text, file);
  const { format: _, cases, ...defaults } = topicFile(reading.document.contents, basename(file), reading);
  const all = (cases ?? []).map((entry) => readCase(entry, defaults, reading, recording));
  reading.finish();
  return all;
}

function readCase({ name, key, value }: Entry, defaults: Shared, reading: Reading, recording: boolean): Case {
  const given = { ...defaults, ...written(value, name, reading) };
  const isBlank = !EXPECTATIONS.some((field) => field in given);
  if (recording && isBlank) given.basis = 'reference';
  // What a file says of its reference is not about its other cases.
  if (given.basis !== 'reference') delete given.recordedFrom;
  if (isMap(value) && !(recording && isBlank)) {
    for (const fault of faultsOf(given)) reading.complain(key, `'${name}' ${fault.message}`, fault.hint);
  }
  const topic = basename(reading.file, extname(reading.file));
  const place = `${reading.file}:${reading.lineOf(key)}`;
  const blank = { tier: 'language', flags: [], args: [], input: '', environment: {}, files: {} };
  return { name, topic, place, ...blank, ...given } as Case;
}

function* faultsOf(given: Written): Generator<{ message: string; hint?: string }> {
  if (!('basis' in given)) {
    yield { message: "needs a 'basis', of its own or from its file", hint: `it is ${BASES.join(' or ')}` };
  }
  if (!EXPECTATIONS.some((field) => field in given)) {
    yield { message: 'expects nothing', hint: `use --record, or give one of: ${EXPECTATIONS.join(', ')}` };
  }
  for (const field of NEED_SUCCESS) {
    if (given.error && field in given) yield { message: `cannot expect both 'error' and '${field}'` };
  }
  if (given.error && given.status === 0) yield { message: "cannot expect both 'error' and the status 0" };
  if (given.result && Object.keys(given.result).length === 0)
    yield { message: "has a 'result' with no field" };
  const paths = Object.keys(given.files ?? {});
  const clash = paths.find((file) => paths.some((other) => other.startsWith(`${file}/`)));
  if (clash) yield { message: `has '${clash}' as both a file and a folder` };
  if (given.result && 'output' in given) {
    yield {
      message: "cannot expect both 'result' and 'output'",
      hint: 'a command prints its result as its output',
    };
  }
}

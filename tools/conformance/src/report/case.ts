// A case in words, for whoever has to find out why it failed.
import { isUtf8 } from 'node:buffer';
import type { Case, Data } from '../cases/case.js';

const BASIS_WORDS = {
  reference: 'recorded from a reference implementation',
  'model-labelled': 'model-labelled, from documents',
  author: "stated by the language's author",
};

/** All that goes into the case, and where its expected result comes from. */
export function describeCase(testCase: Case): string {
  const { source, input, files, flags, args, environment, basis, recordedFrom } = testCase;
  const settings = Object.entries(environment).map(([name, value]) => `${name}=${value}`);
  const lists = Object.entries({ flags, args, environment: settings }).filter(
    ([, words]) => words.length > 0,
  );
  return [
    section('program', source),
    ...(input.length > 0 ? [section('input', input)] : []),
    ...Object.entries(files).map(([name, content]) => section(`file ${name}`, content)),
    ...lists.map(([label, words]) => `${label}: ${shellLine(words)}`),
    `basis: ${recordedFrom ? `recorded from ${recordedFrom}` : BASIS_WORDS[basis]}`,
  ].join('\n');
}

export function describeExpected({ output, errorOutput, status, variables, result, error }: Case): string {
  const texts = Object.entries({ output, 'error output': errorOutput });
  const values = Object.entries({ status, variables, result, error });
  return [
    ...texts.flatMap(([label, text]) => (text === undefined ? [] : section(`expected ${label}`, text))),
    ...values.flatMap(([label, value]) =>
      value === undefined ? [] : `expected ${label}: ${JSON.stringify(value)}`,
    ),
  ].join('\n');
}

/** The words as a POSIX shell would take them. */
export function shellLine(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`))
    .join(' ');
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

function section(label: string, content: Data): string {
  const bytes = Buffer.from(content);
  if (bytes.length === 0) return `${label}: nothing`;
  if (!isUtf8(bytes)) return `${label}, in hexadecimal\n  ${bytes.toString('hex')}`;
  return `${label}\n${indent(bytes.toString().replace(/\n$/, ''))}`;
}

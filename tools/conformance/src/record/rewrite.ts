// Writes recorded results into a topic's file, and keeps its comments and its order.
import { renameSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { LvalueError } from '@lvalue/core';
import { isMap, isScalar, parseDocument, type Document, type YAMLMap } from 'yaml';
import type { Case } from '../cases/case.js';
import { readText } from '../cases/load.js';
import { readCases } from '../cases/read.js';
import type { Expectation } from './expectation.js';

/** `results` are by the names of cases. */
export function rewriteTopic(
  file: string,
  results: ReadonlyMap<string, Expectation>,
  recordedFrom: string,
): void {
  const text = readText(file);
  const before = readCases(text, file, true);
  const wanted = before.map((testCase): Case => {
    const result = results.get(testCase.name);
    return result ? { ...testCase, ...result, basis: 'reference', recordedFrom } : testCase;
  });
  if (isDeepStrictEqual(before.map(contentOf), wanted.map(contentOf))) return;
  const document = parseDocument(text);
  const isUniform = wanted.every((each) => each.basis !== 'reference' || each.recordedFrom === recordedFrom);
  if (isUniform) setAtTop(document, 'recordedFrom', recordedFrom);
  for (const { key, value: node } of (document.get('cases') as YAMLMap).items) {
    const result = isScalar(key) && results.get(key.source ?? String(key.value));
    if (result && isMap(node)) setFields(document, node, { basis: 'reference', recordedFrom, ...result });
  }
  const written = print(document, wanted, file);
  replaceFile(file, text.includes('\r\n') ? written.replaceAll('\n', '\r\n') : written);
}

function setAtTop(document: Document, field: string, value: string): void {
  const { items } = document.contents as YAMLMap;
  const cases = items.findIndex(({ key }) => String(key) === 'cases');
  if (document.has(field)) document.set(field, value);
  else items.splice(cases, 0, document.createPair(field, value));
}

function setFields(document: Document, node: YAMLMap, fields: Readonly<Record<string, unknown>>): void {
  for (const [field, value] of Object.entries(fields)) {
    // A case need not repeat what its file says.
    if (value === undefined || value === document.get(field)) node.delete(field);
    else if (!isDeepStrictEqual(node.toJS(document)[field], value))
      node.set(field, document.createNode(value, { flow: true }));
  }
}

/** The text is read back first: through an alias, a change to one case could reach another. */
function print(document: Document, wanted: readonly Case[], file: string): string {
  let cause: unknown;
  try {
    const text = document.toString({
      lineWidth: 0,
      singleQuote: true,
      doubleQuotedMinMultiLineLength: Infinity,
    });
    if (isDeepStrictEqual(readCases(text, file, true).map(contentOf), wanted.map(contentOf))) return text;
  } catch (error) {
    cause = error;
  }
  const hint = 'write out the aliases among its expected results';
  throw new LvalueError('file', `cannot record into '${file}' without changing more than was recorded`, {
    hint,
    cause,
  });
}

function contentOf({ place: _, ...testCase }: Case): unknown {
  return Object.fromEntries(Object.entries(testCase).filter(([, value]) => value !== undefined));
}

/** A write that is cut short must not cost the cases. */
function replaceFile(file: string, text: string): void {
  try {
    writeFileSync(`${file}.new`, text);
    renameSync(`${file}.new`, file);
  } catch (cause) {
    throw new LvalueError('file', `cannot write '${file}': ${(cause as Error).message}`, { cause });
  }
}

// Fills in the references of a printed text. One that finds nothing prints its own name.
import { checkSize } from '@lvalue/core';
import type { TemplatePart, TemplateReference } from '../parser/template.js';
import type { Scan } from '../run/scan.js';
import { asText } from '../values/convert.js';
import type { Value } from '../values/value.js';
import { RUN_FACTS } from './run-facts.js';

/** `values` has the value of each reference to a variable, at the index of its part. */
export function fillTemplate(scan: Scan, parts: readonly TemplatePart[], values: readonly Value[]): string {
  let text = '';
  parts.forEach((part, index) => {
    text += typeof part === 'string' ? part : referenceText(scan, part, values[index]);
    checkSize('string', text.length);
  });
  return text;
}

function referenceText(scan: Scan, reference: TemplateReference, variable: Value): string {
  const { source, name, key } = reference;
  const value = find(scan, reference, variable);
  if (value === undefined) return name;
  const item = key === undefined || source === 'headers' ? value : itemOf(value, key);
  return item === undefined ? '' : asText(item);
}

function find(scan: Scan, { source, name }: TemplateReference, variable: Value): Value | undefined {
  if (source === 'variables') return variable !== null || scan.variables.has(name) ? variable : undefined;
  if (source === 'metadata') return scan.metadata.get(name);
  if (source === 'csvpath') return RUN_FACTS.get(name)?.(scan);
  const named = scan.headers.names.indexOf(name);
  return scan.line.cells[named < 0 ? scan.headers.find(name) : named];
}

function itemOf(value: Value, key: string): Value | undefined {
  if (Array.isArray(value))
    return key === 'length' ? BigInt(value.length) : /^\d+$/.test(key) ? value[Number(key)] : undefined;
  if (!(value instanceof Map)) return undefined;
  if (value.has(key)) return value.get(key);
  if (key === 'True' || key === 'False') return value.get(key === 'True');
  return /^\d{1,30}$/.test(key) ? value.get(BigInt(key)) : undefined;
}

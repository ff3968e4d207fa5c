// Values print as Python prints them, since printouts and `==` both depend on it.
import { checkSize, spend } from '@lvalue/core';
import { Moment } from './moment.js';
import { typeOf, type Dictionary, type Stack, type Value } from './value.js';

export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  return value instanceof Moment ? value.toString() : represent(value);
}

/** The form that a value has inside a stack or a dictionary. */
export function represent(value: Value, enclosing: readonly Value[] = []): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return floatText(value);
  if (typeof value === 'string') return quoted(value);
  return value instanceof Moment ? value.represent() : containerText(value, enclosing);
}

/** A value in a message. */
export function describe(value: Value): string {
  const text = typeof value === 'string' ? JSON.stringify(value) : toText(value);
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}

/** The same, with its type. */
export function describeFully(value: Value): string {
  return value === null ? 'None' : `the ${typeOf(value)} ${describe(value)}`;
}

export function floatText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e16 || size < 1e-4) return value.toExponential().replace(/(?<=e[-+])\d$/, '0$&');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** The length in code points. */
export function lengthOf(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10FFFF}]/gu)?.length ?? 0);
}

/** The first `count` code points. */
export function prefixOf(text: string, count: number): string {
  let end = 0;
  for (let taken = 0; taken < count && end < text.length; taken++) {
    end += (text.codePointAt(end) as number) > 0xffff ? 2 : 1;
  }
  return text.slice(0, end);
}

/** Joins texts, within the limit on the length of a string. */
export function joined(parts: readonly string[], separator = ''): string {
  const length = parts.reduce((sum, part) => sum + part.length + separator.length, -separator.length);
  checkSize('string', length);
  return parts.join(separator);
}

function containerText(container: Stack | Dictionary, enclosing: readonly Value[]): string {
  const [open, close] = Array.isArray(container) ? '[]' : '{}';
  if (enclosing.includes(container)) return `${open}...${close}`;
  const inside = [...enclosing, container];
  let text = '';
  container.forEach((item: Value, key: Value) => {
    const label = open === '{' ? `${represent(key)}: ` : '';
    text += `${text === '' ? '' : ', '}${label}${represent(item, inside)}`;
    checkSize('string', text.length);
    spend(1);
  });
  return open + text + close;
}

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function quoted(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[^ -[\]-~]/gu, escapeCharacter);
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

let unprintable: RegExp | undefined;

function escapeCharacter(character: string): string {
  if (Object.hasOwn(ESCAPES, character)) return ESCAPES[character];
  // As a literal, the Unicode classes would be looked up each time the command starts.
  if (!(unprintable ??= new RegExp('[\\p{C}\\p{Z}]', 'u')).test(character)) return character;
  const hex = (character.codePointAt(0) as number).toString(16);
  if (hex.length <= 2) return `\\x${hex.padStart(2, '0')}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`;
}

export function hexadecimal(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

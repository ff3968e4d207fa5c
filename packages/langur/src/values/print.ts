// Values as text: for a program's output, and for people who read a trace or a message.
import { currentRun, spend } from '@lvalue/core';
import { Regex } from '../regex/regex.js';
import { DateTime } from '../time/datetime.js';
import { Duration } from '../time/duration.js';
import { formatTime, STANDARD_LAYOUT } from '../time/layout.js';
import { Decimal, isNumeric, signOf } from './decimal.js';
import { typeError } from './errors.js';
import { typeOf } from './inspect.js';
import { valueOfKey } from './keys.js';
import { printNumber } from './numerals.js';
import type { ParameterFacts } from './signature.js';
import { concatenate } from './text.js';
import { Callable, Complex, Hash, List, Range, type Value } from './value.js';

const LONGEST_SHOWN = 2000;
const LONGEST_IN_MESSAGE = 40;
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\0': '\\0',
  '\x1b': '\\e',
  '\\': '\\\\',
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
};

let unprintable: RegExp | undefined;

/** What `write` and interpolation give, by the coercion table. */
export function print(value: Value): string {
  const run = currentRun();
  if (run && !run.shortcuts) return run.convert(value, 'string') as string;
  return typeof value === 'string' ? value : textOf(value);
}

/** The table's own entry. */
export function textOf(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Decimal) return printNumber(value);
  if (value instanceof Regex) return value.pattern;
  if (value instanceof DateTime) return formatTime(value, STANDARD_LAYOUT);
  if (value instanceof Duration) return value.toString();
  if (value instanceof Callable) return printFunction(value);
  if (value instanceof Complex) {
    return `${print(value.real)}${signOf(value.imaginary) < 0 ? '' : '+'}${print(value.imaginary)}i`;
  }
  let text = '';
  spell(value, undefined, (piece) => {
    spend(1);
    text = concatenate(text, piece);
    return true;
  });
  return text;
}

/** Whether the value has one obvious text, and so may stand for a string, as in `join`. */
export function isSimple(value: Value): boolean {
  if (typeof value === 'string' || isNumeric(value)) return true;
  return value instanceof Regex || value instanceof DateTime || value instanceof Duration;
}

export function printSimple(value: Value): string {
  if (isSimple(value)) return print(value);
  throw typeError(`cannot use ${describe(value)} as text`, 'convert it with string()');
}

/** The value as a literal, cut short if it is long. */
export function show(value: Value, longest = LONGEST_SHOWN): string {
  let text = '';
  const quote = (string: string): string => escape(string.slice(0, longest)).replaceAll('"', '\\"');
  spell(value, quote, (piece) => (text += piece).length <= longest);
  return text.length <= longest ? text : `${text.slice(0, longest)}...`;
}

/** Such as "the number 3", for a message. */
export function describe(value: Value): string {
  if (value === null) return 'null';
  return `the ${value instanceof Callable ? 'function' : typeOf(value)} ${show(value, LONGEST_IN_MESSAGE)}`;
}

/** With escape codes for backslashes and for what does not print. */
export function escape(text: string): string {
  if (!/[^ -[\]-~]/.test(text)) return text;
  unprintable ??= new RegExp('\\\\|[^\\p{L}\\p{M}\\p{N}\\p{P}\\p{S} ]', 'gu');
  return text.replace(unprintable, (character) => {
    const code = character.codePointAt(0) as number;
    const [letter, width] = code < 0x80 ? ['x', 2] : code <= 0xffff ? ['u', 4] : ['U', 8];
    return SHORT_ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(width, '0')}`;
  });
}

/** Hands `add` the pieces of a value as it stands inside a container, for as long as `add` returns true. */
function spell(
  value: Value,
  quote: ((text: string) => string) | undefined,
  add: (piece: string) => boolean,
): boolean {
  // A value that is only shown to a person is not converted.
  const text = quote ? textOf : print;
  const inner = (item: Value): boolean => spell(item, quote, add);
  if (value instanceof List) {
    return add('[') && value.peek().every((item, at) => (at === 0 || add(', ')) && inner(item)) && add(']');
  }
  if (value instanceof Hash) {
    let before = '{';
    for (const [key, item] of value.peek()) {
      if (!(add(before) && inner(valueOfKey(key)) && add(': ') && inner(item))) return false;
      before = ', ';
    }
    return add(value.size === 0 ? '{:}' : '}');
  }
  if (value instanceof Range) return inner(value.start) && add(' .. ') && inner(value.end);
  if (typeof value === 'string') return add(`"${(quote ?? print)(value)}"`);
  if (value instanceof Regex) return add(`re/${value.pattern}/`);
  if (value instanceof DateTime) return add(`dt/${text(value)}/`);
  return add(value instanceof Duration ? `dr/${text(value)}/` : text(value));
}

function printFunction({ signature, defaults }: Callable): string {
  const { name, impure, positional, expansion, named } = signature;
  const typeSuffix = ({ type }: ParameterFacts): string => (type ? ` ${type}` : '');
  const parameters = positional.map((parameter) => parameter.name + typeSuffix(parameter));
  if (expansion) {
    const most = expansion.most === Infinity ? '' : expansion.most;
    parameters.push(`...[${expansion.least}..${most}] ${parameters.pop()}`);
  }
  named.forEach((parameter, at) => {
    const label = parameter.required || parameter.label !== parameter.name ? ` as ${parameter.label}` : '';
    const fallback = defaults?.[at] === undefined ? '' : `=${print(defaults[at])}`;
    parameters.push(parameter.name + label + typeSuffix(parameter) + fallback);
  });
  return `${name ? `(fn)${name}` : 'fn'}${impure ? '*' : ''}(${parameters.join(', ')})`;
}

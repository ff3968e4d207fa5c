import { checkSize, LvalueError } from '@lvalue/core';
import load from '../dependencies.cjs';
import { asText } from '../values/convert.js';
import { formatValue, interpolate } from '../values/format-spec.js';
import { joined, lengthOf, prefixOf } from '../values/text.js';
import type { Value } from '../values/value.js';
import type { Builtin, Family } from './builtin.js';

type Text = string | null;

function alter(text: Text, old: Text, replacement: Text): Text {
  if (text === null || old === null || replacement === null) return text;
  return joined(old === '' ? ['', ...text, ''] : text.split(old), replacement);
}

function capitalised(word: string): string {
  const first = prefixOf(word, 1);
  return first.toUpperCase() + word.slice(first.length);
}

/** Changing the case can lengthen a text, as ß becomes SS. */
function sized(text: string): string {
  checkSize('string', text.length);
  return text;
}

function find(text: Text, part: Text): bigint {
  const at = text === null || part === null ? -1 : text.indexOf(part);
  return BigInt(at < 0 ? at : lengthOf((text as string).slice(0, at)));
}

function substring(text: string, count: bigint): string {
  if (count < 0n) throw new LvalueError('index', `substring() cannot take ${count} characters`);
  return prefixOf(text, Number(count));
}

function edge(names: string, verb: string, method: 'startsWith' | 'endsWith'): Builtin {
  return {
    names,
    takes: 'text:text?, part:text?',
    about: `Whether the text ${verb} with the part. An empty part never fits.`,
    vote: 'value',
    run: (text: Text, part: Text) => !!part?.trim() && text !== null && text.trim()[method](part.trim()),
  };
}

function lengthTest(
  names: string,
  words: string,
  holds: (length: number, limit: bigint) => boolean,
): Builtin {
  return {
    names,
    takes: 'text:text, length:int',
    about: `Whether the text has ${words} that many characters.`,
    vote: 'value',
    run: (text: string, limit: bigint) => holds(lengthOf(text), limit),
  };
}

export const text: Family = {
  title: 'Text',
  functions: [
    {
      names: 'concat',
      takes: 'part:value, part:value...',
      about: 'The values as they print, joined. A stack gives its items.',
      run: (...parts: Value[]) => joined(parts.flat().map(asText)),
    },
    {
      names: 'upper',
      takes: 'text:text',
      about: 'In upper case.',
      vote: 'present',
      run: (value: string) => sized(value.toUpperCase()),
    },
    {
      names: 'lower',
      takes: 'text:text',
      about: 'In lower case.',
      run: (value: string) => sized(value.toLowerCase()),
    },
    {
      names: 'caps',
      takes: 'text:text, [each:any]',
      about: 'With a capital first letter, or with one in each word if `each` is true.',
      vote: 'present',
      run: (value: string, each?: Value) =>
        each ? value.trim().split(' ').map(capitalised).join(' ') : capitalised(value.trim()),
    },
    {
      names: 'strip',
      takes: 'text:text',
      about: 'Without the white space round it.',
      run: (value: string) => value.trim(),
    },
    {
      names: 'length',
      takes: 'text:text?',
      about: 'The number of characters. It matches unless that is 0.',
      vote: (length: bigint | null) => Boolean(length),
      run: (value: Text) => BigInt(lengthOf(value ?? '')),
    },
    {
      names: 'substring',
      takes: 'text:text, count:int',
      about: 'The first `count` characters.',
      run: substring,
    },
    {
      names: 'alter',
      takes: 'text:text?, old:text?, new:text?',
      about: 'The text with each `old` replaced by `new`.',
      run: alter,
    },
    {
      names: 'contains',
      takes: 'text:text?, part:text?',
      about: 'Whether the part is in the text.',
      vote: 'value',
      run: (value: Text, part: Text) => part !== null && value !== null && value.includes(part),
    },
    {
      names: 'find',
      takes: 'text:text?, part:text?',
      about: 'Where the part first is in the text, from 0, or -1. It matches if the part is there.',
      vote: (at: bigint | null) => at !== null && at >= 0n,
      run: find,
    },
    edge('starts_with startswith', 'starts', 'startsWith'),
    edge('ends_with endswith', 'ends', 'endsWith'),
    lengthTest('min_length', 'at least', (length, limit) => length >= limit),
    lengthTest('max_length', 'at most', (length, limit) => length <= limit),
    lengthTest('too_long', 'more than', (length, limit) => length > limit),
    lengthTest('too_short', 'fewer than', (length, limit) => length < limit),
    {
      names: 'format',
      takes: 'value:any, specification:text',
      about: "The value in one of Python's format specifications, such as `,.2f` or `>8`.",
      run: (value: Value, specification: string) =>
        value === null ? null : formatValue(value, specification),
    },
    {
      names: 'interpolate',
      takes: 'value:any, template:text',
      about: 'The template with the value in place of `{}` or `{:specification}`.',
      run: (value: Value, template: string) => (value === null ? null : interpolate(value, template)),
    },
    {
      names: 'metaphone',
      takes: 'text:text',
      about: 'The Double Metaphone code of the text, which words that sound alike share.',
      run: (value: string) => load.metaphone().doubleMetaphone(value)[0],
    },
  ],
};

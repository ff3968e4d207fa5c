import { checkSize, tree, type Node } from '@lvalue/core';
import { readTime, toDuration } from '../library/conversions.js';
import { formatDate, readFormat } from '../library/formats.js';
import { readModes } from '../library/modes.js';
import { find, makeHash } from '../operators/indexing.js';
import type { Expression, Interpolation, Syntax } from '../parser/syntax.js';
import { quotePattern, Regex } from '../regex/regex.js';
import { print, printSimple } from '../values/print.js';
import { List, type Value } from '../values/value.js';
import { isMissing, NULL, type Lowerer } from './lowerer.js';

/** Longer literals are made afresh, so that each run holds them to its own limits. */
const LONGEST_CONSTANT_LIST = 8;

export function lowerLiteral(lowerer: Lowerer, { value, hasLeadingZero, at }: Syntax<'literal'>): Node {
  if (!hasLeadingZero || lowerer.context.option('leadingZeros')) return tree.constant(value);
  const hint = 'write 8x17 for an octal number, or allow leading zeros with -w0123';
  return lowerer.error('syntax', 'an integer that starts with 0 could be taken for octal', at, hint);
}

/** In a list, `_` is null: it marks a turn that `map` or `replace` skips. */
export function lowerList(lowerer: Lowerer, { items, at }: Syntax<'list'>): Node {
  const nodes = items.map((item) => (item.type === 'name' && item.name === '_' ? NULL : lowerer.lower(item)));
  if (nodes.length > LONGEST_CONSTANT_LIST || !nodes.every((node) => node.type === 'constant')) {
    return tree.invoke(List.of, [tree.array(nodes)], at);
  }
  return lowerer.precomputed(at, () => List.of(nodes.map((node) => node.value as Value)).pinned());
}

export function lowerHash(lowerer: Lowerer, { parts, at }: Syntax<'hash'>): Node {
  return tree.invoke(makeHash, [tree.array(parts.map((part) => lowerer.lower(part)))], at);
}

export function lowerIndex(lowerer: Lowerer, { container, key, alternate, at }: Syntax<'index'>): Node {
  const operands = [lowerer.lower(container), lowerer.lower(key)];
  if (!alternate) return tree.read({ object: operands[0], path: [operands[1]], at });
  return tree.bind(tree.invoke(find, operands, at), (item) =>
    tree.when(isMissing(item), lowerer.lower(alternate), item),
  );
}

export function lowerText(lowerer: Lowerer, node: Syntax<'text'>): Node {
  const { form, parts, modifiers, at } = node;
  const withFraction = modifiers.includes('frac');
  const convert = {
    string: checkedText,
    regex: Regex.from,
    datetime: (text: string) => readTime(text, 'literal', withFraction),
    duration: toDuration,
  }[form];
  if (parts.some((part) => typeof part !== 'string')) {
    const pieces = parts.map((part) =>
      typeof part === 'string' ? tree.constant(part) : interpolate(lowerer, part, node),
    );
    return lowerer.operation(convert, [concatenation(pieces)], at);
  }
  const text = parts.join('');
  // A duration that is not valid is an exception. Any other such literal is a static error.
  if (form === 'duration') return lowerer.operation(convert, [tree.constant(text)], at);
  const value = lowerer.precomputed(at, () => convert(text));
  const meansNow = form === 'datetime' && !/^\d/.test(text);
  return meansNow && value !== NULL ? tree.invoke(convert, [tree.constant(text)], at) : value;
}

function checkedText(text: string): string {
  checkSize('string', text.length);
  return text;
}

/** A balanced tree, since a long text may have thousands of pieces. */
function concatenation(pieces: readonly Node[]): Node {
  if (pieces.length === 1) return pieces[0];
  const middle = Math.ceil(pieces.length / 2);
  return tree.binary('+', concatenation(pieces.slice(0, middle)), concatenation(pieces.slice(middle)));
}

function interpolate(
  lowerer: Lowerer,
  { value, modifiers, at }: Interpolation,
  literal: Syntax<'text'>,
): Node {
  const escapesAll = literal.modifiers.includes('esc') && modifiers.at(-1)?.text !== 'esc';
  let node = lowerer.lower(value);
  for (const modifier of escapesAll ? [...modifiers, { at, text: 'esc' }] : modifiers) {
    const quotes = literal.form === 'regex' && modifier.text === 'esc';
    node = quotes ? lowerer.operation(quoteValue, [node], modifier.at) : modify(lowerer, node, modifier);
  }
  return tree.invoke(print, [node], at);
}

function quoteValue(value: Value): string {
  return quotePattern(printSimple(value));
}

function modify(lowerer: Lowerer, node: Node, { text, at }: Interpolation['modifiers'][number]): Node {
  const [, word, name] = /^(fn|dt) ([A-Za-z_]\w*)$/.exec(text) ?? [];
  const named: Expression = { type: 'name', at: at + 3, name };
  if (word === 'dt') return lowerer.operation(formatDate, [node, lowerer.lower(named)], at);
  if (word === 'fn') {
    const values = [{ at, label: undefined, value: { type: 'held', at, node } as const, expands: false }];
    return lowerer.lower({ type: 'call', at, callee: named, values });
  }
  const format = readFormat(text);
  if (format) return lowerer.operation(format, [node, tree.state(readModes)], at);
  return lowerer.error('syntax', `'${text}' is no modifier of an interpolation`, at);
}

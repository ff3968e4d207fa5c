import { checkSize, spend } from '@lvalue/core';
import { isList, type List, type Value, type ValueMap } from './value.js';

/** A longer item goes on a line of its own. */
const LONGEST_SHORT_ITEM = 15;
const LONGEST_SHOWN = 120;

type Container = List | ValueMap;

/** The text that a statement prints for a value, and that stands for it among other text. */
export function printed(value: Value): string {
  return typeof value === 'string' ? value : printContainer(value, new Map());
}

/** `done` keeps a value that holds one list many times over from taking exponential time. */
function printContainer(container: Container, done: Map<Container, string>): string {
  const [opener, closer, items, names] = partsOf(container);
  let text = opener;
  let long = false;
  spend(items.length);
  for (const [index, item] of items.entries()) {
    const inner = typeof item === 'string' ? item : (done.get(item) ?? printContainer(item, done));
    const name = names?.[index];
    long = inner.length + (name?.length ?? 0) > LONGEST_SHORT_ITEM;
    const wrapped = typeof item === 'string' && /\s/.test(item) && !/^[([{]/.test(item) ? `(${item})` : inner;
    text += (long ? '\n  ' : ' ') + (name === undefined ? '' : `${name}: `) + wrapped;
    checkSize('string', text.length + 2);
  }
  text += (long ? '\n' : ' ') + closer;
  done.set(container, text);
  return text;
}

function partsOf(
  container: Container,
): [opener: string, closer: string, items: List, names?: readonly string[]] {
  return isList(container) ? ['[', ']', container] : ['{', '}', container.values, container.names.spellings];
}

/** A value as a script would write it, on one line, and cut short if it is long. */
export function shown(value: Value, room = LONGEST_SHOWN): string {
  if (typeof value === 'string') return showText(value, room);
  const [opener, closer, items, names] = partsOf(value);
  const parts: string[] = [];
  let left = room - 2;
  for (let index = 0; index < items.length && left > 0; index++) {
    parts.push((names ? `${names[index]}: ` : '') + shown(items[index], left));
    left -= parts[index].length + 1;
  }
  if (parts.length < items.length) parts.push('…');
  return opener + parts.join(' ') + closer;
}

function showText(text: string, room: number): string {
  const kept = text.length > room ? `${text.slice(0, room)}…` : text;
  const escaped = kept.replace(/[()\\$#]/g, '\\$&').replaceAll('\n', '⏎');
  return /^$|^[-<>]|[\s[\]{}]/.test(kept) ? `(${escaped})` : escaped;
}

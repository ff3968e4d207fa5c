// What `throw` throws, and what `catch` receives.
import { LvalueError } from '@lvalue/core';
import { Exception } from '../values/errors.js';
import type { Key } from '../values/keys.js';
import { print } from '../values/print.js';
import { Hash, type Value } from '../values/value.js';

/** Which function each operation of a program stands in, or which built-in function it calls, by its offset. */
export class Origins {
  readonly names = new Map<number, string>();
  private lineStarts: number[] | undefined;

  constructor(private readonly text: string) {}

  nameAt({ location, sourceLine }: LvalueError): string {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)];
    const start = this.lineStarts[location.line - 1];
    // The error may come from a function of an earlier program.
    if (sourceLine === undefined || !this.text.startsWith(sourceLine, start)) return '';
    const before = [...sourceLine].slice(0, location.column - 1).join('');
    return this.names.get(start + before.length) ?? '';
  }
}

/** `source` is the name of the function that throws. */
export function thrown(value: Value, source: string): Exception {
  let contents = completed(value);
  if (contents.get('src') === '') contents = contents.with('src', source);
  const [category, message] = [contents.get('cat'), contents.get('msg')] as string[];
  const words = category === 'custom' ? message : `${category}: ${message}`;
  return Object.assign(new Exception('general', 'uncaught', `uncaught exception: ${words}`), { contents });
}

export function caught(error: unknown, origins: Origins): Hash {
  if (error instanceof Exception && error.contents instanceof Hash) return error.contents;
  // Only a function that the host supplied throws anything else.
  if (!(error instanceof LvalueError)) {
    return errorHash('general', '', error instanceof Error ? error.message : String(error));
  }
  const { category = 'general', source } = error as Partial<Exception>;
  const isAnonymous = category === 'math' || category === 'index';
  return errorHash(category, source ?? (isAnonymous ? '' : origins.nameAt(error)), error.message);
}

export function errorHash(category: string, source: string, message: string): Hash {
  return Hash.from(Object.entries({ cat: category, src: source, msg: message, hst: null }));
}

/** A hash with all of the usual keys, each of the right type. */
function completed(value: Value): Hash {
  if (!(value instanceof Hash)) return errorHash('custom', '', print(value));
  const entries = new Map<Key, Value>(value.entries);
  for (const [key, otherwise] of Object.entries({ cat: 'general', src: '', msg: 'Unknown Error' })) {
    entries.set(key, entries.has(key) ? print(entries.get(key) as Value) : otherwise);
  }
  const history = entries.get('hst') ?? null;
  return Hash.of(entries.set('hst', history === null ? null : completed(history)));
}

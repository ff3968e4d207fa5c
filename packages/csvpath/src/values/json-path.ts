// JSONPath over values. The library knows only floats, so an integer too large for one gets a stand-in.
import { checkSize } from '@lvalue/core';
import type { JsonValue } from 'jsonpath-rfc9535';
import load from '../dependencies.cjs';
import { lengthOf } from './text.js';

/** A string, a comment or a word, of JSON5 or of a path. Only a word can be a number. */
const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[-+\w$.]+/g;
const MAY_HAVE_LARGE = /\d{16}/;

/** Floats that are as distinct as the large integers of some texts are, and in the same order. */
export class StandIns {
  private readonly floats = new Map<bigint, number>();
  private readonly integers = new Map<number, bigint>();

  constructor(texts: readonly string[]) {
    const words = texts.flatMap((text) => (MAY_HAVE_LARGE.test(text) ? (text.match(TOKEN) ?? []) : []));
    const sizes = new Set(words.map(largeSize).filter((size) => size !== undefined));
    let float = 0;
    for (const size of [...sizes].sort((left, right) => (left < right ? -1 : 1))) {
      float = Math.max(Math.min(Number(size), 1e300), float * (1 + Number.EPSILON));
      this.floats.set(size, float);
      this.integers.set(float, size).set(-float, -size);
    }
  }

  into(text: string): string {
    if (this.floats.size === 0) return text;
    return text.replace(TOKEN, (word) => {
      const float = this.floats.get(largeSize(word) ?? 0n);
      return float === undefined ? word : (word[0] === '-' ? '-' : '') + float.toExponential();
    });
  }

  outOf(found: unknown): unknown {
    if (typeof found === 'number') return this.integers.get(found) ?? found;
    if (this.floats.size === 0 || typeof found !== 'object' || found === null) return found;
    if (Array.isArray(found)) return found.map((item) => this.outOf(item));
    return new Map(Object.entries(found).map(([key, item]) => [key, this.outOf(item)]));
  }
}

export function parseJson5(text: string): JsonValue {
  return load.json5().parse<JsonValue>(text);
}

const LENGTH = '.`len`';
/** In a filter, a query for one node with the reference's `len` after it. Strings are matched to be passed over. */
const LENGTH_IN_FILTER = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(@(?:\.[\p{L}\p{N}_]+|\[[^[\]]*\])*)\.`len`/gu;

/** A path may leave out its `$`, have a dot before a bracket and end in `len`, as the reference allows. */
export function queryJson(json: JsonValue, path: string): JsonValue[] {
  const rooted = path.startsWith('$') ? path : `$${path.startsWith('[') ? '' : '.'}${path}`;
  const wantsLengths = rooted.endsWith(LENGTH);
  const found = load
    .jsonPath()
    .query(json, standardPath(wantsLengths ? rooted.slice(0, -LENGTH.length) : rooted));
  return wantsLengths ? found.flatMap(lengthIfAny) : found;
}

function standardPath(path: string): string {
  return path
    .replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![.])\.(?=\[)|&+/g, (token) =>
      token === '.' ? '' : token === '&' ? '&&' : token,
    )
    .replace(LENGTH_IN_FILTER, (token, query?: string) => (query ? `length(${query})` : token));
}

function lengthIfAny(json: JsonValue): number[] {
  if (typeof json === 'string') return [lengthOf(json)];
  return typeof json === 'object' && json !== null ? [Object.keys(json).length] : [];
}

function largeSize(word: string): bigint | undefined {
  const digits = /^[-+]?([1-9]\d{15,})$/.exec(word)?.[1];
  if (digits === undefined || Number.isSafeInteger(Number(digits))) return undefined;
  checkSize('digits', digits.length);
  return BigInt(digits);
}

import { checkSize, longestSafeText, spend } from '@lvalue/core';
import { RE2JS, RE2JSException } from 're2js';
import { Exception } from '../values/errors.js';
import { nextOffset, spendOnText } from '../values/text.js';
import { translate, type Translation } from './native.js';
import { groupNames, tokenize } from './tokens.js';

/** The whole match, and then each group. `index` is a UTF-16 offset. */
export type Match = readonly (string | undefined)[] & { readonly index: number };

/** A match that also knows where each group starts. */
export type PlacedMatch = Match & { readonly starts: readonly number[] };

const LETTERS: Readonly<Record<string, string>> = { '\t': 't', '\r': 'r', '\n': 'n' };
const MOST_REMEMBERED = 64;
const remembered = new Map<string, Regex>();

/** It has RE2's syntax and meaning, and never backtracks without end. */
export class Regex {
  /** The name of each group after the whole match, or an empty string. */
  readonly names: readonly string[];
  private readonly source: string;
  private readonly native: Translation | undefined;
  /** The longest text that is left to JavaScript's engine. */
  private readonly safeLength: number;
  private compiled: RE2JS | undefined;

  constructor(readonly pattern: string) {
    checkSize('container', pattern.length);
    spend(pattern.length);
    const tokens = tokenize(pattern);
    this.names = groupNames(tokens);
    this.source = tokens.map(({ text }) => text).join('');
    const named = this.names.filter((name) => name !== '');
    this.native = new Set(named).size === named.length ? translate(tokens) : undefined;
    this.safeLength = this.native ? longestSafeText(this.native.expression) : -1;
    this.compiled = this.native ? undefined : this.compile();
  }

  /** For a pattern that a program builds as it runs, often the same one again and again. */
  static from(pattern: string): Regex {
    let regex = remembered.get(pattern);
    if (regex) return regex;
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(pattern, (regex = new Regex(pattern)));
    return regex;
  }

  test(text: string): boolean {
    return this.first(text) !== null;
  }

  first(text: string): Match | null {
    spendOnText(text);
    return text.length <= this.safeLength ? this.nativeMatch(text, 0) : this.linearSearch(text)(0);
  }

  /** A negative `most` sets no limit, here and below. */
  all(text: string, most: number): Match[] {
    if (text.length > this.safeLength) return this.allPlaced(text, most);
    return successive(text, most, (from) => this.nativeMatch(text, from));
  }

  allPlaced(text: string, most: number): PlacedMatch[] {
    return successive(text, most, this.linearSearch(text));
  }

  /** The text of each match. */
  texts(text: string, most: number): string[] {
    const expression = most < 0 ? this.wholesale(text) : undefined;
    if (expression) return text.match(expression) ?? [];
    return this.all(text, most).map((match) => match[0] as string);
  }

  /** A global expression, where JavaScript's own `match` and `replace` find just the matches that RE2 would. */
  wholesale(text: string): RegExp | undefined {
    const { native } = this;
    const isShort = text.length <= Math.min(this.safeLength, 4096);
    return native && isShort && !native.matchesEmpty ? native.expression : undefined;
  }

  private nativeMatch(text: string, from: number): Match | null {
    const { expression } = this.native as Translation;
    expression.lastIndex = from;
    return expression.exec(text);
  }

  private linearSearch(text: string): (from: number) => PlacedMatch | null {
    const matcher = (this.compiled ??= this.compile()).matcher(text);
    return (from) => {
      const found = matcher.find(from);
      // To choose a match, the engine may have read on to the end of the text.
      spend(1 + (((found ? matcher.end() : text.length) - from) >> 2) + ((text.length - from) >> 12));
      if (!found) return null;
      const groups = Array.from({ length: this.names.length + 1 }, (_, group) => group);
      const starts = groups.map((group) => matcher.start(group));
      const texts = groups.map((group) => matcher.group(group) ?? undefined);
      return Object.assign(texts, { index: starts[0], starts });
    };
  }

  private compile(): RE2JS {
    try {
      return RE2JS.compile(this.source);
    } catch (error) {
      if (!(error instanceof RE2JSException)) throw error;
      const reason = error.message.replace(/^error parsing regexp: /, '').slice(0, 200);
      throw new Exception('general', 'pattern', `the regex is not valid: ${reason}`);
    }
  }
}

/** As in RE2, an empty match right after another match does not count. */
function successive<Found extends Match>(
  text: string,
  most: number,
  search: (from: number) => Found | null,
): Found[] {
  const matches: Found[] = [];
  spendOnText(text);
  for (let from = 0, lastEnd = -1; from <= text.length && matches.length !== most;) {
    const match = search(from);
    if (!match) break;
    const end = match.index + (match[0] as string).length;
    if (end > lastEnd) checkSize('container', matches.push(match));
    spend(1);
    from = end > match.index ? end : nextOffset(text, end);
    lastEnd = end;
  }
  return matches;
}

/** It escapes what free spacing would drop, too. */
export function quotePattern(text: string): string {
  const quoted = text.replace(/[\\.+*?()|[\]{}^$# \t\r\n]/g, (mark) => `\\${LETTERS[mark] ?? mark}`);
  checkSize('string', quoted.length);
  return quoted;
}

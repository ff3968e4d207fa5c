import { checkSize, spend } from '@lvalue/core';
import { Matcher } from '@lvalue/core/patterns';
import { nextOffset, spendOnText } from '../values/text.js';
import { groupNames, tokenize } from './tokens.js';
import { translate } from './translate.js';

/** The whole match, and then each group. `index` is a UTF-16 offset. */
export type Match = readonly (string | undefined)[] & { readonly index: number };

/** A match that also knows where each group starts. */
export type PlacedMatch = Match & { readonly starts: readonly number[] };

const LETTERS: Readonly<Record<string, string>> = { '\t': 't', '\r': 'r', '\n': 'n' };
const MOST_TOKENS = 2000;
const MOST_REMEMBERED = 64;
const remembered = new Map<string, Regex>();

/** It has RE2's syntax and meaning, and never backtracks without end. */
export class Regex {
  /** The name of each group after the whole match, or an empty string. */
  readonly names: readonly string[];
  private readonly expression: RegExp;
  private readonly matcher: Matcher;
  /** The longest text that `wholesale` takes. */
  private readonly wholesaleLength: number;

  constructor(readonly pattern: string) {
    checkSize('container', pattern.length);
    spend(pattern.length);
    const tokens = tokenize(pattern);
    this.names = groupNames(tokens);
    this.expression = translate(tokens);
    this.matcher = new Matcher(this.expression, { repeats: 're2' });
    // JavaScript's engine finds out that a pattern is too large only when it first runs it.
    const isFit = !this.matcher.canBeEmpty && tokens.length <= MOST_TOKENS;
    this.wholesaleLength = isFit ? Math.min(this.matcher.safeLength, 4096) : -1;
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
    return this.matcher.exec(text);
  }

  /** A negative `most` sets no limit, here and below. */
  all(text: string, most: number): Match[] {
    return successive(text, most, (from) => this.matcher.exec(text, from));
  }

  allPlaced(text: string, most: number): PlacedMatch[] {
    return successive(text, most, (from) => this.placed(text, from));
  }

  /** The text of each match. */
  texts(text: string, most: number): string[] {
    const expression = most < 0 ? this.wholesale(text) : undefined;
    if (expression) return text.match(expression) ?? [];
    return this.all(text, most).map((match) => match[0] as string);
  }

  /** A global expression, where JavaScript's own `match` and `replace` find just the matches that RE2 would. */
  wholesale(text: string): RegExp | undefined {
    return text.length <= this.wholesaleLength ? this.expression : undefined;
  }

  private placed(text: string, from: number): PlacedMatch | null {
    const spans = this.matcher.spans(text, from);
    if (!spans) return null;
    const starts = spans.filter((_, slot) => slot % 2 === 0);
    const texts = starts.map((start, group) =>
      start < 0 ? undefined : text.slice(start, spans[2 * group + 1]),
    );
    return Object.assign(texts, { index: starts[0], starts });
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

// Matching and tags.
import type { Matcher, Pattern } from '../regex/pattern.js';
import { charactersBetween } from '../values/characters.js';
import { compare, isTrue, toText } from '../values/convert.js';
import { Table } from '../values/table.js';
import { Regex } from '../values/values.js';
import type { InputRecord } from './record.js';
import type { Runtime } from './runtime.js';

/** Looks for a match, and keeps it as the last. */
export function search(runtime: Runtime, text: string, matcher: Matcher): boolean {
  const match = matcher.find(text, 0);
  if (match) runtime.lastMatch = { text, match };
  return match !== undefined;
}

/** The position of the last match, counted from 1. */
export function matchStart({ lastMatch }: Runtime): number {
  return lastMatch ? charactersBetween(lastMatch.text, 0, lastMatch.match.start) + 1 : 0;
}

export function matchLength({ lastMatch }: Runtime): number {
  return lastMatch ? charactersBetween(lastMatch.text, lastMatch.match.start, lastMatch.match.end) : -1;
}

/** `[<level, count>]`. Level 0 is the whole match. */
export function tag({ lastMatch, ruleSet }: Runtime, level: number, count: number): unknown {
  if (!lastMatch) return '';
  const { text, match } = lastMatch;
  const name = `${Math.trunc(level)},${Math.trunc(count)}`;
  const tagged =
    level === 0 ? text.slice(match.start, match.end) : match.pattern.groups(text, match.start).get(name);
  return ruleSet.numerals.typed(tagged ?? '');
}

export const isPattern = (value: unknown): boolean => value instanceof Regex || value instanceof Table;

/** A QTAwk pattern whose type is known only now. */
export function selects(runtime: Runtime, value: unknown, tagged: boolean, at: number): boolean {
  if (!isPattern(value)) return isTrue(value, runtime.run);
  const matcher = runtime.patterns.of(value, at);
  const { record, run } = runtime;
  const text = run.shortcuts ? record.line() : toText(record.value(0), run);
  return tagged ? search(runtime, text, matcher) : matcher.test(text);
}

/** An operand of `&`, `@` or `|` in a pattern. A number keeps all of its bits. */
export function matchedOrItself(runtime: Runtime, value: unknown, tagged: boolean, at: number): unknown {
  return isPattern(value) ? Number(selects(runtime, value, tagged, at)) : value;
}

export function fitsLabel(runtime: Runtime, subject: unknown, label: unknown, at: number): boolean {
  if (!isPattern(label)) return compare(subject, label, runtime.run) === 0;
  return search(runtime, toText(subject, runtime.run), runtime.patterns.of(label, at));
}

/** Matches one pattern against record after record, by searching ahead through the lines of their chunk. */
export class LineSearch {
  private readonly ahead: ReturnType<Pattern['withinLines']>;
  private chunkNumber = -1;
  /** No line from `from` up to the one with this offset has a match. */
  private from = 0;
  private next = 0;
  private nextMatches = false;

  constructor(
    private readonly pattern: Pattern,
    private readonly record: InputRecord,
  ) {
    this.ahead = pattern.withinLines();
  }

  test(): boolean {
    const { lines, start, end } = this.record;
    if (!lines || !this.ahead) return this.pattern.test(this.record.line());
    if (lines.number !== this.chunkNumber || start > this.next || start < this.from) {
      const limit = this.limit(lines.text, start, this.ahead.safeLength);
      if (limit < end) return this.pattern.test(this.record.line());
      const { engine } = this.ahead;
      engine.lastIndex = start;
      this.nextMatches = engine.test(lines.text.slice(0, limit));
      this.next = this.nextMatches ? engine.lastIndex : limit;
      this.chunkNumber = lines.number;
      this.from = start;
    }
    return this.nextMatches && this.next <= end;
  }

  /** The end of the last line that is safe to search with the others. */
  private limit(text: string, start: number, safeLength: number): number {
    return text.length - start <= safeLength ? text.length : text.lastIndexOf('\n', start + safeLength);
  }
}

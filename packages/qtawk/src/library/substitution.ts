// `sub`, `gsub` and `gensub`.
import { checkSize, spend } from '@lvalue/core';
import type { Match, Matcher } from '../regex/pattern.js';
import { MARGIN } from '../regex/reach.js';
import { nextOffset } from '../values/characters.js';
import { toNumber, toText } from '../values/convert.js';
import type { Runtime } from './runtime.js';

/** As in gawk and the original awk, two backslashes that lead to no `&` stay two: `gsub(/\\/, "\\\\")` doubles. */
const SUB_MARKS = /(\\?&|\\{4}|\\\\(?=\\?&))/;
const GENSUB_MARKS = /(&|\\[&\\\d])/;

const [AMPERSAND, BACKSLASH] = [38, 92];

/** Text, or the number of a group. Group 0 is the whole match. */
type Template = readonly (string | number)[];

/** `&` is the match. With `numbered`, so is `\0`, and `\1` is its first group. */
function readTemplate(text: string, numbered: boolean): Template {
  if (isPlain(text)) return [text];
  const parts = text.split(numbered ? GENSUB_MARKS : SUB_MARKS);
  spend(parts.length >> 4);
  return parts.map((part, index) => (index % 2 === 0 ? part : readMark(part))).filter((part) => part !== '');
}

/** A replacement is mostly a few characters, which this loop is through before `includes` has started. */
function isPlain(text: string): boolean {
  if (text.length > 16) return !text.includes('&') && !text.includes('\\');
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === AMPERSAND || code === BACKSLASH) return false;
  }
  return true;
}

function readMark(mark: string): string | number {
  return mark.endsWith('\\') || mark === '\\&' ? mark.slice(mark.length / 2) : Number(mark.slice(1));
}

/**
 * Each `+` keeps a link to both halves, which takes far more memory than a short piece. So after this many matches, the
 * pieces of each such stretch are joined instead. The number has many divisors, so that text which repeats does so by stretches.
 */
const STRETCH = 840;

/** Goes through the matches in a text, replacing some. */
export class Substitution {
  count = 0;
  private result = '';
  /** What is still to be joined to the result. */
  private readonly pieces: string[] = [];
  private length = 0;
  /** The text before this offset has been dealt with. */
  private copied = 0;
  private match: Match | undefined = undefined;
  private seen = 0;

  /** `which` is the number of the one match to replace, or 0 for all. */
  constructor(
    private readonly runtime: Runtime,
    private readonly matcher: Matcher,
    private readonly text: string,
    private readonly which: number,
  ) {}

  /** Moves to the next match that is to be replaced. */
  advance(): boolean {
    do {
      if ((this.which > 0 && this.seen >= this.which) || !this.findNext()) return false;
      if ((++this.seen & 15) === 0) spend(16);
    } while (this.seen < this.which);
    this.runtime.lastMatch = { text: this.text, match: this.match as Match };
    return true;
  }

  /** For `gensub`, which has a new template for each match. */
  replace(template: string): void {
    this.fill(readTemplate(template, true));
  }

  replaceEach(text: string, numbered = false): this {
    if (this.which <= 1 && this.text.length < STRETCH && isPlain(text)) return this.replacePlainly(text);
    let template: Template | undefined;
    for (let start = 0; this.advance();) {
      const stretch = this.fill((template ??= readTemplate(text, numbered)));
      if (stretch === undefined) continue;
      if (start >= MARGIN) this.repeat(start, stretch);
      start = this.copied;
    }
    return this;
  }

  finish(): string {
    const joined = this.pieces.length === 0 ? '' : this.pieces.join('');
    return this.result + joined + this.text.slice(this.copied);
  }

  /** The commonest case: a short text, and a replacement that stands for itself. */
  private replacePlainly(replacement: string): this {
    const { text, which } = this;
    let result = '';
    let last: Match | undefined;
    while ((which === 0 || last === undefined) && this.findNext()) {
      last = this.match as Match;
      if ((++this.count & 15) === 0) spend(16);
      result += text.slice(this.copied, last.start);
      checkSize('string', result.length + replacement.length + (text.length - last.end));
      result += replacement;
      this.copied = last.end;
    }
    this.result = result;
    if (last) this.runtime.lastMatch = { text, match: last };
    return this;
  }

  private findNext(): boolean {
    const { matcher, text, match: last } = this;
    let match = last && last.end >= text.length ? undefined : matcher.find(text, last?.end ?? 0);
    // An empty match does not count where another has just ended.
    if (match && match.end === last?.end) match = matcher.find(text, nextOffset(text, match.end));
    this.match = match;
    return match !== undefined;
  }

  /** Gives what a stretch has become, if this match ends one. */
  private fill(template: Template): string | undefined {
    const { start, end } = this.match as Match;
    if (start > this.copied) this.append(this.text.slice(this.copied, start));
    this.copied = end;
    for (let index = 0; index < template.length; index++) {
      const part = template[index];
      this.append(typeof part === 'string' ? part : this.group(part));
    }
    if (template.length > 16) spend(template.length >> 4);
    if (++this.count % STRETCH !== 0) return undefined;
    const stretch = this.pieces.splice(0).join('');
    this.result += stretch;
    return stretch;
  }

  /** While the text goes on as it did from `start`, so does the result. A string that doubles is nearly all repeats. */
  private repeat(start: number, stretch: string): void {
    const { text, matcher } = this;
    const reach = matcher.reach?.(text, this.copied);
    if (reach === undefined) return;
    const seen = text.slice(start - MARGIN, reach);
    const length = this.copied - start;
    while (text.slice(this.copied - MARGIN, this.copied - MARGIN + seen.length) === seen) {
      const last = this.match as Match;
      this.match = { start: last.start + length, end: last.end + length, pattern: last.pattern };
      this.copied += length;
      this.count += STRETCH;
      this.grow(stretch.length);
      this.result += stretch;
      spend(STRETCH);
    }
    this.runtime.lastMatch = { text, match: this.match as Match };
  }

  private group(number: number): string {
    const { start, end, pattern } = this.match as Match;
    if (number === 0) return this.text.slice(start, end);
    return [...pattern.groups(this.text, start).values()][number - 1] ?? '';
  }

  private append(piece: string): void {
    this.grow(piece.length);
    if (this.count < STRETCH) this.result += piece;
    else this.pieces.push(piece);
  }

  private grow(length: number): void {
    this.length += length;
    checkSize('string', this.length + (this.text.length - (this.match as Match).end));
  }
}

/** The third argument of `gensub`: "g" for all matches, or the number of one. */
export function whichMatch({ run }: Runtime, how: unknown): number {
  const text = toText(how, run);
  if (/^g/i.test(text)) return 0;
  return Math.max(1, Math.trunc(toNumber(text, run)));
}

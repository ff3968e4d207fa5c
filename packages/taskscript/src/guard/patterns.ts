// Regular expressions that cannot backtrack without end.
import { LvalueError } from '@lvalue/core';
import { Matcher } from '@lvalue/core/patterns';

/** The last search, kept because `split` asks again at each position up to the match. */
interface Search {
  readonly text: string;
  readonly from: number;
  readonly start: number;
}

const MOST_MATCHERS = 500;
const matchers = new Map<string, Matcher>();

/** A literal makes a new pattern each time that it is evaluated, so what is known of each is kept by its text. */
function matcherFor({ source, flags }: RegExp): Matcher {
  const key = `${flags}/${source}`;
  let matcher = matchers.get(key);
  if (!matcher) {
    if (matchers.size >= MOST_MATCHERS) matchers.clear();
    matchers.set(key, (matcher = new Matcher(new RegExp(source, flags))));
  }
  return matcher;
}

/** It matches in linear time on a text too long for JavaScript's engine. Every method goes through `exec`. */
export class BoundedPattern extends RegExp {
  readonly #matcher = matcherFor(this);
  #last: Search | undefined;

  constructor(source: string | RegExp, flags?: string) {
    super(source, flags);
    // An `exec` of its own would go round this one.
    Object.preventExtensions(this);
  }

  override exec(given: string): RegExpExecArray | null {
    const text = String(given);
    if (text.length <= this.#matcher.safeLength) return super.exec(text);
    const steps = this.global || this.sticky;
    const from = steps ? Math.max(0, Math.trunc(Number(this.lastIndex)) || 0) : 0;
    const match = this.sticky ? this.#matchAt(text, from) : this.#matcher.exec(text, from);
    if (steps) this.lastIndex = match ? match.index + match[0].length : 0;
    return match;
  }

  #matchAt(text: string, from: number): RegExpExecArray | null {
    const last = this.#last;
    if (last?.text === text && from >= last.from && from < last.start) return null;
    const match = this.#matcher.exec(text, from);
    this.#last = { text, from, start: match?.index ?? Infinity };
    return match && match.index <= from ? match : null;
  }
}

/** For a program that is granted JavaScript: what the linear engine cannot take is left to JavaScript's. */
export class TrustedPattern extends BoundedPattern {
  override exec(text: string): RegExpExecArray | null {
    try {
      return super.exec(text);
    } catch (error) {
      if (!(error instanceof LvalueError) || error.code !== 'limit-pattern') throw error;
      return RegExp.prototype.exec.call(this, text);
    }
  }
}

// `debug` prints the name of any other class before the pattern.
for (const type of [BoundedPattern, TrustedPattern]) Object.defineProperty(type, 'name', { value: 'RegExp' });

export function isRisky(pattern: RegExp): boolean {
  return matcherFor(pattern).safeLength < Infinity;
}

export function boundedPattern(source: string, flags: string): RegExp {
  const pattern = new RegExp(source, flags);
  return isRisky(pattern) ? new BoundedPattern(pattern) : pattern;
}

// Regular expressions that cannot backtrack without end.
import { longestSafeText, LvalueError } from '@lvalue/core';
import { RE2JS } from 're2js';

type Matcher = ReturnType<RE2JS['matcher']>;

/** The last search, kept because `split` asks again at each position up to the match. */
interface Search {
  readonly text: string;
  readonly matcher: Matcher;
  from: number;
  found: boolean;
}

interface Analysis {
  readonly longest: number;
  linear?: RE2JS;
}

const MOST_ANALYSES = 500;
const analyses = new Map<string, Analysis>();

/** A literal makes a new pattern each time that it is evaluated, so what is known of each is kept by its text. */
function analyse(pattern: RegExp): Analysis {
  const key = `${pattern.flags}/${pattern.source}`;
  let analysis = analyses.get(key);
  if (!analysis) {
    if (analyses.size >= MOST_ANALYSES) analyses.clear();
    analyses.set(key, (analysis = { longest: longestSafeText(pattern) }));
  }
  return analysis;
}

/** It matches in linear time on a text too long for JavaScript's engine. Every method goes through `exec`. */
export class BoundedPattern extends RegExp {
  readonly #analysis = analyse(this);
  #last: Search | undefined;

  constructor(source: string | RegExp, flags?: string) {
    super(source, flags);
    // An `exec` of its own would go round this one.
    Object.preventExtensions(this);
  }

  override exec(given: string): RegExpExecArray | null {
    const text = String(given);
    if (text.length <= this.#analysis.longest) return super.exec(text);
    const linear = (this.#analysis.linear ??= compileLinear(this));
    if (!linear) return this.unbounded(text, this.#analysis.longest);
    const steps = this.global || this.sticky;
    const from = steps ? Math.max(0, Math.trunc(Number(this.lastIndex)) || 0) : 0;
    const matcher = from <= text.length ? this.#search(linear, text, from) : undefined;
    const matches = matcher && (!this.sticky || matcher.start() === from);
    if (steps) this.lastIndex = matches ? matcher.end() : 0;
    return matches ? resultOf(linear, matcher, text) : null;
  }

  protected unbounded(text: string, longest: number): RegExpExecArray | null {
    throw new LvalueError(
      'limit-pattern',
      `the pattern /${this.source}/ could take too long on a text of ${text.length} characters (the 'pattern' limit)`,
      {
        hint: `keep the text to ${longest} characters, or write the pattern without look-around and back-references`,
      },
    );
  }

  #search(linear: RE2JS, text: string, from: number): Matcher | undefined {
    if (this.#last?.text !== text)
      this.#last = { text, matcher: linear.matcher(text), from: Infinity, found: false };
    const last = this.#last;
    if (from < last.from || (last.found && from > last.matcher.start())) {
      Object.assign(last, { from, found: last.matcher.find(from) });
    }
    return last.found ? last.matcher : undefined;
  }
}

/** For a program that is granted JavaScript: what the linear engine cannot take is left to JavaScript's. */
export class TrustedPattern extends BoundedPattern {
  protected override unbounded(text: string): RegExpExecArray | null {
    return RegExp.prototype.exec.call(this, text);
  }
}

// `debug` prints the name of any other class before the pattern.
for (const type of [BoundedPattern, TrustedPattern]) Object.defineProperty(type, 'name', { value: 'RegExp' });

export function isRisky(pattern: RegExp): boolean {
  return analyse(pattern).longest < Infinity;
}

export function boundedPattern(source: string, flags: string): RegExp {
  const pattern = new RegExp(source, flags);
  return isRisky(pattern) ? new BoundedPattern(pattern) : pattern;
}

const SPACES = String.raw`\t-\r \x{a0}\x{1680}\x{2000}-\x{200a}\x{2028}\x{2029}\x{202f}\x{205f}\x{3000}\x{feff}`;

/** RE2 has fewer spaces and line endings than JavaScript. */
function widen(source: string, dotAll: boolean): string {
  return source.replace(/\[(?:\\[^]|[^\\\]])*\]|\\[^]|\./g, (part) => {
    if (part === '.') return dotAll ? part : String.raw`[^\n\r\x{2028}\x{2029}]`;
    if (part === '\\s' || part === '\\S') return `[${part === '\\S' ? '^' : ''}${SPACES}]`;
    return part.startsWith('[')
      ? part.replace(/\\[^]/g, (escape) => (escape === '\\s' ? SPACES : escape))
      : part;
  });
}

function compileLinear({ source, ignoreCase, multiline, dotAll }: RegExp): RE2JS | undefined {
  const flags =
    (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0) |
    (multiline ? RE2JS.MULTILINE : 0) |
    (dotAll ? RE2JS.DOTALL : 0);
  try {
    return RE2JS.compile(widen(RE2JS.translateRegExp(source), dotAll), flags);
  } catch {
    return undefined;
  }
}

function resultOf(linear: RE2JS, matcher: Matcher, input: string): RegExpExecArray {
  const captures = Array.from(
    { length: linear.groupCount() + 1 },
    (_, group) => matcher.group(group) ?? undefined,
  );
  const named = Object.entries(linear.namedGroups()).map(([name, group]) => [name, captures[group]]);
  const groups: unknown =
    named.length > 0 ? Object.assign(Object.create(null), Object.fromEntries(named)) : undefined;
  return Object.assign(captures, { index: matcher.start(), input, groups }) as RegExpExecArray;
}

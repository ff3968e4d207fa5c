// Matches by POSIX's rule. JavaScript's engine does the work wherever it is sure to be both quick and right.
import { longestSafeText, spend } from '@lvalue/core';
import { Matcher as Engine } from '@lvalue/core/patterns';
import { fixedLength, fixedText } from './fixed.js';
import { branchesOf, firstIsLongest } from './longest.js';
import { tooLarge } from './parse.js';
import { BEFORE_LOOK_AHEAD, holds, mapParts, some, type Part } from './parts.js';
import { reachOf } from './reach.js';
import { render } from './render.js';

export interface Match {
  readonly start: number;
  readonly end: number;
  /** The pattern that matched, to ask for its groups. */
  readonly pattern: Pattern;
}

export interface Matcher {
  test(text: string): boolean;
  /** The leftmost match that starts at `from` or later, and the longest there. */
  find(text: string, from: number): Match | undefined;
  /** See `reachOf`. */
  reach?(text: string, from: number): number | undefined;
}

const NEWLINE = 10;
/** Searching this many characters counts as one step. */
const CHARACTERS_PER_STEP = 256;

export class Pattern implements Matcher {
  private readonly native: RegExp;
  private readonly safeLength: number;
  /** A search of no more than this is too short to count. */
  private readonly freeLength: number;
  private readonly looksAhead: boolean;
  private readonly fixedLength: number;
  private readonly fixedText: string | undefined;
  /** How to get the longest match, worked out when one is first wanted. */
  private longest: 'first' | 'linear' | RegExp[] | undefined = undefined;
  private linear: { engine: Engine; tags: readonly string[] } | undefined = undefined;
  private capturing: { engine: RegExp; tags: readonly string[] } | undefined = undefined;

  constructor(private readonly root: Part) {
    this.native = compile(root, 'g');
    this.safeLength = longestSafeText(this.native);
    this.freeLength = Math.min(CHARACTERS_PER_STEP, this.safeLength / 2);
    this.looksAhead = some(root, (part) => part.type === 'group' && part.tag === BEFORE_LOOK_AHEAD);
    this.fixedLength = this.looksAhead ? -1 : fixedLength(root);
    this.fixedText = this.fixedLength < 0 ? undefined : fixedText(root);
  }

  test(text: string): boolean {
    if (text.length > this.safeLength) return this.findLinearly(text, 0) !== undefined;
    if (text.length > this.freeLength) this.charge(text.length);
    this.native.lastIndex = 0;
    return this.native.test(text);
  }

  find(text: string, from: number): Match | undefined {
    if (text.length - from > this.safeLength) return this.findLinearly(text, from);
    if (this.fixedLength > 0) return this.findFixed(text, from);
    this.native.lastIndex = from;
    const first = this.native.exec(text);
    const searched = (first ? this.native.lastIndex : text.length) - from;
    if (searched > this.freeLength) this.charge(searched);
    if (!first) return undefined;
    const start = first.index;
    const longest = (this.longest ??= this.plan());
    if (longest === 'linear') return this.findLinearly(text, start);
    if (longest === 'first')
      return { start, end: start + first[this.looksAhead ? 1 : 0].length, pattern: this };
    return { start, end: furthestEnd(longest, text, start), pattern: this };
  }

  reach(text: string, from: number): number | undefined {
    return reachOf(this.root, text, from);
  }

  /** What each group took in the match that starts at `start`, in the order of their opening brackets. */
  groups(text: string, start: number): Map<string, string> {
    const [tags, texts] = this.capture(text, start);
    const groups = new Map<string, string>();
    // Paired lists make copies of a group, and one of the copies takes part.
    tags.forEach((tag, index) => groups.set(tag, texts[index] || (groups.get(tag) ?? '')));
    groups.delete(BEFORE_LOOK_AHEAD);
    return groups;
  }

  /** The same pattern for searching many lines at once, with the most text that it may be given. */
  withinLines(): { engine: RegExp; safeLength: number } | undefined {
    const crosses = (part: Part): boolean =>
      part.type === 'start' ||
      part.type === 'end' ||
      (part.type === 'set' && !part.negated && holds(part, NEWLINE));
    if (some(this.root, crosses)) return undefined;
    const confined = (part: Part): Part =>
      part.type === 'set' && part.negated
        ? { ...part, ranges: [...part.ranges, [NEWLINE, NEWLINE]] }
        : mapParts(part, confined);
    return { engine: compile(confined(this.root), 'g'), safeLength: this.safeLength };
  }

  /** The nearer a search comes to the safe length, the longer it may take, and the sooner the clock is read. */
  private charge(length: number): void {
    const backtracking = Math.min(1024, 100_000 * (length / this.safeLength) ** 2);
    spend(Math.floor(length / CHARACTERS_PER_STEP + backtracking));
  }

  private findFixed(text: string, from: number): Match | undefined {
    const start =
      this.fixedText === undefined ? this.startOfFixed(text, from) : text.indexOf(this.fixedText, from);
    const end = start < 0 ? text.length : start + this.fixedLength;
    if (end - from > this.freeLength) this.charge(end - from);
    return start < 0 ? undefined : { start, end, pattern: this };
  }

  private startOfFixed(text: string, from: number): number {
    this.native.lastIndex = from;
    return this.native.test(text) ? this.native.lastIndex - this.fixedLength : -1;
  }

  private plan(): 'first' | 'linear' | RegExp[] {
    // With a look-ahead, copies of the group would make its number uncertain.
    if (this.looksAhead && render(this.root, false).tags.length > 1) return 'linear';
    if (firstIsLongest(this.root)) return 'first';
    const branches = this.looksAhead ? [this.root] : branchesOf(this.root);
    return branches.every(firstIsLongest) ? branches.map((branch) => compile(branch, 'y')) : 'linear';
  }

  private capture(text: string, start: number): [tags: readonly string[], texts: (string | undefined)[]] {
    if (text.length - start > this.safeLength || (this.longest ??= this.plan()) !== 'first') {
      const { engine, tags } = this.linearEngine();
      return [tags, engine.exec(text, start)?.slice(1) ?? []];
    }
    if (!this.capturing) {
      const { source, tags } = render(this.root, true);
      this.capturing = { engine: new RegExp(source, 'uy'), tags };
    }
    this.capturing.engine.lastIndex = start;
    return [this.capturing.tags, this.capturing.engine.exec(text)?.slice(1) ?? []];
  }

  private findLinearly(text: string, from: number): Match | undefined {
    const { engine, tags } = this.linearEngine();
    const spans = engine.spans(text, from);
    if (!spans) return undefined;
    const counted =
      1 + tags.findIndex((tag, index) => tag === BEFORE_LOOK_AHEAD && spans[2 * index + 3] >= 0);
    return { start: spans[0], end: spans[2 * counted + 1], pattern: this };
  }

  private linearEngine(): { engine: Engine; tags: readonly string[] } {
    if (this.linear) return this.linear;
    const { source, tags } = render(this.root, true);
    return (this.linear = { engine: new Engine(new RegExp(source, 'u'), { longest: true }), tags });
  }
}

function compile(part: Part, flag: 'g' | 'y'): RegExp {
  try {
    const native = new RegExp(render(part, false).source, `u${flag}`);
    // The engine finds out that a pattern is too large only when it first runs it.
    if (native.source.length > 2000 && longestSafeText(native) > 0) native.test('\u0100');
    return native;
  } catch {
    throw tooLarge('the engine cannot compile it');
  }
}

function furthestEnd(branches: readonly RegExp[], text: string, start: number): number {
  let end = start;
  for (const branch of branches) {
    branch.lastIndex = start;
    if (branch.test(text)) end = Math.max(end, branch.lastIndex);
  }
  return end;
}

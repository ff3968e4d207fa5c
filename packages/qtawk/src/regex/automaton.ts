// A matcher in linear time for patterns with word boundaries, of which re2js knows too few.
import { spend } from '@lvalue/core';
import { nextOffset } from '../values/characters.js';
import { tooLarge } from './parse.js';
import type { Part } from './parts.js';
import { render } from './render.js';

const MOST_STATES = 100_000;

interface State {
  /** What must hold here. Without it, the state is only a fork. */
  readonly test?: RegExp;
  readonly takesCharacter?: boolean;
  readonly next: State[];
  /** The last turn in which a thread came here. A later thread starts no earlier, and is not needed. */
  turn: number;
}

/** A state, and where the match that has reached it starts. */
type Thread = readonly [state: State, start: number];

export class Automaton {
  private readonly tests = new Map<Part, RegExp>();
  private readonly accepting: State = { next: [], turn: 0 };
  private readonly first: State;
  private stateCount = 0;
  private turn = 0;

  constructor(root: Part) {
    this.first = this.build(root, this.accepting);
  }

  /** The leftmost match that starts at `from` or later, and the longest there. */
  find(text: string, from: number): { start: number; end: number } | undefined {
    let best: { start: number; end: number } | undefined;
    let threads: Thread[] = [];
    for (let at = from; at <= text.length && (!best || threads.length > 0); at = nextOffset(text, at)) {
      const current: Thread[] = best ? threads : [...threads, [this.first, at]];
      threads = [];
      this.turn++;
      spend(1 + (current.length >> 4));
      for (const thread of current) {
        const [, start] = thread;
        if (best && start > best.start) break;
        if (this.follow(thread, text, at, threads)) best = { start, end: at };
      }
    }
    return best;
  }

  /** Adds the threads that get past the character at `at`, and says whether a match ends before it. */
  private follow([from, start]: Thread, text: string, at: number, survivors: Thread[]): boolean {
    let accepts = false;
    const pending = [from];
    for (let state = pending.pop(); state; state = pending.pop()) {
      if (state.turn === this.turn) continue;
      state.turn = this.turn;
      if (state.test) state.test.lastIndex = at;
      if (state.test?.test(text) === false) continue;
      if (state.takesCharacter) survivors.push([state.next[0], start]);
      else pending.push(...state.next);
      accepts ||= state === this.accepting;
    }
    return accepts;
  }

  private build(part: Part, next: State): State {
    if (++this.stateCount > MOST_STATES) throw tooLarge('it repeats too much to be matched in linear time');
    if (!('parts' in part))
      return { test: this.testOf(part), takesCharacter: part.type === 'set', next: [next], turn: 0 };
    if (part.type === 'choice')
      return { next: part.parts.map((branch) => this.build(branch, next)), turn: 0 };
    if (part.type === 'repeat') return this.buildRepeat(part, next);
    return part.parts.reduceRight((rest: State, inner) => this.build(inner, rest), next);
  }

  private buildRepeat({ parts: [body], least, most }: Part & { type: 'repeat' }, next: State): State {
    let first = next;
    if (most === Infinity) {
      first = { next: [next], turn: 0 };
      first.next.push(this.build(body, first));
    } else {
      for (let count = least; count < most; count++)
        first = { next: [this.build(body, first), next], turn: 0 };
    }
    for (let count = 0; count < least; count++) first = this.build(body, first);
    return first;
  }

  private testOf(part: Part): RegExp {
    if (!this.tests.has(part))
      this.tests.set(part, new RegExp(render(part, 'javascript', false).source, 'uy'));
    return this.tests.get(part) as RegExp;
  }
}

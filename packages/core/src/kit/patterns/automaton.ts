// The linear engine. It follows every way through the pattern at once, a character at a time, in the order in which
// backtracking would try them. A way that comes to a state second can do nothing new, and is dropped.
import { spend } from '../../base/active.js';
import { literalSource } from './classes.js';
import type { Reading } from './read.js';
import { canBeEmpty, isAnchored, sureParts, type Shape } from './shape.js';
import { statesOf, type Probe, type Repeats, type State } from './states.js';

/** Where the match and then each group starts and ends, in pairs. A group that took no part ends at -1. */
export type Spans = readonly number[];

const VISITS_PER_STEP = 128;
const MOST_NEEDED = 4;

/** A stack that keeps its memory. */
class Threads {
  readonly states: State[] = [];
  readonly spans: Spans[] = [];
  /** How many of the passes that each is in have taken nothing yet. */
  readonly idlePasses: number[] = [];
  count = 0;

  add(state: State, spans: Spans, idlePasses: number): void {
    this.states[this.count] = state;
    this.spans[this.count] = spans;
    this.idlePasses[this.count++] = idlePasses;
  }
}

export class Automaton {
  private readonly first: State;
  private readonly blank: Spans;
  private readonly isAnchored: boolean;
  /** Characters that every match has, which JavaScript's engine looks for much faster. */
  private readonly needed: RegExp[];
  /** A character that can start a match, to pass quickly over the text before one. */
  private readonly opening: RegExp | undefined;
  private readonly postponed = new Threads();
  private current = new Threads();
  private survivors = new Threads();
  private turn = 0;
  private visits = 0;

  constructor(
    { shape, names }: Reading,
    repeats: Repeats,
    private readonly isUnicode: boolean,
    private readonly wantsLongest: boolean,
  ) {
    this.first = statesOf(shape, repeats);
    this.blank = Array.from({ length: 2 * names.length + 2 }, () => -1);
    this.isAnchored = isAnchored(shape);
    this.opening = this.isAnchored || canBeEmpty(shape) ? undefined : openingOf(shape);
    this.needed = sureParts(shape)
      .flatMap((part) => (part.type === 'character' ? [part] : []))
      .slice(-MOST_NEEDED)
      .map(({ source, flags }) => new RegExp(source, `${flags}g`));
  }

  search(text: string, from: number): Spans | undefined {
    if (this.lacksNeeded(text, from)) return undefined;
    let best: Spans | undefined;
    this.survivors.count = this.postponed.count = 0;
    for (let at = from; at <= text.length;) {
      const { survivors: current, current: survivors } = this;
      this.current = current;
      this.survivors = survivors;
      survivors.count = 0;
      if (!best && current.count === 0) at = this.nextOpening(text, at);
      if (!best && (at === 0 || !this.isAnchored)) current.add(this.first, this.blank, 0);
      if (current.count === 0) break;
      const code =
        at === text.length ? -1 : this.isUnicode ? (text.codePointAt(at) as number) : text.charCodeAt(at);
      best = this.advance(text, at, code, best);
      at += code > 0xffff ? 2 : 1;
      if (this.visits >= VISITS_PER_STEP) this.charge();
    }
    return best;
  }

  private lacksNeeded(text: string, from: number): boolean {
    const lacks = this.needed.some((character) => {
      character.lastIndex = from;
      return !character.test(text);
    });
    if (lacks) spend((text.length - from) >> 8);
    return lacks;
  }

  private nextOpening(text: string, from: number): number {
    if (!this.opening) return from;
    this.opening.lastIndex = from;
    const at = this.opening.test(text) ? this.opening.lastIndex - 1 : text.length;
    this.visits += (at - from) >> 1;
    return at;
  }

  private charge(): void {
    const steps = Math.floor(this.visits / VISITS_PER_STEP);
    this.visits = 0;
    spend(steps);
  }

  /** Moves every thread past the character at `at`, and gives the best match so far. */
  private advance(text: string, at: number, code: number, best: Spans | undefined): Spans | undefined {
    const { current } = this;
    this.turn++;
    for (let thread = 0; thread < current.count; thread++) {
      const spans = current.spans[thread];
      if (best && spans[0] > best[0]) break;
      const found = this.follow(current.states[thread], spans, text, at, code);
      if (found && !this.wantsLongest) return found;
      best = found ?? best;
    }
    return best;
  }

  /** Follows one thread through all that takes no character. It gives the match that ends here, if there is one. */
  private follow(from: State, spans: Spans, text: string, at: number, code: number): Spans | undefined {
    const { postponed, turn } = this;
    let found: Spans | undefined;
    for (let state: State | undefined = from, idle = 0; ;) {
      if (!state || state.turns[idle] === turn) {
        if (postponed.count === 0) return found;
        state = postponed.states[--postponed.count];
        spans = postponed.spans[postponed.count];
        idle = postponed.idlePasses[postponed.count];
        continue;
      }
      const here: State = state;
      here.turns[idle] = turn;
      this.visits++;
      state = here.next;
      switch (here.action) {
        case 'take':
          if (code >= 0 && (here.probe as Probe).takes(code, text, at))
            this.survivors.add(state, spans[0] < 0 ? marked(spans, 0, at) : spans, 0);
          state = undefined;
          break;
        case 'fork':
          postponed.add(here.other as State, spans, idle);
          break;
        case 'check':
          if (!(here.probe as Probe).holds(text, at)) state = undefined;
          break;
        case 'mark':
        case 'forget':
          spans = this.changed(spans, here.slots as number[], here.action === 'mark' ? at : -1);
          break;
        case 'enter':
          idle++;
          break;
        case 'leave':
          if (idle > 0) [state, idle] = [here.other, idle - 1];
          break;
        case 'accept':
          found ??= marked(spans[0] < 0 ? marked(spans, 0, at) : spans, 1, at);
          if (!this.wantsLongest) postponed.count = 0;
          state = undefined;
      }
    }
  }

  private changed(spans: Spans, slots: readonly number[], offset: number): Spans {
    const copy = spans.slice();
    for (const slot of slots) copy[slot] = offset;
    this.visits += copy.length >> 4;
    return copy;
  }
}

function openingOf({ first }: Shape): RegExp {
  let members = '';
  for (let code = 0; code < 128; code++) if ((first >> BigInt(code)) & 1n) members += literalSource(code);
  return new RegExp(`[${members}\\x80-\\uffff]`, 'g');
}

function marked(spans: Spans, slot: number, offset: number): Spans {
  const copy = spans.slice();
  copy[slot] = offset;
  return copy;
}

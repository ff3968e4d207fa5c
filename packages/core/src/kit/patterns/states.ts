// Turns the parts of a pattern into the states that the linear engine goes through.
import { LvalueError } from '../../base/error.js';
import { isBrief } from './safety.js';
import { canBeEmpty, everyPart, groupsIn, type Repeat, type Shape, type Written } from './shape.js';

/**
 * Languages differ over a repeat. JavaScript forgets the groups of earlier passes, and allows no spare pass that takes
 * nothing. Python keeps the groups, and ends the repeat after such a pass. RE2 keeps them too, and never comes back to
 * a part without taking something.
 */
export type Repeats = 'javascript' | 'python' | 're2';

const MOST_STATES = 500_000;

/** A character, a class or an assertion, which JavaScript's engine tests. So both engines mean the same by it. */
export class Probe {
  private readonly expression: RegExp;
  /** For each of the first characters: 0 until it has been asked about, then 1 for no and 2 for yes. */
  private readonly answers = new Uint8Array(256);

  constructor({ source, flags }: Written) {
    this.expression = new RegExp(source, `${flags}y`);
  }

  holds(text: string, at: number): boolean {
    this.expression.lastIndex = at;
    return this.expression.test(text);
  }

  takes(code: number, text: string, at: number): boolean {
    return code > 255 ? this.holds(text, at) : (this.answers[code] ||= this.holds(text, at) ? 2 : 1) === 2;
  }
}

/** `enter` and `leave` stand round a spare pass of a repeat that may take nothing. */
type Action = 'take' | 'check' | 'fork' | 'mark' | 'forget' | 'enter' | 'leave' | 'accept';

export class State {
  /** For each count of passes that have taken nothing yet, the last turn in which a thread came here. */
  readonly turns = [0];
  /** The second choice of a fork, or where a pass that took nothing goes. */
  other: State | undefined = undefined;
  probe: Probe | undefined = undefined;
  /** The ends of groups that it marks or forgets. */
  slots: readonly number[] | undefined = undefined;
  next: State;

  constructor(
    readonly action: Action,
    next?: State,
  ) {
    this.next = next ?? this;
  }
}

export function cannotMatch(reason: string): LvalueError {
  return new LvalueError(
    'limit-pattern',
    `the regular expression could take too long on this text, and ${reason} (the 'pattern' limit)`,
    { hint: 'without that it is matched in linear time' },
  );
}

export function statesOf(shape: Shape, repeats: Repeats): State {
  return new StateBuilder(repeats).build(shape, new State('accept'));
}

class StateBuilder {
  private readonly probes = new Map<string, Probe>();
  private size = 0;

  constructor(private readonly repeats: Repeats) {}

  build(shape: Shape, next: State): State {
    if (++this.size > MOST_STATES) throw cannotMatch('it repeats too much');
    switch (shape.type) {
      case 'sequence':
        return shape.parts.reduceRight((rest: State, part) => this.build(part, rest), next);
      case 'choice':
        return shape.parts.map((part) => this.build(part, next)).reduceRight((rest, one) => fork(one, rest));
      case 'group':
        return mark(2 * shape.number, this.build(shape.body, mark(2 * shape.number + 1, next)));
      case 'repeat':
        return this.repeat(shape, next);
      case 'reference':
        throw cannotMatch('it has a back-reference');
      case 'strings':
        throw cannotMatch('it has a class of strings');
      case 'look':
        if (!isBrief(shape)) throw cannotMatch('it has a look-around that can read far');
        if (groupsIn(everyPart(shape)).length > 0) throw cannotMatch('it has a group inside a look-around');
        return this.test('check', shape, next);
      default:
        return this.test(shape.type === 'character' ? 'take' : 'check', shape, next);
    }
  }

  private test(action: Action, written: Written, next: State): State {
    const key = `${written.flags}/${written.source}`;
    if (!this.probes.has(key)) this.probes.set(key, new Probe(written));
    return Object.assign(new State(action, next), { probe: this.probes.get(key) });
  }

  private repeat({ body, least, most, isLazy }: Repeat, exit: State): State {
    const forgotten = this.repeats === 'javascript' ? groupsIn(everyPart(body)) : [];
    const slots = forgotten.map((group) => 2 * group + 1);
    const isWatched = this.repeats !== 're2' && canBeEmpty(body);
    const pass = (next: State): State => {
      const first = this.build(body, next);
      return slots.length > 0 ? Object.assign(new State('forget', first), { slots }) : first;
    };
    const sparePass = (next: State): State => {
      if (!isWatched) return pass(next);
      const other = this.repeats === 'python' ? exit : undefined;
      return new State('enter', pass(Object.assign(new State('leave', next), { other })));
    };
    const offer = (more: State): State => (isLazy ? fork(exit, more) : fork(more, exit));
    let [first, needed] = [exit, least];
    if (most === Infinity) {
      const loop = offer(exit);
      const more = (loop[isLazy ? 'other' : 'next'] = sparePass(loop));
      // The last pass that is needed shares its states with the spare ones, where they are alike.
      if (isWatched) first = loop;
      else [first, needed] = least > 0 ? [more, least - 1] : [canBeEmpty(body) ? offer(more) : loop, 0];
    } else for (let count = least; count < most; count++) first = offer(sparePass(first));
    for (let count = 0; count < needed; count++) first = pass(first);
    return first;
  }
}

function fork(next: State, other: State): State {
  return Object.assign(new State('fork', next), { other });
}

function mark(slot: number, next: State): State {
  return Object.assign(new State('mark', next), { slots: [slot] });
}

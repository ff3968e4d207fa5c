// Makes random programs. They have few names, so that scopes clash often.
import type { DeclarationForm, Interpreter } from './interpreter.js';
import {
  inside,
  LABELS,
  mayStandIn,
  type Body,
  type Statement,
  type Surroundings,
  type Value,
} from './program.js';

const NAMES = ['x', 'x', 'x', 'y', 'y', 'z'];
const DEEPEST = 4;

/** A program follows from the seed and its own number alone, so a longer run starts with a shorter one. */
export function generate(interpreter: Interpreter, top: Surroundings, seed: number, number: number): Body {
  return new Generator(interpreter, scramble(scramble(seed) + number)).program(top);
}

function scramble(number: number): number {
  const once = Math.imul(number ^ (number >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** What the program has done so far in one frame. */
interface Frame extends Surroundings {
  readonly outer?: Frame;
  readonly used: Set<string>;
  readonly set: Set<string>;
}

function enter(where: Surroundings, outer?: Frame): Frame {
  return { frame: where.frame, label: where.label, outer, used: new Set(), set: new Set() };
}

function isSetOutside({ outer }: Frame, kind: string, name: string): boolean {
  return (
    outer !== undefined && ((outer.frame === kind && outer.set.has(name)) || isSetOutside(outer, kind, name))
  );
}

/** Some languages refuse a second declaration, and some refuse one with no value that follows a use of its name. */
function isSafe({ text, needsOuter }: DeclarationForm, name: string, frame: Frame): boolean {
  const taken = text.includes('<value>') ? frame.set : frame.used;
  return !taken.has(name) && (needsOuter === undefined || isSetOutside(frame, needsOuter, name));
}

class Generator {
  private lastNumber = 0;
  /** An error before the run hides all else that a program would show, so most programs avoid the likely ones. */
  private readonly isCareful: boolean;

  constructor(
    private readonly interpreter: Interpreter,
    private state: number,
  ) {
    this.isCareful = this.chance(0.7);
  }

  /** Most names get a value first, or most programs would end at their first read. */
  program(where: Surroundings): Body {
    const top = enter(where);
    const forms = (this.interpreter.declarations ?? []).filter(
      (form) => form.text.includes('<value>') && mayStandIn(form, top),
    );
    const start = [...new Set(NAMES)]
      .filter(() => this.chance(0.85))
      .map((name): Statement => {
        const value = ++this.lastNumber;
        top.used.add(name);
        top.set.add(name);
        return forms.length > 0
          ? { does: 'declare', form: this.pick(forms), name, value }
          : { does: 'assign', name, value };
      });
    const end = [...new Set(NAMES)].flatMap((value) => this.perhapsCaught({ does: 'print', value }));
    return [...start, ...this.body(top, 0), ...end];
  }

  private body(frame: Frame, depth: number): Statement[] {
    const first = depth > 0 && this.chance(0.5) ? this.declaration(frame) : [];
    const rest = Array.from({ length: 2 + this.below(depth === 0 ? 5 : 3) }, () =>
      this.statements(frame, depth),
    );
    return [...first, ...rest.flat()];
  }

  private statements(frame: Frame, depth: number): Statement[] {
    const { remove, blocks, functions } = this.interpreter;
    const nests = depth < DEEPEST ? 1 / (1 + depth / 2) : 0;
    const choices: [weight: number, make: () => Statement[]][] = [
      [4, () => this.perhapsCaught({ does: 'print', value: this.name(frame) })],
      [3, () => this.perhapsCaught({ does: 'assign', name: this.target(frame), value: this.value(frame) })],
      [remove ? 1 : 0, () => this.perhapsCaught({ does: 'remove', name: this.name(frame) })],
      [2, () => this.declaration(frame)],
      [blocks?.length ? 3 * nests : 0, () => this.block(frame, depth)],
      [functions?.length ? 4 * nests : 0, () => this.definition(frame, depth)],
      [
        functions?.length ? 1.5 : 0,
        () => this.call(frame, frame.label + 1 + this.below(LABELS - frame.label)),
      ],
    ];
    let point = this.random() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return (choices.find(([weight]) => (point -= weight) < 0) ?? choices[0])[1]();
  }

  private perhapsCaught(statement: Statement): Statement[] {
    const form = this.interpreter.blocks?.find(({ runs }) => runs === 'catching');
    return [
      form && this.chance(this.isCareful ? 0.85 : 0.3)
        ? { does: 'block', form, body: [statement] }
        : statement,
    ];
  }

  private declaration(frame: Frame): Statement[] {
    const options = (this.interpreter.declarations ?? [])
      .filter((form) => mayStandIn(form, frame))
      .flatMap((form) => NAMES.map((name) => ({ form, name })))
      .filter(({ form, name }) => !this.isCareful || isSafe(form, name, frame));
    if (options.length === 0) return [];
    const { form, name } = this.pick(options);
    frame.used.add(name);
    frame.set.add(name);
    return [
      { does: 'declare', form, name, value: form.text.includes('<value>') ? this.value(frame) : undefined },
    ];
  }

  private block(frame: Frame, depth: number): Statement[] {
    const form = this.pick(this.interpreter.blocks ?? []);
    const inner = form.frames?.length ? enter(inside({ form }, frame), frame) : frame;
    return [{ does: 'block', form, body: this.body(inner, depth + 1) }];
  }

  private definition(frame: Frame, depth: number): Statement[] {
    const form = this.pick(this.interpreter.functions ?? []);
    const label = this.chance(0.7) ? Math.min(frame.label + 1, LABELS) : 1 + this.below(LABELS);
    const inner = enter(inside({ form, label }, frame), frame);
    const parameter = this.chance(0.4) ? this.target(inner) : 'unused';
    const body = this.body(inner, depth + 1);
    const definition: Statement = { does: 'define', form, label, name: this.pick(NAMES), parameter, body };
    return [definition, ...(this.chance(0.8) ? this.call(frame, label) : [])];
  }

  private call(frame: Frame, label: number): Statement[] {
    return label > frame.label && label <= LABELS
      ? this.perhapsCaught({ does: 'call', label, value: this.value(frame) })
      : [];
  }

  private name(frame: Frame): string {
    const name = this.pick(NAMES);
    frame.used.add(name);
    return name;
  }

  private target(frame: Frame): string {
    const name = this.name(frame);
    frame.set.add(name);
    return name;
  }

  /** Each number is new, so what is printed tells which write it came from. */
  private value(frame: Frame): Value {
    return this.chance(0.2) ? this.name(frame) : ++this.lastNumber;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  private below(limit: number): number {
    return Math.floor(this.random() * limit);
  }

  private chance(odds: number): boolean {
    return this.random() < odds;
  }

  private random(): number {
    this.state = (this.state + 0x9e3779b9) >>> 0;
    return scramble(this.state) / 2 ** 32;
  }
}

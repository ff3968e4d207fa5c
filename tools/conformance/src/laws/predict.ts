// What a scenario must do under a set of rules. It shares no code with the core, so each is a check on the other.
import type { Rules } from '@lvalue/core';
import { keywordsOf, type Phrase, type Spelling } from './spelling.js';
import type { Behaviour, Scenario, Step, Value, Watcher } from './steps.js';

type Box = { item: number };
type Held = number | Box | null;

interface Variable {
  kind: string;
  value: Held;
  /** It is hoisted or guarded, and its declaration has not been reached. */
  pending?: boolean;
  /** An assignment further on has made the name its frame's own, and it has no value yet. */
  unset?: boolean;
  /** It comes from the host or from an earlier run. */
  inherited?: boolean;
}

interface Frame {
  readonly kind: string;
  readonly parent: Frame | undefined;
  readonly variables: Map<string, Variable>;
  /** In a function: the values that outer variables had when it was made. */
  readonly snapshot?: ReadonlyMap<Variable, Held>;
}

interface Found {
  readonly variable: Variable;
  readonly frame: Frame;
  /** Beyond a frame that captures values, the frame that holds the copy. */
  readonly captor: Frame | undefined;
}

/** An error before the run. */
class Refusal {
  constructor(readonly code: string) {}
}

export function predict(scenario: Scenario, spelling: Spelling, rules: Rules): Behaviour {
  const printed: (number | null)[] = [];
  let start = rules.top.reduce(newFrame, undefined as Frame | undefined) as Frame;
  const { given, steps, later = [], hooks = [] } = scenario;
  if (given) new Model(rules, spelling, []).declare(start, given.name, given.kind, given.value);
  for (const run of [steps, ...later]) {
    const top = structuredClone(start);
    for (const frame of chain(top))
      for (const variable of frame.variables.values()) variable.inherited = true;
    const model = new Model(rules, spelling, hooks);
    const error = model.run(top, run);
    if (error?.phase !== 'compile') printed.push(...model.printed);
    if (error) return { printed, error };
    if (run === steps) start = top;
  }
  return { printed };
}

function newFrame(parent: Frame | undefined, kind: string): Frame {
  return { kind, parent, variables: new Map() };
}

function chain(frame: Frame | undefined): Frame[] {
  return frame ? [frame, ...chain(frame.parent)] : [];
}

/** One run. */
class Model {
  readonly printed: (number | null)[] = [];
  private readonly functions = new Map<string, (caller: Frame) => void>();
  private top!: Frame;
  /** The code of the run's error. The steps go on past it, as a static error further on would have come first. */
  private failure: string | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly spelling: Spelling,
    private readonly hooks: readonly Watcher[],
  ) {}

  /** The error that ends it, if one does. */
  run(top: Frame, steps: readonly Step[]): Behaviour['error'] {
    this.top = top;
    try {
      this.hoist(chain(top), this.enter(top, this.spelling.program), steps);
      this.within(top, this.spelling.program, steps);
    } catch (thrown) {
      if (thrown instanceof Refusal) return { code: thrown.code, phase: 'compile' };
      throw thrown;
    }
    return this.failure === undefined ? undefined : { code: this.failure, phase: 'run' };
  }

  declare(frame: Frame, name: string, kind: string, value: Held): Variable {
    const home = this.home(frame, kind);
    const problem = this.declarationProblem(frame, name, kind);
    if (problem && !this.isLate(home)) throw new Refusal(problem);
    this.failure ??= problem;
    const { variables } = home;
    const existing = variables.get(this.key(name));
    const variable =
      existing && (existing.pending || this.redeclaration(home, kind) !== 'shadow')
        ? existing
        : { kind, value };
    variables.set(
      this.key(name),
      Object.assign(variable, { kind, value, pending: false, unset: false, inherited: false }),
    );
    this.declareCompanion(frame, name, kind);
    return variable;
  }

  private declarationProblem(frame: Frame, name: string, kind: string): string | undefined {
    const masked = this.lookup(frame, name, true)?.variable;
    if (masked && this.rules.kinds[kind].cannotMask?.includes(masked.kind)) return 'name-collision';
    const home = this.home(frame, kind);
    const rule = this.redeclaration(home, kind);
    const passed = rule === 'same-kind' ? chain(frame).slice(0, chain(frame).indexOf(home)) : [];
    if (passed.some(({ variables }) => variables.has(this.key(name)))) return 'already-declared';
    const joins =
      this.rules.frames[home.kind].joinsParent &&
      home.parent &&
      this.isLate(home.parent) === this.isLate(home);
    const joined = joins ? home.parent : undefined;
    const existing = [home, joined]
      .map((each) => each?.variables.get(this.key(name)))
      .find((each) => each && !each.pending);
    if (!existing || rule === 'shadow' || (rule === 'in-later-run' && existing.inherited)) return undefined;
    if (rule === 'same-kind' && existing.kind === kind) return undefined;
    if (rule !== 'replace') return 'already-declared';
    return existing.kind !== kind && !this.rules.kinds[existing.kind].mutable ? 'read-only' : undefined;
  }

  private redeclaration(home: Frame, kind: string): string | undefined {
    return this.rules.frames[home.kind].redeclare ?? this.rules.kinds[kind].redeclare;
  }

  private declareCompanion(frame: Frame, name: string, kind: string): void {
    const { alsoDeclares } = this.rules.kinds[kind];
    if (alsoDeclares === undefined) return;
    const home = this.home(frame, alsoDeclares);
    if (!this.lookup(home, name)) home.variables.set(this.key(name), { kind: alsoDeclares, value: null });
  }

  /** The frames that a phrase opens, as the innermost of them. */
  private enter(frame: Frame, phrase: Phrase | undefined, snapshot?: Frame['snapshot']): Frame {
    const outer = phrase?.outside?.includes('<body>') ? this.top : frame;
    return (phrase?.frames ?? []).reduce<Frame>(
      (parent, kind) => ({ ...newFrame(parent, kind), snapshot }),
      outer,
    );
  }

  private within(
    frame: Frame,
    phrase: Phrase | undefined,
    body: readonly Step[],
    snapshot?: Frame['snapshot'],
  ): void {
    const inner = this.enter(frame, phrase, snapshot);
    this.hoist(chain(inner).slice(0, phrase?.frames?.length ?? 0), inner, body);
    for (const step of body) this.step(inner, step);
  }

  /** Puts into the new frames each variable that is visible there ahead of its declaration. */
  private hoist(fresh: readonly Frame[], frame: Frame, steps: readonly Step[]): void {
    for (const step of steps) {
      if ('body' in step) this.hoist(fresh, this.enter(frame, this.phraseOf(step)), step.body);
      const kind = this.kindDeclaredBy(step, frame);
      if (kind === undefined && step.does === 'assign') this.makeLocal(fresh, frame, step.name);
      if (
        kind === undefined ||
        !('name' in step) ||
        !['hoisted', 'guarded'].includes(this.rules.kinds[kind].visible ?? 'after')
      )
        continue;
      const home = this.home(frame, kind);
      if (this.isLate(home) || !fresh.includes(home) || home.variables.has(this.key(step.name))) continue;
      home.variables.set(this.key(step.name), { kind, value: null, pending: true });
    }
  }

  private makeLocal(fresh: readonly Frame[], frame: Frame, name: string): void {
    const { assignment, defaultKind: kind } = this.rules;
    const home = this.home(frame, kind);
    if (
      assignment !== 'local' ||
      this.isLate(home) ||
      !fresh.includes(home) ||
      home.variables.has(this.key(name))
    )
      return;
    home.variables.set(this.key(name), { kind, value: null, pending: true, unset: true });
  }

  private kindDeclaredBy(step: Step, frame: Frame): string | undefined {
    if (step.does === 'declare') {
      const { kind, kindIn } = keywordsOf(this.spelling)[step.keyword];
      return kindIn?.[frame.kind] ?? kind;
    }
    return step.does === 'assign' && !this.spelling.assign ? this.rules.defaultKind : undefined;
  }

  private phraseOf({ does }: Step): Phrase | undefined {
    if (does === 'alias') return this.spelling.container?.alias;
    return does === 'block' ? this.spelling.block : this.spelling.function;
  }

  private step(frame: Frame, step: Step): void {
    switch (step.does) {
      case 'declare':
      case 'assign':
        return this.write(frame, step);
      case 'write-item':
        return this.writeItem(frame, step.name, step.value);
      case 'print':
      case 'print-item': {
        const value = this.read(frame, step.name);
        const digit = typeof value === 'number' ? value : (value?.item ?? null);
        if (this.failure === undefined) this.printed.push(digit);
        return;
      }
      case 'block':
        return this.within(frame, this.spelling.block, step.body);
      case 'define': {
        const outer = chain(frame).flatMap(({ variables }) => [...variables.values()]);
        const snapshot = new Map(outer.map((variable) => [variable, variable.value]));
        const isDynamic = this.spelling.function?.frames?.some(
          (kind) => this.rules.frames[kind].parent === 'caller',
        );
        this.functions.set(step.name, (caller) =>
          this.within(isDynamic ? caller : frame, this.spelling.function, step.body, snapshot),
        );
        return;
      }
      case 'call':
        return this.functions.get(step.name)?.(frame);
      case 'alias': {
        const inner = this.enter(frame, this.phraseOf(step));
        inner.variables.set(step.twin, { kind: this.rules.defaultKind, value: this.read(frame, step.name) });
        for (const each of step.body) this.step(inner, each);
      }
    }
  }

  private write(frame: Frame, step: Step & { does: 'declare' | 'assign' }): void {
    const value = this.evaluate(frame, step.value, 'qualifiers' in step ? step.qualifiers : []);
    const kind = this.kindDeclaredBy(step, frame);
    if (value === undefined) return;
    if (kind === undefined) this.writable(frame, step.name).value = value;
    else this.declare(frame, step.name, kind, value);
  }

  /** The value that gets past the hooks. Nothing if one refuses it. */
  private evaluate(frame: Frame, value: Value, qualifiers: readonly string[] = []): Held | undefined {
    if (typeof value !== 'number')
      return 'of' in value ? this.read(frame, value.of) : { item: value.holding };
    return this.hooks
      .filter(({ name, always }) => always || qualifiers.includes(name))
      .reduce<number | undefined>((digit, { from, to }) => (digit === from ? to : digit), value);
  }

  private writeItem(frame: Frame, name: string, item: number): void {
    const { containers } = this.rules;
    const box = this.lookup(frame, name) ? this.read(frame, name) : null;
    if (containers === 'immutable') this.fail('read-only', this.holders(frame, name));
    else if (containers === 'shared' && box !== null && typeof box === 'object') box.item = item;
    else this.writable(frame, name).value = { item };
  }

  private read(frame: Frame, name: string): Held {
    const found = this.lookup(frame, name);
    const { unknown, defaultKind } = this.rules;
    if (!found && unknown.read === 'error') this.fail('unknown-name', this.visible(frame));
    if (!found) return unknown.read === 'declare' ? this.declare(frame, name, defaultKind, null).value : null;
    const { variable, captor } = found;
    if (variable.unset && unknown.read === 'error') this.failure ??= 'unknown-name';
    this.touch(variable);
    return captor?.snapshot?.has(variable) ? (captor.snapshot.get(variable) ?? null) : variable.value;
  }

  private writable(frame: Frame, name: string): Variable {
    const { assignment, unknown, defaultKind, kinds } = this.rules;
    const found = this.lookup(frame, name);
    const isOuter =
      assignment === 'local' && found && chain(this.home(frame, defaultKind).parent).includes(found.frame);
    if (!found && unknown.write === 'error') this.fail('unknown-name', this.visible(frame));
    if (!found || isOuter || found.variable.unset) return this.declare(frame, name, defaultKind, null);
    this.touch(found.variable);
    if (found.captor || !kinds[found.variable.kind].mutable) this.fail('read-only', [found.frame]);
    return found.variable;
  }

  private touch({ pending, kind }: Variable): void {
    if (pending && this.rules.kinds[kind].visible === 'guarded') this.failure ??= 'used-before-declaration';
  }

  /** The error comes before the run, unless it depends on a frame that binds late, or the language waits. */
  private fail(code: 'unknown-name' | 'read-only', frames: readonly Frame[]): void {
    const waits = this.rules.failsWhenReached?.includes(code) || frames.some((frame) => this.isLate(frame));
    if (!waits) throw new Refusal(code);
    this.failure ??= code;
  }

  private isLate({ kind }: Frame): boolean {
    return (this.rules.frames[kind].binding ?? this.rules.binding) === 'late';
  }

  /** The frames in which a name may be found as the program runs. */
  private holders(frame: Frame, name: string): Frame[] {
    const found = this.lookup(frame, name);
    return found ? [found.frame] : this.visible(frame);
  }

  private visible(start: Frame): Frame[] {
    const passed: Frame[] = [];
    for (const frame of chain(start)) {
      if (passed.every(({ kind }) => this.rules.frames[kind].sees?.includes(frame.kind) ?? true))
        passed.push(frame);
    }
    return passed;
  }

  private lookup(start: Frame, name: string, declaredOnly = false): Found | undefined {
    const passed: Frame[] = [];
    for (const frame of this.visible(start)) {
      const variable = frame.variables.get(this.key(name));
      const captor = this.isLate(frame)
        ? undefined
        : passed.findLast(({ kind }) => this.rules.frames[kind].captures === 'values');
      if (variable && !(declaredOnly && variable.pending)) return { variable, frame, captor };
      passed.push(frame);
    }
    return undefined;
  }

  private home(frame: Frame, kind: string): Frame {
    const { home } = this.rules.kinds[kind];
    const frames = chain(frame);
    return home ? (frames.find((each) => home.includes(each.kind)) ?? frames[frames.length - 1]) : frame;
  }

  private key(name: string): string {
    return this.rules.names?.ignoreCase ? name.toLowerCase() : name;
  }
}

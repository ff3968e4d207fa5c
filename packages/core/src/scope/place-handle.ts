// A place at run time. Every write that generated code does not do in line comes here, as do those of
// built-in functions and of `Scope`.
import { errorFrom, LvalueError, type Problem } from '../base/error.js';
import type { Verdict } from '../model/hooks.js';
import * as scoping from '../model/scoping.js';
import type { Handle } from '../model/run.js';
import { UNSET, type Cell, type LiveFrame, type Variable } from './frames.js';
import { changeInPlace, readPath, withPath } from './paths.js';
import { announce, propose, type Proposed, type Writer } from './proposal.js';
import { NONE, type Use } from './use.js';
import type { WriteEvent } from './tracer.js';

type Action = WriteEvent['operation'];

/** The start of a path that is a value, and no variable. */
export class Detached {
  constructor(readonly value: unknown) {}
}

export class PlaceHandle implements Handle, Proposed {
  /** Neither hooks nor a trace need to see its writes. */
  private readonly unobserved: boolean;

  /** With no `root`, the name is looked up from `frame`. */
  constructor(
    readonly run: Writer,
    readonly use: Use,
    readonly frame: LiveFrame,
    private readonly root: Cell | Detached | undefined,
    readonly name: string,
    readonly path: readonly unknown[],
  ) {
    this.unobserved = use.hooks.length === 0 && !run.tracer;
  }

  exists(): boolean {
    return this.root instanceof Detached || this.find(undefined) !== undefined;
  }

  get(): unknown {
    const { run, root, path } = this;
    const start = root instanceof Detached ? root.value : this.readVariable();
    return path.length === 0 ? start : readPath(run.members, start, path, run);
  }

  getItem(key: unknown): unknown {
    return this.run.members.get(this.get(), key, this.run);
  }

  at(key: unknown): PlaceHandle {
    const path = this.path.length === 0 ? [key] : [...this.path, key];
    return new PlaceHandle(this.run, this.use, this.frame, this.root, this.name, path);
  }

  set(value: unknown): unknown {
    return this.write('assign', undefined, value);
  }

  setItem(key: unknown, value: unknown): unknown {
    return this.at(key).set(value);
  }

  declare(kind: string, value: unknown): unknown {
    return this.write('declare', kind, value);
  }

  /** A declaration with no value writes nothing, but is a step of the trace. */
  announce(): void {
    if (this.run.tracer) announce(this, this.run.tracer);
  }

  remove(kind?: string): void {
    this.write('remove', kind, this.run.language.types.empty);
  }

  refill(contents: unknown): void {
    this.write('refill', undefined, contents);
  }

  open(): unknown {
    const value = this.get();
    const opened = this.run.members.open(value, this.run);
    if (opened !== value) this.set(opened);
    return opened;
  }

  redirected({ name = this.name, path = this.path, kind }: NonNullable<Verdict['redirect']>): PlaceHandle {
    const stays = name === this.name && kind === undefined;
    const use = stays || !this.use.resolved ? this.use : { ...this.use, resolved: false };
    return new PlaceHandle(this.run, use, this.frame, stays ? this.root : undefined, name, path);
  }

  /** The variable that a write would reach: for a `kind`, the one in that kind's home frame. */
  find(kind: string | undefined): Variable | undefined {
    const { root, frame } = this;
    if (root instanceof Detached) return undefined;
    if (root) return root.kind === undefined ? undefined : (root as Variable);
    const { rules } = this.run.language;
    const key = scoping.keyOf(rules, this.name);
    return kind === undefined
      ? scoping.lookup(rules, frame, key)?.binding
      : scoping.homeOf(rules, frame, kind).find(key);
  }

  /** The value that the path starts from. It never fails, and makes nothing. */
  peekRoot(kind: string | undefined): unknown {
    if (this.root instanceof Detached) return this.root.value;
    if (this.isPlain) return (this.root as Cell).value;
    const variable = this.find(kind);
    if (!variable || variable.value === UNSET) return this.run.language.types.empty;
    const holder = this.holder(variable, NONE);
    return holder ? holder.peek(undefined) : variable.value;
  }

  peek(kind: string | undefined): unknown {
    const root = this.peekRoot(kind);
    if (this.path.length === 0) return root;
    try {
      return this.path.reduce((container, key) => this.run.members.peek(container, key, this.run), root);
    } catch (error) {
      // A path that cannot be read has no old value. If the write is wrong too, it says so itself.
      this.run.rethrowFatal(error);
      return this.run.language.types.empty;
    }
  }

  store(action: Action, kind: string | undefined, value: unknown): void {
    const { run, root } = this;
    if (root instanceof Detached) return this.storeInValue(action, root.value, value);
    if (action === 'assign' && this.isPlain) {
      if (this.path.length > 0) this.storeInside(action, root as Variable, value);
      else (root as Cell).value = value;
      return;
    }
    if (action === 'remove' && !this.find(kind)) return;
    const variable = action === 'declare' ? this.declareVariable(kind as string) : this.reach(action, kind);
    const holder = this.holder(variable, this.path);
    if (holder) holder.store(action === 'declare' ? 'assign' : action, undefined, value);
    else if (this.path.length > 0 || action === 'refill') this.storeInside(action, variable, value);
    else if (action !== 'remove') variable.value = value;
    else Object.assign<Cell, Partial<Cell>>(variable, { kind: undefined, value: run.language.types.empty });
  }

  private write(action: Action, kind: string | undefined, value: unknown): unknown {
    const { rules } = this.run.language;
    if (this.name !== rules.names?.discard || this.path.length > 0) {
      if (!this.unobserved) {
        // The resolver would have refused this write, whatever a hook might say of it.
        if (rules.binding === 'early' && !this.use.resolved && action === 'assign')
          this.findWritable(action, kind);
        return propose(this, action, kind, value);
      }
      this.store(action, kind, value);
    }
    return rules.result === 'accepted' ? true : value;
  }

  /** The root is a variable that no rule has more to say about. Most are, so this is the quick way through. */
  private get isPlain(): boolean {
    const kind = (this.root as Cell | undefined)?.kind;
    return kind !== undefined && kind === this.use.plainKind;
  }

  private readVariable(): unknown {
    if (this.isPlain) return (this.root as Cell).value;
    const { rules, types } = this.run.language;
    const variable = this.find(undefined);
    if (variable) {
      const holder = this.holder(variable, NONE);
      const value = holder ? holder.get() : variable.value;
      if (value === UNSET) throw errorFrom(usedEarly(this.name));
      return value;
    }
    if (rules.unknown.read === 'error') throw this.unknown();
    if (rules.unknown.read === 'declare') this.declareVariable(rules.defaultKind);
    return types.empty;
  }

  /** For a variable that is the member of another: this place, as a path from that other. */
  private holder(variable: Variable, path: readonly unknown[]): PlaceHandle | undefined {
    if (this.use.resolved) return undefined;
    const { memberOf } = this.run.language.rules.kinds[variable.kind];
    return memberOf === undefined
      ? undefined
      : this.redirected({ name: memberOf, path: [variable.name, ...path] });
  }

  private declareVariable(kind: string): Variable {
    const { run, use, frame, name } = this;
    const { rules } = run.language;
    if (!use.resolved) check(scoping.declarationProblem(rules, frame, name, kind));
    const key = scoping.keyOf(rules, name);
    const cell = (this.root as Cell | undefined) ?? scoping.homeOf(rules, frame, kind).cell(key, name);
    run.transaction.create(cell, name, kind, use.position);
    const { alsoDeclares } = rules.kinds[kind];
    if (alsoDeclares !== undefined && !use.resolved) {
      const home = scoping.homeOf(rules, frame, alsoDeclares);
      if (!scoping.lookup(rules, home, key))
        run.transaction.create(home.cell(key, name), name, alsoDeclares, use.position);
    }
    return cell as Variable;
  }

  /** The variable to assign to, declared first if the rules say so. */
  private reach(action: Action, kind: string | undefined): Variable {
    return this.findWritable(action, kind) ?? this.declareVariable(this.run.language.rules.defaultKind);
  }

  /** Fails if the rules forbid the write. It gives nothing where the write would declare the variable. */
  private findWritable(action: Action, kind: string | undefined): Variable | undefined {
    const { rules } = this.run.language;
    const variable = this.find(kind);
    if (!variable) {
      // As the resolver has it: writing inside a container needs the container.
      const reads = this.path.length > 0 && rules.binding === 'early' && rules.unknown.read === 'error';
      if (
        (rules.unknown.write === 'error' || reads) &&
        !this.use.resolved &&
        !(this.root instanceof Detached)
      )
        throw this.unknown();
      return undefined;
    }
    if (variable.value === UNSET) throw errorFrom(usedEarly(this.name));
    if (rules.containers !== 'shared' || (this.path.length === 0 && action !== 'refill')) {
      const captured =
        !this.root && kind === undefined && scoping.lookup(rules, this.frame, variable.key)?.captured;
      check(scoping.readOnlyProblem(rules, variable, captured === true));
    }
    return variable;
  }

  private storeInside(action: Action, variable: Variable, value: unknown): void {
    const { run, path } = this;
    const { rules } = run.language;
    if (rules.containers === 'shared') {
      const current = variable.value;
      const opened = run.members.open(current, run);
      if (opened !== current && (rules.kinds[variable.kind].mutable || run.members.opensCopies))
        variable.value = opened;
      changeInPlace(run.members, action, opened, path, value, run);
    } else if (rules.containers === 'copied' && action !== 'remove') {
      variable.value = withPath(run.members, variable.value, path, value, run);
    } else {
      throw errorFrom(IMMUTABLE_CONTAINER);
    }
  }

  private storeInValue(action: Action, root: unknown, value: unknown): void {
    const { run, path } = this;
    if (run.language.rules.containers !== 'shared') throw errorFrom(IMMUTABLE_CONTAINER);
    if (path.length === 0 && action !== 'refill')
      throw new LvalueError('read-only', `cannot change '${this.name}'`);
    changeInPlace(run.members, action, root, path, value, run);
  }

  private unknown(): LvalueError {
    const problem = scoping.unknownProblem(this.run.language.rules, this.frame, this.name);
    return errorFrom({ ...problem, ...this.use.whenUnknown });
  }
}

export const IMMUTABLE_CONTAINER: Problem = {
  code: 'read-only',
  message: 'a container cannot be changed in place',
  hint: 'assign a new one to the variable',
};

export function usedEarly(name: string): Problem {
  return {
    code: 'used-before-declaration',
    message: `'${name}' is used before its declaration`,
    hint: 'move the declaration above this use, or give the new variable another name',
  };
}

export function handleByName(run: Writer, use: Use, frame: LiveFrame, name: string): PlaceHandle {
  return new PlaceHandle(run, use, frame, undefined, name, NONE);
}

function check(problem: Problem | undefined): void {
  if (problem) throw errorFrom(problem);
}

// A place at run time. Every write that generated code does not do in line comes here, as do those of
// built-in functions and of `Scope`.
import { errorFrom, LvalueError, type Problem } from '../base/error.js';
import type { Verdict } from '../model/hooks.js';
import * as scoping from '../model/scoping.js';
import type { Handle } from '../model/run.js';
import { UNSET, type Cell, type LiveFrame, type Variable } from './frames.js';
import { changeInPlace, existingHolder, readPath, withPath } from './paths.js';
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
    const value = path.length === 0 ? start : readPath(run.members, start, path, run);
    run.tracer?.read({
      name: this.name,
      position: this.use.position,
      cell: this.find(undefined),
      root: start,
      path,
      value,
    });
    return value;
  }

  getItem(key: unknown): unknown {
    return this.run.tracer ? this.at(key).get() : this.run.members.get(this.get(), key, this.run);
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
    const { rules } = this.run.language;
    if (rules.kinds[kind].refersTo && !this.use.resolved) {
      check(scoping.referenceProblem(rules, this.frame, this.name, kind));
      // The outermost frame has nothing to refer to but its own variable.
      if (!this.frame.parent) return value;
    }
    return this.write('declare', kind, value);
  }

  /** A declaration with no value, where names are bound as the program runs. A variable that is there keeps its value. */
  introduce(kind: string): void {
    const { rules, types } = this.run.language;
    const existing = this.find(kind);
    const stays =
      existing && scoping.redeclarationOf(rules, existing.frame?.kind ?? this.frame.kind, kind) !== 'shadow';
    this.declare(kind, stays ? this.peekRoot(kind) : types.empty);
  }

  /** The shared container that a write would go into now, if it exists. */
  pin(): unknown {
    try {
      return existingHolder(this.run.members, this.peekRoot(undefined), this.path, this.run);
    } catch (error) {
      // A hook may yet refuse the write. If none does, it says itself what is wrong.
      return void this.run.rethrowFatal(error);
    }
  }

  /** Writes into what `pin` gave, even if the path has since come to lead elsewhere. */
  setPinned(container: unknown, value: unknown): unknown {
    if (container === undefined || container === this.pin()) return this.set(value);
    return new PlaceHandle(
      this.run,
      this.use,
      this.frame,
      new Detached(container),
      '',
      this.path.slice(-1),
    ).set(value);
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
      : scoping.findIn(rules, scoping.homeOf(rules, frame, kind), key);
  }

  private findToWrite(action: Action, kind: string | undefined): Variable | undefined {
    const { rules } = this.run.language;
    const isWhole = this.path.length === 0 && action !== 'refill';
    if (rules.assignment !== 'local' || this.root || kind !== undefined || !isWhole) return this.find(kind);
    return scoping.lookupToWrite(rules, this.frame, scoping.keyOf(rules, this.name))?.binding;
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
    if (action === 'remove' && !this.findToWrite(action, kind)) {
      if (run.language.rules.unknown.remove === 'error') throw this.unknown();
      return;
    }
    const variable =
      action === 'declare' ? this.declareVariable(kind as string, this.frame) : this.reach(action, kind);
    const holder = this.holder(variable, this.path);
    if (holder) holder.store(action === 'declare' ? 'assign' : action, undefined, value);
    else if (this.path.length > 0 || action === 'refill') this.storeInside(action, variable, value);
    else if (action !== 'remove') variable.value = value;
    else this.removeVariable(variable);
  }

  private removeVariable(cell: Cell): void {
    const { rules, types } = this.run.language;
    // Code that is linked to the cell looks only at its value.
    cell.value = this.use.resolved ? UNSET : types.empty;
    // Under dynamic scope a function that unsets its own variable does not uncover its caller's.
    const staysHidden = cell.frame === this.frame && rules.frames[this.frame.kind].parent === 'caller';
    if (!this.use.resolved && !staysHidden) cell.kind = undefined;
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
      if (value !== UNSET) return value;
      check(scoping.unsetProblem(rules, this.name, variable.kind, 'read'));
      return types.empty;
    }
    if (rules.unknown.read === 'error') throw this.unknown();
    if (rules.unknown.read === 'declare') this.declareImplicitly();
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

  private declareImplicitly(): Variable {
    const { rules } = this.run.language;
    const home = scoping.implicitHome(rules, this.frame, scoping.keyOf(rules, this.name));
    const isReferred = home !== scoping.homeOf(rules, this.frame, rules.defaultKind);
    return this.declareVariable(rules.defaultKind, isReferred ? home : this.frame);
  }

  private declareVariable(kind: string, from: LiveFrame): Variable {
    const { run, use, name } = this;
    const { rules } = run.language;
    const root = this.root as Cell | undefined;
    // Among frames that bind early, the resolver has chosen the frame of a late variable.
    const frame = (rules.binding === 'early' && root?.frame) || from;
    if (!use.resolved) check(scoping.declarationProblem(rules, frame, name, kind));
    const key = scoping.keyOf(rules, name);
    const home = scoping.homeOf(rules, frame, kind);
    const cell = root ?? home.cell(scoping.keyToDeclare(rules, home, name, kind), name);
    run.transaction.create(cell, name, kind, use.position);
    const { alsoDeclares } = rules.kinds[kind];
    if (alsoDeclares !== undefined && !use.resolved) {
      const other = scoping.homeOf(rules, frame, alsoDeclares);
      if (!scoping.lookup(rules, other, key))
        run.transaction.create(other.cell(key, name), name, alsoDeclares, use.position);
    }
    return cell as Variable;
  }

  /** The variable to assign to, declared first if the rules say so. */
  private reach(action: Action, kind: string | undefined): Variable {
    return this.findWritable(action, kind) ?? this.declareImplicitly();
  }

  /** Fails if the rules forbid the write. It gives nothing where the write would declare the variable. */
  private findWritable(action: Action, kind: string | undefined): Variable | undefined {
    const { rules } = this.run.language;
    const variable = this.findToWrite(action, kind);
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
    if (variable.value === UNSET) {
      const role = this.path.length > 0 ? 'read' : action === 'remove' ? action : 'write';
      check(scoping.unsetProblem(rules, this.name, variable.kind, role));
      if (role === 'read') variable.value = this.run.language.types.empty;
    }
    if (this.use.resolved && rules.kinds[variable.kind].updatable) return variable;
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
      throw errorFrom(scoping.IMMUTABLE_CONTAINER);
    }
  }

  private storeInValue(action: Action, root: unknown, value: unknown): void {
    const { run, path } = this;
    if (run.language.rules.containers !== 'shared') throw errorFrom(scoping.IMMUTABLE_CONTAINER);
    if (path.length === 0 && action !== 'refill')
      throw new LvalueError('read-only', `cannot change '${this.name}'`);
    changeInPlace(run.members, action, root, path, value, run);
  }

  private unknown(): LvalueError {
    const problem = scoping.unknownProblem(this.run.language.rules, this.frame, this.name);
    return errorFrom({ ...problem, ...this.use.whenUnknown });
  }
}

export function handleByName(run: Writer, use: Use, frame: LiveFrame, name: string): PlaceHandle {
  return new PlaceHandle(run, use, frame, undefined, name, NONE);
}

function check(problem: Problem | undefined): void {
  if (problem) throw errorFrom(problem);
}

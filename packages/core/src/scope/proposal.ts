// Takes one write past the hooks, and tells the tracer.
import type { Location } from '../base/source.js';
import type { Operation, Verdict, Write } from '../model/hooks.js';
import type { ImportingRun } from '../model/crossing.js';
import { copier, walkWhole } from '../model/walk.js';
import type { FrameOwner, LiveFrame, Variable } from './frames.js';
import type { FullMembers } from './paths.js';
import type { Transaction } from './transaction.js';
import type { Use } from './use.js';
import type { Tracer, WriteEvent } from './tracer.js';

type Action = WriteEvent['operation'];

/** A run, as writes need it. */
export interface Writer extends FrameOwner, Omit<ImportingRun, 'lose'> {
  readonly members: FullMembers;
  readonly tracer: Tracer | undefined;
  readonly transaction: Transaction;
}

/** What a proposal needs of the `PlaceHandle` that makes it. */
export interface Proposed {
  readonly run: Writer;
  readonly use: Use;
  readonly frame: LiveFrame;
  readonly name: string;
  readonly path: readonly unknown[];
  find(kind: string | undefined): Variable | undefined;
  peek(kind: string | undefined): unknown;
  peekRoot(kind: string | undefined): unknown;
  redirected(redirect: NonNullable<Verdict['redirect']>): Proposed;
  store(action: Action, kind: string | undefined, value: unknown): void;
}

const HOST: Location = Object.freeze({ file: '<host>', line: 1, column: 1 });

class Proposal implements Write {
  old: unknown;
  refusal: WriteEvent['refusal'] = undefined;
  /** A verdict that set the result. */
  decided: Verdict | undefined = undefined;
  /** How many hooks have been asked. */
  private asked = 0;

  constructor(
    public handle: Proposed,
    public action: Action,
    /** The kind that is declared, or whose home frame is meant. */
    public givenKind: string | undefined,
    public value: unknown,
  ) {
    this.old = this.peek();
  }

  get operation(): Operation {
    return this.action === 'refill' ? 'assign' : this.action;
  }

  get name(): string {
    return this.handle.name;
  }

  get kind(): string {
    const { rules } = this.run.language;
    const existing = this.action === 'declare' ? undefined : this.handle.find(this.givenKind)?.kind;
    return existing ?? this.givenKind ?? rules.defaultKind;
  }

  get path(): readonly unknown[] {
    return this.handle.path;
  }

  get qualifiers(): readonly string[] {
    return this.handle.use.qualifiers;
  }

  get run(): FrameOwner {
    return this.handle.run;
  }

  get location(): Location {
    const { position } = this.handle.use;
    return position ? position.source.locate(position.at) : HOST;
  }

  foresee(): unknown {
    const trial = new Proposal(this.handle, this.action, this.givenKind, this.value);
    trial.asked = this.asked;
    trial.decided = this.decided;
    trial.askHooks();
    return trial.result();
  }

  askHooks(): void {
    const { hooks } = this.handle.use;
    while (this.asked < hooks.length && !this.refusal) {
      const hook = hooks[this.asked++];
      const verdict = hook.before?.(this);
      if (verdict) this.apply(hook.name, verdict);
    }
  }

  private apply(hook: string, verdict: Verdict): void {
    if ('value' in verdict) this.value = verdict.value;
    if ('result' in verdict) this.decided = verdict;
    if (verdict.refuse !== undefined) this.refusal = { hook, reason: verdict.refuse };
    if (!verdict.redirect) return;
    this.handle = this.handle.redirected(verdict.redirect);
    this.givenKind = verdict.redirect.kind ?? this.givenKind;
    if (verdict.redirect.kind !== undefined && this.action === 'assign') this.action = 'declare';
    this.old = this.peek();
  }

  private peek(): unknown {
    const old = this.handle.peek(this.givenKind);
    // A refill changes this very container.
    return this.action === 'refill' ? walkWhole(copier(this.run.language.types), old) : old;
  }

  result(): unknown {
    const { hooks } = this.handle.use;
    let result = this.resultBeforeHooks();
    for (let index = 0; index < hooks.length; index++) {
      const hook = hooks[index];
      if (hook.after) result = hook.after(this, result);
    }
    return result;
  }

  private resultBeforeHooks(): unknown {
    if (this.decided) return this.decided.result;
    if (this.run.language.rules.result === 'accepted') return !this.refusal;
    return this.refusal ? this.old : this.value;
  }
}

export function propose(handle: Proposed, action: Action, kind: string | undefined, value: unknown): unknown {
  const write = new Proposal(handle, action, kind, value);
  write.askHooks();
  if (handle.run.tracer) storeTraced(write, handle.run.tracer);
  else if (!write.refusal) write.handle.store(write.action, write.givenKind, write.value);
  return write.result();
}

function storeTraced(
  { handle, action, givenKind: kind, old, value, refusal }: Proposal,
  tracer: Tracer,
): void {
  const before = handle.find(kind);
  if (!refusal) handle.store(action, kind, value);
  const cell = handle.find(kind) ?? before;
  const { frame, name, path, use } = handle;
  const root = handle.peekRoot(kind);
  const creates = cell !== before;
  tracer.wrote({
    operation: action,
    frame,
    cell,
    name,
    root,
    path,
    old,
    value,
    position: use.position,
    creates,
    refusal,
  });
}

export function announce(handle: Proposed, tracer: Tracer): void {
  const { frame, name, path, use } = handle;
  const [cell, root, value] = [handle.find(undefined), handle.peekRoot(undefined), handle.peek(undefined)];
  const event = { frame, cell, name, root, path, old: value, value, position: use.position };
  tracer.wrote({ ...event, operation: 'declare', isBare: true, creates: false, refusal: undefined });
}

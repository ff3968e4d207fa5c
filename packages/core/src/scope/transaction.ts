// From stored frames to stored frames: opens them as private cells, and commits what changed.
import type { Position } from '../base/source.js';
import { copier, walkWhole, type Walker } from '../model/walk.js';
import type { BindingChange, StoredBinding } from './bindings.js';
import { borrowing, Keeper, passOnOriginals, type Borrower } from './borrowing.js';
import { LiveFrame, ReactiveCell, UNSET, type Cell, type FrameOwner } from './frames.js';
import type { Frames } from './stored.js';

/**
 * A `program` is a later run than the one that made its frames. A `change` is one more step on them, as a method of
 * `Scope` takes. A `replacement` is a change that writes inside no container, and so needs to copy none.
 */
export type Purpose = 'program' | 'change' | 'replacement';

export class Transaction implements Borrower {
  /** Outermost first. */
  readonly frames: LiveFrame[] = [];
  /** The run has made functions, which may go on holding its containers. */
  madeFunctions = false;
  isAtWork = true;
  /** Under dynamic scope: the frames that the program is in, the latest last. */
  entered: LiveFrame[] | undefined = undefined;
  private created = 0;
  private copies: Walker | undefined = undefined;
  private committed: Frames | undefined = undefined;

  constructor(
    private readonly run: FrameOwner,
    private readonly stored: Frames,
    readonly purpose: Purpose,
  ) {
    let parent: LiveFrame | undefined;
    for (const frame of stored) this.frames.push((parent = new LiveFrame(frame.kind, parent, run, frame)));
  }

  get innermost(): LiveFrame {
    return this.frames[this.frames.length - 1];
  }

  /** A function may change a container before the program names it, so all are borrowed at the start. */
  begin(): void {
    if (!this.stored[0].lends) return;
    this.madeFunctions = true;
    this.copies = borrowing(this.run.language.types, this.run, this);
    for (const frame of this.frames) frame.variables();
  }

  /** Puts a variable in a cell. */
  create(cell: Cell, name: string, kind: string, position: Position | undefined): void {
    if (cell.kind === undefined) {
      cell.order = ++this.created;
      cell.name = name;
    }
    const isAnew =
      cell.kind !== kind || (cell.inherited && this.run.language.rules.kinds[kind].redeclare !== 'replace');
    if (isAnew) cell.declared = position;
    cell.kind = kind;
    cell.inherited = false;
  }

  /** A stored value, as this run's own to change. */
  takeOver(value: unknown): unknown {
    const { rules, types } = this.run.language;
    if (typeof value !== 'object' || rules.containers !== 'shared' || this.purpose === 'replacement')
      return value;
    return walkWhole((this.copies ??= copier(types)), value);
  }

  release(): boolean {
    if (!this.isAtWork) this.commit();
    return !this.isAtWork;
  }

  commit(): Frames {
    return (this.committed ??= this.changedFrames());
  }

  private changedFrames(): Frames {
    const { rules, types } = this.run.language;
    const copied = this.copies?.seen;
    // Variables that the run never touched may be aliases of containers that it copied.
    if (copied) for (const frame of this.frames) frame.variables();
    if (copied && this.purpose !== 'program') passOnOriginals(copied);
    const keeper = this.madeFunctions && rules.containers === 'shared' ? new Keeper(types) : undefined;
    const changes = this.frames.map((frame) => changesIn(frame, keeper));
    const lends = keeper ? keeper.metLiveValue : this.stored[0].lends;
    if (lends) keeper?.rememberOriginals();
    return this.stored.map(({ kind, bindings }, index) => ({
      kind,
      bindings: bindings.with(changes[index]),
      lends,
    }));
  }
}

function changesIn({ cells, stored }: LiveFrame, keeper: Keeper | undefined): BindingChange[] {
  const changes: BindingChange[] = [];
  for (const cell of cells.toSorted((left, right) => left.order - right.order)) {
    const before = stored?.bindings.get(cell.key);
    const after = bindingIn(cell, keeper);
    // A variable that was removed and made again goes to the end.
    const isNew = cell.order > 0;
    const isSame = before?.kind === after?.kind && Object.is(before?.value, after?.value);
    if (!isSame || (isNew && after)) changes.push([cell.key, after, isNew]);
  }
  return changes;
}

function bindingIn(cell: Cell, keeper: Keeper | undefined): StoredBinding | undefined {
  const { name, kind, declared } = cell;
  if (kind === undefined || (cell instanceof ReactiveCell && cell.perRun)) return undefined;
  const { value } = cell;
  return value === UNSET
    ? undefined
    : { name, kind, declared, value: keeper ? walkWhole(keeper, value) : value };
}

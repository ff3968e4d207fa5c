// The private, changeable frames that one run works on.
import type { Position } from '../base/source.js';
import type { Accessor } from '../model/rules.js';
import { predefinedOf, type BindingView, type FrameView } from '../model/scoping.js';
import type { Run } from '../model/run.js';
import type { Language } from '../model/language.js';
import type { StoredFrame } from './stored.js';

/** What a guarded variable holds until its declaration runs. */
export const UNSET = Symbol('unset');

/** Room for one variable. Generated code holds cells directly, so a cell stays in place while its variable is absent. */
export interface Cell {
  readonly key: string;
  frame: LiveFrame | undefined;
  name: string;
  /** Nothing while no variable is here. */
  kind: string | undefined;
  value: unknown;
  declared: Position | undefined;
  inherited: boolean;
  /** When this run created the variable, or 0. */
  order: number;
  /** In a traced run: what the tracer knows of the last write. */
  origin?: unknown;
}

// The two classes share no base class: V8 builds a derived object more slowly, and every call builds cells.
export class PlainCell implements Cell {
  kind: string | undefined = undefined;
  declared: Position | undefined = undefined;
  inherited = false;
  order = 0;

  constructor(
    readonly key: string,
    public name: string,
    public value: unknown,
    public frame: LiveFrame | undefined,
  ) {}
}

export class ReactiveCell implements Cell {
  kind: string | undefined = undefined;
  declared: Position | undefined = undefined;
  inherited = true;
  order = 0;

  constructor(
    readonly key: string,
    public name: string,
    private readonly accessor: Accessor,
    readonly frame: LiveFrame,
    /** Its value means nothing once the run is over, and reading it may fail, so it is not stored. */
    readonly perRun: boolean,
  ) {}

  get value(): unknown {
    return this.accessor.get();
  }

  set value(value: unknown) {
    this.accessor.set(value);
  }
}

export type Variable = Cell & BindingView;

export interface FrameOwner extends Run {
  readonly language: Language;
  readonly transaction: { readonly purpose: string; takeOver(value: unknown): unknown };
}

export class LiveFrame implements FrameView<LiveFrame, Variable> {
  cells: Cell[] = [];
  /** Most frames are never searched by name, so this is built on first need. */
  private table: Map<string, Cell> | undefined = undefined;

  constructor(
    readonly kind: string,
    readonly parent: LiveFrame | undefined,
    private readonly owner: FrameOwner,
    readonly stored: StoredFrame | undefined,
  ) {}

  /** A cell for generated code, which puts it in `cells` itself. */
  make(key: string, name: string): Cell {
    return new PlainCell(key, name, this.owner.language.types.empty, this);
  }

  keep(cell: Cell): Cell {
    cell.frame = this;
    this.cells.push(cell);
    this.table?.set(cell.key, cell);
    return cell;
  }

  /** Drops all but the first cells. */
  forget(kept: number): void {
    if (this.cells.length === kept) return;
    this.cells.length = kept;
    this.table = undefined;
  }

  cell(key: string, name: string): Cell {
    return this.existing(key) ?? this.keep(this.make(key, name));
  }

  find(key: string): Variable | undefined {
    const cell = this.existing(key);
    return cell?.kind === undefined ? undefined : (cell as Variable);
  }

  *names(): Iterable<string> {
    for (const cell of this.cells) if (cell.kind !== undefined) yield cell.name;
    for (const [, { name }] of this.stored?.bindings.entries() ?? []) yield name;
  }

  /** Oldest first. */
  variables(): Variable[] {
    const inherited = (this.stored?.bindings.entries() ?? []).map(([key]) => this.existing(key) as Cell);
    const created = this.cells
      .filter((cell) => cell.order > 0)
      .sort((left, right) => left.order - right.order);
    return [...inherited.filter((cell) => cell.order === 0), ...created].filter(
      (cell): cell is Variable => cell.kind !== undefined,
    );
  }

  private existing(key: string): Cell | undefined {
    return this.search(key) ?? this.load(key);
  }

  private search(key: string): Cell | undefined {
    const { cells } = this;
    if (cells.length > 8) return (this.table ??= new Map(cells.map((cell) => [cell.key, cell]))).get(key);
    for (let index = 0; index < cells.length; index++) if (cells[index].key === key) return cells[index];
    return undefined;
  }

  private load(key: string): Cell | undefined {
    const stored = this.stored?.bindings.get(key);
    const { rules, types } = this.owner.language;
    const predefined = this.parent || !rules.predefined ? undefined : predefinedOf(rules).get(key);
    const origin = predefined ?? stored;
    if (!origin) return undefined;
    const cell = predefined?.accessor
      ? new ReactiveCell(key, origin.name, predefined.accessor(this.owner), this, predefined.perRun === true)
      : new PlainCell(key, origin.name, types.empty, this);
    this.keep(cell);
    cell.kind = origin.kind;
    cell.declared = stored?.declared;
    cell.inherited = this.owner.transaction.purpose === 'program' || predefined !== undefined;
    if (stored && !predefined?.perRun) cell.value = this.owner.transaction.takeOver(stored.value);
    else if (predefined?.initial) cell.value = predefined.initial(this.owner);
    return cell;
  }
}

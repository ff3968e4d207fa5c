// The only place where stored frames are made. immer shares what did not change, and freezes what did.
import { castDraft, enableMapSet, Immer, type Draft } from 'immer';
import {
  ReactiveCell,
  UNSET,
  type Cell,
  type LiveFrame,
  type StoredBinding,
  type StoredFrame,
} from './frames.js';

let instance: Immer | undefined;

/** Our own instance, so that a host's `setAutoFreeze` does not reach it. */
function immer(): Immer {
  if (!instance) enableMapSet();
  return (instance ??= new Immer({ autoFreeze: true }));
}

export type Frames = readonly StoredFrame[];

export function changeFrames(frames: Frames, change: (draft: Draft<StoredFrame>[]) => void): Frames {
  return immer().produce(frames, change);
}

export function emptyFrame(kind: string): StoredFrame {
  return { kind, bindings: new Map() };
}

/** A class, because immer does not look inside one: it would split a value's aliases and freeze a host's objects. */
class Binding implements StoredBinding {
  constructor(
    readonly name: string,
    readonly kind: string,
    readonly value: unknown,
    readonly declared: StoredBinding['declared'],
    readonly captured: boolean | undefined,
  ) {
    Object.freeze(this);
  }
}

export function bindingOf({ name, kind, value, declared, captured }: StoredBinding): Draft<StoredBinding> {
  return castDraft(new Binding(name, kind, value, declared, captured));
}

/** The stored frames with a run's changes to them. */
export function commit(stored: Frames, live: readonly LiveFrame[]): Frames {
  return changeFrames(stored, (draft) => {
    live.forEach((frame, index) => {
      const cells = [...frame.cells].sort((left, right) => left.order - right.order);
      for (const cell of cells) commitCell(draft[index].bindings, stored[index].bindings.get(cell.key), cell);
    });
  });
}

function commitCell(
  bindings: Draft<StoredFrame>['bindings'],
  before: StoredBinding | undefined,
  cell: Cell,
): void {
  const { key, name, kind, declared } = cell;
  const value = kind === undefined || (cell instanceof ReactiveCell && cell.perRun) ? UNSET : cell.value;
  // A variable that was removed and made again goes to the end.
  if (before && (value === UNSET || cell.order > 0)) bindings.delete(key);
  else if (before && before.kind === kind && Object.is(before.value, value)) return;
  if (kind !== undefined && value !== UNSET) bindings.set(key, bindingOf({ name, kind, value, declared }));
}

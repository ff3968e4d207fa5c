// The frames that a `Scope` holds, and a view of them that the rules can read.
import type { Rules } from '../model/rules.js';
import { keyOf, lookup, visibleFrames, type BindingView, type FrameView } from '../model/scoping.js';
import { Bindings, type StoredBinding } from './bindings.js';

export interface StoredFrame {
  readonly kind: string;
  readonly bindings: Bindings;
  /** A function in the scope may hold some of its containers. See `borrowing.ts`. */
  readonly lends?: boolean;
}

/** Outermost first. */
export type Frames = readonly StoredFrame[];

export function emptyFrame(kind: string): StoredFrame {
  return { kind, bindings: Bindings.none };
}

export function topFrames(rules: Rules): Frames {
  return rules.top.map(emptyFrame);
}

export class StoredView implements FrameView<StoredView, StoredBinding & BindingView> {
  readonly kind: string;

  constructor(
    readonly stored: StoredFrame,
    readonly parent: StoredView | undefined,
    readonly index: number,
  ) {
    this.kind = stored.kind;
  }

  find(key: string): (StoredBinding & BindingView) | undefined {
    const binding = this.stored.bindings.get(key);
    return binding && { ...binding, inherited: true };
  }

  names(): string[] {
    return this.stored.bindings.entries().map(([, { name }]) => name);
  }
}

/** The innermost frame, which leads to the others. */
export function viewOf(frames: Frames): StoredView {
  let view: StoredView | undefined;
  for (const [index, frame] of frames.entries()) view = new StoredView(frame, view, index);
  return view as StoredView;
}

export function findStored(rules: Rules, frames: Frames, name: string): StoredBinding | undefined {
  return lookup(rules, viewOf(frames), keyOf(rules, name))?.binding;
}

/** The variables that code in the innermost frame can name, outermost first. */
export function visibleBindings(rules: Rules, frames: Frames): StoredBinding[] {
  const visible = new Map<string, StoredBinding>();
  for (const { stored } of visibleFrames(rules, viewOf(frames)).reverse()) {
    for (const [, binding] of stored.bindings.entries()) {
      const meant = rules.kinds[binding.kind].refersTo ? findStored(rules, frames, binding.name) : binding;
      if (meant) visible.set(keyOf(rules, binding.name), meant);
      else visible.delete(keyOf(rules, binding.name));
    }
  }
  return [...visible.values()];
}

// Stored frames, seen the way the rules read frames. Nothing is copied.
import type { Rules } from '../model/rules.js';
import { keyOf, lookup, visibleFrames, type BindingView, type FrameView } from '../model/scoping.js';
import { emptyFrame, type Frames } from './commit.js';
import type { StoredBinding, StoredFrame } from './frames.js';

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
    return [...this.stored.bindings.values()].map(({ name }) => name);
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
    for (const [key, binding] of stored.bindings) visible.set(key, binding);
  }
  return [...visible.values()];
}

export function topFrames(rules: Rules): Frames {
  return rules.top.map(emptyFrame);
}

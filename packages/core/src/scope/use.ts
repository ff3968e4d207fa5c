import type { Problem } from '../base/error.js';
import type { Position } from '../base/source.js';
import { hooksFor, type Hook } from '../model/hooks.js';
import type { Rules } from '../model/rules.js';

/** One use of a place in a program: all that is known of it before it runs. */
export interface Use {
  readonly position: Position | undefined;
  readonly qualifiers: readonly string[];
  readonly hooks: readonly Hook[];
  /** The resolver has applied the rules for declaring, and linked the use to its cell. */
  readonly resolved: boolean;
  readonly whenUnknown: Partial<Problem> | undefined;
  /** The default kind, if a variable of it needs no rule applied to be read or assigned. */
  readonly plainKind: string | undefined;
}

export const NONE: readonly never[] = Object.freeze([]);

export function useOf(
  rules: Rules,
  position: Position | undefined,
  qualifiers: readonly string[] = NONE,
  resolved = false,
  whenUnknown?: Partial<Problem>,
  mayBeUnset = false,
): Use {
  const { mutable, memberOf, visible } = rules.kinds[rules.defaultKind];
  const plainKind =
    mutable && memberOf === undefined && visible !== 'guarded' && !mayBeUnset ? rules.defaultKind : undefined;
  const hooks = rules.hooks ? hooksFor(rules.hooks, qualifiers) : NONE;
  return { position, qualifiers, hooks, resolved, whenUnknown, plainKind };
}

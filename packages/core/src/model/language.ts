import type { Problem } from '../base/error.js';
import type { Rules } from './rules.js';
import type { Types } from './types.js';

/** The part of a plugin that a run needs. */
export interface Language<Value = unknown> {
  readonly name: string;
  readonly rules: Rules;
  readonly types: Types<Value>;
  /** Words for a thrown value that is no `LvalueError` and that nothing caught. */
  explain?(thrown: unknown, where: { text: string; at: number }): Problem | undefined;
}

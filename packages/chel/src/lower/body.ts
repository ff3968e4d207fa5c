import type { Node, Temporary } from '@lvalue/core';
import type { Declared } from '../calls/arguments.js';

/** A script or a subscript. */
export interface Body {
  /** Holds the `Arguments` of its run. */
  readonly given: Temporary;
  readonly declared: Declared;
  /** Ends it with this value. */
  leave(value: Node): Node;
}

/** Where in a script the lowering is. */
export interface Surroundings {
  readonly body: Body;
  /** This is to the right of a `>>`. */
  readonly chained: boolean;
}

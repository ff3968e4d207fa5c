// A lowered expression with what is known of its type, so that conversions are made only where they are needed.
import type { Node } from '@lvalue/core';

/**
 * - `boolean`: JavaScript's own, which stands for 1 or 0.
 * - `number`: a JavaScript number that is a value as it is. In QTAwk, an integer.
 * - `float`: a QTAwk float as a JavaScript number, which must be marked if it is whole.
 * - `piece`: a string that QTAwk takes for a character if it has just one.
 * - `field`: the node gives the number of a field, which has not been read yet. It is a shortcut.
 */
export type Shape = 'boolean' | 'number' | 'float' | 'string' | 'piece' | 'field' | 'any';

export interface Typed {
  readonly shape: Shape;
  readonly node: Node;
  readonly at: number;
}

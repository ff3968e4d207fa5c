// The text of a saved scope, which `docs/scope.md` describes. It is stored data: to change it takes a new version,
// and every earlier one must still open.
import { hashOf } from '../bindings.js';

export const FORMAT = 'lvalue-scope';
export const VERSION = 1;
/** Characters. */
export const LONGEST = 100_000_000;
/** Objects, one inside another. */
export const DEEPEST = 1000;

/** What JSON has no spelling for is a pair of a tag and a text. An object is its place in the table. */
export type SavedValue = string | number | boolean | null | [tag: string, detail?: string | number];

export interface SavedVariable {
  readonly name: string;
  readonly kind: string;
  readonly value: SavedValue;
  readonly declared?: readonly [file: string, line: number, column: number];
}

export interface SavedFrame {
  readonly kind: string;
  readonly variables: readonly SavedVariable[];
}

/** `type` names a row of the dialect's table, and `class` one of JavaScript's own. */
export interface SavedObject {
  readonly type?: string;
  readonly class?: string;
  readonly parts: readonly SavedValue[];
}

export interface Saved {
  readonly format: string;
  readonly version: number;
  readonly dialect: string;
  readonly frames: readonly SavedFrame[];
  readonly objects: readonly SavedObject[];
  readonly checksum: number;
}

/** An object, as a row's `save` and `restore` see it. */
export class Reference {
  constructor(readonly index: number) {}
}

/** Of the data and not of the text, so that a file may be laid out anew. */
export function checksumOf({ frames, objects }: Pick<Saved, 'frames' | 'objects'>): number {
  return hashOf(JSON.stringify([frames, objects]));
}

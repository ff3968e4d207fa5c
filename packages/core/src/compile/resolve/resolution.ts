import type { Diagnostic, Problem } from '../../base/error.js';
import type { Position, Source } from '../../base/source.js';
import type { NamedPlace, Node, Parameter, Place, PlaceNode } from '../../model/tree/nodes.js';
import type { Moment, Slot, StaticFrame } from './frames.js';

/** One use of a place, and the variable that it is linked to. */
export interface Link extends Moment {
  readonly role: 'read' | 'declare' | 'assign' | 'update' | 'remove' | 'open' | 'handle' | 'probe';
  readonly place: Place;
  readonly position: Position;
  readonly frame: StaticFrame;
  /** The kind that is declared, or removed. */
  readonly kind: string | undefined;
  /** Hooks or a trace see its writes. */
  readonly observed: boolean;
  /** Under early binding: the variable. */
  slot?: Slot;
  /** Under late binding: where the variable may be, nearest first. */
  candidates?: readonly Slot[];
  /** The name stands for this member of the variable in `slot`. */
  member?: string;
  /** The kind of the variable in `slot`. */
  foundKind?: string;
  /** It may find the variable with no value. */
  guarded?: boolean;
  /** No declaration of the program, and no variable that it starts with, has the name. */
  isUnknown?: boolean;
  /** Where no variable has the name, it means the host's function. */
  mayBeHosts?: boolean;
  /** An error that the language raises only when the use is reached. */
  failure?: Problem;
  /** For a declaration that refers outward: the variable that it means, if that is known before the run. */
  referred?: Slot;
  /** For an alias: the use of the name that it stands for. */
  original?: NamedLink;
  /** A declaration that does nothing as the program runs. */
  isInert?: boolean;
  /** The variable in `slot` may be given a new value here. */
  writable?: boolean;
  discards?: boolean;
}

export type Report = (severity: Diagnostic['severity'], problem: Problem, position: Position) => void;

export type NamedLink = Link & { readonly place: NamedPlace & { readonly name: string } };

export function isNamed(link: Link): link is NamedLink {
  return 'name' in link.place && typeof link.place.name === 'string';
}

/** A core tree with every use linked to its variable. Only such a tree can be emitted. */
export interface Resolution {
  readonly tree: Node;
  readonly source: Source;
  readonly top: readonly StaticFrame[];
  readonly links: ReadonlyMap<PlaceNode | Parameter, Link>;
  /** The frame that a `frame` or `function` node enters, or that a `here` node is in. */
  readonly frames: ReadonlyMap<Node, StaticFrame>;
  readonly diagnostics: readonly Diagnostic[];
  readonly hasFunctions: boolean;
}

/** A suggestion searches every name, so only this many problems get one. More would take quadratic time. */
export const MOST_SUGGESTIONS = 100;

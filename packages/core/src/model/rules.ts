import type { Run } from './run.js';
import type { Hook } from './hooks.js';

/** All that a language says about its variables. `docs/rules.md` has an example of each option. */
export interface Rules {
  /**
   * Whether a name finds its variable before the run, or as each use is reached. Errors come at the same time.
   * A frame may say otherwise for its own variables.
   */
  readonly binding: 'early' | 'late';
  /** Errors that early binding could report before the run, but that the language raises only when reached. */
  readonly failsWhenReached?: readonly ('unknown-name' | 'read-only')[];
  readonly names?: NameRules;
  /** The kinds of frame, by name. */
  readonly frames: Readonly<Record<string, FrameRule>>;
  /** The frames that a program starts in, outermost first. Their variables last from run to run. */
  readonly top: readonly string[];
  /** The kinds of variable, by name. */
  readonly kinds: Readonly<Record<string, KindRule>>;
  /** The kind of a variable that a host supplies, or that is declared by its first use. */
  readonly defaultKind: string;
  readonly unknown: UnknownRule;
  /**
   * An assignment or a removal goes to the `nearest` variable of its name (the default), or makes the name `local`
   * to the frame where the default kind is declared, from that frame's start.
   */
  readonly assignment?: 'nearest' | 'local';
  /** What a write through a path of keys does: change the container, make a changed one, or fail. */
  readonly containers: 'shared' | 'copied' | 'immutable';
  /** With shared containers: an assignment stores a copy, made by `members.copy`. Arguments are still shared. */
  readonly assignmentCopies?: boolean;
  /** A qualifier. A variable that has it anywhere is emptied at each `lowering.renewal`, such as before a line of input. */
  readonly renewedBy?: string;
  /** The result of a write, before hooks change it: the value (the default), or whether it was accepted. */
  readonly result?: 'value' | 'accepted';
  /** Variables that exist before a program starts, in the outermost frame. */
  readonly predefined?: Readonly<Record<string, Predefined>>;
  /** They run in this order, whatever order a program names its qualifiers in. */
  readonly hooks?: readonly Hook[];
}

export interface NameRules {
  readonly ignoreCase?: boolean;
  /** A name that takes any write and keeps nothing. */
  readonly discard?: string;
  /** The mark written before a name, which is no part of it. */
  readonly sigil?: string;
  /** Sets of names apart from the variables', each with the suffix by which a `Scope` and messages tell them. */
  readonly namespaces?: Readonly<Record<string, { readonly suffix: string }>>;
  /** Why a variable of this kind may not have this name, or nothing if it may. */
  refuse?(name: string, kind: string): string | undefined;
}

export type Redeclaration = 'error' | 'replace' | 'in-later-run' | 'same-kind' | 'shadow';

export interface FrameRule {
  /** In place of the language's `binding`, for the variables of this frame. */
  readonly binding?: 'early' | 'late';
  /** The frame round it is the one that it is written in (the default), or that of its `caller`: dynamic scope. */
  readonly parent?: 'lexical' | 'caller';
  /** In place of each kind's `redeclare`, for the variables of this frame. */
  readonly redeclare?: Redeclaration;
  /** The only kinds of enclosing frame that code in this one can see. By default it sees all. */
  readonly sees?: readonly string[];
  /** The hint for a name that is unknown here only because `sees` hides its variable. */
  readonly unseenHint?: string;
  /** With `values`, outer variables are read-only inside, and keep the value they had when the function was made. */
  readonly captures?: 'variables' | 'values';
  /** It is one scope with the frame round it, so to declare a name of that frame is a second declaration. */
  readonly joinsParent?: boolean;
  /** To enter it again finds the same variables, for as long as the nearest frame of one of these kinds lasts. */
  readonly keptBy?: readonly string[];
  /** For a top frame: files that a run loads share it. They get their own of the other top frames. */
  readonly sharedByFiles?: boolean;
}

export interface KindRule {
  readonly mutable: boolean;
  /** Though it is not `mutable`, a `tree.update` may change it. */
  readonly updatable?: boolean;
  /** One of `names.namespaces`, for a kind whose names are apart from the variables'. */
  readonly namespace?: string;
  /** Unless something uses the name, a declaration does nothing, and its value is not evaluated. */
  readonly onDemand?: boolean;
  /** A declaration goes to the nearest frame of one of these kinds. By default it stays in the current frame. */
  readonly home?: readonly string[];
  /**
   * Before its declaration the name means an outer variable (`after`, the default), means this one and reads as
   * empty (`hoisted`), or means this one and is an error to touch (`guarded`). With `in-initialiser` it means this
   * one from where its first value starts, and only a function in that value may use it.
   */
  readonly visible?: 'after' | 'hoisted' | 'guarded' | 'in-initialiser';
  /**
   * A second declaration in one frame is an `error` (the default), will `replace` the first, may do so only
   * `in-later-run`, or makes a new variable that will `shadow` the first. With `same-kind` it replaces its own kind,
   * and clashes with any other, in each frame on its way home.
   */
  readonly redeclare?: Redeclaration;
  /** A declaration makes no variable. It lets the name mean an outer one, in a frame of one of these kinds. */
  readonly refersTo?: readonly string[];
  /** Kinds of variable whose names this kind may not take. */
  readonly cannotMask?: readonly string[];
  /** A declaration also makes an empty variable of this other kind, with the same name, in that kind's home, unless one is visible there. */
  readonly alsoDeclares?: string;
  /** The variable is the member, of the same name, of the variable named here. */
  readonly memberOf?: string;
  /** `false` leaves it out of `toObject()` and `--vars`: it is the language's, more than the program's. */
  readonly listed?: boolean;
  /** Which of these are signs of a mistake. */
  readonly warn?: readonly ('never-read' | 'never-set')[];
  /** The hint for a write to a read-only variable of this kind. */
  readonly readOnlyHint?: string;
  /** The hint for a declaration of this kind whose name is taken. */
  readonly redeclareHint?: string;
}

/** What the use of a name does where no variable has it. `declare` makes one of the default kind. */
export interface UnknownRule {
  readonly read: 'error' | 'empty' | 'declare';
  readonly write: 'error' | 'declare';
  /** The default is `ignore`. */
  readonly remove?: 'ignore' | 'error';
}

/** Reads and writes of a variable that reacts, or whose value is kept elsewhere. */
export interface Accessor {
  get(): unknown;
  set(value: unknown): void;
}

export interface Predefined {
  readonly kind: string;
  /** The first value. It is asked for only by a run that uses the name. */
  initial?(run: Run): unknown;
  /** In place of `initial`. */
  accessor?(run: Run): Accessor;
  /** Each run starts it afresh, whatever an earlier run left. */
  readonly perRun?: boolean;
}

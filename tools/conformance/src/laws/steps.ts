// The language that the laws are stated in.

/** A way to make a variable: a declaration, or with no keyword, the first write. */
export interface Way {
  readonly keyword?: string;
}

/** A digit, a container that holds one, or the value of a variable. */
export type Value = number | { readonly holding: number } | { readonly of: string };

export type Step =
  | { readonly does: 'declare'; readonly name: string; readonly value: Value; readonly keyword: string }
  | { readonly does: 'assign'; readonly name: string; readonly value: Value; readonly qualifiers?: string[] }
  | { readonly does: 'write-item'; readonly name: string; readonly value: number }
  | { readonly does: 'print' | 'print-item' | 'call'; readonly name: string }
  | { readonly does: 'block'; readonly body: readonly Step[] }
  | { readonly does: 'define'; readonly name: string; readonly body: readonly Step[] }
  | { readonly does: 'alias'; readonly name: string; readonly twin: string; readonly body: readonly Step[] };

/** A host's hook that acts on a write of `from`: it writes `to` in its place, or with no `to` refuses. */
export interface Watcher {
  readonly name: string;
  readonly always: boolean;
  readonly from: number;
  readonly to?: number;
}

export interface Scenario {
  /** What sets it apart from the other scenarios of its law. */
  readonly variant: string;
  readonly steps: readonly Step[];
  /** More runs, each from the scope that `steps` left. */
  readonly later?: readonly (readonly Step[])[];
  /** A variable that the host declares before the first run. */
  readonly given?: { readonly name: string; readonly kind: string; readonly value: number };
  readonly hooks?: readonly Watcher[];
}

/** What a scenario shows. */
export interface Behaviour {
  /** The digit on each line. `null` is any other line, such as that of an empty value. */
  readonly printed: readonly (number | null)[];
  readonly error?: { readonly code: string; readonly phase: string };
}

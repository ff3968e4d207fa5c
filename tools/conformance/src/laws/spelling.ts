/** Text that may open frames, and may have a part that stands outside the program's own text. */
export interface Phrase {
  readonly text?: string;
  /** Goes to the `<outside>` of `program`. A `<body>` in it lies in no frame but the top ones and `frames`. */
  readonly outside?: string;
  /** The kinds of frame that the `<body>` runs in, outermost first. */
  readonly frames?: readonly string[];
}

/** A declaration whose keyword and kind of variable do not go one to one. */
export interface Keyword {
  /** A declaration of `<name>` with `<value>`. */
  readonly text: string;
  readonly kind: string;
  /** The kind that it declares in place of that, by the kind of frame that it stands in. */
  readonly kindIn?: Readonly<Record<string, string>>;
}

/**
 * How a language writes each thing that the laws do. The texts hold slots such as `<name>`, and a slot that gets
 * several lines indents them as its own line is. A law that needs what is left out is skipped.
 */
export interface Spelling {
  /** A declaration of `<name>` with `<value>`, for each kind of variable that has one. */
  readonly declare?: Readonly<Record<string, string>>;
  /** More declarations, by any name: a second one for a kind, or one whose kind depends on its frame. */
  readonly keywords?: Readonly<Record<string, Keyword>>;
  /** A write of `<value>` to `<name>`. Without it, a program writes by declaring the default kind again. */
  readonly assign?: string;
  /** The same with two qualifiers, `<first>` and `<second>`, in that order. */
  readonly qualified?: string;
  /** The value of `<name>`. By default it is the name itself. */
  readonly read?: string;
  /** Prints the value of `<name>` on a line of its own. */
  readonly print: string;
  /** Runs `<body>` once. */
  readonly block?: Phrase;
  /** Makes a function `<name>` with no parameters, whose `call` runs `<body>`. */
  readonly function?: Phrase & { readonly call: string };
  readonly container?: {
    /** A container whose one item is `<value>`. Without it, a `write` to an unknown name makes one. */
    readonly make?: string;
    /** Writes `<value>` to that item of `<name>`. Immutable containers may go without. */
    readonly write?: string;
    /** Prints that item of `<name>`. */
    readonly print: string;
    /** Runs `<body>` with `<twin>` as a second name for `<name>`. By default `<twin>` is a new variable. */
    readonly alias?: Phrase;
  };
  /** The whole program, round its `<body>`. */
  readonly program?: Phrase;
  /** Options for each run, such as its `input`. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** The field of the result that lists what was printed, where that is not in `output`. */
  readonly printsTo?: string;
}

/** All declarations. One in `declare` is named for its kind. */
export function keywordsOf({ declare = {}, keywords }: Spelling): Readonly<Record<string, Keyword>> {
  return {
    ...Object.fromEntries(Object.entries(declare).map(([kind, text]) => [kind, { text, kind }])),
    ...keywords,
  };
}

export function kindsOf({ kind, kindIn = {} }: Keyword): string[] {
  return [kind, ...Object.values(kindIn)];
}

// A regular expression, parsed.

export type Range = readonly [first: number, last: number];

export interface CharacterSet {
  readonly type: 'set';
  readonly negated: boolean;
  readonly ranges: readonly Range[];
  /** Unicode categories, such as `Lu`. Their ASCII members are in `ranges` too. */
  readonly categories: readonly string[];
}

/** Where in relation to a word a boundary matches. */
export type Edge = 'start' | 'end' | 'either' | 'neither';

export type Part =
  | CharacterSet
  | { readonly type: 'start' | 'end' }
  | { readonly type: 'boundary'; readonly edge: Edge }
  | { readonly type: 'sequence' | 'choice'; readonly parts: readonly Part[] }
  | {
      readonly type: 'repeat';
      readonly parts: readonly [Part];
      readonly least: number;
      readonly most: number;
    }
  /** `tag` is its level and count, as in `1,2`, or BEFORE_LOOK_AHEAD. */
  | { readonly type: 'group'; readonly parts: readonly [Part]; readonly tag: string };

/** The tag of `r` in `r@t`: the whole must match, and this much of it counts. */
export const BEFORE_LOOK_AHEAD = '@';

export function setOf(ranges: readonly Range[], negated = false): CharacterSet {
  return { type: 'set', negated, ranges, categories: [] };
}

export const single = (code: number): CharacterSet => setOf([[code, code]]);

/** Letters, digits and the underscore. */
export const WORD: CharacterSet = {
  ...setOf([
    [48, 57],
    [65, 90],
    [95, 95],
    [97, 122],
  ]),
  categories: ['L'],
};

export function sequenceOf(parts: readonly Part[]): Part {
  return parts.length === 1 ? parts[0] : { type: 'sequence', parts };
}

/** What a part has one after another, at any depth of brackets. */
export function itemsOf(part: Part): readonly Part[] {
  return part.type === 'sequence' || part.type === 'group' ? part.parts.flatMap(itemsOf) : [part];
}

export function some(part: Part, test: (part: Part) => boolean): boolean {
  return test(part) || ('parts' in part && part.parts.some((inner) => some(inner, test)));
}

export function mapParts(part: Part, change: (inner: Part) => Part): Part {
  return 'parts' in part ? ({ ...part, parts: part.parts.map(change) } as Part) : part;
}

export function holds({ ranges, negated }: CharacterSet, code: number): boolean {
  return ranges.some(([first, last]) => code >= first && code <= last) !== negated;
}

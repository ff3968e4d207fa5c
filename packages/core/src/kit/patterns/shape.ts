// The parts of a JavaScript regular expression, and what each can start with.

/** One bit for each ASCII character, and one more for all the others. */
export type Characters = bigint;

export const ANY: Characters = (1n << 129n) - 1n;
export const BEYOND_ASCII: Characters = 1n << 128n;

/** A part as it is written, with the flags in force there, so that JavaScript's engine can say what it means. */
export interface Written {
  readonly source: string;
  readonly flags: string;
}

export interface Repeat {
  readonly type: 'repeat';
  readonly body: Shape;
  readonly least: number;
  readonly most: number;
  readonly isLazy: boolean;
}

export type Shape = {
  readonly first: Characters;
  /** It can match without taking a character, so what follows it can start it too. */
  readonly passes: boolean;
} & (
  | (Written & { readonly type: 'character' | 'strings' | 'start' | 'assertion' | 'reference' })
  | (Written & { readonly type: 'look'; readonly body: Shape })
  | { readonly type: 'sequence' | 'choice'; readonly parts: readonly Shape[] }
  | { readonly type: 'group'; readonly body: Shape; readonly number: number }
  | Repeat
);

export function sequenceOf(parts: readonly Shape[]): Shape {
  let first = 0n;
  for (const part of parts) {
    first |= part.first;
    if (!part.passes) return { type: 'sequence', parts, first, passes: false };
  }
  return { type: 'sequence', parts, first, passes: true };
}

/** The shape and all that is inside it. */
export function everyPart(shape: Shape, found: Shape[] = []): Shape[] {
  found.push(shape);
  for (const part of 'parts' in shape ? shape.parts : 'body' in shape ? [shape.body] : [])
    everyPart(part, found);
  return found;
}

/** The parts that every match goes through. */
export function sureParts(shape: Shape): Shape[] {
  if (shape.type === 'sequence') return shape.parts.flatMap(sureParts);
  const isSure = shape.type === 'group' || (shape.type === 'repeat' && shape.least > 0);
  return isSure ? [shape, ...sureParts(shape.body)] : [shape];
}

export function groupsIn(parts: readonly Shape[]): number[] {
  return parts.flatMap((part) => (part.type === 'group' ? [part.number] : []));
}

export function canBeEmpty(shape: Shape): boolean {
  if ('parts' in shape)
    return shape.type === 'choice' ? shape.parts.some(canBeEmpty) : shape.parts.every(canBeEmpty);
  if (shape.type === 'repeat') return shape.least === 0 || canBeEmpty(shape.body);
  return shape.type === 'group' ? canBeEmpty(shape.body) : shape.type !== 'character';
}

export function isAnchored(shape: Shape): boolean {
  if (shape.type === 'sequence') return shape.parts.length > 0 && isAnchored(shape.parts[0]);
  if (shape.type === 'group') return isAnchored(shape.body);
  return shape.type === 'choice' ? shape.parts.every(isAnchored) : shape.type === 'start';
}

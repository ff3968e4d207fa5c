// An upper bound on the work of a backtracking matcher. Where the next character settles a choice, the path not
// taken fails at once, so only choices between parts that can start alike multiply the work.
import { isStackOverflow } from '../../base/limits.js';
import { readPattern } from './read.js';
import { isAnchored, sequenceOf, type Characters, type Shape } from './shape.js';

/** About a second of JavaScript's matcher, at the worst. */
const MOST_WORK = 1e9;
/** Longer than any string. */
const LONGEST = 2 ** 30;

interface Cost {
  readonly work: number;
  /** How many times matching may go on to what follows, and get past its first character. */
  readonly exits: number;
}

/**
 * The longest text on which JavaScript's own matcher is sure to finish quickly with this pattern: `Infinity` if its
 * time is linear. Give a longer text to a matcher that does not backtrack.
 */
export function longestSafeText(pattern: RegExp): number {
  try {
    return safeLengthOf(readPattern(pattern).shape, pattern);
  } catch (error) {
    if (isStackOverflow(error) || error instanceof SyntaxError) return 0;
    throw error;
  }
}

export function safeLengthOf(whole: Shape, { sticky, source }: RegExp): number {
  const shape = withoutSureEnding(whole);
  const startsOnce = sticky || isAnchored(shape);
  const work = (length: number): number => costOf(shape, 0n, length).work * (startsOnce ? 1 : length);
  // Linear: at most a fixed, modest cost for each character.
  const isModest = (length: number): boolean => work(length) <= length * (1000 + 10 * source.length);
  if (isModest(1000) && isModest(LONGEST)) return Infinity;
  let [safe, unsafe] = [0, LONGEST];
  while (unsafe - safe > 1) {
    const middle = Math.floor((safe + unsafe) / 2);
    if (work(middle) <= MOST_WORK) safe = middle;
    else unsafe = middle;
  }
  return safe;
}

/** Whether trying it at one place takes a short time, however long the text. */
export function isBrief(shape: Shape): boolean {
  return costOf(shape, 0n, LONGEST).work <= 1000;
}

/** Once a match is certain, the characters that a last repeat goes on to take are never tried again. */
function withoutSureEnding(shape: Shape): Shape {
  if (shape.type === 'group') return withoutSureEnding(shape.body);
  if (shape.type === 'repeat' && isCharacter(shape.body)) return { ...shape, most: shape.least };
  if (shape.type === 'choice') return { ...shape, parts: shape.parts.map(withoutSureEnding) };
  if (shape.type !== 'sequence') return shape;
  const parts = [...shape.parts];
  for (let last = parts.pop(); last; last = parts.pop()) {
    const trimmed = withoutSureEnding(last);
    if (trimmed.type !== 'repeat' || trimmed.most > 0) return sequenceOf([...parts, trimmed]);
  }
  return sequenceOf([]);
}

function isCharacter(shape: Shape): boolean {
  return shape.type === 'group' ? isCharacter(shape.body) : shape.type === 'character';
}

function startOf(shape: Shape, follows: Characters): Characters {
  return shape.passes ? shape.first | follows : shape.first;
}

function costOf(shape: Shape, follows: Characters, length: number): Cost {
  switch (shape.type) {
    case 'sequence':
      return costOfSequence(shape.parts, follows, length);
    case 'choice':
      return costOfChoice(shape.parts, follows, length);
    case 'repeat':
      return costOfRepeat(shape, follows, length);
    case 'group':
      return costOf(shape.body, follows, length);
    case 'strings':
      return { work: 1, exits: shape.source.split('|').length };
    case 'look':
      return { work: costOf(shape.body, 0n, length).work, exits: 1 };
    default:
      return { work: shape.type === 'reference' ? length : 1, exits: 1 };
  }
}

function costOfSequence(parts: readonly Shape[], follows: Characters, length: number): Cost {
  let rest: Cost = { work: 1, exits: 1 };
  let next = follows;
  for (const part of parts.toReversed()) {
    const { work, exits } = costOf(part, next, length);
    rest = { work: work + exits * rest.work, exits: exits * rest.exits };
    next = startOf(part, next);
  }
  return rest;
}

function costOfChoice(parts: readonly Shape[], follows: Characters, length: number): Cost {
  let taken = 0n;
  let overlaps = parts.filter((part) => part.passes).length > 1;
  for (const part of parts) {
    overlaps ||= (taken & startOf(part, follows)) !== 0n;
    taken |= startOf(part, follows);
  }
  const costs = parts.map((part) => costOf(part, follows, length));
  const work = costs.reduce((total, cost) => total + cost.work, 0);
  return {
    work,
    exits: costs.reduce((all, { exits }) => (overlaps ? all + exits : Math.max(all, exits)), 0),
  };
}

function costOfRepeat(
  { body, least, most }: Shape & { type: 'repeat' },
  follows: Characters,
  length: number,
): Cost {
  const passes = Math.min(most, body.passes ? least + length : length);
  const pass = costOf(body, most > 1 ? body.first | follows : follows, length);
  const paths = pass.exits ** passes;
  const stops = (body.first & follows) === 0n ? 1 : Math.max(1, passes - least + 1);
  return { work: 1 + passes * pass.exits ** Math.max(0, passes - 1) * pass.work, exits: paths * stops };
}

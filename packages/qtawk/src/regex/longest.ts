// POSIX takes the longest match at a place, and JavaScript the first that it finds. Mostly they are the same one.
import { itemsOf, sequenceOf, type CharacterSet, type Part } from './parts.js';

/** Whether JavaScript's first match is sure to be the longest. */
export function firstIsLongest(part: Part): boolean {
  return isFlat(part) || reachesEnd(part) || isDeterministic(part, 0n) || hasExclusiveBranches(part);
}

const MOST_BRANCHES = 32;

/** Alternatives that together match what the part does: `(a|bc)d` gives `ad` and `bcd`. */
export function branchesOf(part: Part): readonly Part[] {
  if (part.type === 'group') return branchesOf(part.parts[0]);
  if (part.type === 'choice') return part.parts.flatMap(branchesOf);
  if (part.type === 'repeat' && part.least === 0 && part.most === 1 && !isFlat(part)) {
    return [...branchesOf(part.parts[0]), sequenceOf([])];
  }
  if (part.type !== 'sequence') return [part];
  let branches: Part[][] = [[]];
  for (const inner of part.parts) {
    const endings = branchesOf(inner);
    if (branches.length * endings.length > MOST_BRANCHES) return [part];
    if (endings.length > 1)
      branches = branches.flatMap((start) => endings.map((ending) => [...start, ending]));
    else for (const branch of branches) branch.push(inner);
  }
  return branches.map(sequenceOf);
}

/** No two branches can match at the same place, as with a choice of words of which none starts another. */
function hasExclusiveBranches(part: Part): boolean {
  const branches = branchesOf(part);
  if (branches.length > MOST_BRANCHES || !branches.every(isFlat)) return false;
  const openings = branches.map((branch) => openingOf(branch).map(charactersOf));
  const differ = (one: Characters[], other: Characters[]): boolean =>
    one.some((characters, index) => index < other.length && (characters & other[index]) === 0n);
  return openings.every((one, index) => openings.slice(0, index).every((other) => differ(one, other)));
}

const LONGEST_OPENING = 16;

/** The sets that a part's first characters must be in, as far as each has a fixed place. */
function openingOf(part: Part): CharacterSet[] {
  const items = itemsOf(part).slice(0, LONGEST_OPENING);
  const end = items.findIndex(({ type }) => type !== 'set');
  return (end < 0 ? items : items.slice(0, end)) as CharacterSet[];
}

/** Only single characters repeat, so taking more for an early part never leaves less for the whole. */
function isFlat(part: Part): boolean {
  if (part.type === 'choice') return false;
  if (part.type === 'repeat') return part.parts[0].type === 'set';
  return !('parts' in part) || part.parts.every(isFlat);
}

function reachesEnd(part: Part): boolean {
  if (part.type === 'choice') return part.parts.every(reachesEnd);
  return part.type === 'sequence' || part.type === 'group'
    ? part.parts.some(reachesEnd)
    : part.type === 'end';
}

/** A bit for each ASCII character, and one for all the others. */
type Characters = bigint;
const BEYOND_ASCII = 1n << 128n;

/** The next character settles every choice, and going on is always tried before stopping. */
function isDeterministic(part: Part, follows: Characters): boolean {
  if (!('parts' in part)) return true;
  if (part.type === 'repeat') {
    const [body] = part.parts;
    const first = firstOf(body);
    if (canBeEmpty(body) || (part.least < part.most && (first & follows) !== 0n)) return false;
    return isDeterministic(body, part.most > 1 ? first | follows : follows);
  }
  if (part.type === 'choice') {
    let taken = 0n;
    return part.parts.every((branch, index) => {
      const starts = startOf(branch, follows);
      const clashes = (taken & starts) !== 0n || (canBeEmpty(branch) && index < part.parts.length - 1);
      taken |= starts;
      return !clashes && isDeterministic(branch, follows);
    });
  }
  let next = follows;
  return part.parts.toReversed().every((inner) => {
    const settled = isDeterministic(inner, next);
    next = startOf(inner, next);
    return settled;
  });
}

function startOf(part: Part, follows: Characters): Characters {
  return canBeEmpty(part) ? firstOf(part) | follows : firstOf(part);
}

function canBeEmpty(part: Part): boolean {
  if (!('parts' in part)) return part.type !== 'set';
  if (part.type === 'choice') return part.parts.some(canBeEmpty);
  return (part.type === 'repeat' && part.least === 0) || part.parts.every(canBeEmpty);
}

function firstOf(part: Part): Characters {
  if (!('parts' in part)) return part.type === 'set' ? charactersOf(part) : 0n;
  let first = 0n;
  for (const inner of part.parts) {
    first |= firstOf(inner);
    if (part.type === 'sequence' && !canBeEmpty(inner)) break;
  }
  return first;
}

function charactersOf(set: CharacterSet): Characters {
  const goesBeyond = set.negated || set.categories.length > 0 || set.ranges.some(([, last]) => last > 127);
  let characters = goesBeyond ? BEYOND_ASCII : 0n;
  for (const [first, last] of set.ranges)
    if (first < 128) characters |= (2n << BigInt(Math.min(last, 127))) - (1n << BigInt(first));
  return set.negated ? characters ^ (BEYOND_ASCII - 1n) : characters;
}

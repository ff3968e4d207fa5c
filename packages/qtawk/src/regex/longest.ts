// POSIX takes the longest match at a place, and JavaScript the first that it finds. Mostly they are the same one.
import { holds, sequenceOf, type CharacterSet, type Part } from './parts.js';

/** Whether JavaScript's first match is sure to be the longest. */
export function firstIsLongest(part: Part): boolean {
  return isFlat(part) || reachesEnd(part) || isDeterministic(part, 0n);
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
  for (let code = 0; code < 128; code++) if (holds(set, code)) characters |= 1n << BigInt(code);
  return characters;
}

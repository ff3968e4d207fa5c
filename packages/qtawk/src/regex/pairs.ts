// QTAwk's lists in pairs. `[#([]x[#)\]]` becomes the choice of `(x)` and `[x]`, which needs no back-reference.
import { LvalueError } from '@lvalue/core';
import { mapParts, single, some, type CharacterSet, type Part } from './parts.js';

const MOST_CHOICES = 1000;

/** The first list goes with the second, the third with the fourth. One left over is an ordinary list. */
export function joinPairs(root: Part, lists: readonly CharacterSet[]): Part {
  let joined = root;
  let choices = 1;
  for (let index = 0; index + 1 < lists.length; index += 2) {
    const pair = [lists[index], lists[index + 1]];
    choices *= Math.min(...pair.map(sizeOf));
    if (choices > MOST_CHOICES) {
      throw new LvalueError('limit-pattern', `the [#...] lists make more than ${MOST_CHOICES} combinations`);
    }
    joined = joinPair(joined, pair);
  }
  return joined;
}

function sizeOf({ ranges }: CharacterSet): number {
  return ranges.reduce((size, [first, last]) => size + last - first + 1, 0);
}

function memberOf({ ranges }: CharacterSet, position: number): number {
  let rest = position;
  for (const [first, last] of ranges) {
    if (rest <= last - first) return first + rest;
    rest -= last - first + 1;
  }
  return ranges[0][0];
}

/** Puts the choice round the smallest part that holds both lists, so that each pass of a repeat chooses anew. */
function joinPair(part: Part, pair: readonly CharacterSet[]): Part {
  const holdsBoth = (outer: Part): boolean => pair.every((list) => some(outer, (inner) => inner === list));
  if (!holdsBoth(part)) return part;
  if ('parts' in part && part.parts.some(holdsBoth)) return mapParts(part, (inner) => joinPair(inner, pair));
  const choose = (outer: Part, position: number): Part =>
    outer.type === 'set' && pair.includes(outer)
      ? single(memberOf(outer, position))
      : mapParts(outer, (inner) => choose(inner, position));
  const length = Math.min(...pair.map(sizeOf));
  return { type: 'choice', parts: Array.from({ length }, (_, position) => choose(part, position)) };
}

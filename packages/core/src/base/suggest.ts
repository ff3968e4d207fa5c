import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 64;

/** The candidate that `word` most likely misspells, if one is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.floor((word.length + 1) / 3) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const edits = countEdits(wanted, candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** Two letters that changed places are one slip, though Levenshtein counts two. */
function countEdits(left: string, right: string): number {
  const edits = distance(left, right);
  return edits === 2 && [...left].sort().join('') === [...right].sort().join('') ? 1 : edits;
}

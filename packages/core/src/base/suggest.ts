import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 64;

/** The candidate that `word` most likely misspells, if one is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = mostEdits(word) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const edits = countEdits(wanted, candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

function mostEdits({ length }: string): number {
  if (length === 1) return 0;
  return length < 6 ? 1 : length < 10 ? 2 : 3;
}

function countEdits(word: string, candidate: string): number {
  const edits = distance(word, candidate);
  // Two letters that changed places are one slip, though Levenshtein counts two.
  if (edits === 2 && [...word].sort().join('') === [...candidate].sort().join('')) return 1;
  // One other letter makes another word of a very short one, as 'len' of 'let'. So do two at the start of a longer one.
  const isAnotherWord =
    word.length <= 3
      ? candidate.length <= word.length
      : edits > 1 && word.length < 8 && word[0] !== candidate[0];
  return isAnotherWord && edits > 0 ? Infinity : edits;
}

/** The spelling that a hint offers, if it can stand in place of the culprit. */
export function spellingIn(hint: string, culprit: string): string | undefined {
  const [, offered] = /^did you mean (?:[a-z -]+ )?'?([^'\s]+)'?\?$/.exec(hint) ?? [];
  if (offered === undefined) return undefined;
  // A hint may leave out a sigil or the quotes that the source has.
  const [, before, bare, closing] = /^([^\p{L}\p{N}_]*)([^]*?)([$"']?)$/u.exec(culprit) as RegExpExecArray;
  const spelling = /^[\p{L}\p{N}_]/u.test(offered) ? before + offered + closing : offered;
  return nearest(before + bare + closing, [spelling]);
}

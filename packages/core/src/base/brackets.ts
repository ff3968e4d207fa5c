// Which brackets of a text are never closed. The text must have had its strings and comments blanked.

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

/** The offset of each opening bracket, in order, with that of its closing one if it has one. */
function pairsOf(code: string): Map<number, number | undefined> {
  const pairs = new Map<number, number | undefined>();
  const open: number[] = [];
  for (const { 0: mark, index } of code.matchAll(/[()[\]{}]/g)) {
    if (!(mark in OPENERS)) {
      open.push(index);
      pairs.set(index, undefined);
      continue;
    }
    // A closer that fits one of the few brackets further out shows that those between were left open.
    const skipped = open
      .slice(-4)
      .reverse()
      .findIndex((at) => code[at] === OPENERS[mark]);
    if (skipped >= 0) pairs.set(open.splice(-1 - skipped)[0], index);
  }
  return pairs;
}

export function closerOf(opener: string): string {
  return ')]}'['([{'.indexOf(opener)];
}

/** Whether a bracket opens before `at` and closes after it. */
export function isBracketed(code: string, at: number): boolean {
  return [...pairsOf(code)].some(([start, end]) => start < at && end !== undefined && end >= at);
}

/** The innermost bracket round `at`, if it is never closed. */
export function unclosedAround(code: string, at: number): number | undefined {
  const pairs = [...pairsOf(code)];
  const [opener, closer] = pairs.findLast(([start, end = Infinity]) => start < at && end >= at) ?? [];
  if (opener === undefined || closer !== undefined) return undefined;
  // An inner block that lacks its closer takes the outer one's, which the indentation gives away.
  const robber = pairs.find(
    ([start, end]) =>
      start > opener && code[start] === code[opener] && end !== undefined && isOutdented(code, start, end),
  );
  return robber?.[0] ?? opener;
}

function isOutdented(code: string, opener: number, closer: number): boolean {
  const lineUpTo = (at: number): string => code.slice(code.lastIndexOf('\n', at) + 1, at);
  if (!/^[ \t]*(?:\n|$)/.test(code.slice(opener + 1, opener + 100))) return false;
  const beforeCloser = lineUpTo(closer);
  return beforeCloser.trim() === '' && beforeCloser.length < lineUpTo(opener).search(/\S|$/);
}

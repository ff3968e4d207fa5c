// How far into a text a pattern can look.
import { holds, some, type Part } from './parts.js';

const FURTHEST = 1000;
/** An anchor or a boundary looks at one character beside it, which may be two units. */
export const MARGIN = 2;

/** An offset from which on the text has no bearing on a match that starts at `from` or before, if one is near. */
export function reachOf(root: Part, text: string, from: number): number | undefined {
  const mostUnits = 2 * mostCharacters(root);
  for (let taken = 0; taken < FURTHEST && from + taken < text.length; taken++) {
    if (taken >= mostUnits || !mayTake(root, text.charCodeAt(from + taken))) return from + taken + MARGIN;
  }
  return undefined;
}

function mayTake(root: Part, code: number): boolean {
  return code > 127 || some(root, (part) => part.type === 'set' && holds(part, code));
}

function mostCharacters(part: Part): number {
  if (!('parts' in part)) return part.type === 'set' ? 1 : 0;
  // Adding the branches of a choice errs on the safe side.
  const sum = part.parts.reduce((total: number, inner) => total + mostCharacters(inner), 0);
  return part.type === 'repeat' ? sum * part.most || 0 : sum;
}

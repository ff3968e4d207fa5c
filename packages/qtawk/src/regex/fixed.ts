// Patterns whose matches all have one length. Where such a match starts is known without the engine's costly result.
import { itemsOf, type CharacterSet, type Part } from './parts.js';

/** The number of units in every match, or -1 if that may vary. */
export function fixedLength(root: Part): number {
  const items = itemsOf(root).filter((item) => item.type === 'set' || 'parts' in item);
  return items.every(isAsciiSet) ? items.length : -1;
}

/** The one text that the pattern matches wherever it stands, if there is such. */
export function fixedText(root: Part): string | undefined {
  const items = itemsOf(root);
  if (items.length === 0 || !items.every(isAsciiSet)) return undefined;
  const isSingle = items.every(({ ranges }) => ranges.length === 1 && ranges[0][0] === ranges[0][1]);
  return isSingle ? items.map(({ ranges }) => String.fromCharCode(ranges[0][0])).join('') : undefined;
}

function isAsciiSet(part: Part): part is CharacterSet {
  if (part.type !== 'set' || part.negated || part.categories.length > 0) return false;
  return part.ranges.length > 0 && part.ranges.every(([, last]) => last < 128);
}

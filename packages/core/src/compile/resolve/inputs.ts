import type { Rules } from '../../model/rules.js';
import { keyOf } from '../../model/scoping.js';
import { isNamed, type NamedLink, type Resolution } from './resolution.js';
import { bindsLate, isRead, isWrite, startsWith } from './warnings.js';

/** The names that a program needs from its host, in the order of the source. */
export function inputsOf(rules: Rules, { links }: Resolution): string[] {
  const named = [...links.values()].filter(isNamed);
  const keyIn = ({ place }: NamedLink): string => keyOf(rules, place.name);
  const firstWrites = new Map<string, NamedLink>();
  for (const link of named.toReversed())
    if (isWrite(link) && bindsLate(rules, link)) firstWrites.set(keyIn(link), link);

  function isInput(link: NamedLink): boolean {
    if (link.place.optional || link.mayBeHosts) return false;
    if (!bindsLate(rules, link)) return link.isUnknown === true;
    if (!isRead(link) || startsWith(rules, link)) return false;
    const write = firstWrites.get(keyIn(link));
    // Where an unknown name is an error, a read that comes before every write needs the host too.
    return !write || (rules.unknown.read === 'error' && link.depth === 0 && link.moment <= write.moment);
  }

  const inputs = new Map<string, string>();
  for (const link of named.filter(isInput).sort((left, right) => left.place.at - right.place.at)) {
    if (!inputs.has(keyIn(link))) inputs.set(keyIn(link), link.place.name);
  }
  return [...inputs.values()];
}

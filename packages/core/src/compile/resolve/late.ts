// Under late binding the rules are applied as the program runs. All that can be done before is to set aside a cell
// in each frame where a name may turn up.
import type { Rules } from '../../model/rules.js';
import * as scoping from '../../model/scoping.js';
import type { StaticFrame } from './frames.js';
import type { NamedLink } from './resolution.js';

export function linkLate(rules: Rules, links: readonly NamedLink[]): void {
  const { isDynamic, refers } = scoping.traitsOf(rules);
  // Which frames are searched is then known only as the program runs.
  if (isDynamic || refers) return;
  for (const link of links) {
    const frames =
      link.kind === undefined
        ? scoping.visibleFrames(rules, link.frame)
        : [scoping.homeOf(rules, link.frame, link.kind)];
    const possible =
      link.role === 'read' ? frames.filter((frame) => mayHold(rules, frame, link.place.name)) : frames;
    setAside(rules, link, possible);
  }
}

export function setAside(rules: Rules, link: NamedLink, frames: readonly StaticFrame[]): void {
  const { name } = link.place;
  link.candidates = frames.map((frame) => frame.slot(scoping.keyOf(rules, name), name));
}

/** Whether the rules let any variable of this name into the frame. */
function mayHold(rules: Rules, frame: StaticFrame, name: string): boolean {
  if (!frame.parent || !rules.names?.refuse) return true;
  return Object.entries(rules.kinds).some(
    ([kind, { home }]) => (!home || home.includes(frame.kind)) && !scoping.nameProblem(rules, name, kind),
  );
}

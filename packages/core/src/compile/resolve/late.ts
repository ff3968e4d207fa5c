// Under late binding the rules are applied as the program runs. All that can be done before is to set aside a cell
// in each frame where a name may turn up, and to warn.
import type { Rules } from '../../model/rules.js';
import * as scoping from '../../model/scoping.js';
import type { Report } from './early.js';
import type { StaticFrame } from './frames.js';
import { isNamed, MOST_SUGGESTIONS, type NamedLink, type Link } from './resolution.js';

export class LateLinker {
  constructor(
    private readonly rules: Rules,
    private readonly report: Report,
  ) {}

  link(links: readonly NamedLink[]): void {
    const { rules } = this;
    for (const link of links) {
      const { name } = link.place;
      const frames =
        link.kind === undefined
          ? scoping.visibleFrames(rules, link.frame)
          : [scoping.homeOf(rules, link.frame, link.kind)];
      const possible = link.role === 'read' ? frames.filter((frame) => this.mayHold(frame, name)) : frames;
      link.candidates = possible.map((frame) => frame.slot(scoping.keyOf(rules, name), name));
    }
  }

  /** Names are compared across the whole file. A computed name could be any, so one silences the warning. */
  warn(links: readonly Link[]): void {
    const { rules } = this;
    const writes = links.filter(({ role }) => role !== 'read' && role !== 'remove');
    const reads = links.filter(({ role }) => role !== 'declare' && role !== 'assign' && role !== 'remove');
    const written = new Set(writes.filter(isNamed).map(({ place }) => place.name));
    let suggestions = 0;
    for (const link of this.unmatched(reads, writes)) {
      const { name } = link.place;
      const known = scoping.lookup(rules, link.frame, scoping.keyOf(rules, name));
      if (known || !rules.kinds[rules.defaultKind].warn?.includes('never-set')) continue;
      const hint = suggestions++ < MOST_SUGGESTIONS ? scoping.suggestAmong(rules, name, written) : undefined;
      const message = `${scoping.quote(rules, name)} is read, but never set`;
      this.report('warning', { code: 'never-set', message, hint }, link.position);
    }
    for (const { kind = rules.defaultKind, place, position } of this.unmatched(writes, reads)) {
      if (!rules.kinds[kind].warn?.includes('never-read') || place.qualifiers?.length) continue;
      this.report(
        'warning',
        { code: 'never-read', message: `${scoping.quote(rules, place.name)} is never read` },
        position,
      );
    }
  }

  /** Whether the rules let any variable of this name into the frame. */
  private mayHold(frame: StaticFrame, name: string): boolean {
    const { rules } = this;
    if (!frame.parent || !rules.names?.refuse) return true;
    return Object.entries(rules.kinds).some(
      ([kind, { home }]) => (!home || home.includes(frame.kind)) && !scoping.nameProblem(rules, name, kind),
    );
  }

  /** The first use of each name in `uses` that none of `others` has. */
  private unmatched(links: readonly Link[], others: readonly Link[]): NamedLink[] {
    if (others.some((link) => 'name' in link.place && !isNamed(link))) return [];
    const keyOf = ({ place }: NamedLink): string => scoping.keyOf(this.rules, place.name);
    const named = links.filter(isNamed);
    const seen = new Set([...others.filter(isNamed), ...named.filter(({ place }) => place.quiet)].map(keyOf));
    return named.filter((link) => !seen.has(keyOf(link)) && seen.add(keyOf(link)));
  }
}

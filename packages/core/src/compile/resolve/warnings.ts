// What only a check reports.
import { hooksFor } from '../../model/hooks.js';
import type { Rules } from '../../model/rules.js';
import * as scoping from '../../model/scoping.js';
import { alwaysPrecedes, type Declaration, type StaticFrame } from './frames.js';
import { isNamed, MOST_SUGGESTIONS, type Link, type NamedLink, type Report } from './resolution.js';

export function warnOfDeclarations(
  rules: Rules,
  declarations: ReadonlySet<Declaration>,
  report: Report,
): void {
  const written = [...declarations].filter((declaration) => declaration.written);
  let suggestions = 0;
  function suggest(name: string): string | undefined {
    if (suggestions++ >= MOST_SUGGESTIONS) return undefined;
    const namesake = written.find((declaration) => declaration.name === name);
    if (namesake) return `the ${namesake.kind} of that name is not visible here`;
    return scoping.suggestAmong(
      rules,
      name,
      written.map((declaration) => declaration.name),
    );
  }
  for (const { name, kind, declared, read, written, quiet } of declarations) {
    const { warn = [] } = rules.kinds[kind];
    const subject = `the ${kind} ${scoping.quote(rules, name)}`;
    if (quiet || !declared) continue;
    if (written && !read && warn.includes('never-read'))
      report('warning', { code: 'never-read', message: `${subject} is never read` }, declared);
    else if (read && !written && warn.includes('never-set'))
      report(
        'warning',
        { code: 'never-set', message: `${subject} is read, but never set`, hint: suggest(name) },
        read,
      );
  }
}

export function isRead({ role }: Link): boolean {
  return role !== 'declare' && role !== 'assign' && role !== 'remove' && role !== 'probe';
}

export function isWrite({ role }: Link): boolean {
  return role !== 'read' && role !== 'remove' && role !== 'probe';
}

export function bindsLate(rules: Rules, link: Link): boolean {
  return rules.binding === 'late' || link.candidates !== undefined;
}

/** Names are compared across the whole file. A computed name could be any, so one silences a warning. */
export function warnOfLateUses(rules: Rules, all: readonly Link[], report: Report): void {
  const links = all.filter((link) => bindsLate(rules, link) || !isNamed(link));
  const [reads, writes] = [links.filter(isRead), links.filter(isWrite)];
  const written = new Set(writes.filter(isNamed).map(({ place }) => place.name));
  const isKnown = (link: NamedLink): boolean => link.mayBeHosts || startsWith(rules, link);
  const warnsUnset = rules.kinds[rules.defaultKind].warn?.includes('never-set');
  let suggestions = 0;
  for (const link of warnsUnset ? unmatched(rules, reads, writes) : []) {
    const { name, whenUnknown } = link.place;
    if (isKnown(link)) continue;
    const hint =
      whenUnknown?.hint ??
      (suggestions++ < MOST_SUGGESTIONS ? scoping.suggestAmong(rules, name, written) : undefined);
    report(
      'warning',
      { code: 'never-set', message: `${scoping.quote(rules, name)} is read, but never set`, hint },
      link.position,
    );
  }
  for (const { kind = rules.defaultKind, place, position } of unmatched(rules, writes, reads)) {
    if (!rules.kinds[kind].warn?.includes('never-read') || place.qualifiers?.length) continue;
    report(
      'warning',
      { code: 'never-read', message: `${scoping.quote(rules, place.name)} is never read` },
      position,
    );
  }
  if (warnsUnset && !hasComputedName(writes))
    warnOfUnseen(
      rules,
      reads.filter(isNamed).filter((link) => !isKnown(link)),
      writes,
      report,
    );
  reportCertainFailures(rules, links.filter(isNamed), report);
}

/** Whether the program starts with a variable that the use can see. */
export function startsWith(rules: Rules, { frame, place }: NamedLink): boolean {
  const key = scoping.keyOf(rules, place.name);
  const frames = scoping.visibleFrames(rules, frame);
  return scoping.predefinedOf(rules).has(key) || frames.some(({ top }) => top?.known.bindings.get(key));
}

function hasComputedName(links: readonly Link[]): boolean {
  return links.some((link) => 'name' in link.place && !isNamed(link));
}

/** The first use of each name in `links` that none of `others` has. */
function unmatched(rules: Rules, links: readonly Link[], others: readonly Link[]): NamedLink[] {
  if (hasComputedName(others)) return [];
  const keyOf = ({ place }: NamedLink): string => scoping.keyOf(rules, place.name);
  const named = links.filter(isNamed);
  const seen = new Set([...others.filter(isNamed), ...named.filter(({ place }) => place.quiet)].map(keyOf));
  return named.filter((link) => !seen.has(keyOf(link)) && seen.add(keyOf(link)));
}

/** The frame that a write goes to. Nothing where a hook may send it elsewhere. */
export function homeOfWrite(
  rules: Rules,
  { frame, kind = rules.defaultKind, place }: Link,
): StaticFrame | undefined {
  return hooksFor(rules.hooks, place.qualifiers ?? []).length > 0
    ? undefined
    : scoping.homeOf(rules, frame, kind);
}

function byKey(rules: Rules, links: readonly NamedLink[]): Map<string, NamedLink[]> {
  const groups = new Map<string, NamedLink[]>();
  for (const link of links) {
    const key = scoping.keyOf(rules, link.place.name);
    if (!groups.get(key)?.push(link)) groups.set(key, [link]);
  }
  return groups;
}

/** A read of a name that is written only in frames that it cannot see. */
function warnOfUnseen(
  rules: Rules,
  reads: readonly NamedLink[],
  writes: readonly Link[],
  report: Report,
): void {
  const groups = [...byKey(rules, writes.filter(isNamed))];
  const homesByKey = new Map(
    groups.map(([key, group]) => [key, new Set(group.map((link) => homeOfWrite(rules, link)))]),
  );
  for (const { place, frame, position } of reads) {
    const homes = homesByKey.get(scoping.keyOf(rules, place.name));
    if (
      place.quiet ||
      !homes ||
      homes.has(undefined) ||
      scoping.visibleFrames(rules, frame).some((one) => homes.has(one))
    )
      continue;
    const hint = scoping.unseenHint(rules, frame, (hidden) => homes.has(hidden));
    const message = `${scoping.quote(rules, place.name)} is read, but not set here`;
    if (hint) report('warning', { code: 'never-set', message, hint }, position);
  }
}

/** A write to a read-only variable whose declaration must have run, in the same frame, is sure to fail. */
function reportCertainFailures(rules: Rules, links: readonly NamedLink[], report: Report): void {
  for (const group of byKey(
    rules,
    links.filter(({ role }) => role !== 'read' && role !== 'handle'),
  ).values()) {
    const constants = group.filter(
      ({ role, kind }) => role === 'declare' && !rules.kinds[kind as string].mutable,
    );
    for (const link of constants.length > 0 ? group : []) {
      const home = link.kind === undefined ? link.frame : homeOfWrite(rules, link);
      const isSame = (one: NamedLink): boolean =>
        homeOfWrite(rules, one) === home && one.depth === link.depth;
      const first = home && constants.find((one) => alwaysPrecedes(one, link) && isSame(one));
      if (!first || link.kind === first.kind || link.place.path?.length || !homeOfWrite(rules, link))
        continue;
      const binding = {
        name: first.place.name,
        kind: first.kind as string,
        declared: first.position,
        inherited: false,
      };
      const problem = scoping.readOnlyProblem(rules, binding, false);
      if (problem) report('error', problem, link.position);
    }
  }
}

// The variables of one text, each with the places where its name is written.
import type { StaticFrame } from '../compile/resolve/frames.js';
import { isNamed, type NamedLink, type Resolution } from '../compile/resolve/resolution.js';
import { bindsLate, homeOfWrite, isWrite } from '../compile/resolve/warnings.js';
import type { Rules } from '../model/rules.js';
import { keyOf, predefinedOf, suffixOf, traitsOf, visibleFrames } from '../model/scoping.js';

/** A name as it stands in the source, from the offset `start` up to `end`. */
export interface Occurrence {
  readonly start: number;
  readonly end: number;
  readonly variable: Variable;
  readonly link: NamedLink;
  readonly writes: boolean;
}

export interface Variable {
  /** Without the suffix of its namespace. */
  readonly name: string;
  readonly key: string;
  /** Nothing for a name that neither the program nor the language gives a variable. */
  readonly kind: string | undefined;
  readonly frame: StaticFrame;
  readonly isPredefined: boolean;
  readonly links: readonly NamedLink[];
  /** In the order of the text. */
  readonly occurrences: Occurrence[];
  definition: Occurrence | undefined;
}

/** What may stand between the start of a place and its name: marks, or words that end in a dot. */
const BEFORE_A_NAME = /^(?:[^\p{L}\p{N}_\s]*|[^\p{L}\p{N}_\s]?[\w.]*\.["']?)$/u;
const LONGEST_PREFIX = 40;
export const NAME_PART = /[\p{L}\p{N}_]/u;

/** Sets that can be joined. Each member is any object. */
class Groups {
  private readonly parents = new Map<object, object>();

  rootOf(member: object): object {
    let root = member;
    for (let parent; (parent = this.parents.get(root));) root = parent;
    if (root !== member) this.parents.set(member, root);
    return root;
  }

  join(one: object, other: object): void {
    const [first, second] = [this.rootOf(one), this.rootOf(other)];
    if (first !== second) this.parents.set(first, second);
  }
}

export function variablesOf(rules: Rules, { links, source, top }: Resolution): Variable[] {
  const named = [...links.values()]
    .filter(isNamed)
    .filter(({ role, discards }) => role !== 'probe' && !discards);
  const groups = new Groups();
  const starts = new Map(named.map((link) => [link, startOf(rules, source.text, link)]));
  joinByBinding(rules, named, top[0], groups);
  // A lowering may make two variables of one written name.
  const byStart = new Map<number | undefined, NamedLink>();
  for (const [link, start] of starts) {
    if (start !== undefined) groups.join(link, byStart.get(start) ?? link);
    byStart.set(start, link);
  }
  const members = new Map<object, NamedLink[]>();
  for (const link of named)
    if (!members.get(groups.rootOf(link))?.push(link)) members.set(groups.rootOf(link), [link]);
  return [...members.values()]
    .map((group) => variableOf(rules, group, starts, top[0]))
    .filter(({ occurrences }) => occurrences.length > 0);
}

function joinByBinding(
  rules: Rules,
  links: readonly NamedLink[],
  outermost: StaticFrame,
  groups: Groups,
): void {
  const tokens = new Map<object, Map<string, object>>();
  const tokenOf = (holder: object, key: string): object => {
    const byKey = tokens.get(holder) ?? new Map<string, object>();
    tokens.set(holder, byKey);
    return byKey.get(key) ?? (byKey.set(key, {}).get(key) as object);
  };
  const isByNameAlone = rules.binding === 'late' && (traitsOf(rules).isDynamic || traitsOf(rules).refers);
  const lateUses: NamedLink[] = [];
  for (const link of links) {
    const { slot, member, candidates, frame, kind, role } = link;
    const key = keyOf(rules, link.place.name);
    const isReference = kind !== undefined && rules.kinds[kind].refersTo;
    if (member !== undefined || isByNameAlone || (kind !== undefined && rules.kinds[kind].memberOf))
      groups.join(link, tokenOf(outermost, key));
    else if (isReference) groups.join(link, tokenOf(link.referred ?? outermost, key));
    else if (slot) groups.join(link, tokenOf(slot.original?.slot ?? slot, key));
    else if (!bindsLate(rules, link)) groups.join(link, tokenOf(outermost, key));
    else if (rules.binding === 'early')
      for (const { frame: holder } of candidates ?? []) groups.join(link, tokenOf(holder ?? frame, key));
    else if (role === 'declare') groups.join(link, tokenOf(homeOfWrite(rules, link) ?? outermost, key));
    else lateUses.push(link);
  }
  // Under late binding a use may mean the variable of any frame that it sees, so all of those go together.
  for (const link of lateUses) {
    const key = keyOf(rules, link.place.name);
    const frames = visibleFrames(rules, link.frame).filter((frame) => tokens.get(frame)?.has(key));
    for (const frame of frames.length > 0 ? frames : [outermost]) groups.join(link, tokenOf(frame, key));
  }
}

function variableOf(
  rules: Rules,
  links: NamedLink[],
  starts: Map<NamedLink, number | undefined>,
  outermost: StaticFrame,
): Variable {
  const declarations = links.filter(
    ({ role, kind }) => role === 'declare' && !rules.kinds[kind as string].refersTo,
  );
  // Of two that share a written name, the one that is made later holds the other.
  const first =
    declarations.findLast((link) => starts.get(link) === starts.get(declarations[0])) ?? links.find(isWrite);
  const link = first ?? links[0];
  const key = keyOf(rules, link.place.name);
  const slot = link.slot?.original?.slot ?? link.slot;
  const home =
    link.member === undefined
      ? (slot?.frame ??
        (first && (rules.binding === 'late' ? homeOfWrite(rules, link) : link.candidates?.[0].frame)))
      : undefined;
  const predefined = declarations.length === 0 ? predefinedOf(rules).get(key) : undefined;
  const variable: Variable = {
    name: bareName(rules, link),
    key,
    kind: predefined?.kind ?? link.kind ?? link.foundKind ?? (first && rules.defaultKind),
    frame: home ?? outermost,
    isPredefined: predefined !== undefined,
    links,
    occurrences: [],
    definition: undefined,
  };
  const byStart = new Map<number, Occurrence>();
  for (const one of links) {
    const start = starts.get(one);
    if (start === undefined || (byStart.has(start) && !isWrite(one))) continue;
    byStart.set(start, {
      start,
      end: start + bareName(rules, one).length,
      variable,
      link: one,
      writes: isWrite(one),
    });
  }
  for (const occurrence of byStart.values()) variable.occurrences.push(occurrence);
  variable.occurrences.sort((left, right) => left.start - right.start);
  const declared = declarations
    .map((one) => byStart.get(starts.get(one) ?? -1))
    .filter((one) => one !== undefined);
  const earliest = declared.reduce<Occurrence | undefined>(
    (best, one) => (best && best.start < one.start ? best : one),
    undefined,
  );
  if (!predefined) variable.definition = earliest ?? variable.occurrences.find(({ writes }) => writes);
  return variable;
}

function bareName(rules: Rules, { place, kind }: NamedLink): string {
  const { length } = suffixOf(
    rules,
    place.namespace ?? (kind === undefined ? undefined : rules.kinds[kind].namespace),
  );
  return place.name.slice(0, place.name.length - length);
}

/** Nothing for a use that the lowering made up, and that the text does not spell. */
function startOf(rules: Rules, text: string, link: NamedLink): number | undefined {
  const { at } = link.place;
  const name = bareName(rules, link);
  if (!NAME_PART.test(name)) return undefined;
  // Most places start with their name.
  if (text.startsWith(name, at) && !NAME_PART.test(text[at + name.length] ?? '')) return at;
  const key = keyOf(rules, name);
  const ahead = keyOf(rules, text.slice(at, at + LONGEST_PREFIX + key.length + 1));
  for (let offset = ahead.indexOf(key); offset >= 0; offset = ahead.indexOf(key, offset + 1)) {
    if (BEFORE_A_NAME.test(ahead.slice(0, offset)) && !NAME_PART.test(ahead[offset + key.length] ?? ''))
      return at + offset;
  }
  return undefined;
}

import type { CauseView } from './protocol.js';

/** What part a value had: it is the one that was asked about, it fed a write, or it let one run. */
export type Role = 'chosen' | 'read' | 'condition';

export interface Link {
  readonly cause: CauseView;
  readonly role: Role;
}

export function linksUnder({ reads, conditions }: CauseView): Link[] {
  return [
    ...reads.map((cause): Link => ({ cause, role: 'read' })),
    ...conditions.map((cause): Link => ({ cause, role: 'condition' })),
  ];
}

/** A link and all that are under it, in the order in which they are drawn. */
export function flatten(link: Link): Link[] {
  return [link, ...linksUnder(link.cause).flatMap(flatten)];
}

// Where values came from. Each write keeps the reads that fed it, and each read the write that it saw. A chain that
// comes round to the same write is folded and a large graph is cut, so memory does not grow with the run.
import type { Position } from '../../base/source.js';
import { NONE } from '../../scope/use.js';

/** One place in the program that writes, or one variable that the program was given. */
export interface Site {
  /** A bit of its own, so that a set of sites is one number. */
  readonly bit: bigint;
}

export interface Fact {
  readonly name: string;
  readonly path: readonly unknown[];
  readonly value: unknown;
  readonly position: Position | undefined;
}

export interface Read extends Fact {
  readonly origin: Origin | undefined;
  /** Every site that had a part in it, whether or not that is still to be found under `origin`. */
  readonly sites: bigint;
  readonly isCondition: boolean;
  /** It stands for the writes inside this container. */
  readonly inside?: unknown;
  /** It is no read, but a conversion, which flows to a write in the same way. */
  readonly conversion?: Conversion;
}

export interface Conversion {
  readonly order: number;
  readonly from: string;
  readonly to: string;
  readonly value: unknown;
  readonly result: unknown;
}

export interface Origin extends Fact {
  readonly site: Site;
  readonly context: string | undefined;
  readonly reads: readonly Read[];
  readonly sites: bigint;
  /** How many origins it would show as a tree. */
  readonly weight: number;
  /** How often its site has written in this chain, and the first time that it did. */
  readonly times: number;
  readonly first: Origin | undefined;
  /** Why its reads are gone. */
  readonly stub: 'folded' | 'cut' | undefined;
}

const HEAVIEST = 600;
const WEIGHT_AFTER_CUT = 150;

export function readOf(
  { name, path, value, position }: Fact,
  origin: Origin | undefined,
  sites = origin?.sites ?? 0n,
  isCondition = false,
  inside: unknown = undefined,
): Read {
  return { name, path, value, position, origin, sites, isCondition, inside, conversion: undefined };
}

export function conversionAsRead(name: string, conversion: Conversion): Read {
  const { value } = conversion;
  return {
    name,
    path: NONE,
    value,
    position: undefined,
    origin: undefined,
    sites: 0n,
    isCondition: false,
    inside: undefined,
    conversion,
  };
}

/** Whether two reads are one use in the program, seeing one place's write. */
export function areAlike(one: Read, other: Read): boolean {
  return (
    one.position?.at === other.position?.at &&
    one.origin?.site === other.origin?.site &&
    one.name === other.name
  );
}

/** The later of two that are alike stands for both. */
export function merge(earlier: Read, later: Read): Read {
  const sites = earlier.sites === later.sites ? later.sites : earlier.sites | later.sites;
  const isCondition = earlier.isCondition && later.isCondition;
  return sites === later.sites && isCondition === later.isCondition
    ? later
    : readOf(later, later.origin, sites, isCondition);
}

export function addTo(reads: Read[], read: Read): void {
  for (let index = 0; index < reads.length; index++) {
    if (areAlike(reads[index], read)) return void (reads[index] = merge(reads[index], read));
  }
  reads.push(read);
}

export function originOf(
  fact: Fact,
  site: Site,
  context: string | undefined,
  given: readonly Read[],
): Origin {
  let sites = 0n;
  for (const read of given) if (read.sites !== sites && read.sites !== 0n) sites |= read.sites;
  const folding = (sites & site.bit) === 0n ? undefined : new Folding(site);
  const reads = folding ? folding.fold(given) : given;
  const { name, path, value, position } = fact;
  const [times, first] = [
    (folding?.latest?.times ?? 0) + 1,
    folding?.latest && (folding.latest.first ?? detach(folding.latest)),
  ];
  const weight = weightOf(reads);
  const origin = {
    name,
    path,
    value,
    position,
    site,
    context,
    reads,
    sites: sites | site.bit,
    weight,
    times,
    first,
    stub: undefined,
  };
  return weight > HEAVIEST ? cut(origin, WEIGHT_AFTER_CUT) : origin;
}

function weightOf(reads: readonly Read[]): number {
  let weight = 1;
  for (const { origin } of reads) weight += origin?.weight ?? 0;
  return weight;
}

function remake(origin: Origin, reads: readonly Read[], stub: Origin['stub']): Origin {
  const { name, path, value, position, site, context, sites, times, first } = origin;
  return {
    name,
    path,
    value,
    position,
    site,
    context,
    reads,
    sites,
    weight: weightOf(reads),
    times,
    first,
    stub,
  };
}

function withOrigin(read: Read, origin: Origin | undefined): Read {
  return origin === read.origin ? read : readOf(read, origin, read.sites, read.isCondition);
}

/** Takes the earlier writes of one site out from under its new one. */
class Folding {
  latest: Origin | undefined = undefined;

  constructor(private readonly site: Site) {}

  fold(reads: readonly Read[]): Read[] {
    return reads.map((read) => withOrigin(read, read.origin && this.without(read.origin)));
  }

  private without(origin: Origin): Origin {
    if (origin.site === this.site && origin.times > (this.latest?.times ?? 0)) this.latest = origin;
    if (origin.stub || (origin.sites & this.site.bit) === 0n) return origin;
    return origin.site === this.site
      ? remake(origin, [], 'folded')
      : remake(origin, this.fold(origin.reads), undefined);
  }
}

/** The nearest causes, with the allowance shared among the reads. */
function cut(origin: Origin, allowance: number): Origin {
  if (origin.weight <= allowance) return origin;
  const share = (allowance - 1) / origin.reads.filter((read) => read.origin).length;
  if (allowance < 2) return remake(origin, [], 'cut');
  return remake(
    origin,
    origin.reads.map((read) => withOrigin(read, read.origin && cut(read.origin, share))),
    undefined,
  );
}

/** The first write of a chain, without the first writes of the chains under it, which would link the whole run. */
function detach(origin: Origin): Origin {
  const reads = origin.reads.map((read) => withOrigin(read, read.origin && detach(read.origin)));
  return { ...remake(origin, reads, origin.stub), first: undefined };
}

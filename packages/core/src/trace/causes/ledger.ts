// What a traced program calls as it runs. The log holds the reads of the expression that is being evaluated, and
// `instrument.ts` says where each part of it starts and ends.
import type { Position } from '../../base/source.js';
import type { Run } from '../../model/run.js';
import { keyOf } from '../../model/scoping.js';
import type { Cell } from '../../scope/frames.js';
import type { Writer } from '../../scope/proposal.js';
import type { ReadEvent, WriteEvent } from '../../scope/tracer.js';
import { NONE } from '../../scope/use.js';
import { memberName } from '../write-record.js';
import {
  addTo,
  areAlike,
  conversionAsRead,
  merge,
  originOf,
  readOf,
  type Conversion,
  type Fact,
  type Origin,
  type Read,
  type Site,
} from './origin.js';

const MOST_NAMES = 1000;
/** A computed name can be any, so one position has only so many sites. */
const MOST_SITES_AT_ONE_POSITION = 8;
const LONGEST_LOG = 64;
/** Conversions take these names in turn, and a write keeps the latest of each. */
const CONVERSION_SLOTS = ['\0a', '\0b', '\0c', '\0d'];

/** The writes inside one shared container. */
interface Contents {
  readonly items: Map<string, Origin>;
  latest: Origin;
  sites: bigint;
}

/** A call of what may be a function of the program. */
interface Call {
  readonly outer: Call | undefined;
  /** How many arguments it will have. */
  readonly count: number;
  readonly values: unknown[];
  readonly reads: (readonly Read[])[];
  /** The function got these very arguments, so it will say itself which of them its result came from. */
  isDirect: boolean;
}

/** What to go back to when a function returns, or an error is caught. */
export interface Checkpoint {
  readonly start: number;
  readonly base: number;
  readonly region: number;
  readonly floor: number;
  readonly call: Call | undefined;
  /** For a function: the reads behind each argument, or behind all of them. */
  readonly each: Call['reads'] | undefined;
  readonly all: readonly Read[];
}

export function ledgerOf(run: Run): Ledger {
  return new Ledger(run as Writer);
}

export class Ledger {
  /** The last write of each name. */
  readonly byKey = new Map<string, Origin>();
  /** The variables that the program was given. */
  readonly given: Origin[] = [];
  result: Origin | undefined = undefined;
  /** The last write of all. */
  latest: Origin | undefined = undefined;
  private readonly log: Read[] = [];
  /** Where the reads for the write at hand start in the log. */
  private base = 0;
  private readonly conditions: Read[] = [];
  /** The conditions below this are those of the callers. */
  private floor = 0;
  private call: Call | undefined = undefined;
  private readonly sites = new Map<number | string, (Site & Pick<Fact, 'name' | 'position'>)[]>();
  private conversions = 0;
  private nextBit = 1n;
  private readonly contents = new WeakMap<object, Contents>();

  constructor(readonly run: Writer) {}

  mark(): number {
    return this.log.length;
  }

  drop(start: number): void {
    const { log } = this;
    while (log.length > start) log.pop();
  }

  /** Moves reads from the log to a temporary. */
  take(start: number): readonly Read[] {
    const reads = this.since(start);
    this.drop(start);
    return reads;
  }

  /** For a temporary that is set again: what it holds then depends on the way there, too. */
  retake(start: number, earlier: readonly Read[] = NONE): readonly Read[] {
    return this.withConditions([...earlier, ...this.log.slice(start)]);
  }

  reread<Value>(reads: readonly Read[], value: Value): Value {
    for (let index = 0; index < reads.length; index++) this.log.push(reads[index]);
    return value;
  }

  named<Value>(name: string, position: Position, path: readonly unknown[], value: Value): Value {
    this.log.push(readOf({ name, path, value, position }, undefined));
    return value;
  }

  startWrite(): number {
    const { base } = this;
    this.base = this.log.length;
    return base;
  }

  endWrite<Value>(base: number, value: Value): Value {
    this.base = base;
    return value;
  }

  open(): number {
    return this.conditions.length;
  }

  /** Makes conditions of the reads since `start`. */
  test<Value>(start: number, value: Value): Value {
    const { conditions, log } = this;
    for (let at = start; at < log.length; at++) {
      const read = log[at];
      if (read.conversion) continue;
      const known = conditions.findLastIndex((one) => areAlike(one, read));
      const isCovered = known >= 0 && (conditions[known].sites | read.sites) === conditions[known].sites;
      if (known >= this.floor) conditions[known] = merge(conditions[known], read);
      else if (!isCovered) conditions.push(read);
    }
    this.drop(start);
    return value;
  }

  /** Ends the conditions that have come since `open`. They chose the value, and so stay among its causes. */
  close<Value>(region: number, areOperands: boolean, value: Value): Value {
    const { conditions } = this;
    for (let at = region; at < conditions.length; at++)
      this.log.push(areOperands ? conditions[at] : asCondition(conditions[at]));
    while (conditions.length > region) conditions.pop();
    return value;
  }

  /** A false right operand of `&&` decides alone, as the left could only have made it false too. Likewise for `||`. */
  decide<Value>(region: number, decisive: boolean, left: unknown, right: Value): Value {
    if (right === decisive && left === !decisive) this.conditions.splice(region);
    return right;
  }

  startCall(count: number): Call {
    return { outer: this.call, count, values: [], reads: [], isDirect: false };
  }

  argument<Value>(call: Call, start: number, value: Value): Value {
    call.values.push(value);
    call.reads.push(this.take(start));
    this.call = call;
    return value;
  }

  endCall<Value>(call: Call, value: Value): Value {
    if (!call.isDirect) for (const reads of call.reads) this.reread(reads, undefined);
    this.call = call.outer;
    return value;
  }

  checkpoint(each?: Call['reads'], all: readonly Read[] = NONE): Checkpoint {
    const { base, floor, call } = this;
    return { start: this.log.length, base, region: this.conditions.length, floor, call, each, all };
  }

  enter(values: readonly unknown[]): Checkpoint {
    const { call } = this;
    const isDirect =
      !!call &&
      !call.isDirect &&
      values.length > 0 &&
      call.values.every((value, at) => Object.is(value, values[at]));
    const passed = call && !call.isDirect ? call.reads.flat() : NONE;
    if (isDirect) call.isDirect = true;
    const checkpoint = this.checkpoint(
      isDirect ? call.reads : undefined,
      values.length > 0 ? [...this.since(this.base), ...passed] : NONE,
    );
    this.base = this.log.length;
    this.floor = this.conditions.length;
    this.call = undefined;
    return checkpoint;
  }

  parameter({ each, all }: Checkpoint, index: number): readonly Read[] {
    return each ? (each[index] ?? NONE) : all;
  }

  leave<Value>(checkpoint: Checkpoint, value: Value): Value {
    this.close(checkpoint.region, false, undefined);
    this.restore(checkpoint);
    // A built-in function may call a function of the program for each of a million items.
    if (this.log.length - this.base > LONGEST_LOG) this.reread(this.take(this.base), undefined);
    return value;
  }

  /** What was read on the way to an error is why its handler runs. */
  caught(checkpoint: Checkpoint): readonly Read[] {
    this.restore(checkpoint);
    this.close(checkpoint.region, true, undefined);
    const reads = this.since(checkpoint.start);
    return this.test(checkpoint.start, reads);
  }

  finish<Value>(position: Position, value: Value): Value {
    this.result = this.originFor(
      { name: '', path: NONE, value, position },
      this.withConditions(this.log, 0, false),
    );
    return value;
  }

  converted(from: string, to: string, value: unknown, result: unknown): void {
    const order = this.conversions++;
    this.log.push(
      conversionAsRead(CONVERSION_SLOTS[order % CONVERSION_SLOTS.length], { order, from, to, value, result }),
    );
    if (this.log.length - this.base > 16 * LONGEST_LOG) this.reread(this.take(this.base), undefined);
  }

  /** Those that fed the write at hand, in order. */
  conversionsOfWrite(): Conversion[] {
    const conversions: Conversion[] = [];
    for (
      let at = this.log.length - 1;
      at >= this.base && conversions.length < CONVERSION_SLOTS.length;
      at--
    ) {
      const { conversion } = this.log[at];
      if (conversion && !conversions.includes(conversion)) conversions.push(conversion);
    }
    return conversions.length > 1 ? conversions.sort((left, right) => left.order - right.order) : conversions;
  }

  read(event: ReadEvent): void {
    if (event.name === '' && this.narrow(event)) return;
    const { cell, root } = event;
    // The language looks at its own variables for its own reasons.
    if (!event.position && cell?.kind && this.run.language.rules.kinds[cell.kind].listed === false) return;
    this.readItem(event, cell && this.originIn(cell, root), event);
  }

  /** A key is read of a container that was itself just read. Then only that item has a part, and not the whole. */
  private narrow(event: ReadEvent): boolean {
    const { log } = this;
    const { root, path, value } = event;
    const at = log.findLastIndex((read) => read.value === root && !read.inside && !read.conversion);
    if (typeof root !== 'object' || at < Math.max(this.base, log.length - 8)) return false;
    const whole = log[at];
    if (log[at + 1]?.inside === root) log.splice(at + 1, 1);
    log.splice(at, 1);
    this.readItem({ ...whole, path: [...whole.path, ...path], value }, whole.origin, event);
    return true;
  }

  private readItem(fact: Fact, whole: Origin | undefined, { root, path, value }: ReadEvent): void {
    const item = this.holderOf(root, path)?.items.get(this.keyOf(path[path.length - 1]));
    if (item && Object.is(item.value, value)) {
      this.log.push(readOf(fact, item));
      if (whole?.reads.length) this.log.push(readOf({ ...whole, position: fact.position }, whole));
    } else if (fact.name !== '') {
      this.log.push(readOf(fact, fact.path.length > 0 ? this.forKey(whole, fact.path[0]) : whole));
    }
    const inside = typeof value === 'object' && value !== null ? this.contents.get(value) : undefined;
    if (!inside) return;
    const { latest, sites } = inside;
    this.log.push(readOf({ ...latest, position: fact.position }, latest, sites, false, value));
  }

  wrote(event: WriteEvent, context: string | undefined): void {
    const { cell, root, path, name, operation } = event;
    this.takeArguments();
    if (event.refusal) return;
    const isShared = this.run.language.rules.containers === 'shared';
    const reads = this.withConditions(this.log, this.base, false);
    // A copied container keeps its other items.
    const before = !isShared && path.length > 0 ? (cell?.origin as Origin | undefined) : undefined;
    if (before) reads.push(readOf({ ...before, position: event.position }, before));
    const origin = (this.latest = this.originFor(event, reads, context));
    if (isShared && (path.length > 0 || operation === 'refill'))
      this.noteInside(root, path, origin, operation === 'refill');
    else if (cell) cell.origin = origin;
    const key = keyOf(this.run.language.rules, memberName(name, path) ?? name);
    if (this.byKey.size < MOST_NAMES || this.byKey.has(key)) this.byKey.set(key, origin);
  }

  /** The last write to a variable, or inside the container that it holds. */
  latestIn(cell: Cell): Read {
    const { value } = cell;
    const [whole, inside] = [this.originIn(cell, value), this.contents.get(value as object)];
    const fact = { name: cell.name, path: NONE, value, position: cell.declared };
    return readOf(fact, inside?.latest ?? whole, (inside?.sites ?? 0n) | (whole?.sites ?? 0n));
  }

  /** A callee that writes without being a function of the program, as a handle's `set` does, is fed by all its arguments. */
  private takeArguments(): void {
    const { call } = this;
    if (!call || call.isDirect || call.values.length < call.count) return;
    call.isDirect = true;
    for (const reads of call.reads) this.reread(reads, undefined);
  }

  private restore({ base, floor, call }: Checkpoint): void {
    this.base = base;
    this.floor = floor;
    this.call = call;
  }

  private since(start: number, source: readonly Read[] = this.log, withConversions = true): Read[] {
    const reads: Read[] = [];
    for (let at = start; at < source.length; at++)
      if (withConversions || !source[at].conversion) addTo(reads, source[at]);
    return reads;
  }

  private withConditions(source: readonly Read[], start = 0, withConversions = true): Read[] {
    const reads = this.since(start, source, withConversions);
    for (const condition of this.conditions) addTo(reads, asCondition(condition));
    return reads;
  }

  private originFor(fact: Fact, reads: readonly Read[], context?: string): Origin {
    const origin = originOf(fact, this.siteOf(fact), context, reads);
    if (!fact.position && reads.length === 0 && this.given.length < MOST_NAMES) this.given.push(origin);
    return origin;
  }

  /** Nothing for a variable that changes without a write, as one that reacts does. */
  private originIn(cell: Cell, value: unknown): Origin | undefined {
    const isGiven = cell.origin === undefined && cell.inherited && cell.frame?.stored?.bindings.get(cell.key);
    if (isGiven)
      cell.origin = this.originFor({ name: cell.name, path: NONE, value, position: undefined }, NONE);
    const origin = cell.origin as Origin | undefined;
    return origin && (origin.path.length > 0 || Object.is(origin.value, value)) ? origin : undefined;
  }

  /** In a copied container, a write under another key has no part in an item. */
  private forKey(latest: Origin | undefined, key: unknown): Origin | undefined {
    const isOther =
      latest &&
      !latest.stub &&
      latest.path.length > 0 &&
      typeof key === 'string' &&
      typeof latest.path[0] === 'string' &&
      latest.path[0] !== key;
    const hasFixedKey = isOther && latest.times === 1 && latest.reads.at(-1)?.name === latest.name;
    return hasFixedKey ? this.forKey(latest.reads.at(-1)?.origin, key) : latest;
  }

  private siteOf({ name, position }: Fact): Site {
    const key = position ? position.at : name;
    let sites = this.sites.get(key);
    if (!sites) this.sites.set(key, (sites = []));
    for (const site of sites)
      if (site.name === name && site.position?.source === position?.source) return site;
    if (sites.length < MOST_SITES_AT_ONE_POSITION)
      sites.push({
        name,
        position,
        bit: this.sites.size > 8 * MOST_NAMES ? this.nextBit : (this.nextBit <<= 1n),
      });
    return sites[sites.length - 1];
  }

  private containerAt(root: unknown, path: readonly unknown[], depth: number): unknown {
    let container = root;
    for (let at = 0; at < depth; at++) container = this.run.members.peek(container, path[at], this.run);
    return container;
  }

  private holderOf(root: unknown, path: readonly unknown[]): Contents | undefined {
    const isInside = path.length > 0 && this.run.language.rules.containers === 'shared';
    return isInside ? this.contents.get(this.containerAt(root, path, path.length - 1) as object) : undefined;
  }

  private noteInside(root: unknown, path: readonly unknown[], origin: Origin, isRefill: boolean): void {
    const depth = isRefill ? path.length : path.length - 1;
    for (let level = 0; level <= depth; level++) {
      const container = this.containerAt(root, path, level);
      if (typeof container !== 'object' || container === null) return;
      let contents = this.contents.get(container);
      if (!contents)
        this.contents.set(container, (contents = { items: new Map(), latest: origin, sites: 0n }));
      contents.latest = origin;
      if (contents.sites !== origin.sites) contents.sites |= origin.sites;
      if (level < depth) continue;
      if (isRefill) contents.items.clear();
      else contents.items.set(this.keyOf(path[depth]), origin);
    }
  }

  private keyOf(key: unknown): string {
    return String(typeof key === 'object' ? this.run.language.types.show(key) : key);
  }
}

function asCondition(read: Read): Read {
  return read.isCondition ? read : readOf(read, read.origin, read.sites, true);
}

// The causes of a value, as plain data and as text.
import { LvalueError } from '../../base/error.js';
import { formatLocation } from '../../base/format.js';
import { toPlain } from '../../model/crossing.js';
import { lookup, predefinedOf, suggestAmong } from '../../model/scoping.js';
import { showBriefly } from '../../model/walk.js';
import { UNSET } from '../../scope/frames.js';
import type { Cause } from '../steps.js';
import { keysFor } from '../stories.js';
import { placeText } from '../write-record.js';
import type { Ledger } from './ledger.js';
import { readOf, type Origin, type Read } from './origin.js';

interface Bounds {
  readonly depth: number;
  readonly width: number;
  readonly total: number;
}

const AS_DATA: Bounds = { depth: 40, width: 40, total: 400 };
const AS_TEXT: Bounds = { depth: 8, width: 10, total: 40 };

export function causesOf(ledger: Ledger, name: string | undefined): Cause {
  const read =
    name === undefined ? ledger.result && readOf(ledger.result, ledger.result) : find(ledger, name);
  if (read) return new Explainer(ledger, AS_DATA).explain(read);
  if (name === undefined)
    throw new LvalueError('usage', 'the program ended with no value', { hint: 'name a variable' });
  const known = [...ledger.byKey.values()].map((origin) => origin.name);
  const hint = suggestAmong(ledger.run.language.rules, name, [...known, ...ledger.run.variables.names()]);
  throw new LvalueError('unknown-name', `'${name}' was never declared or written`, { hint });
}

export function causesOfWrite(ledger: Ledger, origin: Origin): Cause {
  return new Explainer(ledger, AS_DATA).explain(readOf(origin, origin));
}

/** Lines to go under a story. There are none where nothing but its own write gave the variable its value. */
export function tellCauses(ledger: Ledger, name: string): string {
  const read = find(ledger, name);
  const cause = read && new Explainer(ledger, AS_TEXT).explain(read);
  if (!cause || cause.reads.length + cause.conditions.length === 0) return '';
  return linesOf(cause, '  ', '').join('\n') + '\n';
}

/** A top variable comes before a local of its name that was written later. */
function find(ledger: Ledger, name: string): Read | undefined {
  const { rules } = ledger.run.language;
  for (const key of keysFor(rules, name)) {
    const cell = lookup(rules, ledger.run.transaction.innermost, key)?.binding;
    const latest = ledger.byKey.get(key);
    // A variable of the language's own may react to being read.
    const isPlain = cell && rules.kinds[cell.kind].memberOf === undefined && !predefinedOf(rules).has(key);
    const top = isPlain && cell.value !== UNSET ? ledger.latestIn(cell) : undefined;
    if (top?.origin) return top;
    if (latest) return readOf(latest, latest);
  }
  return undefined;
}

class Explainer {
  private readonly shown = new Set<Origin>();
  private shownSites = 0n;
  private count = 0;

  constructor(
    private readonly ledger: Ledger,
    private readonly bounds: Bounds,
  ) {}

  explain(read: Read): Cause {
    const cause = this.cause(read.origin ? readOf(read.origin, read.origin) : read, []);
    // What a fold or a cut has hidden may go back to variables that the program was given.
    const hidden = this.ledger.given.filter(({ site }) => (read.sites & site.bit & ~this.shownSites) !== 0n);
    const more = hidden.slice(0, this.bounds.total).map((origin) => this.leaf(readOf(origin, origin)));
    return {
      ...cause,
      reads: [...cause.reads, ...more],
      ...(more.length < hidden.length && { isCut: true }),
    };
  }

  private leaf({ name, path, value, position, origin }: Read): Cause {
    const { language } = this.ledger.run;
    const where = origin?.position ?? position;
    this.count++;
    if (origin) this.shownSites |= origin.site.bit;
    return {
      name,
      place: name === '' && path.length === 0 ? '' : placeText(language, name, path),
      value: toPlain(language.types, value),
      text: showBriefly(language, value),
      ...(where && { location: where.source.locate(where.at) }),
      ...(origin?.context !== undefined && origin.position && { context: origin.context }),
      ...(origin && !origin.position && { isGiven: true }),
      reads: [],
      conditions: [],
    };
  }

  /** `above` are the conditions that the causes round this one have shown. */
  private cause(read: Read, above: readonly (readonly Read[])[]): Cause {
    const leaf = this.leaf(read);
    const { origin } = read;
    if (!origin) return leaf;
    const times = origin.times > 1 ? { times: origin.times } : {};
    const reads = this.readsOf(origin, above.flat());
    const isCut =
      origin.stub === 'cut' ||
      (reads.length > 0 && (above.length >= this.bounds.depth || this.count >= this.bounds.total));
    if (isCut) return { ...leaf, ...times, isCut };
    if (reads.length > 0 && this.shown.has(origin)) return { ...leaf, ...times, isShownAbove: true };
    this.shown.add(origin);
    const kept = reads.slice(0, this.bounds.width);
    const inner = [...above, kept.filter(({ isCondition }) => isCondition)];
    const [fed, conditions] = [false, true].map((wanted) =>
      kept.filter(({ isCondition }) => isCondition === wanted).map((one) => this.cause(one, inner)),
    );
    return { ...leaf, ...times, reads: fed, conditions, ...(kept.length < reads.length && { isCut: true }) };
  }

  /** A function that the program defined, and that depends on nothing, is only the way to its result. */
  private isMereDefinition({ origin, value }: Read): boolean {
    const { types } = this.ledger.run.language;
    return (
      !!origin?.position &&
      origin.reads.length === 0 &&
      !origin.stub &&
      typeof toPlain(types, value) === 'function'
    );
  }

  /** Each variable once, and in place of a folded chain, what the chain started from. */
  private readsOf({ reads, first, name, site }: Origin, above: readonly Read[]): Read[] {
    const isRepeat = (read: Read): boolean => read.origin?.site === site && read.origin.stub === 'folded';
    const start = first?.reads.filter((read) => read.name === name && !read.isCondition) ?? [];
    const all = [...start, ...reads.filter((read) => !isRepeat(read) && !this.isMereDefinition(read))].sort(
      (left, right) => Number(left.isCondition) - Number(right.isCondition),
    );
    return all.filter(
      (read, index) =>
        all.findIndex((one) => isSame(one, read)) === index &&
        !(read.isCondition && above.some((one) => isSame(one, read))),
    );
  }
}

function isSame(one: Read, other: Read): boolean {
  const samePlace =
    one.name === other.name &&
    one.path.length === other.path.length &&
    one.path.every((key, at) => key === other.path[at]);
  return samePlace && one.origin?.site === other.origin?.site && Object.is(one.value, other.value);
}

function linesOf(cause: Cause, indent: string, link: string): string[] {
  const { place, text, location, context, times, isGiven, isCut, isShownAbove } = cause;
  const notes = [
    isGiven ? 'given' : location && formatLocation(location),
    context,
    times && `written here ${times} times`,
    isShownAbove && 'see above',
  ];
  const inner = `${indent}  `;
  return [
    `${indent}${link}${place} ${link ? 'was' : '='} ${text}  (${notes.filter(Boolean).join(', ')})`,
    ...cause.reads.flatMap((read) => linesOf(read, inner, 'because ')),
    ...cause.conditions.flatMap((condition) => linesOf(condition, inner, 'when ')),
    ...(isCut ? [`${inner}... (cut short)`] : []),
  ];
}

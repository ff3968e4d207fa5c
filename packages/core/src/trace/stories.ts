// Why a variable has its value. A story takes the same memory however long the run is.
import { formatLocation } from '../base/format.js';
import type { Position } from '../base/source.js';
import type { Rules } from '../model/rules.js';
import type { Run } from '../model/run.js';
import { keyOf, suggestAmong } from '../model/scoping.js';
import type { Language } from '../model/language.js';
import { showBriefly } from '../model/walk.js';
import type { WriteEvent } from '../scope/tracer.js';
import { ledgerOf, type Ledger } from './causes/ledger.js';
import type { Listener } from './observer.js';
import { describeStep } from './wording.js';
import { memberName, WriteRecord } from './write-record.js';

const RECENT_STEPS = 10;
const MOST_NAMES = 1000;
const WIDEST_LINE = 120;

interface Story {
  /** The first step of each variable of this name, by where it is declared. */
  readonly origins: Map<string, WriteRecord>;
  readonly recent: WriteRecord[];
  /** Kept apart, as many refusals may have pushed it out of the recent steps. */
  lastWrite: WriteRecord | undefined;
  writes: number;
  refusals: number;
}

export class Stories implements Listener {
  /** Set once the run has started. */
  ledger: Ledger | undefined;
  readonly byKey = new Map<string, Story>();
  /** Names that were written, for a suggestion. */
  readonly names = new Set<string>();
  private readonly followed: ReadonlySet<string> | undefined;
  /** The stories of the variables that hold each shared container. A write through an alias belongs to them too. */
  private readonly holders = new WeakMap<object, Set<Story>>();

  /** With `names`, it follows only those. */
  constructor(
    private readonly language: Language,
    names?: readonly string[],
  ) {
    this.followed = names && new Set(names.flatMap((name) => keysFor(language.rules, name)));
  }

  started(run: Run): void {
    this.ledger = run.state(ledgerOf);
  }

  wants({ name, path, root, cell }: WriteEvent): boolean {
    if (this.names.size < MOST_NAMES) this.names.add(name);
    if (!this.followed || this.followed.has(this.keyOf(name, path, cell?.kind))) return true;
    return path.length > 0 && this.holders.has(root as object);
  }

  wrote(step: WriteRecord): void {
    const { path, root } = WriteRecord.details(step);
    const key = this.keyOf(step.name, path, step.kind);
    const isContainer =
      this.language.rules.containers === 'shared' && typeof root === 'object' && root !== null;
    if (!isContainer)
      return this.followed?.has(key) === false ? undefined : note(this.storyOf(key, step), step);
    const stories = new Set(path.length > 0 ? this.holders.get(root) : undefined);
    if (this.followed?.has(key) !== false) {
      const own = this.storyOf(key, step);
      stories.add(own);
      if (!memberName(step.name, path))
        this.holders.set(root, (this.holders.get(root) ?? new Set()).add(own));
    }
    for (const story of stories) note(story, step);
  }

  /** A member's declaration and the writes through its holder are one story. */
  private keyOf(name: string, path: readonly unknown[], kind: string | undefined): string {
    const { rules } = this.language;
    const holder = kind === undefined ? undefined : rules.kinds[kind].memberOf;
    return keyOf(rules, holder === undefined ? (memberName(name, path) ?? name) : holder + name);
  }

  private storyOf(key: string, step: WriteRecord): Story {
    let story = this.byKey.get(key);
    if (!story) {
      story = { origins: new Map(), recent: [], lastWrite: undefined, writes: 0, refusals: 0 };
      this.byKey.set(key, story);
      this.names.add(step.name);
    }
    const last = story.recent.at(-1);
    if (
      last &&
      last.kind === step.kind &&
      WriteRecord.details(last).declared === WriteRecord.details(step).declared &&
      last.frame === step.frame
    )
      return story;
    const origin = originOf(step);
    // Each call has its own holder, which says nothing of where a member comes from.
    const isOrigin = memberName(step.name, WriteRecord.details(step).path)
      ? story.origins.size === 0
      : step.kind !== undefined;
    if (isOrigin && !story.origins.has(origin)) story.origins.set(origin, step);
    return story;
  }
}

function originOf(step: WriteRecord): string {
  const { declared } = WriteRecord.details(step);
  return `${step.kind} ${step.frame} ${declared?.at} ${declared?.source.file}`;
}

function note(story: Story, step: WriteRecord): void {
  if (story.recent.push(step) > RECENT_STEPS) story.recent.shift();
  if (step.refusal) {
    story.refusals++;
  } else if (!WriteRecord.details(step).isBare) {
    story.writes++;
    story.lastWrite = step;
  }
}

/** The ways in which a person may mean a name: with its sigil or without, with a key, or as a member. */
export function keysFor(rules: Rules, name: string): string[] {
  const sigil = rules.names?.sigil ?? '';
  const bare = name.startsWith(sigil) ? name.slice(sigil.length) : name;
  const holders = Object.values(rules.kinds).flatMap(({ memberOf }) => memberOf ?? []);
  const spellings = [bare, ...holders.map((holder) => holder + bare), bare.replace(/(?<=.)[.[].*/, '')];
  return spellings.map((spelling) => keyOf(rules, spelling));
}

/** The story of a name over one run or several. `valueOf` gives a recorded value as it stands now. */
export function tellStory(
  language: Language,
  name: string,
  runs: readonly Stories[],
  valueOf: (recorded: unknown) => unknown = (value) => value,
): string {
  const { rules } = language;
  const key = keysFor(rules, name).find((one) => runs.some(({ byKey }) => byKey.has(one)));
  if (key === undefined && Object.hasOwn(rules.predefined ?? {}, name)) {
    return `why ${name}: the language gives it, and the program never wrote it\n`;
  }
  if (key === undefined) {
    const hint = suggestAmong(
      rules,
      keysFor(rules, name)[0],
      runs.flatMap(({ names }) => [...names]),
    );
    return `why ${name}: it was never declared or written${hint ? `; ${hint}` : ''}\n`;
  }
  const stories = runs.flatMap(({ byKey }) => byKey.get(key) ?? []);
  const origins = new Map(stories.toReversed().flatMap((story) => [...story.origins].reverse()));
  const lastWrite = stories.findLast((story) => story.lastWrite)?.lastWrite;
  const recent = stories.flatMap((story) => story.recent).slice(-RECENT_STEPS);
  return [
    `why ${name}: ${describeValue(language, lastWrite, valueOf)}`,
    ...[...origins.values()].reverse().flatMap((step) => describeOrigin(rules, step)),
    ...describeNative(language, lastWrite),
    describeCounts(stories, recent.length),
    ...describeSteps(lastWrite && !recent.includes(lastWrite) ? [lastWrite, ...recent] : recent),
    '',
  ].join('\n');
}

function describeValue(
  language: Language,
  last: WriteRecord | undefined,
  valueOf: (value: unknown) => unknown,
): string {
  if (!last) return 'no write has given it a value';
  const { path, root } = WriteRecord.details(last);
  const isWhole = path.length === (memberName(last.name, path) ? 1 : 0);
  if (isWhole && last.type === 'remove') return 'it was removed';
  return `last written as ${isWhole && path.length > 0 ? last.text : showBriefly(language, valueOf(root))}`;
}

function describeNative({ types }: Language, last: WriteRecord | undefined): string[] {
  const root = last && WriteRecord.details(last).root;
  if (!types.members?.native || typeof root !== 'object' || root === null) return [];
  return [
    "  a method of JavaScript's, such as push, may also have changed it: that is no write, and is not listed",
  ];
}

function describeOrigin(rules: Rules, step: WriteRecord): string[] {
  const { declared, explicit, hides, path } = WriteRecord.details(step);
  if (memberName(step.name, path)) return [`  a member of ${step.name}`];
  const kind = step.kind as string;
  const rule = `${rules.kinds[kind].mutable ? 'changeable' : 'read-only'} ${kind}, in the ${step.frame} frame`;
  const how = step.type === 'declare' && !explicit ? ' by its first use' : '';
  const giver = rules.predefined && Object.hasOwn(rules.predefined, step.name) ? 'the language' : 'the host';
  const origin = declared
    ? `declared at ${where(declared)}${how}`
    : step.location && step.type === 'declare'
      ? 'declared'
      : `given by ${giver}`;
  const hidden =
    hides &&
    `    hides the outer ${hides.kind}${hides.declared ? ` declared at ${where(hides.declared)}` : ''}`;
  return [`  ${origin}: a ${rule}`, ...(hidden ? [hidden] : [])];
}

function where({ source, at }: Position): string {
  return formatLocation(source.locate(at));
}

function describeCounts(stories: readonly Story[], shown: number): string {
  const writes = stories.reduce((total, story) => total + story.writes, 0);
  const refusals = stories.reduce((total, story) => total + story.refusals, 0);
  const counts = `${writes} ${writes === 1 ? 'write' : 'writes'}${refusals > 0 ? ` and ${refusals} refused` : ''}`;
  return `  ${counts}${shown < writes + refusals ? ', of which the last' : ''}:`;
}

/** Each run of steps from one line of source comes under that line. */
function describeSteps(steps: readonly WriteRecord[]): string[] {
  return steps.flatMap((step, index) => {
    const { sourceLine, location } = step;
    const described = `      ${describeStep(step)}`;
    const before = steps[index - 1]?.location;
    if (!sourceLine || !location || (location.line === before?.line && location.file === before.file))
      return [described];
    const start = sourceLine.length > WIDEST_LINE ? location.column - 1 : 0;
    return [`    ${location.line} | ${sourceLine.slice(start, start + WIDEST_LINE).trim()}`, described];
  });
}

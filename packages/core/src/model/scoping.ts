// The one reading of a dialect's rules. The resolver applies it to frames of declarations before a run;
// a run and a `Scope` apply it to frames of values.
import type { Problem } from '../base/error.js';
import { formatLocation } from '../base/format.js';
import type { Position } from '../base/source.js';
import { nearest } from '../base/suggest.js';
import type { Predefined, Redeclaration, Rules } from './rules.js';

export interface BindingView {
  readonly name: string;
  readonly kind: string;
  readonly declared: Position | undefined;
  /** It came from a host or an earlier run. */
  readonly inherited: boolean;
}

export interface FrameView<Frame, Binding> {
  readonly kind: string;
  readonly parent: Frame | undefined;
  find(key: string): Binding | undefined;
  names(): Iterable<string>;
}

type View<Frame> = FrameView<Frame, BindingView>;
type BindingOf<Frame extends View<Frame>> = NonNullable<ReturnType<Frame['find']>>;

export interface Found<Frame extends View<Frame>> {
  readonly frame: Frame;
  readonly binding: BindingOf<Frame>;
  /** It lies beyond a frame that captures values. */
  readonly captured: boolean;
}

export function keyOf(rules: Rules, name: string): string {
  return rules.names?.ignoreCase ? name.toLowerCase() : name;
}

/** What follows from a set of rules, worked out once. */
interface Traits {
  readonly predefined: ReadonlyMap<string, Predefined & { name: string }>;
  /** Some declaration makes a new variable beside one of the same name. */
  readonly shadows: boolean;
  /** Some declaration only refers to an outer variable. */
  readonly refers: boolean;
  /** Some frame lies inside its caller's. */
  readonly isDynamic: boolean;
}

const traitsByRules = new WeakMap<Rules, Traits>();

export function traitsOf(rules: Rules): Traits {
  let traits = traitsByRules.get(rules);
  if (!traits) {
    const [frames, kinds] = [Object.values(rules.frames), Object.values(rules.kinds)];
    const predefined = Object.entries(rules.predefined ?? {});
    traits = {
      predefined: new Map(predefined.map(([name, entry]) => [keyOf(rules, name), { ...entry, name }])),
      shadows: [...frames, ...kinds].some(({ redeclare }) => redeclare === 'shadow'),
      refers: kinds.some(({ refersTo }) => refersTo),
      isDynamic: frames.some(({ parent }) => parent === 'caller'),
    };
    traitsByRules.set(rules, traits);
  }
  return traits;
}

export function predefinedOf(rules: Rules): Traits['predefined'] {
  return traitsOf(rules).predefined;
}

export function bindsLate(rules: Rules, frameKind: string): boolean {
  return (rules.frames[frameKind].binding ?? rules.binding) === 'late';
}

export function redeclarationOf(rules: Rules, frameKind: string, kind: string): Redeclaration {
  return rules.frames[frameKind].redeclare ?? rules.kinds[kind].redeclare ?? 'error';
}

/** What follows each name of a namespace, in a `Scope` and in messages. */
export function suffixOf(rules: Rules, namespace: string | undefined): string {
  return namespace === undefined ? '' : (rules.names?.namespaces?.[namespace]?.suffix ?? '');
}

/** A variable that shadows another of its frame has a key of its own, as closures may keep both. */
export function shadowKey(key: string, generation: number): string {
  return generation === 0 ? key : `${key}\0${generation}`;
}

function generationsIn<Frame extends View<Frame>>(frame: Frame, key: string): number {
  let count = 0;
  while (frame.find(shadowKey(key, count))) count++;
  return count;
}

/** The variable that a name means in one frame. */
export function findIn<Frame extends View<Frame>>(
  rules: Rules,
  frame: Frame,
  key: string,
): BindingOf<Frame> | undefined {
  const newest = traitsOf(rules).shadows ? shadowKey(key, Math.max(0, generationsIn(frame, key) - 1)) : key;
  return frame.find(newest) as BindingOf<Frame> | undefined;
}

/** The key under which a declaration of this kind puts its variable in its home frame. */
export function keyToDeclare<Frame extends View<Frame>>(
  rules: Rules,
  home: Frame,
  name: string,
  kind: string,
): string {
  const key = keyOf(rules, name);
  return redeclarationOf(rules, home.kind, kind) === 'shadow'
    ? shadowKey(key, generationsIn(home, key))
    : key;
}

/** The frames whose variables code in `start` can see, nearest first. */
export function visibleFrames<Frame extends { kind: string; parent: Frame | undefined }>(
  rules: Rules,
  start: Frame,
): Frame[] {
  const visible: Frame[] = [];
  let allowed: readonly string[] | undefined;
  for (let frame: Frame | undefined = start; frame; frame = frame.parent) {
    if (allowed && !allowed.includes(frame.kind)) continue;
    visible.push(frame);
    const { sees } = rules.frames[frame.kind];
    if (sees) allowed = allowed ? allowed.filter((kind) => sees.includes(kind)) : sees;
  }
  return visible;
}

/** The frames that are searched for a name, nearest first. A declaration that refers outward says where to go on. */
export function searchedFrames<Frame extends View<Frame>>(rules: Rules, start: Frame, key: string): Frame[] {
  const frames = visibleFrames(rules, start);
  for (let index = 0; traitsOf(rules).refers && index < frames.length;) {
    const kinds = referredKinds(rules, frames[index], key);
    if (kinds)
      frames.splice(
        index,
        Infinity,
        ...outerFrames(frames[index]).filter(({ kind }) => kinds.includes(kind)),
      );
    else index++;
  }
  return frames;
}

function referredKinds<Frame extends View<Frame>>(
  rules: Rules,
  frame: Frame,
  key: string,
): readonly string[] | undefined {
  const binding = frame.find(key);
  return binding && rules.kinds[binding.kind].refersTo;
}

function outerFrames<Frame extends View<Frame>>({ parent }: Frame): Frame[] {
  return parent ? [parent, ...outerFrames(parent)] : [];
}

export function lookup<Frame extends View<Frame>>(
  rules: Rules,
  start: Frame,
  key: string,
): Found<Frame> | undefined {
  let captured = false;
  for (const frame of searchedFrames(rules, start, key)) {
    const binding = findIn(rules, frame, key);
    if (binding) return { frame, binding, captured };
    if (rules.frames[frame.kind].captures === 'values') captured = true;
  }
  return undefined;
}

/** The variable that an assignment to the whole of a name, or its removal, reaches. */
export function lookupToWrite<Frame extends View<Frame>>(
  rules: Rules,
  start: Frame,
  key: string,
): Found<Frame> | undefined {
  const found = lookup(rules, start, key);
  if (!found || rules.assignment !== 'local') return found;
  const home = homeOf(rules, start, rules.defaultKind);
  return referredKinds(rules, home, key) || !outerFrames(home).includes(found.frame) ? found : undefined;
}

/** The frame in which the first use of a name declares it. */
export function implicitHome<Frame extends View<Frame>>(rules: Rules, start: Frame, key: string): Frame {
  const home = homeOf(rules, start, rules.defaultKind);
  return (
    (traitsOf(rules).refers && referredKinds(rules, home, key) && searchedFrames(rules, home, key)[0]) || home
  );
}

/** The frame that a declaration of this kind goes to. */
export function homeOf<Frame extends View<Frame>>(rules: Rules, start: Frame, kind: string): Frame {
  const { home } = rules.kinds[kind];
  if (!home) return start;
  let frame = start;
  while (!home.includes(frame.kind) && frame.parent) frame = frame.parent;
  return frame;
}

export function nameProblem(rules: Rules, name: string, kind: string): Problem | undefined {
  const suffix = suffixOf(rules, rules.kinds[kind].namespace);
  const message = name.endsWith(suffix)
    ? rules.names?.refuse?.(name.slice(0, name.length - suffix.length), kind)
    : `a ${kind} is kept as '${name}${suffix}'`;
  return message === undefined ? undefined : { code: 'invalid-name', message };
}

export function declarationProblem<Frame extends View<Frame>>(
  rules: Rules,
  start: Frame,
  name: string,
  kind: string,
): Problem | undefined {
  const key = keyOf(rules, name);
  const home = homeOf(rules, start, kind);
  const existing =
    home.find(key) ?? (rules.frames[home.kind].joinsParent ? home.parent?.find(key) : undefined);
  return (
    nameProblem(rules, name, kind) ??
    collisionProblem(rules, start, name, kind) ??
    passingProblem(rules, start, name, kind) ??
    (existing && redeclarationProblem(rules, existing, kind, redeclarationOf(rules, home.kind, kind)))
  );
}

/** A `same-kind` declaration clashes with the variables of the frames that it passes on its way home. */
export function passingProblem<Frame extends View<Frame>>(
  rules: Rules,
  start: Frame,
  name: string,
  kind: string,
): Problem | undefined {
  if (rules.kinds[kind].redeclare !== 'same-kind') return undefined;
  for (let frame = start; frame !== homeOf(rules, start, kind); frame = frame.parent as Frame) {
    const passed = frame.find(keyOf(rules, name));
    if (passed) return redeclarationProblem(rules, passed, kind, 'error');
  }
  return undefined;
}

/** Why a declaration that refers outward cannot. A frame that binds late may get its variable afterwards. */
export function referenceProblem<Frame extends View<Frame>>(
  rules: Rules,
  start: Frame,
  name: string,
  kind: string,
): Problem | undefined {
  const { refersTo = [] } = rules.kinds[kind];
  if (refersTo.some((frameKind) => bindsLate(rules, frameKind))) return undefined;
  const outer = outerFrames(homeOf(rules, start, kind)).find((frame) => refersTo.includes(frame.kind));
  const found = outer && lookup(rules, outer, keyOf(rules, name));
  if (found && refersTo.includes(found.frame.kind)) return undefined;
  const message = `the ${kind} ${quote(rules, name)} refers to nothing: no ${refersTo.join(' or ')} round it has that variable`;
  return { code: 'unknown-name', message };
}

function collisionProblem<Frame extends View<Frame>>(
  rules: Rules,
  start: Frame,
  name: string,
  kind: string,
): Problem | undefined {
  const { cannotMask } = rules.kinds[kind];
  const masked = cannotMask && lookup(rules, start, keyOf(rules, name))?.binding;
  if (!masked || !cannotMask.includes(masked.kind)) return undefined;
  return {
    code: 'name-collision',
    message: `the ${kind} ${quote(rules, name)} has the name of the ${masked.kind}${declaredAt(masked)}`,
    hint: 'give one of them another name',
  };
}

function redeclarationProblem(
  rules: Rules,
  existing: BindingView,
  kind: string,
  redeclare: Redeclaration,
): Problem | undefined {
  const { redeclareHint, refersTo } = rules.kinds[kind];
  if (redeclare === 'shadow' || ((redeclare === 'same-kind' || refersTo) && existing.kind === kind))
    return undefined;
  if (redeclare === 'in-later-run' && existing.inherited) return undefined;
  if (redeclare === 'replace')
    return existing.kind === kind ? undefined : readOnlyProblem(rules, existing, false);
  return {
    code: 'already-declared',
    message: `${quote(rules, existing.name)} is already declared here, as the ${existing.kind}${declaredAt(existing)}`,
    hint:
      redeclareHint ??
      (rules.kinds[existing.kind].mutable ? 'assign to it instead, or use another name' : 'use another name'),
  };
}

export function readOnlyProblem(rules: Rules, binding: BindingView, captured: boolean): Problem | undefined {
  const { mutable, readOnlyHint } = rules.kinds[binding.kind];
  if (mutable && !captured) return undefined;
  const reason = mutable ? 'the function captured only the value of the' : 'it is the read-only';
  return {
    code: 'read-only',
    message: `cannot change ${quote(rules, binding.name)}: ${reason} ${binding.kind}${declaredAt(binding)}`,
    hint: mutable ? 'return the new value, or copy it into a variable of the function' : readOnlyHint,
  };
}

export function unknownProblem<Frame extends View<Frame>>(
  rules: Rules,
  start: Frame,
  name: string,
  suggests = true,
): Problem {
  if (name === rules.names?.discard) {
    return { code: 'unknown-name', message: `${quote(rules, name)} discards values, and cannot be read` };
  }
  const names = suggests ? visibleFrames(rules, start).flatMap((frame) => [...frame.names()]) : [];
  return {
    code: 'unknown-name',
    message: `unknown name ${quote(rules, name)}`,
    hint:
      unseenHint(rules, start, (frame) => !!frame.find(keyOf(rules, name))) ??
      suggestAmong(rules, name, names),
  };
}

/** The hint of a frame whose `sees` hides an outer frame that `holds` a name. */
export function unseenHint<Frame extends View<Frame>>(
  rules: Rules,
  start: Frame,
  holds: (frame: Frame) => boolean,
): string | undefined {
  const visible = visibleFrames(rules, start);
  const hint = visible.map(({ kind }) => rules.frames[kind].unseenHint).find(Boolean);
  return hint && outerFrames(start).some((frame) => !visible.includes(frame) && holds(frame))
    ? hint
    : undefined;
}

/** For the use of a variable that has no value: its declaration has not run, or it was removed. */
export function unsetProblem(
  rules: Rules,
  name: string,
  kind: string,
  role: 'read' | 'write' | 'remove',
): Problem | undefined {
  const { visible } = rules.kinds[kind];
  if (visible === 'guarded' || visible === 'in-initialiser') {
    return {
      code: 'used-before-declaration',
      message: `'${name}' is used before its declaration`,
      hint: 'move the declaration above this use, or give the new variable another name',
    };
  }
  if (rules.unknown[role] !== 'error') return undefined;
  const hint =
    rules.assignment === 'local' ? 'an assignment anywhere in a frame makes the name its own' : undefined;
  return { code: 'unknown-name', message: `${quote(rules, name)} has no value here`, hint };
}

export function suggestAmong(rules: Rules, name: string, names: Iterable<string>): string | undefined {
  const similar = nearest(name, names);
  return similar && `did you mean ${quote(rules, similar)}?`;
}

export function quote(rules: Rules, name: string): string {
  return `'${rules.names?.sigil ?? ''}${name}'`;
}

function declaredAt({ name, declared }: BindingView): string {
  return declared ? ` declared at ${formatLocation(declared.source.locate(declared.at))}` : ` '${name}'`;
}

export const IMMUTABLE_CONTAINER: Problem = {
  code: 'read-only',
  message: 'a container cannot be changed in place',
  hint: 'assign a new one to the variable',
};

// The one reading of a dialect's rules. The resolver applies it to frames of declarations before a run;
// a run and a `Scope` apply it to frames of values.
import type { Problem } from '../base/error.js';
import { formatLocation } from '../base/format.js';
import type { Position } from '../base/source.js';
import { nearest } from '../base/suggest.js';
import type { Predefined, Rules } from './rules.js';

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

const predefinedTables = new WeakMap<Rules, Map<string, Predefined & { name: string }>>();

export function predefinedOf(rules: Rules): ReadonlyMap<string, Predefined & { name: string }> {
  let table = predefinedTables.get(rules);
  if (!table) {
    const entries = Object.entries(rules.predefined ?? {});
    table = new Map(entries.map(([name, entry]) => [keyOf(rules, name), { ...entry, name }]));
    predefinedTables.set(rules, table);
  }
  return table;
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

export function lookup<Frame extends View<Frame>>(
  rules: Rules,
  start: Frame,
  key: string,
): Found<Frame> | undefined {
  let captured = false;
  for (const frame of visibleFrames(rules, start)) {
    const binding = frame.find(key) as BindingOf<Frame> | undefined;
    if (binding) return { frame, binding, captured };
    if (rules.frames[frame.kind].captures === 'values') captured = true;
  }
  return undefined;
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
  const message = rules.names?.refuse?.(name, kind);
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
    (existing && redeclarationProblem(rules, existing, kind))
  );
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

function redeclarationProblem(rules: Rules, existing: BindingView, kind: string): Problem | undefined {
  const { redeclare, redeclareHint } = rules.kinds[kind];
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
    hint: suggestAmong(rules, name, names),
  };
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

// Under late binding a use tests the cells where its variable may be. The common outcomes are done in line, and the
// rest is left to a `PlaceHandle`.
import type { Slot } from '../resolve/frames.js';
import type { NamedLink } from '../resolve/resolution.js';
import { nameProblem } from '../../model/scoping.js';
import type { Language } from '../../model/language.js';
import type { Builder } from './builder.js';
import { js, type Code } from './code.js';
import type { Storage } from './storage.js';

export interface LatePlace {
  readonly builder: Builder;
  readonly storage: Storage;
  readonly language: Language;
  readonly link: NamedLink;
  /** Nearest first. */
  readonly candidates: readonly Slot[];
  /** Code that makes a `PlaceHandle` for the whole variable. */
  handle(): Code;
  /** The result of a write, from the code that does it. */
  result(write: Code): Code;
}

export function readLate({ builder, storage, language, link, candidates, handle }: LatePlace): Code {
  const { at, optional } = link.place;
  // A cell with no variable holds the empty value.
  if (candidates.length === 1 && language.rules.unknown.read === 'empty')
    return storage.value(candidates[0], at);
  const missing = optional
    ? builder.constant(language.types.empty)
    : builder.marked(at, js`${handle()}.get()`);
  return candidates.reduceRight((otherwise, slot) => {
    const cell = storage.name(slot, at);
    return js`(${cell}.kind !== void 0 ? ${cell}.value : ${otherwise})`;
  }, missing);
}

/** In line where the nearest cell holds a changeable variable of the default kind. */
export function assignLate(
  { builder, storage, language, link, candidates, handle, result }: LatePlace,
  value: Code,
): Code {
  const { defaultKind, kinds } = language.rules;
  const byName = builder.marked(link.place.at, js`${handle()}.set(${value})`);
  if (!kinds[defaultKind].mutable || candidates[0].frame !== link.frame) return byName;
  const cell = storage.name(candidates[0], link.place.at);
  const store = result(js`(${cell}.value = ${value})`);
  return js`(${cell}.kind === ${builder.constant(defaultKind)} ? ${store} : ${byName})`;
}

/** Whether the only thing that could stop this declaration is a variable already in its cell. */
export function declaresPlainly({ language: { rules }, link, candidates }: LatePlace): boolean {
  const { name, path } = link.place;
  const kind = link.kind as string;
  const { cannotMask, alsoDeclares, memberOf } = rules.kinds[kind];
  if (link.observed || path?.length || name === rules.names?.discard) return false;
  if (cannotMask || alsoDeclares !== undefined || memberOf !== undefined) return false;
  return !rules.frames[candidates[0].frame?.kind as string].joinsParent && !nameProblem(rules, name, kind);
}

export function declareLate(
  { builder, storage, language, link, candidates, handle, result }: LatePlace,
  value: Code,
): Code {
  const { name, at } = link.place;
  const cell = storage.name(candidates[0], at);
  const kind = builder.constant(link.kind);
  const store = result(js`(${cell}.value = ${value})`);
  const create = js`run.transaction.create(${cell}, ${builder.constant(name)}, ${kind}, ${builder.constant(link.position)})`;
  const byName = builder.marked(at, js`${handle()}.declare(${kind}, ${value})`);
  const first = js`(${cell}.kind === void 0 ? (${create}, ${store}) : ${byName})`;
  const replaces = language.rules.kinds[link.kind as string].redeclare === 'replace';
  return replaces ? js`(${cell}.kind === ${kind} ? ${store} : ${first})` : first;
}

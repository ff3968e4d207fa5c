// Under late binding a use tests the cells where its variable may be. The common outcomes are done in line, and the
// rest is left to a `PlaceHandle`.
import { nameProblem, redeclarationOf } from '../../model/scoping.js';
import type { Slot, StaticFrame } from '../resolve/frames.js';
import type { NamedLink } from '../resolve/resolution.js';
import {
  andThen,
  assign,
  binary,
  choice,
  constant,
  member,
  method,
  RUN,
  UNDEFINED,
  type Expression,
} from './code.js';
import type { Context } from './context.js';

export interface LatePlace extends Pick<Context, 'builder' | 'storage' | 'language'> {
  readonly link: NamedLink;
  /** Nearest first. */
  readonly candidates: readonly Slot[];
  /** Code that makes a `PlaceHandle` for the whole variable. */
  handle(): Expression;
  /** What a read gives where no variable has the name, if that is not for the rules to say. */
  fallback(): Expression | undefined;
  /** The result of a write, from the code that does it. */
  result(write: Expression): Expression;
}

function holds(cell: Expression, kind: string | undefined): Expression {
  return binary(member(cell, 'kind'), '===', constant(kind));
}

export function readLate({
  builder,
  storage,
  language,
  link,
  candidates,
  handle,
  fallback,
}: LatePlace): Expression {
  const { at } = link.place;
  // A cell with no variable holds the empty value.
  if (candidates.length === 1 && language.rules.unknown.read === 'empty' && !link.mayBeHosts)
    return storage.value(candidates[0], at);
  return candidates.reduceRight(
    (otherwise, slot) => choice(holds(storage.name(slot, at), undefined), otherwise, storage.value(slot, at)),
    fallback() ?? builder.marked(at, method(handle(), 'get')),
  );
}

/** The nearest cell that holds a variable, or else the last. */
export function nearestCell({ storage, link, candidates }: LatePlace): Expression {
  return candidates
    .map((slot): Expression => storage.name(slot, link.place.at))
    .reduceRight((otherwise, cell) => choice(holds(cell, undefined), otherwise, cell));
}

/** In line where the nearest cell holds a changeable variable of the default kind. */
export function assignLate(
  { builder, storage, language, link, candidates, handle, result }: LatePlace,
  value: Expression,
): Expression {
  const { defaultKind, kinds, binding, assignment } = language.rules;
  const byName = builder.marked(link.place.at, method(handle(), 'set', value));
  const isLikely = binding === 'early' || candidates[0].frame === link.frame;
  if (!kinds[defaultKind].mutable || !isLikely || (binding === 'late' && assignment === 'local'))
    return byName;
  const cell = storage.name(candidates[0], link.place.at);
  return choice(holds(cell, defaultKind), result(assign(member(cell, 'value'), value)), byName);
}

/** Whether the only thing that could stop this declaration is a variable already in its cell. */
export function declaresPlainly({ language: { rules }, link, candidates }: LatePlace): boolean {
  const { name, path } = link.place;
  const kind = link.kind as string;
  const { cannotMask, alsoDeclares, memberOf, redeclare } = rules.kinds[kind];
  if (link.observed || path?.length || name === rules.names?.discard || redeclare === 'same-kind')
    return false;
  if (cannotMask || alsoDeclares !== undefined || memberOf !== undefined) return false;
  return !rules.frames[candidates[0].frame?.kind as string].joinsParent && !nameProblem(rules, name, kind);
}

export function declareLate(
  { builder, storage, language, link, candidates, handle, result }: LatePlace,
  value: Expression,
): Expression {
  const { name, at } = link.place;
  const kind = link.kind as string;
  const cell = storage.name(candidates[0], at);
  const store = result(assign(member(cell, 'value'), value));
  const create = method(
    member(RUN, 'transaction'),
    'create',
    cell,
    constant(name),
    constant(kind),
    constant(link.position),
  );
  const byName = builder.marked(at, method(handle(), 'declare', constant(kind), value));
  const first = choice(binary(member(cell, 'kind'), '===', UNDEFINED), andThen(create, store), byName);
  const replaces =
    redeclarationOf(language.rules, (candidates[0].frame as StaticFrame).kind, kind) === 'replace';
  return replaces ? choice(holds(cell, kind), store, first) : first;
}

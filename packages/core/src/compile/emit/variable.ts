// Emits what a place starts from: its variable's value, and a handle on the place.
import { errorFrom, type Problem } from '../../base/error.js';
import { unsetProblem } from '../../model/scoping.js';
import * as tree from '../../model/tree/build.js';
import type { Node } from '../../model/tree/nodes.js';
import { UNSET } from '../../scope/frames.js';
import { NONE, useOf } from '../../scope/use.js';
import type { Slot } from '../resolve/frames.js';
import type { Link, NamedLink } from '../resolve/resolution.js';
import type { Builder } from './builder.js';
import {
  andThen,
  array,
  binary,
  choice,
  constant,
  FILE,
  invoke,
  method,
  UNDEFINED,
  type Expression,
} from './code.js';
import type { Context } from './context.js';
import { nearestCell, type LatePlace } from './late-places.js';
import type { Storage } from './storage.js';

function raise(problem: Problem): never {
  throw errorFrom(problem);
}

export class VariableEmitter {
  protected readonly builder: Builder;
  protected readonly storage: Storage;
  protected readonly path: readonly Node[];
  protected readonly at: number;
  protected readonly empty: Expression;
  protected readonly late: LatePlace | undefined;

  constructor(
    protected readonly context: Context,
    protected readonly link: Link,
  ) {
    this.builder = context.builder;
    this.storage = context.storage;
    this.at = link.place.at;
    this.empty = constant(context.language.types.empty);
    const path = link.place.path ?? NONE;
    this.path = link.member === undefined ? path : [tree.constant(link.member), ...path];
    this.late = link.candidates && this.lateBound(link.candidates);
  }

  /** Code that makes a `PlaceHandle`, evaluating a computed name and the keys. */
  handle(keys = this.path): Expression {
    const { builder, storage, link } = this;
    const { place, slot } = link;
    const first = 'object' in place ? place.object : typeof place.name === 'string' ? undefined : place.name;
    const head = [this.use(), storage.frame(link.frame)];
    return builder.operation(first ? [first, ...keys] : keys, undefined, (codes) => {
      const path = keys.length > 0 ? array(codes.slice(first ? 1 : 0)) : constant(NONE);
      if ('object' in place) return method(FILE, 'handleInValue', ...head, codes[0], constant(''), path);
      if (first) return method(FILE, 'handle', ...head, UNDEFINED, codes[0], path);
      const name = constant(link.member === undefined && !link.slot?.frame ? place.name : slot?.name);
      // A captured copy cannot be written, so it serves as a mere value.
      if (slot && (!storage.isCell(slot) || !slot.frame))
        return method(FILE, 'handleInValue', ...head, this.root(), name, path);
      return method(FILE, 'handle', ...head, this.cell(), name, path);
    });
  }

  /** Only the run can find the variable: its name is computed, or its frames depend on who calls. */
  protected get isByName(): boolean {
    const { place, candidates } = this.link;
    if (!('name' in place)) return false;
    return typeof place.name !== 'string' || (this.context.language.rules.binding === 'late' && !candidates);
  }

  /** The variable's cell, where that is known without a search by name. */
  protected cell(): Expression {
    const { late, link, storage } = this;
    const { binding, assignment } = this.context.language.rules;
    if (link.slot) return storage.name(link.slot, this.at);
    if (!late || (binding === 'late' && late.candidates.length !== 1)) return UNDEFINED;
    const writesWhole = link.role !== 'read' && link.role !== 'open' && this.path.length === 0;
    return assignment === 'local' && writesWhole
      ? storage.name(late.candidates[0], this.at)
      : nearestCell(late);
  }

  /** The value that the path starts from. */
  protected root(): Expression {
    const { link } = this;
    if ('object' in link.place) return this.builder.value(link.place.object);
    if (!link.slot) return link.failure ? this.fail(link.failure) : (this.fallback() ?? this.empty);
    return this.checked('read');
  }

  /** The variable's value, if it has one. Otherwise it does as the rules say of that. */
  protected checked(role: 'read' | 'write' | 'remove'): Expression {
    const { builder, link } = this;
    const slot = link.slot as Slot;
    const value = this.storage.value(slot, this.at);
    if (!link.guarded) return value;
    const problem = unsetProblem(this.context.language.rules, slot.name, link.foundKind as string, role);
    const otherwise = problem ? this.fail(problem) : this.empty;
    return builder.briefly(value, (first, again) =>
      choice(binary(first, '===', constant(UNSET)), otherwise, again),
    );
  }

  protected fallback(): Expression | undefined {
    const { place, mayBeHosts } = this.link as NamedLink;
    if (mayBeHosts) return this.builder.marked(this.at, method(FILE, 'hostFunction', constant(place.name)));
    return place.optional ? this.empty : undefined;
  }

  protected fail(problem: Problem): Expression {
    return this.builder.marked(this.at, invoke(raise, constant(problem)));
  }

  protected result(write: Expression): Expression {
    return this.context.language.rules.result === 'accepted' ? andThen(write, constant(true)) : write;
  }

  private use(): Expression {
    const { place, position, slot, guarded } = this.link;
    const whenUnknown = 'name' in place ? place.whenUnknown : undefined;
    const { rules } = this.context.language;
    return constant(useOf(rules, position, place.qualifiers, slot !== undefined, whenUnknown, guarded));
  }

  private lateBound(candidates: readonly Slot[]): LatePlace {
    const { builder, storage, language } = this.context;
    return {
      builder,
      storage,
      language,
      link: this.link as NamedLink,
      candidates,
      handle: () => this.handle(NONE),
      fallback: () => this.fallback(),
      result: (write) => this.result(write),
    };
  }
}

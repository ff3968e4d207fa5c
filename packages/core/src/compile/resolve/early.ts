// Links uses to declarations for a language that binds names before the run.
import type { Problem } from '../../base/error.js';
import * as scoping from '../../model/scoping.js';
import { Declarer, type Found } from './declarations.js';
import { alwaysPrecedes, Slot, type Declaration, type StaticFrame } from './frames.js';
import { setAside } from './late.js';
import { MOST_SUGGESTIONS, type NamedLink } from './resolution.js';

export class EarlyLinker extends Declarer {
  private suggestions = 0;
  private readonly linked = new Map<NamedLink, Declaration>();

  declare(link: NamedLink, hasValue: boolean): void {
    const declaration = this.declareExplicitly(link, hasValue);
    if (declaration && hasValue && this.rules.kinds[declaration.kind].memberOf !== undefined)
      this.linkMember(link, declaration);
  }

  link(links: readonly NamedLink[]): void {
    const uses = links.filter(({ role }) => role !== 'declare');
    // A write can declare a name that a read above it uses.
    for (const link of uses) this.declareImplicitly(link);
    this.checkDeclarations(links);
    for (const link of uses) this.linkUse(link);
    for (const [link, declaration] of this.linked) this.finish(link, declaration);
    this.dropUnneeded();
  }

  private linkUse(link: NamedLink): void {
    const { rules } = this;
    const { name } = link.place;
    link.discards = link.role === 'assign' && name === rules.names?.discard && !link.place.path?.length;
    if (link.discards) return;
    const named = this.lookup(link, name);
    link.foundKind = named?.binding.kind;
    if (link.role === 'probe') return;
    const found = named && this.original(named);
    if (!found || found.frame.isLate) return this.linkOutside(link, found?.frame);
    const { binding } = found;
    this.count(link, binding);
    const problem = this.writeProblem(link, named);
    this.fail(link, problem);
    // A variable with an error needs no warning too.
    binding.quiet ||= problem !== undefined;
    if (rules.kinds[binding.kind].memberOf !== undefined) this.linkMember(link, binding);
    else this.linkFound(link, found);
  }

  /** The variable that an alias stands for. */
  private original(found: Found): Found | undefined {
    const { original } = (found.binding.origin ?? {}) as Partial<NamedLink>;
    const next = original && this.lookup(original, original.place.name);
    return original ? next && this.original({ ...next, captured: found.captured || next.captured }) : found;
  }

  /** No frame that binds early has the name. `inner` is a late one that may. */
  private linkOutside(link: NamedLink, inner: StaticFrame | undefined): void {
    const { rules } = this;
    const { name, optional } = link.place;
    const key = scoping.keyOf(rules, name);
    const readsEmpty = link.role === 'read' && rules.unknown.read === 'empty';
    // A later run may give a top frame the variable, and then call this code.
    const mayGetIt = ({ top, isLate, declarations }: StaticFrame): boolean =>
      top !== undefined && (isLate || (readsEmpty && !declarations.has(key)));
    const isPossible =
      !scoping.nameProblem(rules, name, rules.defaultKind) || scoping.predefinedOf(rules).has(key);
    // A late frame that has the name for its own is not bound by where a frame round it sends that name.
    const searched = inner
      ? scoping.visibleFrames(rules, inner)
      : scoping.searchedFrames(rules, link.frame, key);
    const outer = isPossible ? searched.filter(mayGetIt) : [];
    if (inner || outer.length > 0) return setAside(rules, link, inner ? [inner, ...outer] : outer);
    link.isUnknown = true;
    if (readsEmpty || link.mayBeHosts || (link.role === 'read' && optional)) return;
    link.isInert = link.role === 'remove' && !link.place.path?.length && rules.unknown.remove === 'ignore';
    if (link.isInert) return;
    const problem = scoping.unknownProblem(rules, link.frame, name, this.suggestions++ < MOST_SUGGESTIONS);
    this.fail(link, { ...problem, ...link.place.whenUnknown }, 'unknown-name');
  }

  private linkFound(link: NamedLink, found: Found): void {
    const { binding } = found;
    const { mutable, updatable } = this.rules.kinds[binding.kind];
    const copied = found.captured && !binding.predefined;
    link.slot = copied ? this.capture(link, link.frame, found) : binding.slot;
    link.writable = (mutable || updatable) && !found.captured;
    link.foundKind = binding.kind;
    link.mayBeHosts = false;
    binding.isUsed = true;
    binding.slot.isRemoved ||= link.role === 'remove' && !link.place.path?.length;
    if (link.role === 'handle' && !copied) binding.slot.inCell = true;
    this.linked.set(link, binding);
  }

  /** Decides whether the use may find its variable with no value. */
  private finish(link: NamedLink, declaration: Declaration): void {
    const { slot, origin, kind, name } = declaration;
    const { visible } = this.rules.kinds[kind];
    const isWatched =
      origin !== undefined &&
      !this.implicit.has(declaration) &&
      (visible === 'guarded' || visible === 'in-initialiser');
    // A later run may declare a top variable again, and call this function before it gets that far.
    const isEarly =
      isWatched &&
      (!alwaysPrecedes(origin, link) || (link.depth > 0 && visible === 'guarded' && !!slot.frame?.top));
    if (isEarly && link.moment <= (origin.readyAt ?? 0) && link.depth === origin.depth)
      this.check(link, {
        code: 'used-before-declaration',
        message: `'${name}' is used in its own initialiser`,
      });
    slot.guarded ||= isEarly || declaration.startsUnset === true;
    link.guarded = isEarly || declaration.startsUnset || slot.isRemoved;
    link.isUnknown = this.implicit.has(declaration) && !declaration.written;
  }

  private linkMember(link: NamedLink, { name, kind }: Declaration): void {
    const holderName = this.rules.kinds[kind].memberOf as string;
    const holder = this.lookup(link, holderName);
    link.member = name;
    if (holder) return this.linkFound(link, holder);
    const message = `the ${kind} '${name}' belongs to '${holderName}', and there is no '${holderName}' here`;
    this.check(link, { code: 'unknown-name', message, hint: link.place.whenUnknown?.hint });
  }

  /** The copy that code in `frame` sees. Each capturing frame on the way out holds one. */
  private capture(link: NamedLink, frame: StaticFrame, found: Found): Slot {
    if (frame === found.frame) return found.binding.slot;
    const outer = this.capture(link, frame.parent as StaticFrame, found);
    if (this.rules.frames[frame.kind].captures !== 'values') return outer;
    let copy = frame.captures.get(outer);
    if (copy) return copy;
    frame.captures.set(outer, (copy = new Slot(outer.key, outer.name, undefined)));
    copy.original = found.binding;
    const later = frame.declarations.get(outer.key)?.[0].declared;
    if (later) {
      const message = `cannot declare '${outer.name}' here: the function has already captured the outer one`;
      this.report(
        'error',
        { code: 'already-declared', message, hint: 'give the new variable another name' },
        later,
      );
    }
    return copy;
  }

  private count({ role, place, position }: NamedLink, declaration: Declaration): void {
    const inside = !!place.path?.length;
    if (role !== 'assign' || (inside && this.rules.containers === 'shared')) declaration.read ??= position;
    if (role !== 'read') declaration.written = true;
    declaration.quiet ||= place.quiet;
  }

  private writeProblem({ role, place }: NamedLink, { binding, captured }: Found): Problem | undefined {
    const { containers, kinds } = this.rules;
    const inside = !!place.path?.length;
    if (role === 'read' || (role === 'update' && kinds[binding.kind].updatable && !captured))
      return undefined;
    if (inside && containers === 'immutable') return scoping.IMMUTABLE_CONTAINER;
    if (containers === 'shared' && (inside || role === 'open' || role === 'handle')) return undefined;
    return scoping.readOnlyProblem(this.rules, binding, captured);
  }

  /** An error before the run or, if the language says so, when the use is reached. A check then warns of it. */
  private fail(
    link: NamedLink,
    problem: Problem | undefined,
    code: 'unknown-name' | 'read-only' = 'read-only',
  ): void {
    if (!problem || !this.rules.failsWhenReached?.includes(code)) return this.check(link, problem);
    link.failure = problem;
    this.report('warning', problem, link.position);
  }
}

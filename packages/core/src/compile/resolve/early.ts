// Links uses to declarations for a dialect that binds names before the run.
import type { Diagnostic, Problem } from '../../base/error.js';
import type { Position } from '../../base/source.js';
import type { Rules } from '../../model/rules.js';
import * as scoping from '../../model/scoping.js';
import { IMMUTABLE_CONTAINER } from '../../scope/place-handle.js';
import { Slot, StaticFrame, type Clock, type Declaration } from './frames.js';
import { MOST_SUGGESTIONS, type NamedLink } from './resolution.js';

export type Report = (severity: Diagnostic['severity'], problem: Problem, position: Position) => void;
type Found = scoping.Found<StaticFrame>;

export class EarlyLinker {
  private readonly declarations = new Set<Declaration>();
  /** Those made by a first use. */
  private readonly implicit = new Set<Declaration>();
  private suggestions = 0;

  constructor(
    private readonly rules: Rules,
    private readonly clock: Clock,
    private readonly report: Report,
  ) {}

  declare(link: NamedLink, hasValue: boolean): void {
    const { rules } = this;
    const { name } = link.place;
    const kind = link.kind as string;
    link.discards = name === rules.names?.discard;
    if (link.discards) return;
    const problem = scoping.declarationProblem(rules, link.frame, name, kind);
    this.check(link, problem);
    const declaration = this.add(link, kind, link.moment);
    declaration.written ||= hasValue;
    declaration.quiet ||= link.place.quiet || problem !== undefined;
    link.slot = declaration.slot;
    link.writable = true;
    if (hasValue && rules.kinds[kind].memberOf !== undefined) this.linkMember(link, declaration);
    const { alsoDeclares } = rules.kinds[kind];
    const key = scoping.keyOf(rules, name);
    if (
      alsoDeclares !== undefined &&
      !scoping.lookup(rules, scoping.homeOf(rules, link.frame, alsoDeclares), key)
    ) {
      this.add(link, alsoDeclares, link.moment);
    }
  }

  link(links: readonly NamedLink[]): void {
    const others = links.filter(({ role }) => role !== 'declare');
    // A write can declare a name that a read above it uses.
    for (const link of others) this.declareImplicitly(link);
    if (this.implicit.size > 0)
      for (const link of links) if (link.role === 'declare') this.checkAgainstImplicit(link);
    for (const link of others) this.linkOne(link);
  }

  warn(): void {
    for (const { name, kind, declared, read, written, quiet } of this.declarations) {
      const { warn = [] } = this.rules.kinds[kind];
      const subject = `the ${kind} ${scoping.quote(this.rules, name)}`;
      if (quiet || !declared) continue;
      if (written && !read && warn.includes('never-read')) {
        this.report('warning', { code: 'never-read', message: `${subject} is never read` }, declared);
      } else if (read && !written && warn.includes('never-set')) {
        const hint = this.suggestWritten(name);
        this.report(
          'warning',
          { code: 'never-set', message: `${subject} is read, but never set`, hint },
          read,
        );
      }
    }
  }

  private suggestWritten(name: string): string | undefined {
    if (this.suggestions++ >= MOST_SUGGESTIONS) return undefined;
    const written = [...this.declarations].filter((declaration) => declaration.written);
    const namesake = written.find((declaration) => declaration.name === name);
    if (namesake) return `the ${namesake.kind} of that name is not visible here`;
    return scoping.suggestAmong(
      this.rules,
      name,
      written.map((declaration) => declaration.name),
    );
  }

  private add({ place, frame, position }: NamedLink, kind: string, moment: number): Declaration {
    const home = scoping.homeOf(this.rules, frame, kind);
    const declaration = home.declare(
      scoping.keyOf(this.rules, place.name),
      place.name,
      kind,
      position,
      moment,
    );
    this.declarations.add(declaration);
    return declaration;
  }

  private lookup(link: NamedLink, name: string): Found | undefined {
    this.clock.now = link.moment;
    return scoping.lookup(this.rules, link.frame, scoping.keyOf(this.rules, name));
  }

  private declareImplicitly(link: NamedLink): void {
    const { rules } = this;
    const { name, path } = link.place;
    // Writing inside a container needs the container, unless one can be made.
    const writes = (link.role === 'assign' && !path?.length) || link.role === 'handle';
    const declares = rules.unknown.read === 'declare' || (writes && rules.unknown.write === 'declare');
    if (!declares || link.place.optional || name === rules.names?.discard || this.lookup(link, name)) return;
    const problem = scoping.declarationProblem(rules, link.frame, name, rules.defaultKind);
    this.check(link, problem && { ...problem, ...link.place.whenUnknown });
    const home = scoping.homeOf(rules, link.frame, rules.defaultKind);
    const key = scoping.keyOf(rules, name);
    // Explicit declarations were taken first, so those further on in this frame have not met this one.
    const later = home.declarations.get(key) ?? [];
    home.declarations.delete(key);
    const declaration = this.add(link, rules.defaultKind, link.moment);
    this.implicit.add(declaration);
    if (later.length === 0) return;
    const clash = scoping.declarationProblem(rules, home, name, later[0].kind);
    if (clash && later[0].declared) this.report('error', clash, later[0].declared);
    home.declarations.set(key, [declaration, ...later]);
    declaration.slot.declaration = declaration;
  }

  /** An explicit declaration was checked before the outer frames had their implicit ones. */
  private checkAgainstImplicit(link: NamedLink): void {
    const { rules } = this;
    const { name } = link.place;
    const { kind, parent } = scoping.homeOf(rules, link.frame, link.kind as string);
    const emptyHome = new StaticFrame(kind, parent, rules, this.clock);
    const outer = this.lookup({ ...link, frame: emptyHome }, name);
    if (!outer || !this.implicit.has(outer.binding)) return;
    this.check(link, scoping.declarationProblem(rules, emptyHome, name, link.kind as string));
  }

  private linkOne(link: NamedLink): void {
    const { rules } = this;
    const { name } = link.place;
    link.discards = link.role === 'assign' && name === rules.names?.discard && !link.place.path?.length;
    if (link.discards) return;
    const found = this.lookup(link, name);
    if (!found) return this.linkUnknown(link);
    const { binding } = found;
    this.count(link, binding);
    const problem = this.writeProblem(link, found);
    this.check(link, problem);
    // A variable with an error needs no warning too.
    binding.quiet ||= problem !== undefined;
    if (rules.kinds[binding.kind].memberOf !== undefined) this.linkMember(link, binding);
    else this.linkFound(link, found);
  }

  private linkUnknown(link: NamedLink): void {
    if (link.role === 'read' && (this.rules.unknown.read === 'empty' || link.place.optional)) return;
    this.check(link, {
      ...scoping.unknownProblem(
        this.rules,
        link.frame,
        link.place.name,
        this.suggestions++ < MOST_SUGGESTIONS,
      ),
      ...link.place.whenUnknown,
    });
  }

  private linkFound(link: NamedLink, found: Found): void {
    const { binding } = found;
    const { mutable, visible } = this.rules.kinds[binding.kind];
    const copied = found.captured && !binding.predefined;
    link.slot = copied ? this.capture(link, link.frame, found) : binding.slot;
    link.writable = mutable && !found.captured;
    link.guarded = visible === 'guarded' && link.moment < binding.moment;
    binding.slot.guarded ||= link.guarded;
    if (link.role === 'handle' && !copied) binding.slot.inCell = true;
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
    const { containers } = this.rules;
    const inside = !!place.path?.length;
    if (role === 'read') return undefined;
    if (role === 'remove' && !inside) {
      return {
        code: 'read-only',
        message: 'a variable cannot be removed where names are bound before the run',
      };
    }
    if (inside && containers === 'immutable') return IMMUTABLE_CONTAINER;
    if (containers === 'shared' && (inside || role === 'open' || role === 'handle')) return undefined;
    return scoping.readOnlyProblem(this.rules, binding, captured);
  }

  private check(link: NamedLink, problem: Problem | undefined): void {
    if (problem) this.report('error', problem, link.position);
  }
}

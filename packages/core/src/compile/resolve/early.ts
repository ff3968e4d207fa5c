// Links uses to declarations for a dialect that binds names before the run.
import type { Diagnostic, Problem } from '../../base/error.js';
import type { Position } from '../../base/source.js';
import type { Rules } from '../../model/rules.js';
import * as scoping from '../../model/scoping.js';
import { IMMUTABLE_CONTAINER } from '../../scope/target.js';
import { Slot, StaticFrame, type Clock, type Declaration } from './frames.js';
import { MOST_SUGGESTIONS, type NamedUse } from './resolution.js';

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

  declare(use: NamedUse, hasValue: boolean): void {
    const { rules } = this;
    const { name } = use.place;
    const kind = use.kind as string;
    use.discards = name === rules.names?.discard;
    if (use.discards) return;
    const problem = scoping.declarationProblem(rules, use.frame, name, kind);
    this.check(use, problem);
    const declaration = this.add(use, kind, use.moment);
    declaration.written ||= hasValue;
    declaration.quiet ||= use.place.quiet || problem !== undefined;
    use.slot = declaration.slot;
    use.writable = true;
    if (hasValue && rules.kinds[kind].memberOf !== undefined) this.linkMember(use, declaration);
    const { alsoDeclares } = rules.kinds[kind];
    const key = scoping.keyOf(rules, name);
    if (
      alsoDeclares !== undefined &&
      !scoping.lookup(rules, scoping.homeOf(rules, use.frame, alsoDeclares), key)
    ) {
      this.add(use, alsoDeclares, use.moment);
    }
  }

  link(uses: readonly NamedUse[]): void {
    const others = uses.filter(({ role }) => role !== 'declare');
    // A write can declare a name that a read above it uses.
    for (const use of others) this.declareImplicitly(use);
    if (this.implicit.size > 0)
      for (const use of uses) if (use.role === 'declare') this.checkAgainstImplicit(use);
    for (const use of others) this.linkUse(use);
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

  private add({ place, frame, position }: NamedUse, kind: string, moment: number): Declaration {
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

  private lookup(use: NamedUse, name: string): Found | undefined {
    this.clock.now = use.moment;
    return scoping.lookup(this.rules, use.frame, scoping.keyOf(this.rules, name));
  }

  private declareImplicitly(use: NamedUse): void {
    const { rules } = this;
    const { name, path } = use.place;
    // Writing inside a container needs the container, unless one can be made.
    const writes = (use.role === 'assign' && !path?.length) || use.role === 'handle';
    const declares = rules.unknown.read === 'declare' || (writes && rules.unknown.write === 'declare');
    if (!declares || use.place.optional || name === rules.names?.discard || this.lookup(use, name)) return;
    const problem = scoping.declarationProblem(rules, use.frame, name, rules.defaultKind);
    this.check(use, problem && { ...problem, ...use.place.whenUnknown });
    const home = scoping.homeOf(rules, use.frame, rules.defaultKind);
    const key = scoping.keyOf(rules, name);
    // Explicit declarations were taken first, so those further on in this frame have not met this one.
    const later = home.declarations.get(key) ?? [];
    home.declarations.delete(key);
    const declaration = this.add(use, rules.defaultKind, use.moment);
    this.implicit.add(declaration);
    if (later.length === 0) return;
    const clash = scoping.declarationProblem(rules, home, name, later[0].kind);
    if (clash && later[0].declared) this.report('error', clash, later[0].declared);
    home.declarations.set(key, [declaration, ...later]);
  }

  /** An explicit declaration was checked before the outer frames had their implicit ones. */
  private checkAgainstImplicit(use: NamedUse): void {
    const { rules } = this;
    const { name } = use.place;
    const { kind, parent } = scoping.homeOf(rules, use.frame, use.kind as string);
    const emptyHome = new StaticFrame(kind, parent, rules, this.clock);
    const outer = this.lookup({ ...use, frame: emptyHome }, name);
    if (!outer || !this.implicit.has(outer.binding)) return;
    this.check(use, scoping.declarationProblem(rules, emptyHome, name, use.kind as string));
  }

  private linkUse(use: NamedUse): void {
    const { rules } = this;
    const { name } = use.place;
    use.discards = use.role === 'assign' && name === rules.names?.discard && !use.place.path?.length;
    if (use.discards) return;
    const found = this.lookup(use, name);
    if (!found) return this.linkUnknown(use);
    const { binding } = found;
    this.count(use, binding);
    const problem = this.writeProblem(use, found);
    this.check(use, problem);
    // A variable with an error needs no warning too.
    binding.quiet ||= problem !== undefined;
    if (rules.kinds[binding.kind].memberOf !== undefined) this.linkMember(use, binding);
    else this.linkFound(use, found);
  }

  private linkUnknown(use: NamedUse): void {
    if (use.role === 'read' && (this.rules.unknown.read === 'empty' || use.place.optional)) return;
    this.check(use, {
      ...scoping.unknownProblem(this.rules, use.frame, use.place.name, this.suggestions++ < MOST_SUGGESTIONS),
      ...use.place.whenUnknown,
    });
  }

  private linkFound(use: NamedUse, found: Found): void {
    const { binding } = found;
    const { mutable, visible } = this.rules.kinds[binding.kind];
    const copied = found.captured && !binding.predefined;
    use.slot = copied ? this.capture(use, use.frame, found) : binding.slot;
    use.writable = mutable && !found.captured;
    use.guarded = visible === 'guarded' && use.moment < binding.moment;
    binding.slot.guarded ||= use.guarded;
    if (use.role === 'handle' && !copied) binding.slot.inCell = true;
  }

  private linkMember(use: NamedUse, { name, kind }: Declaration): void {
    const holderName = this.rules.kinds[kind].memberOf as string;
    const holder = this.lookup(use, holderName);
    use.member = name;
    if (holder) return this.linkFound(use, holder);
    const message = `the ${kind} '${name}' belongs to '${holderName}', and there is no '${holderName}' here`;
    this.check(use, { code: 'unknown-name', message, hint: use.place.whenUnknown?.hint });
  }

  /** The copy that code in `frame` sees. Each capturing frame on the way out holds one. */
  private capture(use: NamedUse, frame: StaticFrame, found: Found): Slot {
    if (frame === found.frame) return found.binding.slot;
    const outer = this.capture(use, frame.parent as StaticFrame, found);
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

  private count({ role, place, position }: NamedUse, declaration: Declaration): void {
    const inside = !!place.path?.length;
    if (role !== 'assign' || (inside && this.rules.containers === 'shared')) declaration.read ??= position;
    if (role !== 'read') declaration.written = true;
    declaration.quiet ||= place.quiet;
  }

  private writeProblem({ role, place }: NamedUse, { binding, captured }: Found): Problem | undefined {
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

  private check(use: NamedUse, problem: Problem | undefined): void {
    if (problem) this.report('error', problem, use.position);
  }
}

// Makes the declarations of a language that binds names before the run: those that the program writes, and those
// that a first use implies.
import type { Problem } from '../../base/error.js';
import type { Rules } from '../../model/rules.js';
import * as scoping from '../../model/scoping.js';
import { StaticFrame, type Clock, type Declaration } from './frames.js';
import { setAside } from './late.js';
import type { NamedLink, Report } from './resolution.js';

export type Found = scoping.Found<StaticFrame>;

export class Declarer {
  readonly declarations = new Set<Declaration>();
  /** Those made by a first use. */
  protected readonly implicit = new Set<Declaration>();
  /** What each declaring use made. */
  protected readonly made = new Map<NamedLink, Declaration>();

  constructor(
    protected readonly rules: Rules,
    protected readonly clock: Clock,
    protected readonly report: Report,
  ) {}

  protected declareExplicitly(link: NamedLink, hasValue: boolean): Declaration | undefined {
    const { rules } = this;
    const { name } = link.place;
    const kind = link.kind as string;
    const { refersTo, alsoDeclares } = rules.kinds[kind];
    const home = scoping.homeOf(rules, link.frame, kind);
    link.discards = name === rules.names?.discard;
    link.isInert = refersTo !== undefined || link.original !== undefined;
    if (link.discards || (refersTo && !home.parent)) return undefined;
    if (home.isLate && !refersTo) {
      if (!home.top) this.add(link, kind).hoists = true;
      return void setAside(rules, link, [home]);
    }
    const problem = scoping.declarationProblem(rules, link.frame, name, kind);
    this.check(link, problem);
    const declaration = this.add(link, kind);
    declaration.written ||= hasValue;
    declaration.quiet ||= link.place.quiet || problem !== undefined;
    this.made.set(link, declaration);
    link.slot = declaration.slot;
    link.foundKind = kind;
    link.writable = true;
    const key = scoping.keyOf(rules, name);
    if (
      alsoDeclares !== undefined &&
      !scoping.lookup(rules, scoping.homeOf(rules, link.frame, alsoDeclares), key)
    )
      this.add(link, alsoDeclares);
    return declaration;
  }

  protected declareImplicitly(link: NamedLink): void {
    const { rules } = this;
    const { name } = link.place;
    const key = scoping.keyOf(rules, name);
    const home = scoping.homeOf(rules, link.frame, rules.defaultKind);
    if (!this.needsDeclaration(link) || (home.isLate && home.top)) return;
    if (scoping.implicitHome(rules, link.frame, key) !== home) return;
    const problem = scoping.declarationProblem(rules, link.frame, name, rules.defaultKind);
    this.check(link, problem && { ...problem, ...link.place.whenUnknown });
    // Explicit declarations were taken first, so those further on in this frame have not met this one.
    const later = home.declarations.get(key) ?? [];
    home.declarations.delete(key);
    const declaration = this.add(link, rules.defaultKind);
    this.implicit.add(declaration);
    declaration.startsUnset = rules.assignment === 'local';
    // A loop or a call can bring a read above the first write to run after it.
    declaration.hoists ||= declaration.startsUnset || rules.unknown.read === 'empty';
    if (later.length === 0) return;
    const clash = scoping.declarationProblem(rules, home, name, later[0].kind);
    if (clash && later[0].declared) this.report('error', clash, later[0].declared);
    home.declarations.set(key, [declaration, ...later]);
    declaration.slot.declaration &&= declaration;
  }

  private needsDeclaration(link: NamedLink): boolean {
    const { rules } = this;
    const { role, place } = link;
    if (role === 'probe' || place.optional || link.mayBeHosts || place.name === rules.names?.discard)
      return false;
    // Writing inside a container needs the container, unless one can be made.
    const isWhole = !place.path?.length;
    this.clock.now = link.moment;
    if (rules.assignment === 'local' && isWhole && role !== 'read' && role !== 'open')
      return !scoping.lookupToWrite(rules, link.frame, scoping.keyOf(rules, place.name));
    const writes =
      (role === 'assign' && isWhole) ||
      role === 'handle' ||
      (role !== 'remove' && role !== 'read' && rules.unknown.read === 'empty');
    const declares = rules.unknown.read === 'declare' || (writes && rules.unknown.write === 'declare');
    return declares && !this.lookup(link, place.name);
  }

  /** What could not be checked until every declaration was made. */
  protected checkDeclarations(links: readonly NamedLink[]): void {
    const { rules } = this;
    const usedIn = new Map<StaticFrame, Set<string>>();
    for (const link of links) {
      const { name } = link.place;
      const kind = link.role === 'declare' ? link.kind : undefined;
      if (kind !== undefined) this.checkAgainstOthers(link, kind);
      if (!scoping.traitsOf(rules).refers) continue;
      const found = kind !== undefined && rules.kinds[kind].refersTo ? this.lookup(link, name) : undefined;
      if (found && !found.frame.isLate) link.referred = found.binding.slot;
      const used = usedIn.get(link.frame) ?? new Set();
      usedIn.set(link.frame, used);
      if (kind === undefined || !rules.kinds[kind].refersTo) used.add(scoping.keyOf(rules, name));
      else if (!used.has(scoping.keyOf(rules, name)))
        this.check(link, scoping.referenceProblem(rules, link.frame, name, kind));
      else
        this.check(link, {
          code: 'used-before-declaration',
          message: `${scoping.quote(rules, name)} is used here before it is declared ${kind}`,
        });
    }
  }

  private checkAgainstOthers(link: NamedLink, kind: string): void {
    const { rules } = this;
    const { name } = link.place;
    this.clock.now = Infinity;
    this.check(link, scoping.passingProblem(rules, link.frame, name, kind));
    if (
      this.implicit.size === 0 ||
      (!rules.kinds[kind].cannotMask && !rules.frames[link.frame.kind].joinsParent)
    )
      return;
    const home = scoping.homeOf(rules, link.frame, kind);
    const emptyHome = new StaticFrame(home.kind, home.parent, rules, this.clock);
    const outer = this.lookup({ ...link, frame: emptyHome }, name);
    if (outer && this.implicit.has(outer.binding))
      this.check(link, scoping.declarationProblem(rules, emptyHome, name, kind));
  }

  /** Takes back the declarations that make no variable: aliases, and those on demand that nothing uses. */
  protected dropUnneeded(): void {
    for (const [link, { slot, kind, isUsed }] of this.made) {
      if (!link.original && (isUsed || !this.rules.kinds[kind].onDemand)) continue;
      const home = slot.frame as StaticFrame;
      if (!link.original && home.declarations.get(slot.key)?.some((other) => other.kind !== kind)) continue;
      link.isInert = true;
      home.slots.delete(slot.key);
      home.isDropped = home.slots.size === 0 && home.kept.length === 0 && !home.top;
    }
  }

  private add(link: NamedLink, kind: string): Declaration {
    const { name } = link.place;
    const home = scoping.homeOf(this.rules, link.frame, kind);
    const declaration = home.declare(
      scoping.keyToDeclare(this.rules, home, name, kind),
      name,
      kind,
      link.position,
      link,
    );
    if (!home.isLate) this.declarations.add(declaration);
    return declaration;
  }

  protected lookup(link: NamedLink, name: string): Found | undefined {
    this.clock.now = link.moment;
    return scoping.lookup(this.rules, link.frame, scoping.keyOf(this.rules, name));
  }

  protected check(link: NamedLink, problem: Problem | undefined): void {
    if (problem) this.report('error', problem, link.position);
  }
}

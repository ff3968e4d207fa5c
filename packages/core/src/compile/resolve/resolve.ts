// Finds every static error, and links each use of a name to its declaration.
//
// It takes two passes, because a hoisted declaration may stand below its uses. This file is the first: it walks the
// tree in the order of evaluation, builds the frames, makes the explicit declarations and lists the uses.
// `early.ts` or `late.ts` then links the uses.
import { diagnose, LvalueError, type Diagnostic } from '../../base/error.js';
import type { Source } from '../../base/source.js';
import { hooksFor } from '../../model/hooks.js';
import type { Rules } from '../../model/rules.js';
import { suffixOf } from '../../model/scoping.js';
import { constant, binary } from '../../model/tree/build.js';
import { childrenOf, maySkip } from '../../model/tree/children.js';
import type { Node, NodeOf, Parameter, Place, PlaceNode } from '../../model/tree/nodes.js';
import { EarlyLinker } from './early.js';
import { StaticFrame, type Clock, type KnownFrame, type Region } from './frames.js';
import { linkLate } from './late.js';
import { isNamed, type Link, type NamedLink, type Report, type Resolution } from './resolution.js';
import { warnOfDeclarations, warnOfLateUses } from './warnings.js';

export interface ResolveOptions {
  readonly rules: Rules;
  readonly source: Source;
  readonly known: readonly KnownFrame[];
  readonly traced: boolean;
  /** The names of the host's functions, where they are read as variables are. */
  readonly functions: readonly string[];
  /** Warnings take time, which only a check spends. */
  readonly warns: boolean;
}

export function resolve(tree: Node, options: ResolveOptions): Resolution {
  return new Resolver(options).resolve(tree);
}

class Resolver {
  private readonly clock: Clock = { now: 0 };
  private readonly links = new Map<PlaceNode | Parameter, Link>();
  private readonly allLinks: Link[] = [];
  private readonly frames = new Map<Node, StaticFrame>();
  private readonly diagnostics: Diagnostic[] = [];
  private readonly early: EarlyLinker | undefined;
  private hasFunctions = false;
  private region: Region = { end: Infinity };
  private depth = 0;

  constructor(private readonly options: ResolveOptions) {
    const { rules } = options;
    this.early = rules.binding === 'early' ? new EarlyLinker(rules, this.clock, this.report) : undefined;
  }

  private readonly report: Report = (severity, problem, position) => {
    if (severity === 'error' || this.options.warns)
      this.diagnostics.push(diagnose(severity, problem, position));
  };

  resolve(tree: Node): Resolution {
    const { rules, known, warns } = this.options;
    const top: StaticFrame[] = [];
    for (const [index, frame] of known.entries()) {
      top.push(new StaticFrame(frame.kind, top.at(-1), rules, this.clock, { index, known: frame }));
    }
    const innermost = top[top.length - 1];
    innermost.exposeByName();
    this.visit(tree, innermost);
    const named = this.allLinks.filter(isNamed);
    if (this.early) this.early.link(named);
    else linkLate(rules, named);
    if (warns && this.early) warnOfDeclarations(rules, this.early.declarations, this.report);
    if (warns) warnOfLateUses(rules, this.allLinks, this.report);
    const { links, frames, diagnostics, hasFunctions } = this;
    return { tree, source: this.options.source, top, links, frames, diagnostics, hasFunctions };
  }

  private visit(node: Node, outer: StaticFrame): void {
    let frame = outer;
    if (node.type === 'frame') frame = this.enter(node, node.kind, outer);
    else if (node.type === 'function') frame = this.enterFunction(node, outer);
    else if (node.type === 'here') this.frames.set(node, outer).get(node)?.exposeByName();
    const opened = this.isSeenInItsValue(node) ? this.note(node, frame) : undefined;
    const { region } = this;
    const children = childrenOf(node);
    for (let index = 0; index < children.length; index++) {
      if (maySkip(node, index)) this.region = { end: Infinity };
      if (children[index]) this.visit(children[index] as Node, frame);
      if (this.region !== region) this.region.end = this.clock.now;
      this.region = region;
    }
    if (node.type === 'function') this.depth--;
    if (opened) opened.readyAt = this.clock.now;
    else if ('place' in node) this.note(node, frame);
  }

  private isSeenInItsValue(node: Node): node is NodeOf<'declare'> {
    return node.type === 'declare' && this.options.rules.kinds[node.kind]?.visible === 'in-initialiser';
  }

  private enter(node: Node, kind: string, parent: StaticFrame): StaticFrame {
    const { rules, traced } = this.options;
    if (!Object.hasOwn(rules.frames, kind)) throw undeclared('frames', kind);
    const frame = new StaticFrame(kind, parent, rules, this.clock);
    if (traced || frame.isLate) frame.exposeByName();
    const { keptBy } = rules.frames[kind];
    if (keptBy) parent.keep(frame, keptBy);
    this.frames.set(node, frame);
    return frame;
  }

  private enterFunction(node: NodeOf<'function'>, outer: StaticFrame): StaticFrame {
    this.hasFunctions = true;
    this.depth++;
    const frame = node.frame === undefined ? outer : this.enter(node, node.frame, outer);
    for (const parameter of node.parameters ?? []) if ('place' in parameter) this.note(parameter, frame);
    return frame;
  }

  private note(node: PlaceNode | Parameter, frame: StaticFrame): Link {
    const kind = 'kind' in node ? node.kind : undefined;
    const type = 'type' in node ? node.type : 'parameter';
    if ((type === 'alias' || type === 'kind') && !this.early)
      throw new LvalueError(
        'plugin',
        'the lowering uses tree.alias or tree.whenKind, which need early binding',
      );
    const original = 'original' in node ? this.newLink('probe', node.original, undefined, frame) : undefined;
    const link = this.newLink(roleOf(node), node.place, kind, frame);
    link.original = original as NamedLink | undefined;
    this.links.set(node, link);
    if (link.role === 'declare' && isNamed(link))
      this.early?.declare(link, type === 'parameter' || ('value' in node && !!node.value));
    return link;
  }

  private newLink(role: Link['role'], given: Place, kind: string | undefined, frame: StaticFrame): Link {
    const { rules, source, traced, functions } = this.options;
    if (kind !== undefined && !Object.hasOwn(rules.kinds, kind)) throw undeclared('kinds', kind);
    const place = inNamespace(rules, given, kind);
    const writes = role !== 'read' && role !== 'probe';
    const hooked = writes && hooksFor(rules.hooks, place.qualifiers ?? []).length > 0;
    const link: Link = {
      role,
      place,
      position: { source, at: place.at },
      frame,
      moment: ++this.clock.now,
      region: this.region,
      depth: this.depth,
      kind,
      observed: hooked || (traced && writes),
    };
    if (role === 'read' && isNamed(link) && functions.includes(link.place.name)) link.mayBeHosts = true;
    // A hook may send the write to any name, and a computed name may be any.
    if (hooked || ('name' in place && typeof place.name !== 'string')) frame.exposeByName();
    this.allLinks.push(link);
    return link;
  }
}

function roleOf(node: PlaceNode | Parameter): Link['role'] {
  if (!('type' in node) || node.type === 'alias') return 'declare';
  return node.type === 'kind' ? 'probe' : node.type === 'assign' && node.old ? 'update' : node.type;
}

function inNamespace(rules: Rules, place: Place, kind: string | undefined): Place {
  if ('object' in place) return place;
  const { name, namespace = kind === undefined ? undefined : rules.kinds[kind].namespace } = place;
  if (namespace === undefined) return place;
  if (!Object.hasOwn(rules.names?.namespaces ?? {}, namespace))
    throw undeclared('names.namespaces', namespace);
  const suffix = suffixOf(rules, namespace);
  return { ...place, name: typeof name === 'string' ? name + suffix : binary('+', name, constant(suffix)) };
}

function undeclared(table: string, name: string): LvalueError {
  return new LvalueError('plugin', `the lowering uses '${name}', which is not in rules.${table}`);
}
